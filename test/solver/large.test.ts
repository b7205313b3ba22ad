// Sizes that brute force cannot reach, checked against what can be known of them in other ways.
import fc from "fast-check";
import { expect, it } from "vitest";
import { solve } from "../../src/index.js";
import { validate } from "../support/validate.js";
import { forAll, times, withOptions } from "./helpers.js";

/** Well-spread sites, each with an x and a y of its own, grouped by the cells of a grid. */
function scatter(count, { size = 20, cells = 0, ...options } = {}) {
  const side = Math.ceil(count * size * 1.4);
  const sites = times(count, (i) => ({
    id: `s${i}`,
    x: Math.round(((i * 0.7548776662) % 1) * side),
    y: Math.round(((i * 0.569840291) % 1) ** 1.5 * side),
    label: { width: 50, height: size },
  }));
  const cellOf = ({ x, y }) => Math.floor((x / side) * cells) * cells + Math.floor((y / side) * cells);
  const groups = times(cells * cells, (cell) => ({
    sites: sites.filter((site) => cellOf(site) === cell).map(({ id }) => id),
  }));
  return { frame: { x: 0, y: 0, width: side, height: side }, sites, groups, options };
}

function sound(problem) {
  const layout = solve(problem);
  validate(problem, layout);
  expect(layout.labels).toHaveLength(problem.sites.length);
  expect(layout.clashes).toEqual([]);
  return layout;
}

it("gives 300 labels the least length that any assignment to ports has", () => {
  // Between half-pixel sites a leader always finds a way, so no crossing rule adds to the plain assignment.
  const base = scatter(300, { clearance: 0.25, gap: 0, overhang: 0, margin: 0 });
  const candidates = times(420, (i) => 10 + 20 * i);
  const sites = base.sites.map((site, i) => ({ ...site, x: 7 * ((i * 131) % 300), y: site.y + 0.5 }));
  let row = [0, ...candidates.map(() => 0)];
  for (const y of sites.map((site) => site.y).sort((a, b) => a - b)) {
    const next = [Infinity];
    candidates.forEach((port, i) => next.push(Math.min(next[i], row[i] + Math.abs(port - y))));
    row = next;
  }
  const across = sites.reduce((sum, { x }) => sum + base.frame.width - x, 0);
  const layout = sound(withOptions({ ...base, sites }, { candidates: { right: candidates } }));
  expect(layout).toMatchObject({ status: "optimal", length: row.at(-1) + across });
});

it("loses nothing on the canonical ports of very tall labels", () => {
  const point = fc.tuple(fc.nat(40), fc.nat(1200));
  forAll(
    fc.tuple(fc.array(point, { minLength: 3, maxLength: 6 }), fc.constantFrom("length", "bends")),
    60,
    ([points, objective]) => {
      const problem = {
        frame: { x: 0, y: 0, width: 40, height: 1200 },
        sites: points.map(([x, y], i) => ({ id: `s${i}`, x, y, label: { width: 9, height: 171 } })),
        groups: [{ sites: ["s0", "s2"] }],
        orders: [["s1", "s0"]],
        options: { leader: "elbow", strict: true, overhang: 50, objective },
      };
      const everyPixel = solve(withOptions(problem, { candidates: { right: times(1301, (i) => i - 50) } }));
      const { status, length } = solve(problem);
      expect({ status, length }).toEqual({ status: everyPixel.status, length: everyPixel.length });
    },
  );
});

it("keeps more than 32 groups", () => {
  const sites = times(80, (i) => ({ id: `s${i}`, x: 5 * i, y: 30 * i, label: { width: 9, height: 20 } }));
  const groups = times(40, (i) => ({ sites: [`s${4 * (i >> 1) + (i % 2)}`, `s${4 * (i >> 1) + (i % 2) + 2}`] }));
  const problem = { frame: { x: 0, y: 0, width: 400, height: 2400 }, sites, groups };
  expect(sound(problem).status).toBe("optimal");
  expect(() => validate(problem, solve({ ...problem, groups: groups.slice(0, 32) }))).toThrow();
});

it("mends many breaks on a side too long to finish, and claims no proof", () => {
  const problem = scatter(125, { cells: 4 });
  const breaks = [];
  const layout = solve(problem, { onProgress: (progress) => progress.layout && breaks.push(progress.layout.breaks) });
  validate(problem, layout);
  expect(layout).toMatchObject({ status: "relaxed", proven: false, clashes: [] });
  expect(layout.breaks).toBeLessThan(0.6 * breaks[0]);
  expect(layout.leastBreaks).toBeGreaterThan(0);
});

it("proves the fewest breaks on a side of 60, and with no limit on its work finds the same", () => {
  const problem = scatter(60, { cells: 3, leader: "elbow" });
  const layout = sound(problem);
  expect(layout).toMatchObject({ status: "relaxed", proven: true });
  expect(sound(withOptions(problem, { exhaustive: true }))).toMatchObject({ proven: true, length: layout.length });
});

it("ends in a proof on two sides of 34 if it is exhaustive, and the usual budget finds nothing shorter", () => {
  const problem = scatter(34, { sides: ["left", "right"], leader: "elbow" });
  const [usual, exhaustive] = [sound(problem), sound(withOptions(problem, { exhaustive: true }))];
  expect(exhaustive.status).toBe("optimal");
  expect(exhaustive.length).toBeLessThanOrEqual(usual.length);
});

it.each(["auto", "straight"])("lays out 150 labels on two sides with %s leaders", (leader) => {
  expect(sound(scatter(150, { sides: ["left", "right"], leader })).status).toBe("feasible");
});
