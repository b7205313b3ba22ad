// Text that stands off a page, where an export of that page would lack it.
import { listed } from "../../src/explain/wording.js";
import { isUpright, SIDES } from "../../src/problem/sides.js";
import type { Box, Side } from "../../src/problem/types.js";
import { enclose, spanOutward } from "../geometry.js";
import { type Drawing, isText } from "../model/drawing.js";

/** Text is set on whole pixels. */
const ROUNDING = 1;

/** The room that the page lacks, such as "24 px more on the left". Null if it holds all the text. */
export function roomLacking(drawing: Drawing, page: Box | undefined): string | null {
  if (page === undefined) return null;
  const all = enclose([page, ...drawing.filter(isText).map(({ box }) => box)]);
  const past = (side: Side): number => spanOutward(side, all).end - spanOutward(side, page).end;
  const crossed = SIDES.filter((side) => past(side) > ROUNDING);
  return (
    listed(crossed, (side) => `${Math.ceil(past(side))} px more ${isUpright(side) ? "on" : "at"} the ${side}`) || null
  );
}
