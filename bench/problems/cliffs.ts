// Inputs that could make a search fall off a cliff. Each differs from the plain one in a single respect.
import fc from "fast-check";
import type { Problem, Side, Site } from "../../src/problem/types.js";
import type { Case } from "./case.js";

const COUNT = 45;
const SEED = 1;
const WIDTH = 800;
const GAP = 2;

export function cliffCases(sides: Side[]): Case[] {
  const plain = scattered(sides, 1400);
  const changed = (change: (site: Site, i: number) => Partial<Site>): Problem => ({
    ...plain,
    sites: plain.sites.map((site, i) => ({ ...site, ...change(site, i) })),
  });
  const ids = plain.sites.map(({ id }) => id);
  const downward = [...plain.sites].sort((a, b) => a.y - b.y).map(({ id }) => id);
  const full = scattered(sides, Math.ceil((Math.ceil(COUNT / sides.length) * (20 + GAP) - GAP) / 0.95));
  const families: Record<string, Problem> = {
    plain,
    "frame 50,000 px tall": scattered(sides, 50_000),
    "frame 50,000 px tall, labels to scale": scattered(sides, 50_000, 714),
    "every label a different height": changed(({ label }, i) => ({ label: { ...label, height: 10 + i / 2 } })),
    "sides 95% full": { ...full, options: { ...full.options, overhang: 0 } },
    "all sites in one cluster": changed(({ x, y }) => ({ x: 350 + x / 8, y: 650 + y / 14 })),
    "43 overlapping groups": {
      ...plain,
      groups: downward.slice(2).map((_, i) => ({ sites: downward.slice(i, i + 3) })),
    },
    "40 groups of strangers": { ...plain, groups: ids.slice(0, 40).map((_, i) => ({ sites: ids.slice(i, i + 2) })) },
    "a chain of orders, top down": { ...plain, orders: downward.slice(1).map((id, i) => [downward[i], id]) },
    "a sequence of all, shuffled": { ...plain, orders: [{ sequence: ids }] },
  };
  return Object.entries(families).map(([name, problem]) => ({ name, problem }));
}

function scattered(sides: Side[], height: number, labelHeight = 20): Problem {
  const points = fc.sample(fc.noBias(fc.tuple(fc.nat(WIDTH), fc.nat(height))), { seed: SEED, numRuns: COUNT });
  return {
    frame: { x: 0, y: 0, width: WIDTH, height },
    sites: points.map(([x, y], i) => ({ id: `s${i}`, x, y, label: { width: 80, height: labelHeight } })),
    options: { sides, gap: GAP },
  };
}
