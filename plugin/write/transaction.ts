import { forgetAbsent, layerById } from "../canvas/look-up.js";
import { readEntry, writeEntry } from "../record/entries.js";
import { causeOf, Refusal } from "../wording.js";

const PENDING = "pending";

/** Figma does not say how soon an undo takes effect. It is looked for this many times, this many milliseconds apart. */
const LOOKS = 40;
const PAUSE = 50;

/** Figma did not take back a failed write. */
export class UndoFailed extends Error {}

/** Undoes the last step, and says whether it came to pass. An undo may outdate nodes, so `isUndone` gets a fresh one. */
export async function takeBack(
  witness: BaseNode["id"],
  isUndone: (witness: SceneNode | PageNode) => boolean,
): Promise<boolean> {
  // Plugin authors report that Figma undoes only what has been committed.
  figma.commitUndo();
  figma.triggerUndo();
  for (let look = 0; look < LOOKS; look++) {
    forgetAbsent();
    const node = witness === figma.currentPage.id ? figma.currentPage : await layerById(witness);
    if (node !== null && isUndone(node)) return true;
    await new Promise<void>((resume) => setTimeout(resume, PAUSE));
  }
  return false;
}

/**
 * Adds `write` to the undo step that is open, and leaves it open. If `write` throws, the whole step is taken back.
 * With nothing in the step, Figma's undo would take back the user's own last one. So a mark on `witness` is written
 * first: it gives the undo something of ours to take, and shows afterwards that it did.
 */
export async function guarded<Result>(witness: BaseNode, write: () => Result | Promise<Result>): Promise<Result> {
  const { id } = witness;
  const mark = `${readEntry(witness, PENDING)}*`;
  writeEntry(witness, PENDING, mark);
  try {
    const result = await write();
    if (!witness.removed) writeEntry(witness, PENDING, "");
    return result;
  } catch (error) {
    throw (await takeBack(id, (node) => readEntry(node, PENDING) !== mark)) ? error : new UndoFailed(causeOf(error));
  }
}

/** Makes `write` one undo step, or no change at all if it throws. */
export async function transaction<Result>(witness: BaseNode, write: () => Result | Promise<Result>): Promise<Result> {
  figma.commitUndo();
  const result = await guarded(witness, write);
  figma.commitUndo();
  return result;
}

/** Says why a transaction failed, and what state that leaves the document in. */
export function explainFailure(error: unknown): string {
  if (error instanceof UndoFailed) return `The change stopped halfway. Use Undo to take it back. ${error.message}`;
  return `Nothing was changed. ${error instanceof Refusal ? "" : "Figma reported: "}${causeOf(error)}`;
}
