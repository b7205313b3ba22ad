// Where the legend stands.
import { isUpright } from "../../src/problem/sides.js";
import type { Box, Side } from "../../src/problem/types.js";
import { boxAt, contains, lengthOn, type Span, spanAlong, spanOutward, turned } from "../geometry.js";
import type { TextMark } from "../model/drawing.js";
import { legendSides } from "../plan/legend-room.js";
import type { Plan } from "../plan/plan.js";
import { gutterOf, type Listed, moved, setLegend } from "../plan/presentations/legend.js";
import { pageOf } from "../plan/surroundings.js";
import { firstClear, type Taken } from "./taken.js";

/**
 * The legend of these terms, numbered in this order, beyond all that is `drawn`. It takes the room that the plan kept
 * for it. With none, it takes the first side where neither a neighbour nor the page's edge is in the way.
 */
export function drawLegend(plan: Plan, listed: readonly Listed[], drawn: Box, taken: Taken): TextMark[] {
  const { frame } = plan.problem;
  const [page, gutter] = [pageOf(plan), gutterOf(plan)];
  const wishes: { side: Side; along: Span; limit?: number }[] = [
    ...(plan.legendRoom ? [plan.legendRoom] : []),
    ...legendSides(frame).map((side) => ({ side, along: spanAlong(side, frame) })),
  ];
  const places = wishes.map(({ side, along, limit = Infinity }) => {
    const { marks, size } = setLegend(plan, listed, side, along.end - along.start);
    const end = Math.ceil(spanOutward(side, drawn).end);
    const latest = Math.floor(limit - lengthOn(side, turned(size)));
    const start = Math.max(end + Math.round(gutter / 4), Math.min(end + (isUpright(side) ? 2 : 1) * gutter, latest));
    const wish = boxAt(side, along.start, start, size);
    const clear = firstClear(taken, side, spanAlong(side, wish), spanOutward(side, wish), gutter);
    const box = boxAt(side, along.start, clear, size);
    return { marks: moved(marks, box.x, box.y), isNear: clear === start, isOnPage: !page || contains(page, box) };
  });
  const onPage = places.filter(({ isOnPage }) => isOnPage);
  return (onPage.find(({ isNear }) => isNear) ?? onPage.at(0) ?? places.find(({ isNear }) => isNear) ?? places[0])
    .marks;
}
