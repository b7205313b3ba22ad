import { forgetAbsent, layerById } from "../canvas/look-up.js";
import { writeEntry } from "../record/entries.js";
import { causeOf, Refusal } from "../wording.js";

const PENDING = "pending";

/** Figma does not say how soon an undo takes effect. It is looked for this many times, this many milliseconds apart. */
const LOOKS = 40;
const PAUSE = 50;

/** Figma did not take back a failed write. */
export class UndoFailed extends Error {}

/** Whether something comes to pass in the time that an undo may take. */
export async function comesTrue(holds: () => boolean | Promise<boolean>): Promise<boolean> {
  for (let look = 0; look < LOOKS; look++) {
    forgetAbsent();
    if (await holds()) return true;
    await new Promise<void>((resume) => setTimeout(resume, PAUSE));
  }
  return false;
}

/** Plugin authors report that Figma undoes only what has been committed. */
export function undoStep(): void {
  figma.commitUndo();
  figma.triggerUndo();
}

function selectedIds(): string {
  return String(figma.currentPage.selection.map(({ id }) => id).sort());
}

/**
 * Undoes the last change to the document, and says whether it came to pass. Each change of selection since then may be
 * a step of its own, so an undo that only changes the selection is followed by another. An undo may outdate nodes, so
 * `isUndone` gets a fresh one.
 */
export async function takeBack(witness: SceneNode["id"], isUndone: (witness: SceneNode) => boolean): Promise<boolean> {
  const isDone = async (): Promise<boolean> => {
    const node = await layerById(witness);
    return node !== null && isUndone(node);
  };
  for (;;) {
    const selected = selectedIds();
    undoStep();
    if (!(await comesTrue(async () => selectedIds() !== selected || isDone()))) return false;
    if (await isDone()) return true;
  }
}

/**
 * Takes back the step that is open. Plugin data alone may make no step, and Figma would then undo the user's own last
 * one. So a layer is added first: it gives the undo something of ours to take, and shows afterwards that it did.
 */
async function rollBack(): Promise<boolean> {
  const token = Object.assign(figma.createRectangle(), { visible: false });
  undoStep();
  return comesTrue(() => token.removed);
}

/**
 * Adds `write` to the undo step that is open, and leaves it open. If `write` throws, the whole step is taken back.
 * A mark on `witness` comes first, so that a document which takes no writes at all fails with nothing to take back.
 */
export async function guarded<Result>(witness: BaseNode, write: () => Result | Promise<Result>): Promise<Result> {
  writeEntry(witness, PENDING, "*");
  try {
    const result = await write();
    if (!witness.removed) writeEntry(witness, PENDING, "");
    return result;
  } catch (error) {
    throw (await rollBack().catch(() => false)) ? error : new UndoFailed(causeOf(error));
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
