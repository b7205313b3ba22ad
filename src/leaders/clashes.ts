import type { IndexedSite, Instance, Labeling, Leader } from "../instance/instance.js";
import { leaderShapeOf } from "./kinds.js";

/** The clashes of a labeling of parallel sides, by tests that each shape does in the axes of those sides. */
export function clashesOf(instance: Instance, labeling: Labeling): [IndexedSite, IndexedSite][] {
  const { clearance } = instance;
  const shape = leaderShapeOf(instance);
  const topOf = ({ site, port }: Leader): number => Math.min(site.along, port);
  const leaders = labeling.flat().sort((a, b) => topOf(a) - topOf(b));
  const pairs: [IndexedSite, IndexedSite][] = [];
  leaders.forEach((a, i) => {
    const reach = Math.max(a.site.along, a.port) + clearance;
    for (let j = i + 1; j < leaders.length && topOf(leaders[j]) < reach; j++) {
      if (shape.clash(a, leaders[j], clearance)) pairs.push([a.site, leaders[j].site]);
    }
  });
  return pairs;
}
