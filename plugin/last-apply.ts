// While the panel has the focus, Cmd Z does not reach the document. So the panel can ask for Apply to be taken back,
// but only while that is the user's last change, since Figma's undo would take whatever came later.
import type { Outcome } from "./messages.js";
import { rawRecord } from "./record/store.js";
import type { Open } from "./workspace.js";
import { takeBack } from "./write/transaction.js";

/**
 * Figma reports our own writes late, and just like the user's edits. Changes within this many milliseconds count as
 * ours.
 */
export const ECHO = 300;

export class LastApply {
  private applied: { boundary: string; recordBefore: string; revision?: string } | null = null;
  private writes = 0;

  /** Whether the edits that Figma reports now are those of our own write. */
  get isEchoing(): boolean {
    return this.writes > 0;
  }

  /** Runs a write. `before` is the figure as it is, if the write is an Apply. */
  async watch<Result extends Outcome | null>(
    write: () => Promise<Result>,
    before: Open | null = null,
  ): Promise<Result> {
    const boundary = before?.live.boundary;
    const applied = boundary?.removed === false ? { boundary: boundary.id, recordBefore: rawRecord(boundary) } : null;
    this.writes++;
    try {
      const outcome = await write();
      if (outcome !== null) this.applied = outcome.state === "done" ? applied : null;
      return outcome;
    } finally {
      setTimeout(() => this.writes--, ECHO);
    }
  }

  /** Call it on any edit of the user's, and on leaving the page, where edits are not seen. */
  forget(): void {
    this.applied = null;
  }

  isUndoable(open: Open | null): boolean {
    const { applied } = this;
    if (applied === null || open?.figure.boundary.id !== applied.boundary) return false;
    applied.revision ??= open.figure.revision;
    return applied.revision === open.figure.revision;
  }

  async undo(open: Open | null): Promise<Outcome> {
    const { applied } = this;
    if (applied === null || !this.isUndoable(open)) {
      return {
        state: "failed",
        message: "The document has changed since Apply. Click the canvas and use Figma’s Undo.",
      };
    }
    const isUndone = await takeBack(applied.boundary, (node) => rawRecord(node) === applied.recordBefore);
    return isUndone
      ? { state: "done", message: "Took the last Apply back." }
      : { state: "failed", message: "Figma did not take Apply back. Click the canvas and use Figma’s Undo." };
  }
}
