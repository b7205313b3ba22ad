import { median, type Size } from "../geometry.js";
import { DEFAULT_TYPOGRAPHY, type Figure, type Term, type Typography } from "../model/figure.js";
import type { Settings, Style } from "../model/settings.js";
import type { Side } from "../../src/problem/types.js";
import { contrast, opposite } from "../color.js";
import { ownLines } from "../text/wrap.js";
import { standsInLines, isStacked, sidesOf } from "./sides.js";
import { presentationOf } from "./presentations/choose.js";
import type { Metrics } from "./setup.js";

/** WCAG's least contrast for a line that carries meaning. */
export const LINE_CONTRAST = 3;

/** The typography that most labels share. Text inside a badge counts only when there is no other. */
export function usualTypography({ terms, typography }: Figure): Typography {
  const texts = terms.filter((term) => term.label.kind !== "object");
  const counts = new Map<string, number>();
  let [usual, most] = [typography ?? DEFAULT_TYPOGRAPHY, 0];
  for (const { label } of texts.length > 0 ? texts : terms) {
    const { family, style, size, color } = label.typography;
    const name = [family, style, size, color].join();
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    if (count > most) [usual, most] = [label.typography, count];
  }
  return usual;
}

/** The median radius of the markers, or 0 when there are none. */
function markerRadius(terms: readonly Term[]): number {
  const markers = terms.filter(({ anchor }) => anchor.kind === "marker");
  return markers.length === 0 ? 0 : median(markers.map(({ anchor: { box } }) => Math.max(box.width, box.height) / 2));
}

export function dotSize(style: Style, em: number, weight: number): number {
  return style.dotSize ?? Math.max(Math.round(em * 0.35), 3 * weight);
}

/** How far a leader should pass from the dot of another. */
export function berthOf({ style, metrics: { em, weight } }: Pick<Settings, "style"> & { metrics: Metrics }): number {
  return dotSize(style, em, weight) / 2 + em / 4;
}

function airOf(settings: Pick<Settings, "arrangement" | "style">, em: number, side: Side): number {
  if (presentationOf(settings.style).isEnclosed) return 0;
  // A line's height already holds some space above and below its letters. Its width holds none beside them.
  return settings.style.air ?? Math.round(em * (isStacked(settings, side) ? 0.4 : 0.25));
}

/** The space between a leader and its callout on this side. */
export function airOn(setup: Pick<Settings, "arrangement" | "style"> & { metrics: Metrics }, side: Side): number {
  return airOf(setup, setup.metrics.em, side);
}

function gapOn({ terms }: Figure, settings: Settings, em: number, side: Side): number {
  const { arrangement, style, look } = settings;
  // Labels of several lines run together, unless they are farther apart than their lines. A look pads just those.
  const tall = look === undefined && (style.wrapWidth !== null || terms.some(({ text }) => ownLines(text).length > 1));
  const { isEnclosed, hasLegend } = presentationOf(style);
  const ems = isEnclosed ? 0.4 : !isStacked(settings, side) ? 1.2 : tall && !hasLegend ? 0.55 : 0.35;
  return arrangement.gap ?? Math.round(em * ems);
}

/**
 * A label is drawn its air beyond the solver's port, and a row needs a wider gap than a column. Where there is anything
 * beyond the labels to hit, or both rows and columns, the solver is given boxes that allow for that.
 */
function paddingOf(figure: Figure, settings: Settings, em: number): Size {
  const { look, arrangement, pins, stated } = settings;
  const hasPage = arrangement.onArtboard || stated?.options?.page !== undefined;
  const hasObstacles = stated?.literal && !!figure.obstacles?.length;
  const isAlone = !hasPage && !hasObstacles && !arrangement.keepClearOf?.length && !pins.some(({ at }) => at);
  if (look === undefined && standsInLines(settings) && isAlone) return { width: 0, height: 0 };
  const sides = sidesOf(arrangement);
  const [column, row] = [true, false].map((stacked) => sides.find((side) => isStacked(settings, side) === stacked));
  const height = row ? airOf(settings, em, row) : 0;
  if (!column) return { width: 0, height };
  const wider = row ? gapOn(figure, settings, em, row) - Math.max(0, gapOn(figure, settings, em, column) - height) : 0;
  return { width: Math.max(airOf(settings, em, column), wider), height };
}

/** A leader that grazes another's dot looks as if it started there. */
function clearanceOf({ terms }: Figure, { look, arrangement, style }: Settings, em: number, weight: number): number {
  // A large marker is artwork, not a dot.
  const marker = Math.min(markerRadius(terms), em * (look === undefined ? 0.4 : 0.6));
  const radius = Math.max(
    marker,
    em * 0.2,
    look === undefined ? 0 : (dotSize(style, em, weight) + weight) / 2 - em * 0.05,
  );
  // Labels at even steps cannot slide to make room between their leaders, and a near miss is better than a clash.
  const spare = em * (arrangement.positions === "even" ? 0.1 : 0.2);
  // The solver lets slanted leaders come within half of the clearance.
  const isSlanted = look !== undefined && arrangement.leader !== "auto" && arrangement.leader !== "elbow";
  // Twice the weight keeps a leader's halo off its neighbour.
  return Math.max(Math.round(isSlanted ? 2 * radius + spare : radius + spare), Math.ceil(2 * weight));
}

/** Illustrators write close to a drawing. A bare outline says less about where that ends than its pixels do. */
function marginEms({ ground }: Figure, { look, arrangement }: Settings): number {
  if (arrangement.boundary !== "outline") return 1.25;
  return ground && look !== undefined ? 0.5 : 1;
}

export function metricsOf(figure: Figure, settings: Settings): Metrics {
  const { arrangement, style } = settings;
  const [side] = sidesOf(arrangement);
  const given = settings.stated?.literal ? figure.typography : undefined;
  const usual = given ?? usualTypography(figure);
  const shows =
    given !== undefined || style.type?.color !== undefined || contrast(usual.color, figure.background) >= LINE_CONTRAST;
  const ink = shows ? usual.color : opposite(figure.background);
  const em = usual.size;
  // About the thickness of a letter's stem, in the quarter pixels that a designer would type.
  const weight = style.weight ?? Math.max(0.25, Math.round((em / 13) * 4) / 4);
  const air = airOf(settings, em, side);
  return {
    em,
    typography: { ...usual, color: ink },
    gap: gapOn(figure, settings, em, side),
    margin: arrangement.margin ?? Math.round(em * marginEms(figure, settings)) + air,
    air,
    padding: paddingOf(figure, settings, em),
    clearance: clearanceOf(figure, settings, em, weight),
    weight,
    cornerRadius: style.cornerRadius ?? Math.round(em / 3),
    color: style.color ?? ink,
  };
}
