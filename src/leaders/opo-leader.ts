// The opo-leader, or step: orthogonal to its side as far as its lane, and from there a po-leader.
import { siteRows } from "../geometry/site-rows.js";
import { separation, type IndexedSite, type Instance, type Labeling, type Leader } from "../instance/instance.js";
import { EPSILON } from "../problem/limits.js";
import { textSizeOf } from "../problem/text-size.js";
import { elbowsMeet, PO_LEADER } from "./po-leader.js";
import { isNearSpan, isLevel, isNear, type LeaderShape } from "./shape.js";

const MOST_LANES_TRIED = 100;
/** More steps than this make a thicket with no room to move, and trying takes cubic time. */
const MOST_STEPS = 100;

export const OPO_LEADER: LeaderShape = {
  ...PO_LEADER,
  hasLanes: true,
  allows: ({ back }, lane) => lane >= back,

  clash(a, b, clearance) {
    // Most leaders to opposite sides point away from each other.
    if (a.side.outward !== b.side.outward && (a.site.across - b.site.across) * a.side.outward >= clearance)
      return false;
    const apart = separation(a.site, b.site, clearance) - 2 * EPSILON;
    if (!isNear(a.site.along, a.port, b.site.along, b.port, apart)) return false;
    return stepsInto(a, b, apart) || stepsInto(b, a, apart) || elbowsMeet(a, b, apart);
  },
};

/** Whether the first segment of one leader comes within `apart` of another leader. */
function stepsInto({ site: { along, across }, lane }: Leader, other: Leader, apart: number): boolean {
  const { site, side, port } = other;
  if (!isNearSpan(along, site.along, port, apart)) return false;
  // Level with its site or its port, the other leader reaches back to the site or out to the side.
  const from = Math.abs(along - site.along) < apart ? site.across : other.lane;
  const to = Math.abs(along - port) < apart ? side.across : other.lane;
  return isNear(across, lane, from, other.lane, apart) || isNear(across, lane, other.lane, to, apart);
}

export function isStepped({ site, lane }: Leader): boolean {
  return lane !== site.across;
}

/**
 * Moves the steps of a finished labeling out toward the labels, off the artwork, as far as adds no clash. An elbow that
 * would set off along a row of sites steps out too, since it would be read as a line that joins them.
 */
export function airLanes({ clearance, problem, sites }: Instance, labeling: Labeling): Labeling {
  const { leader: shape, objective } = problem.options;
  if (shape !== "auto") return labeling;
  const inRows = new Set(
    objective === "length" ? siteRows(sites, "along", "across", textSizeOf(problem.sites)).flat() : [],
  );
  const wantsStep = (leader: Leader): boolean => isStepped(leader) || (inRows.has(leader.site) && !isLevel(leader));
  const steps = labeling.reduce((sum, leaders) => sum + leaders.filter(wantsStep).length, 0);
  if (steps === 0 || steps > MOST_STEPS) return labeling;
  const aired = labeling.map((leaders) => leaders.map((leader) => ({ ...leader })));
  const leaders = aired.flat();
  const reach = ({ lane, side }: Leader): number => lane * side.outward;
  const step = Math.max(clearance, 1);
  const lastLeg = Math.max(step, Math.min(problem.options.margin / 2, 3 * step));
  for (const leader of leaders.filter(wantsStep).sort((a, b) => reach(b) - reach(a))) {
    const { site, port, side } = leader;
    const nearby = leaders.filter(
      (other) => other !== leader && isNear(site.along, port, other.site.along, other.port, clearance),
    );
    const clear = nearby.filter((other) => !OPO_LEADER.clash(leader, other, clearance));
    const outermost = side.across * side.outward - lastLeg;
    const lanes = [outermost, ...nearby.filter((other) => other.side === side).map((other) => reach(other) - step)];
    const found = lanes
      .filter((lane) => lane > reach(leader) && lane <= outermost)
      .sort((a, b) => b - a)
      .slice(0, MOST_LANES_TRIED)
      .find(
        (lane) => !clear.some((other) => OPO_LEADER.clash({ ...leader, lane: lane * side.outward }, other, clearance)),
      );
    if (found !== undefined) leader.lane = found * side.outward;
  }
  straighten(leaders, clearance, inRows);
  return aired;
}

/** Takes back every step whose elbow would clash with nothing, but for those of some sites. */
export function straighten(leaders: readonly Leader[], clearance: number, exempt?: ReadonlySet<IndexedSite>): void {
  for (let changed = true; changed;) {
    changed = false;
    for (const leader of leaders.filter(isStepped)) {
      if (exempt?.has(leader.site)) continue;
      const elbow = { ...leader, lane: leader.site.across };
      if (leaders.some((other) => other !== leader && OPO_LEADER.clash(elbow, other, clearance))) continue;
      leader.lane = elbow.lane;
      changed = true;
    }
  }
}
