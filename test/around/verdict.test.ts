// The one evaluation, as the library's users meet it.
import { expect, it } from "vitest";
import { solve } from "../../src/index.js";
import { forSome, problemOf, times, withOptions } from "../solver/helpers.js";
import { problems } from "../support/arbitraries.js";
import { validate } from "../support/validate.js";

const THREE = problemOf([
  [100, 100],
  [200, 105],
  [300, 110],
]);

it("leaves the shortest layout as it is when an obstacle, a page or a sheet is not in its way", () => {
  const roomy = { x: -500, y: -500, width: 1400, height: 1300 };
  const { labels } = solve(THREE);
  expect(solve({ ...THREE, obstacles: [{ x: 10, y: 250, width: 20, height: 20 }] }).labels).toEqual(labels);
  expect(solve(withOptions(THREE, { page: roomy })).labels).toEqual(labels);
  expect(solve(withOptions(THREE, { sheet: roomy, reroute: true }))).toMatchObject({ status: "optimal", labels });
});

it("names what a layout costs", () => {
  const obstacles = [{ x: 350, y: -400, width: 10, height: 1100 }];
  const { terms, length } = solve({ ...THREE, obstacles });
  expect(terms.length).toBeGreaterThanOrEqual(length);
  expect(terms.obstacles).toBeGreaterThan(terms.shape);
});

it("brings labels onto a sheet where they fit, and still places them where they do not", () => {
  const crowd = problemOf(times(5, (i) => [100 + 40 * i, 5 + i]));
  const sheet = { x: 0, y: 0, width: 500, height: 300 };
  expect(Math.min(...solve(withOptions(crowd, { sheet })).labels.map(({ box }) => box.y))).toBeGreaterThanOrEqual(0);
  const spilled = solve(withOptions(crowd, { sheet: { ...sheet, width: 420 } }));
  expect([spilled.labels.length, spilled.terms.offSheet > 0]).toEqual([5, true]);
});

it("keeps the room of a heading and of a bracket on the page", () => {
  const page = { x: -200, y: -100, width: 700, height: 500 };
  const sidesWith = (room) => {
    const grouped = { ...THREE, groups: [{ sites: ["s1", "s2"], ...room }] };
    return solve(withOptions(grouped, { sides: ["left", "right"], page })).labels.map(({ side }) => side);
  };
  expect(sidesWith({ heading: 20, headingWidth: 80, bracket: { width: 20, height: 0 } }).at(-1)).toBe("right");
  expect(sidesWith({ heading: 20, headingWidth: 120 }).at(-1)).toBe("left");
  expect(sidesWith({ bracket: { width: 60, height: 0 } }).at(-1)).toBe("left");
});

it("slips the inner pins of a header out between the outer ones, if leaders may be rerouted", () => {
  const pins = times(12, (i) => [350 + 20 * (i % 2), 30 + 20 * (i >> 1)]);
  const header = problemOf(pins, { orders: [{ sequence: times(12, (i) => `s${i}`) }] }, { width: 30, height: 14 });
  const rerouted = solve(withOptions(header, { reroute: true }));
  expect([rerouted.clashes, rerouted.breaks, rerouted.terms.grazing]).toEqual([[], 0, undefined]);
  expect(rerouted.labels[0].leader[1]).toEqual([360, expect.toBeOneOf([20, 40])]);
});

it("finds no clash in a layout of elbows in which the exact search finds none", () => {
  forSome(problems({ minSites: 2, options: { leader: "elbow", strict: false, margin: 8 } }), 60, 20, (problem) => {
    const shortest = solve(problem);
    if (shortest.labels.length === 0 || shortest.clashes.length > 0) return false;
    const paged = withOptions(problem, { page: { x: -1e4, y: -1e4, width: 2e4, height: 2e4 } });
    expect(validate(paged, solve(paged)).clashes).toEqual([]);
  });
});
