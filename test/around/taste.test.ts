// What an editor would send back. Each figure is one where the shortest leaders give the wrong answer.
import { expect, it } from "vitest";
import { solve } from "../../src/index.js";
import { lineup, problemOf, times } from "../solver/helpers.js";
import { columnOf, leadersOf } from "../support/measure.js";
import { SIDES } from "../support/rules.js";
import { validate } from "../support/validate.js";

const TEXT = { width: 60, height: 14 };
const DISC = times(64, (i) => [200 + 140 * Math.cos((i * Math.PI) / 32), 150 + 140 * Math.sin((i * Math.PI) / 32)]);
const ROUND = { outline: [DISC], options: { sides: SIDES, boundary: "outline", leader: "straight", margin: 8 } };

function labelsOf(points, rest, label = TEXT) {
  const problem = problemOf(points, rest, label);
  const layout = solve(problem);
  expect(validate(problem, layout).clashes).toEqual([]);
  expect(layout.labels).toHaveLength(points.length);
  return layout.labels;
}

const steps = (values) => values.slice(1).map((value, i) => value - values[i]);
const legsOf = (leader) => leader.slice(1).map(([x, y], i) => Math.hypot(x - leader[i][0], y - leader[i][1]));
const box = (x, y, width, height) => [x + width / 2, y + height / 2, { within: { x, y, width, height } }];

it("gives labels more than the least gap where there is room, and those of two lines more still", () => {
  const points = times(4, (i) => [380 - 15 * i, 140 + 6 * i]);
  const gapsOf = (heights) => {
    const sites = points.map((point, i) => [...point, { label: { width: 60, height: heights[i] } }]);
    const options = { sides: ["right"], leader: "angled", margin: 60 };
    const short = times(2, (i) => [20, 300 * i]);
    const column = columnOf(labelsOf([...sites, ...short], { options }), "right").slice(1, -1);
    return column.slice(1).map(({ box }, i) => box.y - column[i].box.y - column[i].box.height);
  };
  const [single, double] = [gapsOf([14, 14, 14, 14]), gapsOf([28, 14, 28, 14])];
  expect(Math.min(...single)).toBeGreaterThan(2);
  expect(Math.min(...double)).toBeGreaterThan(Math.max(...single));
});

it("sets labels flush where the outline would leave their edges a few pixels apart", () => {
  const points = [90, 112, 134, 156].map((y) => [310 + (y % 4), y]);
  const labels = labelsOf(points, ROUND);
  expect(labels.map(({ side }) => side)).toEqual(times(4, () => "right"));
  expect(new Set(labels.map(({ box }) => box.x)).size).toBe(1);
});

it("opens a bunch of sites into an even fan, in their order", () => {
  const points = times(7, (i) => [200 + 135 * Math.cos(0.016 * i - 0.3), 150 + 135 * Math.sin(0.016 * i - 0.3)]);
  const labels = labelsOf(points, ROUND);
  expect(labels.map(({ side }) => side)).toEqual(times(7, () => "right"));
  expect(lineup({ labels })).toEqual(times(7, (i) => `s${i}`));
  const pitches = steps(labels.map(({ box }) => box.y));
  expect(Math.max(...pitches) - Math.min(...pitches)).toBeLessThanOrEqual(3);
});

it("keeps the last pins of a header with the rest, though the corner is nearer", () => {
  const pins = times(8, (i) => [250 + 20 * i, 30]);
  const labels = labelsOf(pins, { options: { sides: SIDES, rotate: true } });
  expect(labels.map(({ side }) => side)).toEqual(times(8, () => "top"));
  expect(lineup({ labels })).toEqual(times(8, (i) => `s${i}`));
});

it.each([
  ["the exact search", {}],
  ["the search round the artwork", { obstacles: [{ x: 0, y: 290, width: 5, height: 5 }] }],
])("steps out from a backbone in %s", (_, rest) => {
  const marks = [100, 120, 135, 260].map((x) => [x, 30]);
  const labels = labelsOf(marks, { ...rest, options: { sides: ["top"] } });
  expect(labels.some(({ leader }) => leader.length > 2)).toBe(true);
  for (const { leader } of labels) expect(leader[1][1]).toBeLessThan(30);
});

it("draws no jog of a few pixels", () => {
  const points = [
    [300, 100],
    [250, 114],
    [340, 200],
    [280, 215],
  ];
  const labels = labelsOf(points, { options: { sides: ["right", "top"], leader: "elbow" } });
  for (const { leader } of labels) expect(Math.min(...legsOf(leader))).toBeGreaterThan(6);
});

it("leads round a neighbouring control, and not along its edge", () => {
  const fields = [box(20, 140, 40, 30), box(75, 140, 40, 30)].map(([x, y, more]) => [x, y, { ...more, side: "left" }]);
  const [, far] = labelsOf(fields, { options: { sides: ["left"] } });
  const [, y] = far.leader.at(-1);
  expect(Math.max(140 - y, y - 170)).toBeGreaterThanOrEqual(4);
});

it("joins the leaders of one label in a bracket, clear of their sites", () => {
  const [label] = labelsOf([[400, 100, { alsoAt: [[400, 120]] }]], {});
  for (const leader of leadersOf(label)) expect(leader[1][0]).toBeGreaterThan(400);
});
