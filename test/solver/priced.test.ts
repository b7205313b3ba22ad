import fc from "fast-check";
import { expect, it } from "vitest";
import { explain, solve } from "../../src/index.js";
import { ONE_SIDE, problems, TWO_SIDES } from "../support/arbitraries.js";
import { bruteForce } from "../support/brute-force.js";
import { measure } from "../support/measure.js";
import { permutations } from "../support/permutations.js";
import { validate } from "../support/validate.js";
import { forAll, problemOf, times, withOptions } from "./helpers.js";

function rankOf({ options }, { required, breaks, bends, length }) {
  const cost = length + options.breakPrice * (breaks - required);
  return [required, options.objective === "bends" ? bends : 0, Number(cost.toFixed(4))];
}

/** The best rank among the shortest layouts of every order of the labels, on every choice of sides. */
function bestRank(problem) {
  const { sites, options } = problem;
  const cuts = options.sides.length > 1 ? times(sites.length + 1, (cut) => cut) : [sites.length];
  const ranks = permutations(sites).flatMap((row) =>
    cuts.flatMap((cut) => {
      const held = sites.map((site) => ({ ...site, side: options.sides[row.indexOf(site) < cut ? 0 : 1] }));
      const orders = [{ sequence: row.map(({ id }) => id) }];
      const best = bruteForce(withOptions({ ...problem, sites: held, groups: [], orders }, { strict: true }));
      return best ? [rankOf(problem, measure(problem, best.labels))] : [];
    }),
  );
  return ranks.sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2])[0];
}

it.each([
  ["one side", ONE_SIDE, 4, 70],
  ["two sides", TWO_SIDES, 3, 30],
])("finds the least length plus price on %s, and trades no required rule", (_, sides, maxSites, runs) => {
  const family = problems({ sides, minSites: 3, maxSites, pins: false, headings: false, options: { strict: false } });
  let traded = 0;
  forAll(fc.tuple(family, fc.constantFrom(2, 0, 0.25, 5, 11.5, 1000)), runs, ([unpriced, breakPrice]) => {
    const problem = withOptions(unpriced, { breakPrice });
    const best = bestRank(problem);
    if (!best) return;
    const layout = solve(problem);
    expect(layout.proven).toBe(true);
    expect(rankOf(problem, validate(problem, layout))).toEqual(best);
    if (layout.breaks > solve(unpriced).breaks) traded++;
  });
  expect(traded).toBeGreaterThan(0);
});

const ends = (options) =>
  problemOf(
    [
      [100, 20],
      [120, 280],
      [300, 150],
    ],
    { groups: [{ name: "Ends", sites: ["s0", "s1"] }], options: { breakPrice: 10, ...options } },
  );

it("keeps every rule of a strict problem, whatever the price", () => {
  expect(solve(ends({})).breaks).toBe(1);
  expect(solve(ends({ strict: true }))).toMatchObject({ status: "optimal", breaks: 0 });
});

it("explains a break that was bought as that, and not as a conflict", () => {
  expect(explain(ends({ leader: "elbow" }))).toMatchObject({
    reason: { traded: true, message: "Keeping the group “Ends” would take much longer leaders, so it gave way." },
    fixes: [],
  });
});

it("offers a fix for a contradiction, although another rule then gives way to its price", () => {
  const orders = [
    ["s0", "s2"],
    ["s2", "s0"],
  ];
  const problem = { ...ends({ leader: "elbow" }), orders };
  const drops = explain(problem).fixes.filter(({ kind }) => kind === "drop");
  expect(drops.map(({ constraints }) => constraints)).toContainEqual([{ kind: "order", index: 1 }]);
  expect(solve({ ...problem, orders: [orders[0]] }).broken).toMatchObject([{ kind: "group" }]);
});
