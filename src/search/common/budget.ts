import type { Instance } from "../../instance/instance.js";
import { asksForLooks } from "../../problem/plain.js";

/** Figures seldom have more sites than this. */
export const USUAL = 50;
/** Up to here the fewest breaks on one side can often be proven. */
export const PROVABLE = 120;

/**
 * The steps that a search for elbows may take. At the usual size, one side gets what a proof needs even in hard cases,
 * and two sides what a preview can wait for.
 */
export function exactBudget({ problem, sites, sides, bindings, strict }: Instance): number {
  const seeksFewestBreaks = sides.length === 1 && bindings > 0 && !strict && sites.length <= PROVABLE;
  if (seeksFewestBreaks && sites.length > USUAL) return 550e6;
  // On two long sides there is no proof to wait for. If the verdict is to choose, it gets its proposal sooner.
  const share = sides.length === 2 && (problem.isProposal ?? asksForLooks(problem)) ? 0.4 : 1;
  if (sites.length > USUAL) return share * Math.min(sites.length * (sides.length === 1 ? 3e6 : 2e6), 400e6);
  return sides.length === 1 ? 400e6 : 60e6;
}
