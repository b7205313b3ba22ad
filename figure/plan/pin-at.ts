// Where a dragged label is pinned.
import type { Layout } from "../../src/layout/types.js";
import { isUpright } from "../../src/problem/sides.js";
import type { Box, Point, Side } from "../../src/problem/types.js";
import { positionAlong, boxAround, centre, lengthOn, middle, outwardOf, pointAt } from "../geometry.js";
import { spanAlong, spanOutward, squareAround, turned } from "../geometry.js";
import type { Key, Pin } from "../model/settings.js";
import { labelOf, type Plan } from "./plan.js";
import { portFor } from "./pins.js";
import { wayOutOfShadow } from "./shadows.js";
import { isTurned } from "./sides.js";

/** The side toward which the point lies farthest beyond the box. A single side offers its opposite too. */
function sideToward({ sides }: Plan, box: Box, point: Point): Side {
  const pair: Side[] = isUpright(sides[0]) ? ["left", "right"] : ["top", "bottom"];
  const beyond = (side: Side): number => outwardOf(side, point) - spanOutward(side, box).end;
  return (sides.length > 1 ? sides : pair).reduce((best, side) => (beyond(side) >= beyond(best) ? side : best));
}

/**
 * The pin for a label whose middle is held at a point. On a frame it slides along the nearest side. Along an outline it
 * stays where it is held, or just beside an anchor's shadow. With the present layout, a label of an overfull side may
 * stay as far out as it stands.
 */
export function pinAt(plan: Plan, key: Key, point: Point, layout?: Layout): Pin {
  const { frame, options } = plan.problem;
  const { term, callout } = labelOf(plan, key);
  const heldOn = (side: Side): Box => boxAround(point, isTurned(plan) && !isUpright(side) ? turned(callout) : callout);
  if (options?.boundary === "outline") {
    const side = sideToward(plan, squareAround(centre(term.anchor.box), 0), point);
    const [along, outward] = [positionAlong(side, point), spanOutward(side, heldOn(side)).start];
    const site = plan.problem.sites.find(({ id }) => id === key)!;
    const port =
      along + wayOutOfShadow(plan.problem, site, side, portFor(plan, site, side, pointAt(side, along, outward)));
    return { label: key, side, port, at: pointAt(side, port, outward) };
  }
  const side = sideToward(plan, frame, point);
  const held = heldOn(side);
  const { start, end } = spanAlong(side, frame);
  const reach = (plan.arrangement.overhang ?? lengthOn(side, held)) - lengthOn(side, held) / 2;
  const placed = layout?.labels.find((label) => label.id === key && isUpright(label.side) === isUpright(side));
  const now = middle(spanAlong(side, placed?.box ?? frame));
  const [least, most] = [Math.ceil(Math.min(start - reach, now)), Math.floor(Math.max(end + reach, now))];
  // Adding zero turns -0, which does not survive being stored, into 0.
  return { label: key, side, port: Math.min(Math.max(Math.round(positionAlong(side, point)), least), most) + 0 };
}
