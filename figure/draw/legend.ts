// Where the legend stands.
import { isUpright } from "../../src/problem/sides.js";
import type { Box, Side } from "../../src/problem/types.js";
import { boxAt, contains, lengthOn, type Span, spanAlong, spanOutward, turned } from "../geometry.js";
import type { TextMark } from "../model/drawing.js";
import { legendAt, legendSides } from "../plan/legend-room.js";
import type { Plan } from "../plan/plan.js";
import { gutterOf, moved, setLegend } from "../plan/presentations/legend.js";
import type { Listed } from "../plan/presentations/legend-rows.js";
import { labelMark } from "../plan/presentations/names.js";
import type { Stand } from "../plan/presentations/presentation.js";
import { pageOf } from "../plan/surroundings.js";
import { firstClear, type Taken } from "./taken.js";

/** The legend of these numbered terms. A label that it does not show waits, hidden, under its callout. */
export function drawLegend(plan: Plan, stands: readonly Stand[], drawn: Box, taken: Taken): TextMark[] {
  const place = plan.style.legend?.place;
  // A table keeps off every neighbour, even where the callouts need not.
  const neighbours = (place && plan.figure.neighbours?.map(({ box }) => box)) ?? [];
  const marks =
    place === "none"
      ? []
      : Array.isArray(place)
        ? legendAt(plan, stands, place).marks
        : besideFigure(plan, stands, drawn, { ...taken, boxes: [...taken.boxes, ...neighbours] });
  const shown = new Set(marks.map(({ id }) => id));
  const hidden = stands
    .filter(({ term }) => !shown.has(term.key))
    .map(({ term, size, box }) => ({ ...labelMark({ term, size, box, align: "left" }), wrapped: false, hidden: true }));
  return [...marks, ...hidden];
}

/**
 * The legend beyond all that is `drawn`. It takes the room that the plan kept
 * for it. With none, it takes the first side where neither a neighbour nor the page's edge is in the way.
 */
function besideFigure(plan: Plan, listed: readonly Listed[], drawn: Box, taken: Taken): TextMark[] {
  const { frame } = plan.problem;
  const [page, gutter] = [pageOf(plan), gutterOf(plan)];
  const wishes: { side: Side; along: Span; limit?: number }[] = [
    ...(plan.legendRoom ? [plan.legendRoom] : []),
    ...legendSides(plan).map((side) => ({ side, along: spanAlong(side, frame) })),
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
