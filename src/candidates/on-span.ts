// A label on a span. From each end a leader runs out along an arm, in along the spine, and out along the stem.
import { alongOf, extentOf, portLineOf, rectOf, toPlane } from "../boundary/extent.js";
import { clamp } from "../boundary/ports.js";
import type { BoundarySide } from "../boundary/side.js";
import { norm, type Path, type Rect } from "../geometry/plane.js";
import type { Aspect } from "../instance/aspect.js";
import type { IndexedSite } from "../instance/instance.js";
import { OPO_LEADER } from "../leaders/opo-leader.js";
import { S_LEADER } from "../leaders/s-leader.js";
import { EPSILON } from "../problem/limits.js";
import { Placement } from "./placement.js";
import { clearOffset, isOnPage } from "./room.js";
import type { Terrain } from "./terrain.js";

/** In ems: the shortest arm of a bracket, and the shortest stem. */
const ARM = 0.8;
const STEM = 0.8;
/** A span that leans from its side by more than this slope has a spine that leans with it. */
const LEANING = 0.5;

type Vector = readonly [along: number, offset: number];

interface Bracket {
  readonly ends: readonly [Vector, Vector];
  /** The unit vector along which its arms run. */
  readonly normal: Vector;
  readonly leans: boolean;
}

function bracketOf({ starts: [a], others: [b] }: Aspect, port: number): Bracket {
  const ends = [
    [a.from, a.front],
    [b.from, b.front],
  ] as const;
  const [rise, run] = [b.from - a.from, b.front - a.front];
  if (Math.abs(run) <= LEANING * Math.abs(rise)) return { ends, normal: [0, 1], leans: false };
  // The arms point outward. A span that runs straight at its side opens toward the port.
  const scale = (Math.sign(rise) || (port > a.from ? -1 : 1) * Math.sign(run)) / norm(rise, run);
  return { ends, normal: [-run * scale, rise * scale], leans: true };
}

/** How far a point lies from the first end, in the direction of the arms. A span's lane is that end's offset plus its arm. */
function depthOf({ ends: [first], normal }: Bracket, [along, offset]: Vector): number {
  return (along - first[0]) * normal[0] + (offset - first[1]) * normal[1];
}

/** The lane of the shallowest bracket. It clears the artwork, unless its arms would then read as two leaders. */
function nearestLane({ problem, em, artwork, obstacles, page }: Terrain, side: BoundarySide, bracket: Bracket): number {
  const [a, b] = bracket.ends;
  if (bracket.leans) return a[1] + ARM * em;
  const least = Math.max(a[1], b[1]) + ARM * em;
  const [from, to] = [Math.min(a[0], b[0]), Math.max(a[0], b[0])];
  // A spine stands half as far from the artwork as a label does.
  const nearer = artwork ? problem.options.margin / 2 : 0;
  const room = { problem, em, silhouette: artwork, obstacles, page };
  const clear = clearOffset(room, side, from, to, 0, least + nearer) - nearer;
  return Math.ceil(clear - least <= (to - from) / 2 ? clear : least);
}

/** The two leaders, as far as the point from which the stem makes for the port. */
function halvesOf(bracket: Bracket, lane: number, port: number, em: number): Vector[][] {
  const { ends, normal, leans } = bracket;
  const out = ([along, offset]: Vector, by: number): Vector => [along + by * normal[0], offset + by * normal[1]];
  const corners = ends.map((end) => out(end, lane - ends[0][1] - depthOf(bracket, end)));
  const middle: Vector = [(corners[0][0] + corners[1][0]) / 2, (corners[0][1] + corners[1][1]) / 2];
  const isSquare = !leans && Math.abs(port - middle[0]) <= Math.max(0.5, Math.abs(ends[1][0] - ends[0][0]) / 3);
  // Any other stem leaves the middle squarely, and turns level with the port if it comes there soon.
  const nib = leans ? clamp((port - middle[0]) / normal[0], STEM * em, 2 * STEM * em) : (STEM * em) / 2;
  const stem: Vector[] = isSquare ? [[port, lane]] : [middle, out(middle, nib)];
  return ends.map((end, at) => [end, corners[at], ...stem]);
}

/** Where a label that is wanted at `along` should stand: level with the nib of a leaning bracket, if that is near. */
export function portOnSpan(
  terrain: Terrain,
  site: IndexedSite,
  side: BoundarySide,
  along: number,
  leastLane: number,
): number {
  const bracket = bracketOf(site.aspects[side.index], along);
  if (!bracket.leans) return along;
  const lane = Math.max(leastLane, nearestLane(terrain, side, bracket));
  const [[, , middle, [level]]] = halvesOf(bracket, lane, along, terrain.em);
  const isNear = Math.abs(level - along) <= (ARM + STEM) * terrain.em;
  // A nib may grow and may not shrink, so the port is rounded away from the spine.
  return !isNear ? along : level < middle[0] ? Math.floor(level + EPSILON) : Math.ceil(level - EPSILON);
}

function placementOf(
  site: IndexedSite,
  side: BoundarySide,
  halves: Vector[][],
  [port, offset]: Vector,
  lane: number,
): Placement {
  const leaders = halves.map((half) => toPlane(side, [...half.flat(), port, offset]));
  return new Placement(site, side, port, offset, lane, 0, halves[0].length === 3 ? OPO_LEADER : S_LEADER, leaders);
}

/** With its spine in a lane from `leastLane` on, and its label at an offset from `least` on. Null if it cannot stand there. */
export function placeOnSpan(
  terrain: Terrain,
  site: IndexedSite,
  side: BoundarySide,
  port: number,
  least: number,
  leastLane: number,
): Placement | null {
  const { em, silhouette } = terrain;
  const aspect = site.aspects[side.index];
  const { before, after, thickness, beyond } = aspect;
  const bracket = bracketOf(aspect, port);
  const lane = Math.max(leastLane, nearestLane(terrain, side, bracket));
  const halves = halvesOf(bracket, lane, port, em);
  const [first, second] = halves;
  const turn = first[first.length - 1];
  // The label keeps off its own bracket, and a stem that slants does so gently.
  const [from, to] = [port - before, port + after];
  const spine = reachBetween([first[0], first[1], second[1], second[0]], from - em / 2, to + em / 2);
  const met = Math.max(spine + STEM * em, turn[1] + Math.max(STEM * em, Math.abs(port - turn[0]) / 2));
  const nearest = Math.max(Math.ceil(met), silhouette ? Math.round(least) : portLineOf(side));
  const offset = clearOffset(terrain, side, from, to, thickness, nearest, beyond);
  return isOnPage(terrain, rectOf(side, from, to, offset, offset + thickness + beyond))
    ? placementOf(site, side, halves, [port, offset], lane)
    : null;
}

/** The greatest offset that a line reaches within a stretch of the side. */
function reachBetween(line: readonly Vector[], from: number, to: number): number {
  let reach = -Infinity;
  for (let i = 1; i < line.length; i++) {
    const [a, b] = [line[i - 1], line[i]];
    if (Math.max(a[0], b[0]) < from || Math.min(a[0], b[0]) > to) continue;
    const shares = a[0] === b[0] ? [0, 1] : [from, to].map((along) => clamp((along - a[0]) / (b[0] - a[0]), 0, 1));
    for (const share of shares) reach = Math.max(reach, a[1] + share * (b[1] - a[1]));
  }
  return reach;
}

/** The label of a span that is pinned to a point. The spine stays short of it if there is room. */
export function placeFixedOnSpan(
  terrain: Terrain,
  site: IndexedSite,
  side: BoundarySide,
  port: number,
  offset: number,
  leastLane: number,
): Placement {
  const { em } = terrain;
  const bracket = bracketOf(site.aspects[side.index], port);
  const [[, base], second] = bracket.ends;
  const wish = Math.max(leastLane, nearestLane(terrain, side, bracket));
  const farthest = base + depthOf(bracket, [port, offset]) - STEM * em;
  const lane = Math.max(Math.min(wish, farthest), base + Math.max(0, depthOf(bracket, second)) + (ARM * em) / 2);
  return placementOf(site, side, halvesOf(bracket, lane, port, em), [port, offset], lane);
}

/** Whether all the leaders of another label start between a span's ends. */
export function embraces({ site, side }: Placement, other: Placement): boolean {
  const { starts, others } = site.aspects[side.index];
  const isBetween = (along: number): boolean => (along - starts[0].from) * (along - others[0].from) <= 0;
  return other.site !== site && other.leaders.every(([x, y]) => isBetween(alongOf(side, x, y)));
}

/** The lane in which a span's spine just passes outside a box. */
export function laneRound({ site, side, port }: Placement, box: Rect): number {
  const bracket = bracketOf(site.aspects[side.index], port);
  const { from, to, front } = extentOf(side, box);
  return bracket.ends[0][1] + Math.max(depthOf(bracket, [from, front]), depthOf(bracket, [to, front]));
}

/** The length of the arm with which one of a span's leaders begins. */
export function armOf(leader: Path): number {
  return norm(leader[2] - leader[0], leader[3] - leader[1]);
}
