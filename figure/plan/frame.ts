// The box that labels stand round. A drawing on a sheet with wide margins is labeled on that sheet, and not beyond it.
import type { Box, Point, Side } from "../../src/problem/types.js";
import { SIDES } from "../../src/problem/sides.js";
import { boundsOf, contains, enclose, grow, spanOutward, squareAround } from "../geometry.js";
import type { Figure } from "../model/figure.js";
import type { Look } from "../model/settings.js";
import { usualTypography } from "./metrics.js";
import { isRectilinear } from "./rectilinear.js";
import type { Setup } from "./setup.js";
import { startsOf } from "./sites.js";

/** In ems: the narrowest margin that holds a column or a row of labels. */
const HOLDS: Record<Side, number> = { left: 9, right: 9, top: 4, bottom: 4 };
/** In ems: a boundary that is so much wider than its drawing was made to hold labels. */
const SPARE = 6;
/** In ems: a piece of the outline up to this size may be just a marker. */
const MARKER = 2;

export function boundaryBox(figure: Figure): Box {
  const { x, y, width, height } = statedFrame(figure);
  return { x, y, width: Math.max(width, 1), height: Math.max(height, 1) };
}

/** The boundary exactly, however small. */
export function statedFrame({ boundary: { x = 0, y = 0, width, height } }: Figure): Box {
  return { x, y, width, height };
}

function anchorPoints({ terms }: Figure, look: Look | undefined): Point[] {
  return terms.flatMap((term) => [...startsOf(term, look), ...(term.moreAnchors ?? [])]);
}

/** The blank space on each side of a drawing, in whole pixels. The margins of a screen are part of it, so it has none. */
function marginsOf(figure: Figure, look: Look | undefined): Record<Side, number> {
  const margins = { left: 0, right: 0, top: 0, bottom: 0 };
  if (look === undefined || !figure.outline?.length || isRectilinear(figure)) return margins;
  const pieces = figure.outline.map(boundsOf);
  // Markers alone are no drawing.
  const marker = MARKER * usualTypography(figure).size;
  if (pieces.every(({ width, height }) => Math.max(width, height) <= marker)) return margins;
  const drawn = enclose([...pieces, ...anchorPoints(figure, look).map((point) => squareAround(point, 0))]);
  for (const side of SIDES) {
    margins[side] = Math.max(0, Math.floor(spanOutward(side, boundaryBox(figure)).end - spanOutward(side, drawn).end));
  }
  return margins;
}

/** The boundary, less the margins that can hold labels, and grown by whole pixels to take in anchors outside it. */
export function frameOf(figure: Figure, look: Look | undefined): Box {
  const { x, y, width, height } = boundaryBox(figure);
  const [margins, em] = [marginsOf(figure, look), usualTypography(figure).size];
  const cut = (side: Side): number => (margins[side] >= HOLDS[side] * em ? margins[side] : 0);
  const inner = {
    x: x + cut("left"),
    y: y + cut("top"),
    width: Math.max(1, width - cut("left") - cut("right")),
    height: Math.max(1, height - cut("top") - cut("bottom")),
  };
  const outside = anchorPoints(figure, look)
    .filter((point) => point[0] < x || point[0] > x + width || point[1] < y || point[1] > y + height)
    .map((point) => squareAround([Math.round(point[0]), Math.round(point[1])], 2));
  return enclose([inner, ...outside]);
}

function hasMargins({ figure, look, metrics }: Setup): boolean {
  const { left, right } = marginsOf(figure, look);
  return left + right >= SPARE * metrics.em;
}

function hasLargerArtboard(figure: Figure): boolean {
  return figure.artboard !== undefined && !contains(grow(boundaryBox(figure), 1), figure.artboard);
}

/**
 * Where labels stay if they fit, so that the picture is printed no smaller for them: on the artboard, or else on the
 * artwork's own page. Labels that stand round the frame have room on that page only if it has margins.
 */
export function sheetOf(setup: Setup): Box | undefined {
  const { figure, look, arrangement } = setup;
  if (look === undefined) return undefined;
  if (arrangement.onArtboard !== false && hasLargerArtboard(figure)) return figure.artboard;
  const isSeen = arrangement.boundary === "outline" && figure.ground !== undefined;
  return isSeen || hasMargins(setup) ? boundaryBox(figure) : undefined;
}

/** Whether the artboard is more than the artwork: it is larger than the boundary, or leaves margins for labels. */
export function hasRoomOnArtboard(setup: Setup): boolean {
  return setup.figure.artboard !== undefined && (hasLargerArtboard(setup.figure) || hasMargins(setup));
}
