import type { Instance, Labeling } from "../../instance/instance.js";
import { assemble } from "../../layout/assemble.js";
import type { Watcher } from "../../layout/types.js";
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

/** A count of work that keeps a watcher informed, and the function that searches tell of each better labeling. */
export function watched(
  instance: Instance,
  budget: number,
  { onProgress }: Watcher,
): [Work, (labeling: Labeling) => void] {
  if (!onProgress) return [new Work(), (): void => undefined];
  const share = (spent: number): number => Math.min(1, spent / budget);
  const work = new Work((spent) => onProgress({ spent: share(spent), steps: spent }));
  return [
    work,
    (labeling): void =>
      onProgress({ spent: share(work.spent), steps: work.spent, layout: assemble(instance, labeling, false) }),
  ];
}
