import fc from "fast-check";
import { expect } from "vitest";

/** Checks a property on seeded problems. `THOROUGH=20 npm run test:search` runs twenty times as many, on another seed. */
export function forAll(arbitrary, runs, check) {
  const factor = Number(process.env.THOROUGH ?? 1);
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { seed: factor, numRuns: runs * factor },
  );
}

/** As `forAll`, for a check that applies only to some values and returns false for the others. It must apply `least` times. */
export function forSome(arbitrary, runs, least, check) {
  let checked = 0;
  forAll(arbitrary, runs, (value) => (checked += Number(check(value) !== false)));
  expect(checked, "cases that were checked").toBeGreaterThanOrEqual(least);
}

/** Sites named s0, s1, … at the given points of a 400 by 300 frame. */
export function problemOf(points, rest = {}, label = { width: 60, height: 20 }) {
  const sites = points.map(([x, y, more], i) => ({ id: `s${i}`, x, y, label, ...more }));
  return { frame: { x: 0, y: 0, width: 400, height: 300 }, sites, ...rest };
}

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

export const withOptions = (problem, options) => ({ ...problem, options: { ...problem.options, ...options } });

export const portOf = ({ side, leader }) => leader.at(-1)[side === "top" || side === "bottom" ? 0 : 1];

/** The ids in the order of their labels. */
export const lineup = ({ labels }) => labels.toSorted((a, b) => portOf(a) - portOf(b)).map(({ id }) => id);

const isAmong = (constraints, kind, index) => constraints.some((each) => each.kind === kind && each.index === index);

const keeping = (problem, isKept) => ({
  ...problem,
  groups: (problem.groups ?? []).filter((_, index) => isKept("group", index)),
  orders: (problem.orders ?? []).filter((_, index) => isKept("order", index)),
});

export const only = (problem, constraints) => keeping(problem, (kind, index) => isAmong(constraints, kind, index));

export function applied(problem, fix) {
  if (fix.kind === "drop") return keeping(problem, (kind, index) => !isAmong(fix.constraints, kind, index));
  if (fix.kind !== "unpin") return withOptions(problem, fix.options);
  const free = ({ id, x, y, label }) => ({ id, x, y, label });
  return { ...problem, sites: problem.sites.map((site) => (fix.sites.includes(site.id) ? free(site) : site)) };
}
