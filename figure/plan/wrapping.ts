// The width to which each label is wrapped, where the user has set none.
import { isUpright } from "../../src/problem/sides.js";
import { overlap, spanAlong, spanOutward, sum } from "../geometry.js";
import type { Term } from "../model/figure.js";
import { boundaryBox } from "./frame.js";
import { deepestBrackets } from "./group-room.js";
import { type LabelSize, labelSize } from "./label-size.js";
import { airOn } from "./metrics.js";
import type { Setup } from "./setup.js";
import { isStacked, isTurned } from "./sides.js";
import type { Surroundings } from "./surroundings.js";
import { presentationOf } from "./presentations/choose.js";

/** Widths in ems. In a row, labels narrow until they fit. */
const WIDTHS = [18, 14, 11, 9, 7, 5];

/** The longest line, in ems. A legend has room for it, and a turned label has no room for a second. */
const LONGEST = 26;

/** In a literal figure, a line longer than this, in ems, is a note and no name. Only notes are wrapped there. */
const LONGEST_NAME = 24;

/** Less room than this, in ems, holds no label worth wrapping to it. */
const NARROWEST = 4;

/** The room between the labels' inner edge and whatever stands beside the figure, on the narrower usable side. */
function roomBeside(setup: Setup, { neighbours, page }: Surroundings): number {
  const { figure, frame, metrics, sides } = setup;
  const rooms = sides.filter(isUpright).map((side) => {
    const edge = spanOutward(side, frame).end;
    const facing = neighbours.filter((box) => overlap(spanAlong(side, box), spanAlong(side, frame)));
    const limits = facing.map((box) => spanOutward(side, box).start).filter((limit) => limit >= edge);
    // The frame stands back from the boundary only to leave the labels a margin.
    const sheet = spanOutward(side, boundaryBox(figure)).end;
    if (sheet > edge + metrics.em) limits.push(sheet);
    // The air is counted twice, which leaves room for a label's padding.
    return (
      Math.min(page ? spanOutward(side, page).end : Infinity, ...limits) -
      edge -
      metrics.margin -
      2 * airOn(setup, side) -
      deepestBrackets(setup)
    );
  });
  return Math.min(...rooms.filter((room) => room >= NARROWEST * metrics.em));
}

/** In a look, labels are narrow beside a small figure and narrower in its bays. */
function usualEms(setup: Setup): number {
  const { arrangement, style, frame, metrics } = setup;
  if (presentationOf(style).hasLegend || isTurned(setup)) return LONGEST;
  return arrangement.boundary === "outline" ? 11 : Math.min(Math.max((0.3 * frame.width) / metrics.em, 12), WIDTHS[0]);
}

function sizeWithin(setup: Setup, term: Term, ems: number, room: number): LabelSize {
  const { look, style, sides, metrics } = setup;
  const { em } = metrics;
  const own = labelSize(term, style.wrapWidth ?? Infinity, setup);
  if (style.wrapWidth !== null || (look === undefined && term.label.kind !== "made")) return own;
  if (setup.stated.literal) return own.width > LONGEST_NAME * em ? labelSize(term, WIDTHS[0] * em, setup) : own;
  // A long name is not made into a tower: it keeps to about three lines, and a note to a block five times as wide as high.
  if (look === undefined) return labelSize(term, Math.max(ems * em, 0.4 * own.width), setup);
  const block = Math.min(Math.sqrt(5 * own.width * term.label.typography.lineHeight), LONGEST * em);
  // Lines that the author broke are broken again only if they are long by any measure.
  const least = own.lines.length > 1 && isStacked(setup, sides[0]) ? WIDTHS[0] : 0;
  const usual = labelSize(term, Math.max(ems * em, least * em, block), setup);
  if (usual.width <= room || presentationOf(style).hasLegend) return usual;
  const narrow = labelSize(term, room, setup);
  // One that would be a tower in that room goes above or below, if it can.
  return sides.every(isUpright) || (narrow.width <= room && narrow.lines.length <= 3) ? narrow : usual;
}

/** The size of each term's label, in the order of the terms. */
export function wrapLabels(setup: Setup, surroundings: Surroundings): LabelSize[] {
  const { figure, look, arrangement, style, sides, frame, metrics } = setup;
  const room = roomBeside(setup, surroundings);
  const sizesAt = (ems: number): LabelSize[] => figure.terms.map((term) => sizeWithin(setup, term, ems, room));
  const widest = look === undefined ? WIDTHS[0] : usualEms(setup);
  if (presentationOf(style).hasLegend || sides.some((side) => isStacked(setup, side))) return sizesAt(widest);

  const length = frame.width * sides.length * (arrangement.rows ?? 1);
  const fits = (ems: number): boolean => sum(sizesAt(ems).map(({ width }) => width + metrics.gap)) <= length;
  return sizesAt(WIDTHS.find((ems) => ems <= widest && fits(ems)) ?? Math.min(...WIDTHS));
}
