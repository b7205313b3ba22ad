// Solves a problem, and widens the spacing that the user did not set until the layout is clean.
import { solve } from "../../src/index.js";
import type { Layout, Watcher } from "../../src/layout/types.js";
import type { Problem } from "../../src/problem/types.js";

/** Plain data, so that it can be sent to a worker. */
export interface LayoutRequest {
  problem: Problem;
  /** The options that the user did not set. */
  mayGrow: ("margin" | "overhang")[];
}

export interface Solved {
  /** The request's problem, with the spacing that the layout was found in. */
  problem: Problem;
  layout: Layout;
}

export function layOut({ problem, mayGrow }: LayoutRequest, watcher: Watcher = {}): Solved {
  const layout = solve(problem, watcher);
  if (layout.clashes.length === 0 || mayGrow.length === 0) return { problem, layout };
  const { margin = 16, clearance = 3 } = problem.options ?? {};
  const lanes = Math.ceil(clearance * problem.sites.length);
  const grown = { margin: margin + lanes, overhang: layout.overhang + lanes };
  const options = { ...problem.options, ...Object.fromEntries(mayGrow.map((name) => [name, grown[name]])) };
  const wider = solve({ ...problem, options });
  const isBetter = wider.labels.length > 0 && wider.clashes.length < layout.clashes.length;
  return isBetter ? { problem: { ...problem, options }, layout: wider } : { problem, layout };
}
