// What it costs to leave the place that a label had in an earlier layout.
import { alongOf } from "../boundary/extent.js";
import type { BoundarySide } from "../boundary/side.js";
import type { Placement } from "../candidates/placement.js";
import type { Terrain } from "../candidates/terrain.js";
import { isAcross } from "../constraints/near-sides.js";
import { lengthOf, norm, type Path } from "../geometry/plane.js";
import { PRICE, RATE } from "./prices.js";

export function driftCost({ em, problem, movePrice }: Terrain, placement: Placement): number {
  const { site, side } = placement;
  const { previous } = site;
  if (problem.previous.length === 0) return 0;
  const crosses = ({ name }: BoundarySide): boolean => isAcross(problem.frame, problem.options.sides, site.given, name);
  const thrown = side !== previous?.side && site.sides.length > 1 && crosses(side) ? PRICE.thrown * em : 0;
  if (!previous) return thrown;
  const way = norm(placement.port - previous.port, placement.offset - previous.offset);
  if (previous.side === side && way < 0.75) return 0;
  if (movePrice !== null) return movePrice;
  const moved = (PRICE.moved + (problem.options.objective === "bends" ? PRICE.countedBend : 0)) * em;
  // A label that had to cross the picture comes back once it can.
  if (previous.side !== side && crosses(previous.side)) return moved;
  // What counts as a great gain grows with the leader that was approved.
  if (previous.side !== side)
    return thrown + moved + (PRICE.displaced + 8 * RATE.drift) * em + lengthOf(previous.leader) / 2;
  // A level leader may follow its site.
  const isLevel = (leader: Path, port: number): boolean => alongOf(previous.side, leader[0], leader[1]) === port;
  if (way < em && isLevel(previous.leader, previous.port) && isLevel(placement.leaders[0], placement.port)) {
    if (!placement.site.given.within && placement.port !== previous.port) return way / 10;
  }
  return moved + (way > 1.5 * em ? PRICE.displaced * em : 0) + RATE.drift * Math.min(way, 8 * em);
}

/** Whether a label is new to an earlier layout, has had its site or itself moved, or stands to gain a great deal. */
export function isUnsettled(terrain: Terrain, placement: Placement): boolean {
  const { site, leaders, cost } = placement;
  const { previous, fixed, index } = site;
  if (!previous) return !fixed;
  const siteHasMoved = norm(leaders[0][0] - previous.leader[0], leaders[0][1] - previous.leader[1]) > 0.75;
  const gain = cost - Math.min(...terrain.waysOut[index]) * leaders.length;
  return siteHasMoved || driftCost(terrain, placement) > 0 || gain > PRICE.displaced * terrain.em;
}

/** Whether a break at this price is worth more than taking a label or two from their places. */
export function isDear({ em }: Terrain, breakPrice = Infinity): boolean {
  return breakPrice > 2 * PRICE.displaced * em;
}
