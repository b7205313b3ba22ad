// One line on a terminal that says what a long run is doing. It is gone before anything else is said.
import type { Watcher } from "../../src/index.js";

export interface Meter {
  /** A watcher for one task, which may run several searches. */
  watch: (task: string) => Watcher;
  /** The work of all searches so far, in the library's steps. */
  steps: () => number;
  /** Counts work that another thread did. */
  add: (steps: number) => void;
  clear: () => void;
}

/** In milliseconds: a run that is over by the first shows nothing, and the line changes no oftener than the second. */
const [PATIENCE, REFRESH] = [500, 200];

const ERASE = "\r\u001B[K";

export function meterOn(terminal: Pick<NodeJS.WriteStream, "write"> | undefined): Meter {
  const start = performance.now();
  let due = start + PATIENCE;
  let [isShown, total] = [false, 0];
  const show = (task: string): void => {
    const now = performance.now();
    if (terminal === undefined || now < due) return;
    terminal.write(`${ERASE}${task}… ${((now - start) / 1000).toFixed(1)} s`);
    [isShown, due] = [true, now + REFRESH];
  };
  return {
    watch: (task) => {
      show(task);
      let [last, best] = [0, ""];
      return {
        onProgress: ({ steps = 0, layout }) => {
          // Each search counts from 0.
          total += steps >= last ? steps - last : steps;
          last = steps;
          if (layout) best = `, so far with ${layout.clashes.length} clashes and ${layout.breaks} breaks`;
          show(task + best);
        },
      };
    },
    steps: () => total,
    add: (steps) => void (total += steps),
    clear: () => {
      if (isShown) terminal?.write(ERASE);
      isShown = false;
    },
  };
}
