import type { Figure, Seating } from "../problem/figure.js";
import { Work } from "../search/work.js";
import { assemble } from "./assemble.js";
import type { Watcher } from "./types.js";

/** A count of work that keeps a watcher informed, and the function that searches tell of each better seating. */
export function watched(
  figure: Figure,
  allowance: number,
  { onProgress }: Watcher,
): [Work, (seating: Seating) => void] {
  if (!onProgress) return [new Work(), (): void => undefined];
  const share = (spent: number): number => Math.min(1, spent / allowance);
  const work = new Work((spent) => onProgress({ spent: share(spent) }));
  return [work, (seating): void => onProgress({ spent: share(work.spent), layout: assemble(figure, seating, false) })];
}
