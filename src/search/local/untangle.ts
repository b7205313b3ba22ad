import type { BoundarySide } from "../../boundary/side.js";
import type { IndexedSite, Instance } from "../../instance/instance.js";
import { leaderShapeOf } from "../../leaders/kinds.js";
import { poLeader } from "../../leaders/po-leader.js";
import type { Work } from "../common/work.js";
import { spread } from "./spread.js";

const MOST_SWEEPS = 40;

/** Lets the labels of leaders that cross change places. No such swap adds length, so they soon run out. */
export function untangle(
  instance: Instance,
  side: BoundarySide,
  order: readonly IndexedSite[],
  work: Work,
): IndexedSite[] {
  const { leaders } = spread(instance, side, order);
  const shape = leaderShapeOf(instance);
  for (let sweep = 0, swapped = true; swapped && sweep < MOST_SWEEPS; sweep++) {
    swapped = false;
    work.spend(leaders.length * leaders.length);
    for (let i = 0; i < leaders.length; i++) {
      for (let j = i + 1; j < leaders.length; j++) {
        const [a, b] = [leaders[i], leaders[j]];
        if (a.site.pin !== null || b.site.pin !== null || !shape.tangled(a, b, instance.clearance)) continue;
        leaders[i] = poLeader(b.site, side, a.port);
        leaders[j] = poLeader(a.site, side, b.port);
        swapped = true;
      }
    }
  }
  return leaders.map(({ site }) => site);
}
