// Proofs that labels do not fit, whatever their order and their leaders.
import { PIXELS } from "../boundary/ports.js";
import type { BoundarySide } from "../boundary/side.js";
import { idsOf, rangeOn, type IndexedSite, type Instance } from "../instance/instance.js";
import type { Reason } from "../layout/types.js";
import { EPSILON } from "../problem/limits.js";
import { overcrowded } from "../search/exact/one-side/crowding.js";
import { labelNames } from "./wording.js";

export function lackOfRoom(instance: Instance): Reason | undefined {
  const { sites, sides } = instance;
  for (const side of sides) {
    const own = sites.filter((site) => site.sides.length === 1 && site.sides[0] === side);
    const reason = overfull(instance, own, [side]) ?? pinsCollide(instance, own, side);
    if (reason) return reason;
  }
  return sides.length > 1 ? overfull(instance, sites, sides) : undefined;
}

/** For an instance that is proven to have no `packing`. */
export function unpackable({ sites }: Instance): Reason {
  const pins = sites.some(({ pin }) => pin !== null) ? " round the pinned ones" : "";
  return roomReason(`The labels do not fit${pins}, in any order.`, idsOf(sites));
}

export function roomReason(message: string, sites: string[], shortfall?: number): Reason {
  const reason: Reason = { kind: "room", message, sites, constraints: [], minimal: true };
  return shortfall === undefined ? reason : { ...reason, shortfall };
}

function overfull(
  { groups }: Instance,
  sites: readonly IndexedSite[],
  sides: readonly BoundarySide[],
): Reason | undefined {
  if (sites.length === 0) return undefined;
  const has = sides.length > 1 ? "the two sides have" : `the ${sides[0].name} side has`;
  const halves = sites.map(({ half }) => half);
  const [smallest, largest] = [Math.min(...halves), Math.max(...halves)];
  const length = sides[0].bottom - sides[0].top;
  const headed = groups.filter(
    ({ heading, members }) => heading > 0 && members.some((member) => sites.includes(member)),
  );
  const load = halves.reduce((sum, half) => sum + 2 * half, 0) + headed.reduce((sum, { heading }) => sum + heading, 0);
  let excess = Math.max(load - sides.length * length, 2 * largest - length);

  const capacity = sides.reduce((sum, side) => sum + capacityOf(side, smallest), 0);
  const sliding = sides.every(({ ports }) => ports === PIXELS);
  if (capacity < sites.length && sliding) {
    // Whole pixels, or an odd number of labels for two sides, waste some of the length.
    const { ports, top, bottom } = sides[0];
    const span = (Math.ceil(sites.length / sides.length) - 1) * ports.stride(2 * smallest);
    excess = Math.max(excess, sides.length * (ports.atOrAfter(top + smallest) + span + smallest - bottom));
  }
  if (excess > 2 * EPSILON) {
    const shortfall = Math.ceil(excess - EPSILON);
    return roomReason(`The labels need ${shortfall} px more than ${has}.`, idsOf(sites), shortfall);
  }
  if (capacity >= sites.length) return undefined;
  return roomReason(`The labels need ${sites.length} positions, and ${has} room for ${capacity}.`, idsOf(sites));
}

/** How many labels of one size a side can take. */
function capacityOf({ ports, top, bottom }: BoundarySide, half: number): number {
  const [first, last] = [ports.atOrAfter(top + half), ports.atOrBefore(bottom - half)];
  if (first > last) return 0;
  if (ports === PIXELS) return Math.floor((last - first) / Math.max(1, ports.stride(2 * half))) + 1;
  let count = 0;
  for (let port = first; port <= last; port = ports.atOrAfter(port + Math.max(2 * half, 3 * EPSILON))) count++;
  return count;
}

function pinsCollide({ problem }: Instance, sites: readonly IndexedSite[], side: BoundarySide): Reason | undefined {
  const pinned = sites
    .filter(({ pin }) => pin !== null)
    .map((site) => ({ site, half: site.half, ...rangeOn(site, side) }));
  const names = (some: readonly IndexedSite[]): string => labelNames(problem, idsOf(some));
  for (const { site, low, high } of pinned) {
    if (low > high + EPSILON) {
      const beyond = Math.ceil(low - high - EPSILON);
      const message = `${names([site])} is pinned ${beyond} px past the end of the ${side.name} side.`;
      return roomReason(message, [site.id], 2 * beyond);
    }
    if (side.ports.atOrAfter(low) > high + EPSILON) {
      return roomReason(`${names([site])} is pinned where the ${side.name} side has no position.`, [site.id]);
    }
  }
  const crowd = overcrowded(pinned);
  if (!crowd) return undefined;
  const culprits = crowd.items.map(({ site }) => site);
  const overlap = Math.ceil(crowd.shortfall - EPSILON);
  return roomReason(`${names(culprits)} are pinned ${overlap} px too close together.`, idsOf(culprits));
}
