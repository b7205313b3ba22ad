// The searches that only long or hard sides reach, held to brute force and to the plain branch and bound.
import fc from "fast-check";
import { expect, it } from "vitest";
import { solve } from "../../src/index.js";
import { instanceOf } from "../../src/instance/instance-of.js";
import { assemble } from "../../src/layout/assemble.js";
import { validate as checked } from "../../src/problem/validate.js";
import { leastBreaksOfElbows } from "../../src/search/exact/break-bound.js";
import { Work } from "../../src/search/common/work.js";
import { Blocks } from "../../src/search/exact/one-side/blocks.js";
import { FewestBreaks } from "../../src/search/exact/one-side/fewest-breaks.js";
import { stackingBoundOf, Stacks } from "../../src/search/exact/one-side/stacks.js";
import { subproblemOf } from "../../src/search/exact/one-side/subproblem.js";
import { ONE_SIDE, problems, TWO_SIDES } from "../support/arbitraries.js";
import { bruteForce } from "../support/brute-force.js";
import { validate } from "../support/validate.js";
import { forAll, problemOf, times, withOptions } from "./helpers.js";

const relaxed = { strict: false, objective: "length" };

function partsOf(problem) {
  const instance = instanceOf(checked(problem));
  const subproblem = subproblemOf(instance, instance.sides[0], instance.sites);
  const work = new Work();
  return { instance, subproblem, work, blocks: new Blocks(subproblem, work) };
}

it("packs labels with as few breaks as the search for length proves the least", () => {
  forAll(problems({ sides: ONE_SIDE, minSites: 3, maxSites: 9, options: relaxed }), 120, (problem) => {
    const { instance, subproblem, blocks, work } = partsOf(problem);
    const leaders = new FewestBreaks(subproblem, blocks, work).run(500);
    const strict = solve(withOptions({ ...problem, groups: [], orders: [] }, { strict: true }));
    const best = strict.labels.length > 0 ? solve(problem) : strict;
    expect(leaders !== null).toBe(best.labels.length > 0 && best.clashes.length === 0);
    if (!leaders) return;
    const { required, breaks } = validate(problem, best);
    expect(validate(problem, assemble(instance, [leaders], false))).toMatchObject({ required, breaks, clashes: [] });
  });
});

it("lists the orders of a block, and the best of them is the optimum", () => {
  forAll(problems({ sides: ONE_SIDE, ports: "sliding", minSites: 2, options: relaxed }), 100, (problem) => {
    const { instance, subproblem, blocks, work } = partsOf(problem);
    const [side] = instance.sides;
    const leaders = [];
    let link = new Stacks(subproblem, blocks, work).best(blocks.root, side.top, side.bottom);
    for (; link; link = link.lower)
      leaders.push({ site: link.pivot.site, side, port: link.port, lane: link.pivot.site.across });
    const best = bruteForce(problem);
    expect(leaders.length > 0).toBe(best !== undefined);
    if (!best) return;
    const { required, breaks, length } = best;
    expect(validate(problem, assemble(instance, [leaders], false))).toMatchObject({ required, breaks, length });
  });
});

it("bounds the length from below by stacking, at times exactly", () => {
  let exact = 0;
  forAll(problems({ sides: ONE_SIDE, ports: "sliding", constraints: false, options: relaxed }), 100, (problem) => {
    const { instance, blocks, work } = partsOf(problem);
    const [side] = instance.sides;
    const best = bruteForce(problem);
    if (!best) return;
    const rise = best.length - instance.sites.reduce((sum, { across }) => sum + Math.abs(side.across - across), 0);
    const bound = stackingBoundOf(blocks.root, blocks, work).between(side.top, side.bottom);
    expect(bound).toBeLessThan(rise + 1e-6);
    if (rise > 0 && bound > rise - 1e-6) exact++;
  });
  expect(exact).toBeGreaterThan(0);
});

it("slides wide labels of mixed sizes to the optimum that a list of every pixel has", () => {
  const site = fc.tuple(fc.nat(400), fc.nat(300), fc.integer({ min: 10, max: 70 }));
  forAll(fc.noBias(fc.array(site, { minLength: 11, maxLength: 11 })), 5, (drawn) => {
    const points = drawn.map(([x, y, half]) => [x, y, { label: { width: 2 * half, height: 12 } }]);
    const problem = problemOf(points, { options: { sides: ["top"], leader: "elbow", strict: true, overhang: 500 } });
    const { status, length } = solve(withOptions(problem, { candidates: { top: times(1401, (i) => i - 500) } }));
    const layout = solve(problem);
    validate(problem, layout);
    expect(layout).toMatchObject({ status, length });
  });
});

it.each([
  ["one side", ONE_SIDE],
  ["two sides", TWO_SIDES],
])("bounds the breaks on %s by the fewest that brute force finds, required or not", (_, sides) => {
  let positive = 0;
  forAll(problems({ sides, minSites: 3, maxSites: 4, options: relaxed }), 100, (problem) => {
    const lenient = (rule) => (Array.isArray(rule) ? rule : { ...rule, required: false });
    const best = bruteForce({ ...problem, groups: problem.groups.map(lenient), orders: problem.orders.map(lenient) });
    if (!best) return;
    expect(leastBreaksOfElbows(instanceOf(checked(problem)), best.breaks + 2, new Work())).toBe(best.breaks);
    if (best.breaks > 0) positive++;
  });
  expect(positive).toBeGreaterThan(3);
});

it.each([{ leader: "straight" }, { sides: ["right", "top"] }])(
  "counts contradictions as sure breaks with %o",
  (options) => {
    const points = times(4, (i) => [100 + 50 * i, 50 + 60 * i]);
    const cycle = [
      ["s0", "s1"],
      ["s1", "s0"],
    ];
    const layout = solve(problemOf(points, { groups: [{ sites: ["s0", "s1"] }], orders: cycle, options }));
    expect(layout).toMatchObject({ proven: false, breaks: 1, leastBreaks: 1 });
  },
);
