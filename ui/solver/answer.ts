import { messageOf } from "../../src/explain/wording.js";
import { layOut, type LayoutRequest, type Solved } from "../../figure/plan/lay-out.js";
import { detours, explain } from "../../src/index.js";
import type { Layout, Progress } from "../../src/layout/types.js";
import type { Answers, Reply, Request } from "./protocol.js";

/** Half a frame of the screen, so that the answer is drawn within that frame and the preview keeps up with the pointer. */
const QUICK_MS = 8;
/** A late preview is better than one whose leaders cross, up to a point. */
const CLASHING_MS = 6 * QUICK_MS;

/**
 * Thrown through the solver to end a quick search. A busy worker receives no messages, and restarting it would lose its
 * compiled code.
 */
class AnswerIsDue extends Error {
  constructor(readonly layout: Layout) {
    super("The answer is due.");
  }
}

function layOutQuickly(request: LayoutRequest, now: () => number): Solved {
  const began = now();
  let best: Layout | undefined;
  const onProgress = ({ layout }: Progress): void => {
    best = layout ?? best;
    if (best && now() - began >= (best.clashes.length > 0 ? CLASHING_MS : QUICK_MS)) throw new AnswerIsDue(best);
  };
  try {
    return layOut({ ...request, mayGrow: [] }, { onProgress });
  } catch (error) {
    if (error instanceof AnswerIsDue) return { problem: request.problem, layout: error.layout };
    throw error;
  }
}

function work(asked: Request, onProgress: (progress: Progress) => void, now: () => number): Answers[keyof Answers] {
  if (asked.kind === "explain") return explain(asked.solved.problem, { layout: asked.solved.layout });
  if (asked.kind === "detours") return detours(asked.solved.problem, asked.solved.layout);
  if (asked.pace === "quick") return layOutQuickly(asked.request, now);
  return layOut(asked.request, asked.pace === "watched" ? { onProgress } : { rough: asked.pace === "rough" });
}

/** Replies with any progress, then with exactly one answer or error. */
export function answer(request: Request, reply: (reply: Reply) => void, now: () => number = Date.now): void {
  try {
    reply({ kind: "answer", answer: work(request, (progress) => reply({ kind: "progress", progress }), now) });
  } catch (error) {
    reply({ kind: "error", message: messageOf(error) });
  }
}
