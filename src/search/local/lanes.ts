import type { Labeling, Leader } from "../../instance/instance.js";
import { isStepped, OPO_LEADER, straighten } from "../../leaders/opo-leader.js";
import { poLeader } from "../../leaders/po-leader.js";
import { isNear } from "../../leaders/shape.js";
import type { Work } from "../common/work.js";

/** After this many lanes, a leader leaps past all that it clashes with. */
const LANES_TRIED_IN_TURN = 16;

/**
 * Steps leaders out to lanes of their own, where that spares a clash, and no farther than it must.
 *
 * In a fan, the leader that reaches farthest up or down turns first and the others nest inside it. So lanes are given
 * in that order, and each leader need only clear those before it, and keep off the sites of those to come.
 */
export function assignLanes(labeling: Labeling, clearance: number, work: Work): void {
  const all = labeling.flat();
  labeling.forEach((leaders, side) => {
    const rising = leaders.filter(({ site, port }) => port < site.along);
    const falling = leaders.filter(({ site, port }) => port > site.along).reverse();
    // The leaders of a side that is yet to come count as level, which is how a step begins.
    const coming = (labeling.at(side + 1) ?? []).map(({ site, side }) => poLeader(site, side, site.along));
    const placed = [
      ...labeling.slice(0, side).flat(),
      ...coming,
      ...leaders.filter(({ site, port }) => port === site.along),
    ];
    for (const leader of [...rising, ...falling]) {
      work.spend(20 + 2 * placed.length);
      const nearby = placed.filter((other) =>
        isNear(leader.site.along, leader.port, other.site.along, other.port, clearance),
      );
      chooseLane(leader, nearby, all, clearance, work);
      placed.push(leader);
    }
  });
  work.spend(3 * all.length * all.filter(isStepped).length);
  straighten(all, clearance);
}

/** Gives a leader the first lane with the fewest clashes. Lanes are compared as distances toward the side. */
function chooseLane(
  leader: Leader,
  nearby: readonly Leader[],
  all: readonly Leader[],
  clearance: number,
  work: Work,
): void {
  const { outward } = leader.side;
  const step = Math.max(clearance, 1);
  let best = { lane: leader.site.across, clashes: Infinity };
  let limit: number | undefined;
  for (
    let lane = best.lane * outward, tries = 0;
    lane < (limit ?? Infinity) && tries < 2 * LANES_TRIED_IN_TURN;
    tries++
  ) {
    leader.lane = lane * outward;
    work.spend(8 * nearby.length);
    let clashes = 0;
    // Of the lanes just beyond those that it clashes with.
    let nearest = Infinity;
    let farthest = -Infinity;
    for (const other of nearby) {
      if (!OPO_LEADER.clash(leader, other, clearance)) continue;
      clashes++;
      const beyond = other.lane * outward + step;
      if (beyond <= lane) continue;
      nearest = Math.min(nearest, beyond);
      farthest = Math.max(farthest, beyond);
    }
    if (clashes < best.clashes) best = { lane: leader.lane, clashes };
    if (nearest === Infinity) break;
    limit ??= limitOf(leader, all, clearance);
    lane = tries < LANES_TRIED_IN_TURN ? nearest : farthest;
  }
  leader.lane = best.lane;
}

/** A step stops short of the side, and of the next site in its own row. */
function limitOf({ site, side }: Leader, leaders: readonly Leader[], clearance: number): number {
  let limit = side.across * side.outward - 0.5;
  for (const { site: other } of leaders) {
    const ahead = (other.across - site.across) * side.outward;
    if (ahead > 0 && Math.abs(other.along - site.along) < clearance)
      limit = Math.min(limit, other.across * side.outward - clearance + 1e-3);
  }
  return limit;
}
