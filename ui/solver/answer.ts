import { explain, solve } from "../../src/index.js";
import type { Layout, Progress } from "../../src/layout/types.js";
import type { Problem } from "../../src/problem/types.js";
import { messageOf } from "../message-of.js";
import type { Reply, Request } from "./protocol.js";

/** Short enough for the preview to keep up with the pointer. */
const DRAFT_MS = 40;

/** Thrown through the solver to end a draft: a busy worker hears no message, and ending it would lose its warm code. */
class DraftIsDue extends Error {
  constructor(readonly layout: Layout) {
    super("The draft is due.");
  }
}

function draft(problem: Problem, now: () => number): Layout {
  const due = now() + DRAFT_MS;
  let best: Layout | undefined;
  const onProgress = ({ layout }: Progress): void => {
    best = layout ?? best;
    if (best && now() >= due) throw new DraftIsDue(best);
  };
  try {
    return solve(problem, { onProgress });
  } catch (error) {
    if (error instanceof DraftIsDue) return error.layout;
    throw error;
  }
}

/** Replies with any progress, then with exactly one answer or error. */
export function answer(request: Request, reply: (reply: Reply) => void, now: () => number = Date.now): void {
  const onProgress = (progress: Progress): void => reply({ kind: "progress", progress });
  try {
    if (request.kind === "explain") reply({ kind: "answer", answer: explain(request.problem) });
    else if (request.draft) reply({ kind: "answer", answer: draft(request.problem, now) });
    else reply({ kind: "answer", answer: solve(request.problem, { onProgress }) });
  } catch (error) {
    reply({ kind: "error", message: messageOf(error) });
  }
}
