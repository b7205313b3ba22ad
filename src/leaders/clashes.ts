import type { IndexedSite, Instance, Labeling, Leader } from "../instance/instance.js";
import type { ValidProblem } from "../problem/validate.js";
import { DO_LEADER } from "./do-leader.js";
import { OPO_LEADER } from "./opo-leader.js";
import { PO_LEADER } from "./po-leader.js";
import { S_LEADER } from "./s-leader.js";
import type { LeaderShape, Routing } from "./shape.js";

export function routingOf(problem: ValidProblem): Routing {
  return problem.options.leader === "angled" ? DO_LEADER : leaderShapeOf({ problem });
}

export function leaderShapeOf({ problem: { options } }: Pick<Instance, "problem">): LeaderShape {
  return options.leader === "elbow" ? PO_LEADER : options.leader === "auto" ? OPO_LEADER : S_LEADER;
}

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
