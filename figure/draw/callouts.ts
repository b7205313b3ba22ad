// The place at the end of each leader. The figure's presentation says what stands there.
import type { PlacedLabel } from "../../src/layout/types.js";
import {
  alignToward,
  boxAround,
  boxAt,
  centre,
  lengthOn,
  middle,
  spanAlong,
  spanOutward,
  turned,
} from "../geometry.js";
import type { Key } from "../model/settings.js";
import { airOn } from "../plan/metrics.js";
import { labelOf, type Plan } from "../plan/plan.js";
import type { Stand } from "../plan/presentations/presentation.js";

export interface Callout extends Stand {
  key: Key;
  placed: PlacedLabel;
}

/** The solver's box includes the padding. The callout stands in the middle of it, its air and `indent` from the port. */
export function calloutOf(plan: Plan, placed: PlacedLabel, indent: number): Callout {
  const { id: key, side, rotated } = placed;
  const { term, size, callout } = labelOf(plan, key);
  if (placed.on === "part")
    return { key, term, size, side, placed, box: boxAround(centre(placed.box), callout), align: "center" };
  const room = rotated ? turned(callout) : callout;
  const along = middle(spanAlong(side, placed.box)) - lengthOn(side, room) / 2;
  const outward = spanOutward(side, placed.box).start + airOn(plan, side) + indent;
  // A turned label reads upward, so on top it begins at its leader, as one on the right does.
  const align = alignToward(rotated ? (side === "top" ? "right" : "left") : side);
  return { key, term, size, side, placed, box: boxAt(side, along, outward, room), align, rotated };
}
