// The kinds of leader, by the names that a problem gives them.
import type { Options } from "../problem/types.js";
import type { ValidProblem } from "../problem/validate.js";
import { CURVED_LEADER, WAVY_LEADER } from "./curves.js";
import { DO_LEADER } from "./do-leader.js";
import { OPO_LEADER } from "./opo-leader.js";
import { PO_LEADER } from "./po-leader.js";
import { S_LEADER } from "./s-leader.js";
import type { LeaderShape, Routing } from "./shape.js";

const ROUTINGS: Record<NonNullable<Options["leader"]>, Routing> = {
  auto: OPO_LEADER,
  elbow: PO_LEADER,
  straight: S_LEADER,
  angled: DO_LEADER,
  curved: CURVED_LEADER,
  wavy: WAVY_LEADER,
};

/** The ways in which a problem's leaders may run: the one that it asks for, and then any that it may resort to. */
export function routingsOf({ options: { leader, reroute } }: ValidProblem): Routing[] {
  return reroute && leader === "auto" ? [OPO_LEADER, S_LEADER, DO_LEADER] : [ROUTINGS[leader]];
}

/** The kind of leader of a plain problem. */
export function leaderShapeOf({ problem: { options } }: { problem: ValidProblem }): LeaderShape {
  return options.leader === "elbow" ? PO_LEADER : options.leader === "auto" ? OPO_LEADER : S_LEADER;
}
