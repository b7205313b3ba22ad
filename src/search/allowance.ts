import type { Figure } from "../problem/figure.js";

/** Figures seldom have more anchors than this. */
export const USUAL = 50;
/** Up to here the fewest breaks on one side can often be proven. */
export const PROVABLE = 120;

/**
 * The steps that a search for elbows may take. At the usual size, one side gets what a proof needs even in hard cases,
 * and two sides what a preview can wait for.
 */
export function allowance({ anchors, rails }: Figure): number {
  if (anchors.length > USUAL) return Math.min(anchors.length * (rails.length === 1 ? 3e6 : 2e6), 400e6);
  return rails.length === 1 ? 400e6 : 60e6;
}
