// What the panel and the solver's worker say to each other. A worker has one request at a time.
import type { Explanation, Layout, Progress } from "../../src/layout/types.js";
import type { Problem } from "../../src/problem/types.js";

export type Request =
  /** A quick solve settles for the best layout that a moment's search finds. */
  { kind: "solve"; problem: Problem; quick: boolean } | { kind: "explain"; problem: Problem };

export type Reply =
  | { kind: "progress"; progress: Progress }
  | { kind: "answer"; answer: Layout | Explanation | undefined }
  | { kind: "error"; message: string };

/** Somewhere that runs worker.ts. */
export interface Thread {
  post(request: Request): void;
  stop(): void;
}

export type Spawn = (onReply: (reply: Reply) => void) => Thread;
