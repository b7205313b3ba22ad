import { describe, expect, it } from "vitest";
import { explain, solve, type Layout, type Problem } from "../../src/index.js";
import { forAll, withOptions } from "../solver/helpers.js";
import { validate } from "../support/validate.js";
import { figures } from "./figures.js";

describe.each(["auto", "elbow", "straight", "angled", "curved", "wavy"] as const)("with %s leaders", (leader) => {
  it("keeps every rule in any mix of them, and reports just what it draws", () => {
    forAll(figures({ maxSites: 6, options: { leader } }), 12, (problem) => validate(problem, solve(problem)));
  });

  it("labels any outline, among any obstacles, if nothing limits the room", () => {
    const options = { leader, strict: false, overhang: "auto" } as const;
    const family = figures({
      always: ["outline", "obstacles"],
      without: ["page", "candidates", "pins", "points", "parts"],
      options,
    });
    forAll(family, 6, (problem) => {
      const layout = solve(problem);
      validate(problem, layout);
      expect(layout.labels).toHaveLength(problem.sites.length);
    });
  });
});

it("leaves its input alone, and owes nothing to the order of the sites or of their previous places", () => {
  forAll(figures({ maxSites: 6 }), 12, (problem) => {
    const before = structuredClone(problem);
    const layout = solve(problem);
    expect(problem).toEqual(before);
    const reversed = solve({ ...problem, sites: problem.sites.toReversed(), previous: problem.previous?.toReversed() });
    expect(sorted(reversed)).toEqual(sorted(layout));
  });
});

it("reports sound layouts on the way, and a watcher changes nothing", () => {
  forAll(figures({ maxSites: 5 }), 15, (problem) => {
    const shown: Layout[] = [];
    const layout = solve(problem, { onProgress: (progress) => progress.layout && shown.push(progress.layout) });
    expect(layout).toEqual(solve(problem));
    for (const early of shown) validate(problem, early);
  });
});

it("refuses a page that has no room for a label, and offers only fixes that work", () => {
  const family = figures({ maxSites: 3, without: ["outline", "points", "parts", "rules"], options: { strict: false } });
  forAll(family, 6, (roomy) => {
    const problem = withOptions(roomy, { page: roomy.frame });
    const layout = solve(problem);
    validate(problem, layout);
    expect(layout).toMatchObject({ labels: [], reason: { kind: "room" } });
    for (const fix of explain(problem)!.fixes) {
      if (!("options" in fix)) continue;
      const fixed: Problem = withOptions(problem, fix.options);
      const cured = solve(fixed);
      expect([cured.labels.length, validate(fixed, cured).clashes], fix.message).toEqual([problem.sites.length, []]);
    }
  });
});

/** A layout with its lists in an order that does not follow that of the sites. */
function sorted({ labels, clashes, strikes, length, ...rest }: Layout) {
  const inOrder = (terms: unknown[] = []) => terms.map((term) => JSON.stringify(term)).sort();
  const pairs = clashes.map((pair) => pair.toSorted());
  return {
    ...rest,
    length: length.toFixed(6),
    labels: inOrder(labels),
    clashes: inOrder(pairs),
    strikes: inOrder(strikes),
  };
}
