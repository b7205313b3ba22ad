import type { Progress } from "../../src/layout/types.js";
import type { Answers, Reply, Request, Spawn, Thread } from "./protocol.js";

/** Each call supersedes the one before, whose promise then never settles. */
export interface Solver {
  ask<Asked extends Request>(
    request: Asked,
    onProgress?: (progress: Progress) => void,
  ): Promise<Answers[Asked["kind"]]>;
  cancel(): void;
}

interface Job {
  request: Request;
  onReply: (reply: Reply) => void;
}

/** How long a superseded job may run on. Most end by then, which keeps the thread and its compiled code. */
export const GRACE_MS = 120;

export function createSolver(spawn: Spawn): Solver {
  let thread: Thread | undefined;
  /** What the thread is busy with, and the only job whose replies count. */
  let running: Job | undefined;
  let wanted: Job | undefined;
  let grace: ReturnType<typeof setTimeout> | undefined;

  function startWanted(): void {
    clearTimeout(grace);
    grace = undefined;
    running = wanted;
    if (running) (thread ??= spawn(receive)).post(running.request);
  }

  function receive(reply: Reply): void {
    const job = running === wanted ? running : undefined;
    if (reply.kind !== "progress") {
      if (job) wanted = undefined;
      startWanted();
    }
    job?.onReply(reply);
  }

  function want(job: Job | undefined): void {
    wanted = job;
    if (!running) return startWanted();
    grace ??= setTimeout(() => {
      thread?.stop();
      thread = undefined;
      startWanted();
    }, GRACE_MS);
  }

  function ask<Answer>(request: Request, onProgress?: (progress: Progress) => void): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const onReply = (reply: Reply): void => {
        if (reply.kind === "progress") onProgress?.(reply.progress);
        else if (reply.kind === "answer") resolve(reply.answer as Answer);
        else reject(new Error(reply.message));
      };
      want({ request, onReply });
    });
  }

  return { ask, cancel: () => want(undefined) };
}
