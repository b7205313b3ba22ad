// What the panel and the solver's worker say to each other. A worker has one request at a time.
import type { LayoutRequest, Solved } from "../../figure/plan/lay-out.js";
import type { Detour, Explanation, Progress } from "../../src/layout/types.js";

/**
 * A `watched` search reports its progress. A `quick` one settles for the best layout that it finds in a moment. A `rough`
 * one makes a sketch, which is the same every time.
 */
export type Pace = "watched" | "quick" | "rough" | "silent";

export type Request =
  | { kind: "lay-out"; request: LayoutRequest; pace: Pace }
  | { kind: "explain"; solved: Solved }
  | { kind: "detours"; solved: Solved };

export interface Answers {
  "lay-out": Solved;
  explain: Explanation | undefined;
  detours: Detour[];
}

export type Reply =
  | { kind: "progress"; progress: Progress }
  | { kind: "answer"; answer: Answers[keyof Answers] }
  | { kind: "error"; message: string };

/** Somewhere that runs worker.ts. */
export interface Thread {
  post(request: Request): void;
  stop(): void;
}

export type Spawn = (onReply: (reply: Reply) => void) => Thread;
