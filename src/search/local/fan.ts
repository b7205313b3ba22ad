import type { BoundarySide } from "../../boundary/side.js";
import { separation, type IndexedSite, type Instance, type Leader } from "../../instance/instance.js";
import { spread } from "./spread.js";

/**
 * A stepped leader is an elbow that starts at its lane. So this moves each site that stands in another's column out
 * to a lane, after which the search for elbows can order them. Both lists run from top to bottom.
 */
export function fannedOut(instance: Instance, side: BoundarySide, sites: readonly IndexedSite[]): IndexedSite[] {
  const { leaders } = spread(instance, side, sites);
  return streams(leaders)
    .flatMap((stream) => fanned(stream, side, instance.clearance))
    .sort((a, b) => a.index - b.index);
}

/** The runs of labels that are pushed the same way, each from its front to its back. */
function streams(leaders: readonly Leader[]): IndexedSite[][] {
  const runs: { rising: boolean; sites: IndexedSite[] }[] = [];
  for (const { site, port } of leaders) {
    const rising = port < site.along;
    if (runs.at(-1)?.rising !== rising) runs.push({ rising, sites: [] });
    runs[runs.length - 1].sites.push(site);
  }
  return runs.map(({ rising, sites }) => (rising ? sites : sites.reverse()));
}

/** Each site takes the first lane toward the side that is clear of those ahead of it in the stream. */
function fanned(
  stream: readonly IndexedSite[],
  { outward, across: edge }: BoundarySide,
  clearance: number,
): IndexedSite[] {
  const taken: { site: IndexedSite; lane: number }[] = [];
  return stream.map((site) => {
    let lane = site.across * outward;
    for (const other of taken) {
      if (Math.abs(other.lane - lane) < separation(site, other.site, clearance))
        lane = other.lane + Math.max(clearance, 1);
    }
    const after = taken.findIndex((other) => other.lane > lane);
    taken.splice(after < 0 ? taken.length : after, 0, { site, lane });
    return { ...site, across: Math.min(lane, edge * outward) * outward };
  });
}
