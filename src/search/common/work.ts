/** Unwinds a search that has used up its budget. Made once, since nobody reads its stack. */
const EXHAUSTED = new Error("The search has used up its budget of work");

/** The steps between reports grow with the work done, so that a watcher can end a short search within a frame. */
const BETWEEN_REPORTS = { least: 50_000, share: 1 / 8, most: 1_000_000 };

/** Counts steps of about one loop iteration each. Searches stop on this count, never on the clock, so results repeat. */
export class Work {
  spent = 0;
  private limit = Infinity;
  private nextReport = BETWEEN_REPORTS.least;

  /** Each step counts `haste` times, so that every budget runs out that much sooner. */
  constructor(
    private readonly report?: (spent: number) => void,
    readonly haste = 1,
  ) {}

  spend(steps: number): void {
    this.spent += steps * this.haste;
    if (this.spent > this.limit) throw EXHAUSTED;
    if (this.spent > this.nextReport) {
      const { least, share, most } = BETWEEN_REPORTS;
      this.nextReport = this.spent + Math.min(Math.max(least, share * this.spent), most);
      this.report?.(this.spent);
    }
  }

  /** Runs a task for at most this many steps, and says whether it finished. Budgets nest. */
  within(steps: number, task: () => void): boolean {
    const outer = this.limit;
    this.limit = Math.min(outer, this.spent + steps);
    try {
      task();
      return true;
    } catch (error) {
      if (error !== EXHAUSTED) throw error;
      return false;
    } finally {
      this.limit = outer;
    }
  }
}

/** Runs a search until it calls `found`, and returns that value. If it never does, returns the search's own result. */
export function firstOf<Value>(search: (found: (value: Value) => never) => Value): Value {
  const signal = new Error("The search has found what it was after");
  let first: Value;
  try {
    return search((value) => {
      first = value;
      throw signal;
    });
  } catch (error) {
    if (error !== signal) throw error;
    return first!;
  }
}
