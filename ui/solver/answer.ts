import { explain, solve } from "../../src/index.js";
import type { Layout, Progress } from "../../src/layout/types.js";
import type { Problem } from "../../src/problem/types.js";
import { messageOf } from "../message-of.js";
import type { Reply, Request } from "./protocol.js";

/** Short enough for the preview to keep up with the pointer. */
const QUICK_MS = 40;

/** Thrown through the solver to end a quick solve: a busy worker hears no message, and ending it would lose its warm code. */
class AnswerIsDue extends Error {
  constructor(readonly layout: Layout) {
    super("The quick solve is due.");
  }
}

function solveQuickly(problem: Problem, now: () => number): Layout {
  const due = now() + QUICK_MS;
  let best: Layout | undefined;
  const onProgress = ({ layout }: Progress): void => {
    best = layout ?? best;
    if (best && now() >= due) throw new AnswerIsDue(best);
  };
  try {
    return solve(problem, { onProgress });
  } catch (error) {
    if (error instanceof AnswerIsDue) return error.layout;
    throw error;
  }
}

/** Replies with any progress, then with exactly one answer or error. */
export function answer(request: Request, reply: (reply: Reply) => void, now: () => number = Date.now): void {
  const onProgress = (progress: Progress): void => reply({ kind: "progress", progress });
  try {
    if (request.kind === "explain") reply({ kind: "answer", answer: explain(request.problem) });
    else if (request.quick) reply({ kind: "answer", answer: solveQuickly(request.problem, now) });
    else reply({ kind: "answer", answer: solve(request.problem, { onProgress }) });
  } catch (error) {
    reply({ kind: "error", message: messageOf(error) });
  }
}
