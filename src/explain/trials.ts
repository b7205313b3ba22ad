import type { Instance } from "../instance/instance.js";
import type { Layout, Progress, Watcher } from "../layout/types.js";
import type { Problem } from "../problem/types.js";
import type { Finding } from "../search/common/progress.js";
import { firstOf, Work } from "../search/common/work.js";
import { anyElbows } from "../search/exact/search.js";

export type Solve = (problem: Problem, watcher?: Watcher) => Layout;

/** The steps that a solve is taken to cost before its first report. */
const OVERHEAD = 500_000;

/** Solves variants of a problem, within one budget of work for them all. */
export class Trials {
  /** Whether the budget stopped any search. */
  cutShort = false;
  readonly work: Work;

  constructor(
    private readonly solve: Solve,
    private readonly steps: number,
    { onProgress }: Watcher,
  ) {
    // Without a budget there is no telling how much is left, so the share only creeps toward 1.
    const share = (spent: number): number => Math.min(1, spent / (steps < Infinity ? steps : spent + 500e6));
    this.work = new Work(onProgress && ((spent): void => onProgress({ spent: share(spent), steps: spent })));
  }

  /** No one search may take more than this, so that a hard one leaves some work for the rest. */
  get stepsForNext(): number {
    return Math.max(0, this.steps - this.work.spent) / 3;
  }

  /**
   * The first layout that suffices, or else the last. A search only ever improves on what it has reported, so there is
   * no need to wait for its end. Undefined if the budget ran out first.
   */
  layout(problem: Problem, suffices: (layout: Layout) => boolean): Layout | undefined {
    const { work, stepsForNext } = this;
    const start = work.spent;
    work.spend(OVERHEAD);
    const found = firstOf<Layout | undefined>((stop) => {
      if (stepsForNext < OVERHEAD) return undefined;
      const onProgress = ({ steps = 0, layout }: Progress): void => {
        work.spend(Math.max(0, start + steps - work.spent));
        if (layout && suffices(layout)) stop(layout);
        if (steps > stepsForNext) stop(undefined);
      };
      return this.solve(problem, { onProgress });
    });
    this.cutShort ||= !found;
    return found;
  }

  /** Whether it can be proven that no layout of elbows keeps every rule. */
  refutes(instance: Instance): boolean {
    let finding: Finding | undefined;
    this.work.within(this.stepsForNext, () => (finding = anyElbows({ ...instance, strict: true }, this.work)));
    return finding !== undefined && finding.proven && !finding.labeling;
  }
}
