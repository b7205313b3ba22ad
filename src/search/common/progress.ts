import type { Labeling } from "../../instance/instance.js";
import type { Layout, SolveOptions } from "../../layout/types.js";
import { Work } from "./work.js";

/** What an exact search ends with. */
export interface Finding {
  /** Free of clashes, and with `strict` of breaks too. */
  readonly labeling: Labeling | null;
  /** Whether that is the best there is, or without a labeling, that there is none. */
  readonly proven: boolean;
  /** No layout of elbows has fewer breaks, if the search has come by such a bound. */
  readonly leastBreaks?: number;
}

/** A rough search has so many times less work to spend. */
const HASTE = 16;

/** A count of work that keeps a watcher informed. */
export class ProgressReporter {
  readonly work: Work;
  /** The steps of the solves that this one has started. */
  private nested = 0;

  private budget = 1;
  private share = 0;

  constructor(private readonly options: SolveOptions) {
    this.work = new Work(() => this.report(), options.rough ? HASTE : 1);
  }

  /** Announces a search that may take so many steps more. */
  expect(steps: number): void {
    this.budget = this.work.spent + steps;
  }

  /** A better layout is drawn only if somebody is watching. */
  report(draw?: () => Layout): void {
    const { spent } = this.work;
    this.share = Math.max(this.share, Math.min(1, spent / this.budget));
    const progress = { spent: this.share, steps: spent / this.work.haste + this.nested };
    this.options.onProgress?.(draw ? { ...progress, layout: draw() } : progress);
  }

  /** For the next solve of a simpler problem, whose steps count here and whose layouts do not. */
  nestedWatcher(): SolveOptions {
    const { onProgress, rough } = this.options;
    if (!onProgress) return { rough };
    const before = this.nested;
    return {
      rough,
      onProgress: ({ steps = 0 }): void => {
        this.nested = before + steps;
        this.report();
      },
    };
  }
}
