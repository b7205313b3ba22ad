// What makes a figure printable, as a cost in pixels of leader. All the search's taste is in this file.

import { alongOf, offsetOf, portLineOf, rectOf } from "../../boundary/extent.js";
import { clamp } from "../../boundary/ports.js";
import type { BoundarySide } from "../../boundary/side.js";
import { isAcross } from "../../constraints/near-sides.js";
import {
  rectAround,
  grown,
  hasPoint,
  lengthInside,
  lengthOf,
  norm,
  type Path,
  type Rect,
} from "../../geometry/plane.js";
import { RELATION, type AroundInstance } from "./instance.js";
import type { Placement } from "./placement.js";
import { overhangOf } from "./room.js";

/** Prices, in ems of leader. Those for mere looks are in the instance's `unit`, which is about an em. */
const PRICE = {
  /** A leader through an obstacle: about 300 px at 12 px text. */
  strike: 28,
  /** A leader that passes close by an obstacle, or by another site's box. */
  graze: 3,
  /** A leader through another site's box. */
  trespass: 7,
  /** A leader that all but runs over another's site, and so seems to point there. */
  pastSite: 5,
  /** A leader that is not level, and each further bend. */
  bend: 0.8,
  /** The same, where the objective is the fewest bends. */
  countedBend: 60,
  /** A leg so short, or a slant so slight, that it looks like a slip. */
  jog: 2,
  /** A first leg along a row of sites or the frame's edge, which reads as a part of the drawing. */
  alongRow: 5,
  /** A leader that starts at the very corner of a box. */
  corner: 4,
  /** Level text above or below a square figure, which is harder to scan than a column. */
  inRow: 1.6,
  /** Each row after the first. */
  outerRow: 0.5,
  /** A label that has artwork all round it. */
  hemmedIn: 12,
  /** Artwork behind a label, for each halving of its distance. */
  walledIn: 1.7,
  /** Two labels at the least gap. */
  crowded: 4,
  /** Two leaders, or a leader and another's label, that all but touch. */
  nearMiss: 3,
  /** Neighbours whose inner edges do not agree. */
  ragged: 1.7,
  /** Neighbours in a row of sites that go to different sides, or change places. */
  rowParted: 5,
  /** A label that leaves its previous place at all, and one that goes far from it. */
  moved: 6,
  displaced: 25,
  /** A label that an edit sends across the picture. Several neighbours had better make room for it. */
  thrown: 110,
};

/** Prices for each pixel. */
const RATE = {
  /** Of the distance between a start and its port, along the side. */
  rise: 0.25,
  /** Of a leader that is too long to follow at a glance. Two middling ones read better than a short and a long. */
  long: 0.3,
  /** Of the rise of a slant that is steeper than `STEEP`. */
  steep: 0.35,
  /** Of a leader over the artwork, where it hides and seems to point at other parts. */
  overArtwork: 0.25,
  /** Of a leader along the edge of another site's box, where it is lost in the edge. */
  alongEdge: 1,
  /** Of a start's distance from the middle of its box's edge. */
  offCentre: 0.2,
  /** Of a step's distance from the labels: steps belong in the margin. */
  inland: 0.05,
  /** Of a label past the end of the frame's side. */
  overhang: 0.6,
  /** Of a label beyond the row that it belongs to. */
  outOfLine: 1,
  /** Of the difference between two gaps in a run of labels. */
  uneven: 0.2,
  /** Of the way from a label's previous place. */
  drift: 1.5,
};

/** The slope past which a slant no longer looks as if it led to its side. */
const STEEP = 0.7;

/** Comfortable distances, in ems. */
export const AIR = {
  /** Between labels one above the other: of one line each, and of more, which run together more easily. */
  lines: 0.35,
  paragraphs: 0.8,
  /** Between labels side by side. */
  words: 1.3,
  /** Between leaders. */
  leaders: 0.7,
  /** Between a leader and another's label, or an obstacle. */
  passing: 0.35,
  /** Between a label and the artwork. */
  artwork: 0.6,
  /** Between a label and artwork behind it. */
  behind: 10,
  /** The shortest leg that looks meant. */
  leg: 0.7,
  /** The longest leader that is followed at a glance. */
  longest: 9,
  /** Labels farther apart than this are no longer compared by the eye. */
  neighbours: 9,
};

/** What a placement costs by itself. */
export function ownCost(instance: AroundInstance, placement: Placement): number {
  let cost = standingCost(instance, placement) + driftCost(instance, placement);
  for (let i = 0; i < placement.leaders.length; i++) {
    cost += shapeCost(instance, placement, placement.leaders[i]) + passageCost(instance, placement.leaders[i]);
  }
  return cost + startCost(instance, placement);
}

function standingCost(
  { em, unit, silhouette, wideness, problem }: AroundInstance,
  { side, box, from, to, offset, front }: Placement,
): number {
  const { margin, rotate } = problem.options;
  // Labels should not make a long figure longer still: at twice as wide as high, a row is as good as a column.
  const bias = rotate ? 0 : PRICE.inRow * unit * clamp(1 - wideness, -1, 1.5);
  const inRow = Math.max(0, side.upright ? -bias : bias);
  if (!silhouette) {
    const beyond = offset - portLineOf(side);
    const outOfLine = beyond <= 0 ? 0 : side.upright ? RATE.outOfLine * beyond : PRICE.outerRow * unit;
    return inRow + outOfLine + RATE.overhang * overhangOf(side, from, to);
  }
  const by = margin / 2 + AIR.artwork * em;
  const rim = 2 * by * (to - from + front - offset + 2 * by);
  const hemmedIn = silhouette.areaUnder(box.x0 - by, box.y0 - by, box.x1 + by, box.y1 + by) / rim;
  // A label with artwork behind it too stands in a pocket, and may well be taken to name that.
  let walledIn = 0;
  for (let reach = AIR.behind * em; reach > em; reach /= 2, walledIn++) {
    const { x0, y0, x1, y1 } = rectOf(side, from, to, front, front + reach);
    if (silhouette.areaUnder(x0, y0, x1, y1) === 0) break;
  }
  return inRow + (PRICE.hemmedIn * hemmedIn + PRICE.walledIn * walledIn) * unit;
}

function shapeCost(
  { em, unit, routing: { orthogonal }, problem }: AroundInstance,
  { side, port, offset, lane }: Placement,
  leader: Path,
): number {
  const drawn = lengthOf(leader);
  const length = drawn + RATE.long * Math.max(0, drawn - AIR.longest * em);
  const rise = Math.abs(port - alongOf(side, leader[0], leader[1]));
  if (rise === 0) return length;
  const bends = leader.length / 2 - 2;
  const counted = problem.options.objective === "bends" ? PRICE.countedBend * bends : 0;
  const run = offset - offsetOf(side, leader[0], leader[1]);
  // A slant of under six degrees looks like a level line gone wrong, however long it is.
  const meant = orthogonal ? AIR.leg * em : Math.max(AIR.leg * em * 0.6, run / 10);
  let ems = counted + PRICE.bend * Math.max(1, bends) + (rise < meant ? PRICE.jog * (orthogonal ? 2 : 1) : 0);
  if (!orthogonal) return length + RATE.rise * rise + RATE.steep * Math.max(0, rise - STEEP * run) + ems * unit;
  if (bends < 2) return length + RATE.rise * rise + ems * unit;
  ems += PRICE.jog * (shortfall(run - offset + lane, AIR.leg * em) + shortfall(offset - lane, AIR.leg * em));
  return length + RATE.rise * rise + RATE.inland * (offset - lane) + ems * unit;
}

function startCost({ em, problem, routing: { orthogonal } }: AroundInstance, placement: Placement): number {
  const { label, side, port, lane, leaders } = placement;
  const { starts, others, rowBefore, rowAfter } = label.aspects[side.index];
  const { from, to, back, front } = starts[placement.start];
  const isElbow = orthogonal && leaders[0].length === 6;
  if (!label.site.within) {
    const towardRow = problem.options.leader === "auto" ? rowBefore + rowAfter : port < from ? rowBefore : rowAfter;
    const isOnEdge = Math.abs(portLineOf(side) - problem.options.margin - lane) < AIR.passing * em;
    const joinsOwn = others.some((other) => Math.abs(other.front - front) < AIR.passing * em && lane === front);
    return (isElbow && (towardRow > 0 || isOnEdge)) || (orthogonal && joinsOwn) ? PRICE.alongRow * em : 0;
  }
  const half = (isElbow ? front - back : to - from) / 2;
  const offCentre = Math.abs(isElbow ? lane - back - half : alongOf(side, leaders[0][0], leaders[0][1]) - from - half);
  return (
    RATE.offCentre * offCentre + PRICE.corner * em * shortfall(half - offCentre, Math.min(half * 0.8, AIR.leg * em))
  );
}

function passageCost({ em, silhouette, obstacles, controls }: AroundInstance, leader: Path): number {
  let cost = silhouette ? RATE.overArtwork * silhouette.lengthOver(leader) : 0;
  if (obstacles.boxes.length + controls.boxes.length === 0) return cost;
  const bounds = rectAround([leader]);
  const passing = AIR.passing * em;
  let ems = 0;
  for (const index of obstacles.near(bounds, passing)) {
    const box = obstacles.boxes[index];
    if (hasPoint(grown(box, passing), leader[0], leader[1]) && !strikes(leader, box)) continue;
    if (lengthInside(leader, box, passing) > 0) ems += strikes(leader, box) ? PRICE.strike : PRICE.graze;
  }
  for (const index of controls.near(bounds, passing)) {
    const box = controls.boxes[index];
    const beside = hasPoint(grown(box, 0.5), leader[0], leader[1]) ? 0 : lengthInside(leader, box, passing);
    if (beside === 0) continue;
    const within = lengthInside(leader, box, -passing);
    ems += within > 0 ? PRICE.trespass : PRICE.graze;
    if (within === 0) cost += RATE.alongEdge * beside;
  }
  return cost + ems * em;
}

/** Whether a leader runs through an obstacle, by more than rounding. It does not strike the one that it starts in. */
export function strikes(leader: Path, obstacle: Rect): boolean {
  return lengthInside(leader, obstacle, 0) > 1 && !hasPoint(grown(obstacle, -0.75), leader[0], leader[1]);
}

function driftCost({ em, problem }: AroundInstance, placement: Placement): number {
  const { label, side } = placement;
  const { previous } = label;
  if (problem.previous.length === 0) return 0;
  const crosses = ({ name }: BoundarySide): boolean => isAcross(problem.frame, problem.options.sides, label.site, name);
  const thrown = side !== previous?.side && label.sides.length > 1 && crosses(side) ? PRICE.thrown * em : 0;
  if (!previous) return thrown;
  const moved = (PRICE.moved + (problem.options.objective === "bends" ? PRICE.countedBend : 0)) * em;
  // A label that had to cross the picture comes back once it can.
  if (previous.side !== side && crosses(previous.side)) return moved;
  // What counts as a great gain grows with the leader that was approved.
  if (previous.side !== side)
    return thrown + moved + (PRICE.displaced + 8 * RATE.drift) * em + lengthOf(previous.leader) / 2;
  const way = norm(placement.port - previous.port, placement.offset - previous.offset);
  if (way < 0.75) return 0;
  // A level leader may follow its site.
  const isLevel = (leader: Path, port: number): boolean => alongOf(previous.side, leader[0], leader[1]) === port;
  if (way < em && isLevel(previous.leader, previous.port) && isLevel(placement.leaders[0], placement.port)) {
    if (!placement.label.site.within && placement.port !== previous.port) return way / 10;
  }
  return moved + (way > 1.5 * em ? PRICE.displaced * em : 0) + RATE.drift * Math.min(way, 8 * em);
}

/** Whether a label is new to an earlier layout, has had its site or itself moved, or stands to gain a great deal. */
export function isUnsettled(instance: AroundInstance, placement: Placement): boolean {
  const { label, leaders, cost } = placement;
  const { previous, fixed, index } = label;
  if (!previous) return !fixed;
  const siteHasMoved = norm(leaders[0][0] - previous.leader[0], leaders[0][1] - previous.leader[1]) > 0.75;
  const gain = cost - Math.min(...instance.waysOut[index]) * leaders.length;
  return siteHasMoved || driftCost(instance, placement) > 0 || gain > PRICE.displaced * instance.em;
}

/** Whether a break at this price is worth more than taking a label or two from their places. */
export function isDear({ em }: AroundInstance, breakPrice = Infinity): boolean {
  return breakPrice > 2 * PRICE.displaced * em;
}

/** The space that two labels would like between them: across their lines of text, and along them. */
export function airBetween({ em, problem }: AroundInstance, a: Placement, b: Placement, vertically: boolean): number {
  const turned = problem.options.rotate && !a.side.upright && !b.side.upright;
  if (vertically === turned) return AIR.words * em;
  const isTall = Math.max(a.label.site.label.height, b.label.site.label.height) > 1.9 * em;
  return (isTall ? AIR.paragraphs : AIR.lines) * em;
}

/** Two labels that do not overlap, with this much space between them in x and in y. */
export function crowdingCost(instance: AroundInstance, a: Placement, b: Placement, dx: number, dy: number): number {
  const lack = Math.min(
    shortfall(dx, airBetween(instance, a, b, false)),
    shortfall(dy, airBetween(instance, a, b, true)),
  );
  return PRICE.crowded * instance.unit * lack * Math.sqrt(lack);
}

/** Two things that pass at a distance, where `comfortable` would be enough. */
export function nearMissCost({ unit }: AroundInstance, distance: number, comfortable: number): number {
  return PRICE.nearMiss * unit * shortfall(distance, comfortable);
}

/** A leader that passes another's site at a distance. */
export function pastSiteCost({ em, unit }: AroundInstance, distance: number): number {
  return PRICE.pastSite * unit * shortfall(distance, AIR.leg * em);
}

/** Two labels whose sites follow each other in a row, a column or a bunch, which reads best on one side and in its own order. */
export function rowCost({ em }: AroundInstance, first: Placement, second: Placement, relation: number): number {
  if (!(relation & (RELATION.aboveInColumn | RELATION.leftInRow | RELATION.inBunch))) return 0;
  const runsAlong = relation & (first.side.upright ? RELATION.aboveInColumn : RELATION.leftInRow);
  const isKept = first.side === second.side && !(runsAlong && first.port > second.port);
  return isKept ? 0 : PRICE.rowParted * em;
}

/** The look of three labels in turn on one side, of which the first may be missing: flush edges, and an even fan. */
export function runCost(
  { em, unit, silhouette, routing: { orthogonal } }: AroundInstance,
  a: Placement | null,
  b: Placement,
  c: Placement,
): number {
  const gap = c.from - b.to;
  const nearness = shortfall(gap, AIR.neighbours * em);
  if (nearness === 0) return 0;
  const step = Math.abs(c.offset - b.offset);
  // Edges that all but agree look worse than those that plainly do not.
  let cost = silhouette && step > 0 ? PRICE.ragged * unit * (1 + 0.5 * shortfall(step, 2 * em)) * nearness : 0;

  if (a && gap >= 0 && gap < 1.5 * em && b.from >= a.to && b.from - a.to < 1.5 * em) {
    cost += RATE.uneven * Math.abs(gap - b.from + a.to);
    if (!orthogonal) cost += unit * Math.min(1, Math.abs(a.slope - 2 * b.slope + c.slope));
  }
  return cost;
}

/** How far a distance falls short of a comfortable one, from 0 to 1. */
function shortfall(distance: number, comfortable: number): number {
  return distance >= comfortable ? 0 : distance <= 0 ? 1 : 1 - distance / comfortable;
}
