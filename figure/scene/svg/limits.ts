// What keeps a small file from taking all the time or memory there is.
import { SvgError } from "./element.js";

export const SVG_LIMITS = {
  /** With its entities spelled out. */
  characters: 32 * 1024 * 1024,
  depth: 1_000,
  /** In the file, and again as drawn, where each `use` counts with all that it repeats. */
  elements: 250_000,
  /** Of path data and text as drawn. */
  drawnCharacters: 40e6,
  styleRules: 50_000,
  selectorSteps: 50e6,
};

/** Counts what is spent, and refuses the file once that is more than `limit`. */
export function allowance(limit: number, what: string): (amount?: number) => void {
  let spent = 0;
  return (amount = 1) => {
    spent += amount;
    if (spent > limit) throw new SvgError(`The SVG has more than ${limit} ${what}, which is the limit.`);
  };
}

export function refuseDepth(depth: number): void {
  if (depth > SVG_LIMITS.depth) throw new SvgError(`The SVG nests more than ${SVG_LIMITS.depth} deep.`);
}
