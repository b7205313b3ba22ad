import { layOut } from "../figure/plan/lay-out.js";
import { solve, type Layout, type PlacedLabel, type Problem, type Watcher } from "../src/index.js";
import { measure, type Measures } from "../test/support/measure.js";
import { faultsOf } from "../test/support/validate.js";
import { now } from "./clock.js";
import type { Case } from "./problems/case.js";

/** One solver on one problem. Measuring the result is not part of its time. */
export interface Run {
  status: string;
  ms: number;
  /** Undefined when there is no layout. */
  seen: Measures | undefined;
}

export interface OurRun extends Run {
  /** The time to the first layout without clashes. Undefined if none came. */
  firstMs: number | undefined;
  proven: boolean;
  overhang: number;
  leastBreaks: number | undefined;
  labels: PlacedLabel[];
  faults: string[];
}

/** `onSolved` is called before the layout is checked. */
export function runOurs({ problem: given, request }: Omit<Case, "name">, onSolved?: () => void): OurRun {
  let firstMs: number | undefined;
  const start = now();
  const notice = (layout: Layout | undefined): void => {
    if (layout && isSound(layout)) firstMs ??= now() - start;
  };
  const watcher: Watcher = { onProgress: (progress) => notice(progress.layout) };
  const { problem, layout } = request
    ? layOut({ ...request, problem: given }, watcher)
    : { problem: given, layout: solve(given, watcher) };
  notice(layout);
  const ms = now() - start;
  onSolved?.();
  const seen = isDrawn(layout) ? measure(problem, layout.labels) : undefined;
  const { status, proven, overhang, leastBreaks, labels } = layout;
  return {
    status: status === "relaxed" && !proven ? "relaxed (unproven)" : status,
    ms,
    seen,
    firstMs,
    proven,
    overhang,
    leastBreaks,
    labels,
    faults: faultsOf(problem, layout),
  };
}

export function runRival(problem: Problem, rival: () => { status: string; labels: PlacedLabel[] | undefined }): Run {
  const start = now();
  const { status, labels } = rival();
  return { status, ms: now() - start, seen: labels && measure(problem, labels) };
}

export function isSound(layout: Layout): boolean {
  return isDrawn(layout) && layout.clashes.length === 0;
}

function isDrawn({ status }: Layout): boolean {
  return status !== "infeasible" && status !== "unknown";
}
