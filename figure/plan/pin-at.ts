// Where a dragged label is pinned.
import type { Layout } from "../../src/layout/types.js";
import type { Point, Side } from "../../src/problem/types.js";
import { centre, isUpright, lengthOn, middle, pointAt, spanAlong, spanOutward, squareAround } from "../geometry.js";
import type { Key, Pin } from "../model/settings.js";
import { labelOf, type Plan } from "./plan.js";

/** The side toward which the point lies farthest beyond the box. A single side offers its opposite too. */
function sideToward({ sides }: Plan, box: Plan["problem"]["frame"], point: Point): Side {
  const pair: Side[] = isUpright(sides[0]) ? ["left", "right"] : ["top", "bottom"];
  const beyond = (side: Side): number => spanOutward(side, squareAround(point, 0)).end - spanOutward(side, box).end;
  return (sides.length > 1 ? sides : pair).reduce((best, side) => (beyond(side) >= beyond(best) ? side : best));
}

/**
 * The pin for a label whose middle is held at a point. On a frame it slides along the nearest side. Along an outline it
 * stays where it is held. With the present layout, a label of an overfull side may stay as far out as it stands.
 */
export function pinAt(plan: Plan, key: Key, point: Point, layout?: Layout): Pin {
  const { frame, options } = plan.problem;
  const { item, size } = labelOf(plan, key);
  const held = { x: point[0] - size.width / 2, y: point[1] - size.height / 2, width: size.width, height: size.height };
  if (options?.boundary === "outline") {
    const side = sideToward(plan, squareAround(centre(item.anchor.box), 0), point);
    const port = middle(spanAlong(side, held));
    return { label: key, side, port, at: pointAt(side, port, spanOutward(side, held).start) };
  }
  const side = sideToward(plan, frame, point);
  const { start, end } = spanAlong(side, frame);
  const reach = (plan.arrangement.overhang ?? lengthOn(side, held)) - lengthOn(side, held) / 2;
  const placed = layout?.labels.find((label) => label.id === key && isUpright(label.side) === isUpright(side));
  const now = middle(spanAlong(side, placed?.box ?? frame));
  const [least, most] = [Math.ceil(Math.min(start - reach, now)), Math.floor(Math.max(end + reach, now))];
  // Adding zero turns -0, which does not survive being stored, into 0.
  return { label: key, side, port: Math.min(Math.max(Math.round(middle(spanAlong(side, held))), least), most) + 0 };
}
