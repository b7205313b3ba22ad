import type { PlacedLabel } from "../../src/layout/types.js";
import type { Point, Problem, Site } from "../../src/problem/types.js";
import type { Checks } from "./checks.js";
import { clash, elbow, near, outside, pierces, samePoint, segmentsOf, type Segment } from "./geometry.js";
import { curveChecks } from "./curve-checks.js";
import { spanChecks } from "./span-checks.js";
import { portOf } from "./measure.js";
import {
  EPSILON,
  asksOnlyForLength,
  optionsOf,
  originOf,
  railOf,
  wholePixel,
  type AllOptions,
  type Rail,
} from "./rules.js";

/** The legs that each kind of leader may have. A leader of one point twice goes "nowhere". */
const SHAPES: Record<AllOptions["leader"], RegExp> = {
  elbow: /^(nowhere|(along )?out)$/,
  auto: /^(nowhere|((out )?along )?out)$/,
  straight: /^(nowhere|out|slant)$/,
  angled: /^(nowhere|out|slant|slant out)$/,
  curved: /^(nowhere|out|(slant )+slant)$/,
  wavy: /^(nowhere|out|((slant|back|along|out) )+(slant|out))$/,
};

/** "About 15 degrees" between a straight leader and the edge of its label. */
const LEAST_ANGLE = (14 * Math.PI) / 180;

/** The rules for each leader of one label. */
export function leaderChecks(problem: Problem, site: Site, label: PlacedLabel, all: readonly PlacedLabel[]): Checks[] {
  const { leader, moreLeaders = [] } = label;
  const { alsoAt = [], route } = site;
  if (site.spanTo) return [spanChecks(site, site.spanTo, label)];
  if (moreLeaders.length !== alsoAt.length) return [{ "it has not one more leader for each of alsoAt": false }];
  if (asksOnlyForLength(problem)) {
    const start = { "its leader does not start at the site": samePoint(leader[0], originOf(problem, site)) };
    return [start, plainShapeChecks(problem, label, all)];
  }

  const shapeOf = (line: Point[]): Checks => (site.portAt ? {} : shapeChecks(problem, label, line));
  const main: Checks = route
    ? { "its leader left its route": isSameLine(leader, route) }
    : { "its leader does not start at the site": startsAtSite(problem, site, leader[0]), ...shapeOf(leader) };
  const more = moreLeaders.map((line, i) => ({
    [`its leader from alsoAt[${i}] starts elsewhere`]: isAt(problem, line[0], alsoAt[i]),
    [`its leader from alsoAt[${i}] misses the port`]: samePoint(line[line.length - 1], portOf(label)),
    ...shapeOf(line),
  }));
  return [main, ...more, ...curveChecks(problem, site, label)];
}

function startsAtSite(problem: Problem, { x, y, within, orAt = [] }: Site, start: Point): boolean {
  if (within) return near(outside(within, start), 0);
  return [[x, y] as Point, ...orAt].some((point) => isAt(problem, start, point));
}

/** A leader may start on the nearest whole pixel, so that it can be exactly level. */
export function isAt({ frame }: Problem, start: Point, point: Point): boolean {
  return [frame.x, frame.y].every(
    (corner, k) => near(start[k], point[k]) || near(start[k], wholePixel(point[k], corner)),
  );
}

function shapeChecks(problem: Problem, label: PlacedLabel, line: Point[]): Checks {
  const { leader: kind } = optionsOf(problem);
  const rail = railOf(problem, label.side);
  const legs = legsOf(line, rail);
  const [from, to] = line.slice(-2);
  const angle = Math.atan2(Math.abs(to[rail.across] - from[rail.across]), Math.abs(to[rail.along] - from[rail.along]));
  return {
    [`its ${kind} leader goes ${legs}`]: SHAPES[kind].test(legs),
    "its leader grazes its label": !legs.endsWith("slant") || angle > LEAST_ANGLE,
    "its leader runs through its own label": !pierces(line, label.box),
  };
}

function plainShapeChecks(problem: Problem, label: PlacedLabel, all: readonly PlacedLabel[]): Checks {
  const { leader: kind, clearance } = optionsOf(problem);
  const { leader } = label;
  if (kind === "straight") return { "its leader is not one segment": leader.length === 2 };

  const rail = railOf(problem, label.side);
  const plain = elbow(leader[0], rail, portOf(label)[rail.along]);
  if (kind === "elbow" || leader.length !== 4) return { "its leader is not an elbow": isSameLine(leader, plain) };
  return {
    "its leader is not a step": legsOf(leader, rail) === "out along out",
    "its leader steps where an elbow would not clash":
      all.some((other) => clash(plain, other.leader, clearance)) || isInRow(problem, leader[0], rail, all),
  };
}

/** Whether three sites stand in a line that runs with the side, to within a quarter of a label's height. */
function isInRow({ sites }: Problem, start: Point, { along, across }: Rail, all: readonly PlacedLabel[]): boolean {
  const offLine = Math.max(1, ...sites.map(({ label }) => label.height)) / 4;
  const inLine = all
    .map(({ leader }) => leader[0])
    .filter((point) => Math.abs(point[across] - start[across]) <= offLine);
  return new Set(inLine.map((point) => point[along])).size >= 3;
}

function isSameLine(a: readonly Point[], b: readonly Point[]): boolean {
  return a.length === b.length && a.every((point, i) => samePoint(point, b[i]));
}

/** Where each leg of a leader goes, seen from its side. */
function legsOf(line: readonly Point[], { along, across, outward }: Rail): string {
  const direction = ([from, to]: Segment): string => {
    const level = near(from[along], to[along]);
    const out = outward * (to[across] - from[across]);
    if (out < -EPSILON) return "back";
    if (out < EPSILON) return level ? "nowhere" : "along";
    return level ? "out" : "slant";
  };
  return segmentsOf(line).map(direction).join(" ");
}
