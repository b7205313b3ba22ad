import type { Instance } from "../../instance/instance.js";

/** Figures seldom have more sites than this. */
export const USUAL = 50;
/** Up to here the fewest breaks on one side can often be proven. */
export const PROVABLE = 120;

/**
 * The steps that a search for elbows may take. At the usual size, one side gets what a proof needs even in hard cases,
 * and two sides what a preview can wait for.
 */
export function exactBudget({ sites, sides, bindings, strict }: Instance): number {
  const seeksFewestBreaks = sides.length === 1 && bindings > 0 && !strict && sites.length <= PROVABLE;
  if (seeksFewestBreaks && sites.length > USUAL) return 550e6;
  if (sites.length > USUAL) return Math.min(sites.length * (sides.length === 1 ? 3e6 : 2e6), 400e6);
  return sides.length === 1 ? 400e6 : 60e6;
}
