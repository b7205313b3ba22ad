// On an artboard, or where the user put it, the legend's room is set aside before solving. The callouts get the rest.
import { isUpright } from "../../src/problem/sides.js";
import type { Box, Point, Side } from "../../src/problem/types.js";
import { boundsOf, grow, lengthOn, overlap, pointAt, type Span, spanAlong, spanOutward, turned } from "../geometry.js";
import type { TextMark } from "../model/drawing.js";
import { withNumbers } from "../model/numbers.js";
import { moved, setLegend } from "./presentations/legend.js";
import type { Listed } from "./presentations/legend-rows.js";
import { presentationOf } from "./presentations/choose.js";
import type { Setup } from "./setup.js";
import type { SizedTerm } from "./sites.js";
import type { Surroundings } from "./surroundings.js";

export interface LegendRoom {
  side: Side;
  /** The stretch of that side for which its columns are set. */
  along: Span;
  /** How far out it may reach. */
  limit: number;
  /** What is left of the page for the callouts. */
  rest: Box;
}

/** Left to itself, a legend goes below a wide figure and to the right of a tall one, if it can. */
export function legendSides({ frame: { width, height }, style: { legend } }: Setup): Side[] {
  const place = legend?.place ?? "auto";
  if (place !== "auto") return place === "below" ? ["bottom"] : place === "right" ? ["right"] : [];
  return width >= height ? ["bottom", "right", "left", "top"] : ["right", "bottom", "left", "top"];
}

/** The legend with its corner at a point: set for the figure's height if it is level with that, and else for its width. */
export function legendAt(setup: Setup, listed: readonly Listed[], [x, y]: Point): { marks: TextMark[]; box: Box } {
  const { frame } = setup;
  const side = y < frame.y + frame.height && (x < frame.x || x > frame.x + frame.width) ? "right" : "bottom";
  const { marks, size } = setLegend(setup, listed, side, lengthOn(side, frame));
  return { marks: moved(marks, x, y), box: { x, y, ...size } };
}

/** Which term gets which free number is known only after solving. Any column may get the widest of the names. */
function roughly({ style }: Setup, labels: readonly SizedTerm[]): Listed[] {
  const width = Math.max(...labels.map(({ size }) => size.width));
  const terms = withNumbers(
    labels.map(({ term }) => term),
    style.numbering,
  );
  return labels.map(({ size }, at) => ({ term: terms[at], size: { ...size, width } }));
}

/** The surroundings, in which a legend that was dragged is one more neighbour. */
export function withDraggedLegend(
  setup: Setup,
  labels: readonly SizedTerm[],
  surroundings: Surroundings,
): Surroundings {
  const { style, metrics } = setup;
  const place = style.legend?.place;
  if (!presentationOf(style).hasLegend || !Array.isArray(place) || labels.length === 0) return surroundings;
  const { box } = legendAt(setup, roughly(setup, labels), place);
  return { ...surroundings, neighbours: [...surroundings.neighbours, grow(box, Math.round(metrics.em / 2))] };
}

/** The page up to `edge` on one side. */
function cutAt(page: Box, side: Side, edge: number): Box {
  const [along, outward] = [spanAlong(side, page), spanOutward(side, page)];
  return boundsOf([pointAt(side, along.start, outward.start), pointAt(side, along.end, edge)]);
}

/** The first place that holds the legend with callouts before it, or else the first that holds it at all. */
export function legendRoomOf(
  setup: Setup,
  labels: readonly SizedTerm[],
  { page, neighbours }: Surroundings,
): LegendRoom | undefined {
  if (page === undefined || labels.length === 0) return undefined;
  const { frame, sides, metrics } = setup;
  const listed = roughly(setup, labels);
  const places = [frame, page].flatMap((beside) =>
    legendSides(setup).flatMap((side) => {
      const along = spanAlong(side, beside);
      const { size } = setLegend(setup, listed, side, lengthOn(side, beside));
      const taken = { start: along.start, end: along.start + lengthOn(side, size) };
      const inner = spanOutward(side, frame).end;
      const facing = neighbours.filter(
        (box) => overlap(spanAlong(side, box), taken) && spanOutward(side, box).end > inner,
      );
      const limit = Math.min(spanOutward(side, page).end, ...facing.map((box) => spanOutward(side, box).start));
      const edge = Math.floor(limit - lengthOn(side, turned(size)) - metrics.em);
      if (edge < inner || taken.end > spanAlong(side, page).end) return [];
      const depth = Math.max(...labels.map(({ callout }) => (isUpright(side) ? callout.width : callout.height)));
      const isRoomy = !sides.includes(side) || edge >= inner + metrics.margin + depth;
      return [{ room: { side, along, limit, rest: cutAt(page, side, edge) }, isRoomy }];
    }),
  );
  return (places.find(({ isRoomy }) => isRoomy) ?? places.at(0))?.room;
}
