// What must hold between the layouts of two problems.
import { expect, it } from "vitest";
import { solve, type Problem, type Side } from "../../src/index.js";
import { forSome, problemOf, withOptions } from "../solver/helpers.js";
import { pairsAmong, portOf } from "../support/measure.js";
import { validate } from "../support/validate.js";
import { figures } from "./figures.js";

/** What a problem's layout comes to, if it has one without a clash. */
function clean(problem: Problem) {
  const layout = solve(problem);
  const seen = validate(problem, layout);
  return layout.labels.length > 0 && seen.clashes.length === 0 ? { ...seen, labels: layout.labels } : undefined;
}

const ROOMY = { strict: false, overhang: "auto" } as const;

it("never breaks more on four sides than on any two of them", () => {
  const sides: Side[] = ["left", "right", "top", "bottom"];
  const options = { ...ROOMY, sides, breakPrice: undefined, ordersAcrossSides: "break" } as const;
  forSome(figures({ maxSites: 4, always: ["rules"], without: ["pins", "previous"], options }), 5, 3, (free) => {
    // With a cycle of orders some rule must break, so there is always something to compare.
    const [a, b] = [free.sites[0].id, free.sites.at(-1)!.id];
    const problem: Problem = { ...free, orders: [...(free.orders ?? []), [a, b], [b, a]] };
    const all = clean(problem);
    const fewer = pairsAmong(sides).flatMap((two) => clean(withOptions(problem, { sides: two })) ?? []);
    if (a === b || fewer.length === 0) return false;
    expect(all, "it is clean on two sides").toBeDefined();
    for (const two of fewer) expect(all!.required - two.required || all!.breaks - two.breaks).toBeLessThanOrEqual(0);
  });
});

it("never trades a required rule for length", () => {
  const family = figures({
    maxSites: 5,
    always: ["rules"],
    without: ["previous"],
    options: { ...ROOMY, breakPrice: 0 },
  });
  forSome(family, 15, 8, (free) => {
    const problem = { ...free, groups: free.groups?.map((group) => ({ ...group, required: true })) };
    const priced = clean(problem);
    const unpriced = priced && clean(withOptions(problem, { breakPrice: undefined }));
    if (!unpriced) return false;
    expect(priced.required).toBeLessThanOrEqual(unpriced.required);
  });
});

it("gives a strict problem the clean layout that it finds without strict", () => {
  forSome(figures({ maxSites: 5, options: { strict: false, breakPrice: undefined } }), 20, 5, (problem) => {
    if (clean(problem)?.breaks !== 0) return false;
    expect(clean(withOptions(problem, { strict: true }))?.breaks).toBe(0);
  });
});

it("does not rearrange a layout for its looks while it searches in vain for fewer breaks", () => {
  const orders = [
    ["s0", "s1"],
    ["s1", "s0"],
  ];
  const problem = problemOf(
    [
      [113, 141],
      [139, 146],
      [124, 128],
      [140, 183],
      [90, 150],
    ],
    { orders },
  );
  const { labels, breaks } = solve(problem);
  expect(breaks).toBe(1);
  expect(solve({ ...problem, previous: labels }).labels.map(portOf)).toEqual(labels.map(portOf));
});

it("moves no label of a clean layout when nothing has changed, or when a name in it is gone", () => {
  // Without a margin, a plain layout may have a leader of no length, which this search never draws.
  const options = { ...ROOMY, margin: 4 };
  forSome(figures({ maxSites: 6, without: ["previous"], options }), 20, 5, (problem) => {
    const first = clean(problem);
    if (!first || first.breaks > 0 || first.strikes.length > 0) return false;
    const previous = [...first.labels, { ...first.labels[0], id: "gone" }];
    const places = (labels: typeof first.labels = []) => labels.map((label) => [label.id, label.side, portOf(label)]);
    expect(places(clean({ ...problem, previous })?.labels)).toEqual(places(first.labels));
  });
});
