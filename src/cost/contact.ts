// How two placements get on: whether they overlap or clash, and if not, what their nearness costs.
import { alongOf } from "../boundary/extent.js";
import type { Placement } from "../candidates/placement.js";
import { RELATION } from "../candidates/relations.js";
import type { Terrain } from "../candidates/terrain.js";
import { distanceBetween, distanceTo, lengthInside, norm, type Path } from "../geometry/plane.js";
import type { IndexedSite } from "../instance/instance.js";
import { EPSILON } from "../problem/limits.js";
import { AIR, PRICE, shortfall } from "./prices.js";
import { noted, type Terms } from "./terms.js";

/**
 * What `contactOf` returns in place of a cost. Leaders that only come too near each other get from a half of `CLASH` to
 * the whole of it, which shows a search the way out.
 */
const CLASH = -1;
export const OVERLAP = -2;

export function isClash(contact: number): boolean {
  return contact < 0 && contact >= CLASH;
}

/** Placements whose bounds are farther apart than this have no contact. */
export function reachOf({ em, problem: { options } }: Terrain): number {
  return Math.max(AIR.words * em, options.gap, options.clearance, options.berth ?? 0);
}

export function contactOf(terrain: Terrain, a: Placement, b: Placement, terms: Terms | null = null): number {
  const { em, unit, pads, twins } = terrain;
  const { gap, clearance, berth = 0 } = terrain.problem.options;
  const dx = Math.max(a.box.x0 - b.box.x1, b.box.x0 - a.box.x1);
  const dy = Math.max(a.box.y0 - b.box.y1, b.box.y0 - a.box.y1);
  // Two labels that the user put there are still drawn.
  if (Math.max(dx, dy) < gap - EPSILON) return a.site.fixed && b.site.fixed ? CLASH : OVERLAP;
  let cost = Math.max(dx, dy) < AIR.words * em ? noted(terms, "crowding", crowdingCost(terrain, a, b, dx, dy)) : 0;

  const orthogonal = a.routing.orthogonal && b.routing.orthogonal;
  const pad = Math.max(pads[a.site.index], pads[b.site.index], orthogonal ? 0 : berth);
  const reach = Math.max(AIR.leaders * em, clearance, pad);
  for (const p of a.leaders) {
    for (const q of b.leaders) {
      const distance = distanceBetween(p, q, reach, orthogonal);
      if (distance >= reach) continue;
      // Leaders need be no farther apart than their starts. Slanted ones only pass, so half the clearance serves them.
      const starts = orthogonal
        ? Math.max(Math.abs(p[0] - q[0]), Math.abs(p[1] - q[1]))
        : norm(p[0] - q[0], p[1] - q[1]);
      const least = Math.min(Math.max(clearance, 1e-4), starts) * (orthogonal ? 1 : 0.5);
      if (distance < least - (orthogonal ? 2 * EPSILON : 0)) return CLASH * (1 - distance / least / 2);
      cost += noted(terms, "nearness", PRICE.nearMiss * unit * shortfall(distance, Math.min(reach, starts)));
      if (starts > Math.min(reach, pad || reach)) cost += pastSiteCost(terrain, p, q, starts > reach, pad, terms);
    }
  }
  if (orthogonal && twins[a.site.index].length + twins[b.site.index].length > 0)
    cost += noted(terms, "stems", stemsCost(terrain, a, b));
  const onA = passingCost(terrain, b, a);
  const onB = passingCost(terrain, a, b);
  return onA === CLASH || onB === CLASH ? CLASH : cost + noted(terms, "nearness", onA + onB);
}

/** Two leaders of which one passes the other's site, and perhaps touches the `pad` round it. */
function pastSiteCost(
  { em, unit }: Terrain,
  p: Path,
  q: Path,
  isFar: boolean,
  pad: number,
  terms: Terms | null,
): number {
  const distance = Math.min(distanceTo(p, q[0], q[1]), distanceTo(q, p[0], p[1]));
  const near = isFar ? noted(terms, "nearness", PRICE.pastSite * unit * shortfall(distance, AIR.leg * em)) : 0;
  return distance < pad
    ? near + noted(terms, "grazing", (PRICE.grazing * em * (1 + shortfall(distance, pad))) / 2)
    : near;
}

/** Leaders from one point share a stem along the side. It must not seem to run on into a leader from another point. */
function stemsCost({ em, routings }: Terrain, a: Placement, b: Placement): number {
  const { side } = a;
  if (routings.length === 1 || side !== b.side || (a.site.x === b.site.x && a.site.y === b.site.y)) return 0;
  const [p, q] = [alongOf(side, a.site.x, a.site.y), alongOf(side, b.site.x, b.site.y)];
  const between = Math.max(Math.min(p, a.port) - Math.max(q, b.port), Math.min(q, b.port) - Math.max(p, a.port));
  const isInLine = Math.abs(a.lane - b.lane) < (AIR.stems * em) / 2 && between < AIR.stems * em;
  return isInLine && (p !== a.port || q !== b.port) ? PRICE.stems * em : 0;
}

/** The leaders of one placement against the box of another. */
function passingCost({ em, unit }: Terrain, { leaders }: Placement, { box }: Placement): number {
  const passing = AIR.passing * em;
  let cost = 0;
  for (const leader of leaders) {
    if (lengthInside(leader, box, passing) === 0) continue;
    if (lengthInside(leader, box, EPSILON) > 0) return CLASH;
    cost += PRICE.nearMiss * unit * (lengthInside(leader, box, passing / 2) > 0 ? 1 : 0.5);
  }
  return cost;
}

/** The space that two labels would like between them: across their lines of text, and along them. */
export function airBetween(
  { em, problem }: Terrain,
  a: IndexedSite,
  b: IndexedSite,
  vertically: boolean,
  inRows: boolean,
): number {
  if (vertically === (problem.options.rotate && inRows)) return AIR.words * em;
  const isTall = Math.max(a.given.label.height, b.given.label.height) > 1.9 * em;
  return (isTall ? AIR.paragraphs : AIR.lines) * em;
}

/** Two labels that do not overlap, with this much space between them in x and in y. */
function crowdingCost(terrain: Terrain, a: Placement, b: Placement, dx: number, dy: number): number {
  const inRows = !a.side.upright && !b.side.upright;
  const lack = Math.min(
    shortfall(dx, airBetween(terrain, a.site, b.site, false, inRows)),
    shortfall(dy, airBetween(terrain, a.site, b.site, true, inRows)),
  );
  return PRICE.crowded * terrain.unit * lack * Math.sqrt(lack);
}

/** What a relation of the first label to the second costs, short of the break of an order. */
export function relationCost(
  terrain: Terrain,
  first: Placement,
  second: Placement,
  relation: number,
  terms: Terms | null = null,
): number {
  const parted = noted(terms, "parted", partedCost(terrain, first, second, relation));
  if (!(relation & RELATION.prefers)) return parted;
  if (first.side !== second.side) return parted + noted(terms, "parted", PRICE.runsOn * terrain.em);
  return first.port > second.port ? parted + noted(terms, "outOfTurn", PRICE.unpreferred * terrain.em) : parted;
}

/** Two labels whose sites follow each other in a row, a column or a bunch, which reads best on one side and in its own order. */
function partedCost({ em }: Terrain, first: Placement, second: Placement, relation: number): number {
  if (!(relation & (RELATION.aboveInColumn | RELATION.leftInRow | RELATION.inBunch))) return 0;
  const runsAlong = relation & (first.side.upright ? RELATION.aboveInColumn : RELATION.leftInRow);
  const isKept = first.side === second.side && !(runsAlong && first.port > second.port);
  return isKept ? 0 : PRICE.rowParted * em;
}
