import { readEntry, writeEntry } from "../record/entries.js";
import { causeOf, Refusal } from "../wording.js";

const PENDING = "pending";

/** Figma did not take back a failed write. */
export class UndoFailed extends Error {}

/**
 * Makes `write` one undo step, or no change at all if it throws.
 * With nothing pending, Figma's undo would take back the user's own last step. So a mark on `witness` is written
 * first: it gives the undo something of ours to take, and shows afterwards that it did.
 */
export async function transaction<Result>(witness: BaseNode, write: () => Result | Promise<Result>): Promise<Result> {
  figma.commitUndo();
  const mark = `${readEntry(witness, PENDING)}*`;
  writeEntry(witness, PENDING, mark);
  try {
    const result = await write();
    writeEntry(witness, PENDING, "");
    figma.commitUndo();
    return result;
  } catch (error) {
    figma.triggerUndo();
    throw readEntry(witness, PENDING) === mark ? new UndoFailed(causeOf(error)) : error;
  }
}

/** Says why a transaction failed, and what state that leaves the document in. */
export function explainFailure(error: unknown): string {
  if (error instanceof UndoFailed) return `The change stopped halfway. Use Undo to take it back. ${error.message}`;
  return `Nothing was changed. ${error instanceof Refusal ? "" : "Figma reported: "}${causeOf(error)}`;
}
