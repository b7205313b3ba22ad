// On an artboard the legend's room is set aside before solving, and the callouts get the rest.
import { isUpright } from "../../src/problem/sides.js";
import type { Box, Side } from "../../src/problem/types.js";
import {
  boundsOf,
  lengthOn,
  overlap,
  pointAt,
  type Size,
  type Span,
  spanAlong,
  spanOutward,
  turned,
} from "../geometry.js";
import { setLegend } from "./presentations/legend.js";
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

/** A legend goes below a wide figure and to the right of a tall one, if it can. */
export function legendSides({ width, height }: Size): Side[] {
  return width >= height ? ["bottom", "right", "left", "top"] : ["right", "bottom", "left", "top"];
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
  // The order of the entries is known only after solving. Any column may get the widest of them.
  const width = Math.max(...labels.map(({ size }) => size.width));
  const listed = labels.map(({ term, size }) => ({ term, size: { ...size, width } }));
  const places = [frame, page].flatMap((beside) =>
    legendSides(frame).flatMap((side) => {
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
