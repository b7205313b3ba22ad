// Proofs that labels do not fit, whatever their order and their leaders.
import type { Reason } from "../layout/types.js";
import type { Anchor, Figure, Rail } from "../problem/figure.js";
import { EPSILON, PIXELS } from "../problem/ports.js";
import { upright } from "../problem/upright.js";
import { rangeOn } from "../search/column.js";
import { overcrowded } from "../search/crowding.js";
import { anyElbows, type Finding } from "../search/elbows.js";
import type { Work } from "../search/work.js";
import { labelNames } from "./wording.js";

export function lackOfRoom(figure: Figure): Reason | undefined {
  const { anchors, rails } = figure;
  for (const rail of rails) {
    const own = anchors.filter((anchor) => anchor.rails.length === 1 && anchor.rails[0] === rail);
    const reason = overfull(figure, own, [rail]) ?? pinsCollide(figure, own, rail);
    if (reason) return reason;
  }
  return rails.length > 1 ? overfull(figure, anchors, rails) : undefined;
}

/**
 * Whether the labels fit at all, between pins and on candidates, which is bin packing. Leaders from one point never
 * clash, so with every anchor on one point the search for elbows answers just that question.
 */
export function packing({ problem, overhang }: Figure, work: Work): Finding {
  const { x, y } = problem.frame;
  const sites = problem.sites.map((site) => ({ ...site, x, y }));
  return anyElbows(
    upright({ ...problem, sites, options: { ...problem.options, leader: "elbow", objective: "length", overhang } }),
    work,
  );
}

/** For a figure that is proven to have no `packing`. */
export function unpackable({ anchors }: Figure): Reason {
  const pins = anchors.some(({ pin }) => pin !== null) ? " round the pinned ones" : "";
  return roomReason(`The labels do not fit${pins}, in any order.`, anchors);
}

function roomReason(message: string, anchors: readonly Anchor[], shortfall?: number): Reason {
  const reason: Reason = { kind: "room", message, sites: anchors.map(({ id }) => id), constraints: [], minimal: true };
  return shortfall === undefined ? reason : { ...reason, shortfall };
}

function overfull({ bonds }: Figure, anchors: readonly Anchor[], rails: readonly Rail[]): Reason | undefined {
  if (anchors.length === 0) return undefined;
  const has = rails.length > 1 ? "the two sides have" : `the ${rails[0].side} side has`;
  const halves = anchors.map(({ half }) => half);
  const [smallest, largest] = [Math.min(...halves), Math.max(...halves)];
  const length = rails[0].bottom - rails[0].top;
  const headed = bonds.filter(
    ({ heading, members }) => heading > 0 && members.some((member) => anchors.includes(member)),
  );
  const load = halves.reduce((sum, half) => sum + 2 * half, 0) + headed.reduce((sum, { heading }) => sum + heading, 0);
  let excess = Math.max(load - rails.length * length, 2 * largest - length);

  const capacity = rails.reduce((sum, rail) => sum + capacityOf(rail, smallest), 0);
  const sliding = rails.every(({ ports }) => ports === PIXELS);
  if (capacity < anchors.length && sliding) {
    // Whole pixels, or an odd number of labels for two sides, waste some of the length.
    const { ports, top, bottom } = rails[0];
    const span = (Math.ceil(anchors.length / rails.length) - 1) * ports.stride(2 * smallest);
    excess = Math.max(excess, rails.length * (ports.atOrAfter(top + smallest) + span + smallest - bottom));
  }
  if (excess > 2 * EPSILON) {
    const shortfall = Math.ceil(excess - EPSILON);
    return roomReason(`The labels need ${shortfall} px more than ${has}.`, anchors, shortfall);
  }
  if (capacity >= anchors.length) return undefined;
  return roomReason(`The labels need ${anchors.length} positions, and ${has} room for ${capacity}.`, anchors);
}

/** How many labels of one size a rail can take. */
function capacityOf({ ports, top, bottom }: Rail, half: number): number {
  const [first, last] = [ports.atOrAfter(top + half), ports.atOrBefore(bottom - half)];
  if (first > last) return 0;
  if (ports === PIXELS) return Math.floor((last - first) / Math.max(1, ports.stride(2 * half))) + 1;
  let count = 0;
  for (let port = first; port <= last; port = ports.atOrAfter(port + Math.max(2 * half, 3 * EPSILON))) count++;
  return count;
}

function pinsCollide({ problem }: Figure, anchors: readonly Anchor[], rail: Rail): Reason | undefined {
  const pinned = anchors
    .filter(({ pin }) => pin !== null)
    .map((anchor) => ({ anchor, half: anchor.half, ...rangeOn(anchor, rail) }));
  const names = (some: readonly Anchor[]): string =>
    labelNames(
      problem,
      some.map(({ id }) => id),
    );
  for (const { anchor, low, high } of pinned) {
    if (low > high + EPSILON) {
      const beyond = Math.ceil(low - high - EPSILON);
      return roomReason(
        `${names([anchor])} is pinned ${beyond} px past the end of the ${rail.side} side.`,
        [anchor],
        2 * beyond,
      );
    }
    if (rail.ports.atOrAfter(low) > high + EPSILON) {
      return roomReason(`${names([anchor])} is pinned where the ${rail.side} side has no position.`, [anchor]);
    }
  }
  const crowd = overcrowded(pinned);
  if (!crowd) return undefined;
  const culprits = crowd.items.map(({ anchor }) => anchor);
  return roomReason(
    `${names(culprits)} are pinned ${Math.ceil(crowd.shortfall - EPSILON)} px too close together.`,
    culprits,
  );
}
