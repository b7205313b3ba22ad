import { describe, expect, it } from "vitest";
import { solve } from "../../src/index.js";
import { problems } from "../support/arbitraries.js";
import { bruteForce } from "../support/brute-force.js";
import { validate } from "../support/validate.js";
import { forAll, withOptions } from "./helpers.js";

describe.each(["auto", "elbow", "straight"])("with %s leaders", (leader) => {
  it("reports just what it draws", () => {
    forAll(problems({ maxSites: 8, options: { leader } }), 60, (problem) => validate(problem, solve(problem)));
  });

  it("gives every figure without pins a layout, by default", () => {
    const options = { leader, strict: false, overhang: "auto" };
    forAll(problems({ minSites: 6, maxSites: 16, pins: false, ports: "sliding", options }), 12, (problem) => {
      const layout = solve(problem);
      validate(problem, layout);
      expect(layout.labels).toHaveLength(problem.sites.length);
    });
  });

  it("leaves its input alone, and owes nothing to the order of the sites", () => {
    forAll(problems({ maxSites: 7, options: { leader } }), 30, (problem) => {
      const before = structuredClone(problem);
      const layout = solve(problem);
      expect(problem).toEqual(before);
      const reversed = solve({ ...problem, sites: problem.sites.toReversed() });
      expect({ ...reversed, labels: reversed.labels.toReversed() }).toEqual(layout);
    });
  });
});

it("steps only where elbows would clash, break more, or run along a row of sites", () => {
  forAll(problems({ maxSites: 4, options: { leader: "auto" } }), 100, (problem) => {
    const layout = solve(problem);
    const elbows = withOptions(problem, { leader: "elbow" });
    const best = bruteForce(elbows);
    if (!best) return expect(layout.status).not.toBe("optimal");
    const { required, breaks, clashes } = validate(problem, layout);
    expect(clashes).toEqual([]);
    const worse = required - best.required || breaks - best.breaks;
    if (worse !== 0) return expect(worse).toBeLessThan(0);
    // The validator has seen to it that a needless step starts in a row.
    const places = ({ labels, length }) => [labels.map(({ box }) => box), length];
    if (layout.labels.some(({ leader }) => leader.length === 4)) expect(places(layout)).toEqual(places(solve(elbows)));
    else expect(layout).toEqual(solve(elbows));
  });
});

it("reports sound layouts on the way, and a watcher changes nothing", () => {
  forAll(problems({ minSites: 3, maxSites: 9, options: { leader: "auto" } }), 30, (problem) => {
    const reports = [];
    const layout = solve(problem, { onProgress: (progress) => reports.push(progress) });
    expect(layout).toEqual(solve(problem));
    const shown = reports.flatMap((progress) => progress.layout ?? []);
    for (const early of shown) validate(problem, early);
    expect(shown.at(-1)?.labels ?? []).toEqual(layout.labels);
    const spent = reports.map((progress) => progress.spent);
    expect(spent).toEqual(spent.toSorted((a, b) => a - b));
  });
});
