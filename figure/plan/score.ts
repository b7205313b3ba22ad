// The score that picks a new figure's look. It is the solver's own evaluation of the layout, in ems for each label, and
// to that it adds only what shows in the figure as a whole.
import { costsAlone } from "../../src/alone.js";
import type { Layout, PlacedLabel } from "../../src/layout/types.js";
import { isUpright } from "../../src/problem/sides.js";
import type { Point } from "../../src/problem/types.js";
import { positionAlong, contains, enclose, intersect, outwardOf, type Size, sum } from "../geometry.js";
import { type Segment, segmentsOf } from "../segments.js";
import { boundaryBox } from "./frame.js";
import type { Plan } from "./plan.js";
import { isRectilinear } from "./rectilinear.js";
import { presentationOf } from "./presentations/choose.js";

/** In ems of leader. All but a clash and the picture's growth are shared out over the labels. */
const PRICES = {
  /** Two leaders that cross or crowd, or one through a label. */
  clash: 30,
  /** A group in one more piece, or a pair out of order. */
  break: 18,
  /** The picture grown to twice the figure's longer side, which is then printed half as large. */
  growth: 20,
  /** A label that is not on the artboard, or without one on the artwork's own page. */
  offPage: 6,
  /** A leader that is neither level nor upright. */
  slant: 4,
  /** The same, on artwork whose own lines are level and upright. */
  slantOnGrid: 12,
  /** A label in a look that is meant for another kind of artwork. */
  misfit: 4,
  /** A label among the parts of such artwork, where it reads as one of them. */
  onArtwork: 22,
  /** Each edge that labels line up on. Two columns have two, and a ragged layout has one for each label. */
  edge: 6,
  /** A label in an outer row, which breaks the order of reading and sends its leader between two others. */
  outerRow: 6,
  /** A label that one side has in excess of the opposite. */
  lopsided: 1.5,
  /** An em of text that must be read sideways. */
  turned: 4.5,
  /** The same, for one of a row of pins, which have room for nothing else. */
  turnedPin: 1,
  /** A number that must be looked up in the legend. */
  lookUp: 16,
};

type Fault = keyof typeof PRICES;

/** In ems: sites in a level row are pins if they are no farther apart than this. */
const PITCH = 3;

/** Beside an upright figure the eye runs down the labels, and each step in their edge and each slant shows. */
function uprightness({ width, height }: Size): number {
  return Math.min(Math.max(height / width, 0.5), 2);
}

function isSlanted([from, to]: Segment): boolean {
  return Math.min(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1])) > 1;
}

/** An outline suits free forms, rows along a frame suit a grid, and turned labels suit pins. Columns suit anything. */
function suits({ arrangement, sides }: Plan, onGrid: boolean, hasPins: boolean): boolean {
  if (arrangement.boundary === "outline") return !onGrid;
  return sides.every(isUpright) || (arrangement.rotate ? hasPins : onGrid);
}

function figureFaults(plan: Plan, { labels }: Layout, onGrid: boolean): Partial<Record<Fault, number>> {
  const {
    frame,
    metrics: { em },
  } = plan;
  const portOf = ({ leader }: PlacedLabel): Point => leader[leader.length - 1];
  const on = (side: PlacedLabel["side"]): PlacedLabel[] =>
    labels
      .filter((label) => label.side === side && label.on !== "part")
      .sort((a, b) => positionAlong(side, portOf(a)) - positionAlong(side, portOf(b)));
  const isFlush = (a: PlacedLabel, b: PlacedLabel | undefined): boolean =>
    b !== undefined && Math.abs(outwardOf(a.side, portOf(a)) - outwardOf(a.side, portOf(b))) <= 1;
  const isInOuterRow = (label: PlacedLabel, _: number, row: PlacedLabel[]): boolean =>
    row.some((other) => outwardOf(label.side, portOf(label)) - outwardOf(label.side, portOf(other)) > em);
  const count = (holds: (label: PlacedLabel, at: number, all: PlacedLabel[]) => boolean): number =>
    sum(plan.sides.map((side) => on(side).filter(holds).length));
  const turned = labels.filter(({ rotated }) => rotated);
  const emsOf = (some: PlacedLabel[]): number => sum(some.map(({ box }) => box.height / em));
  const isPin = ({ id, leader: [[x, y]] }: PlacedLabel): boolean =>
    turned.some(
      ({ id: other, leader: [start] }) =>
        other !== id && Math.abs(start[1] - y) <= 1 && Math.abs(start[0] - x) <= PITCH * em,
    );
  const all = enclose([frame, ...labels.map(({ box }) => box)]);
  return {
    growth: Math.max(all.width, all.height) / Math.max(frame.width, frame.height) - 1,
    offPage: labels.filter(({ box }) => !contains(plan.figure.artboard ?? boundaryBox(plan.figure), box)).length,
    misfit: suits(plan, onGrid, turned.some(isPin)) ? 0 : labels.length,
    onArtwork: onGrid ? labels.filter(({ box, on }) => on !== "part" && intersect(box, frame)).length : 0,
    edge: uprightness(frame) * count((label, at, row) => !isFlush(label, row[at - 1]) && !isFlush(label, row[at - 2])),
    outerRow: plan.arrangement.boundary === "outline" ? 0 : count(isInOuterRow),
    [onGrid ? "slantOnGrid" : "slant"]:
      (onGrid ? 1 : uprightness(frame)) * labels.filter(({ leader }) => segmentsOf(leader).some(isSlanted)).length,
    lopsided: Math.abs(on("left").length - on("right").length),
    turned: emsOf(turned.filter((label) => !isPin(label))),
    turnedPin: emsOf(turned.filter(isPin)),
    lookUp: presentationOf(plan.style).hasLegend ? labels.length : 0,
  };
}

/** What each kind of fault adds to the score. */
export function scoreByCause(plan: Plan, layout: Layout): Record<string, number> {
  const onGrid = isRectilinear(plan.figure);
  const faults: Partial<Record<Fault, number>> = {
    clash: layout.clashes.length,
    break: layout.breaks,
    ...figureFaults(plan, layout, onGrid),
  };
  const share = (fault: Fault): number => (fault === "clash" || fault === "growth" ? 1 : layout.labels.length);
  const kinds = Object.keys(PRICES) as Fault[];
  // A layout that a search shows on its way may not have been judged yet. It costs at least its length.
  return Object.fromEntries([
    ...inEmsEach(plan, layout.terms ?? { length: layout.length }),
    ...kinds.map((fault) => [fault, (PRICES[fault] * (faults[fault] ?? 0)) / share(fault)] as const),
  ]);
}

function inEmsEach(plan: Plan, { drift, offSheet, ...terms }: NonNullable<Layout["terms"]>): [string, number][] {
  // Not every look has a sheet, so leaving it counts only where it stands in for a page that was asked for.
  const judged = offSheet && plan.problem.options?.page ? { ...terms, offSheet } : terms;
  return Object.entries(judged).map(([term, cost]) => [term, cost / plan.metrics.em / plan.problem.sites.length]);
}

/** About the least that a look can score, found without a search: each label as if alone, and what no layout changes. */
export function scoreAtBest(plan: Plan): number {
  if (plan.labels.size === 0) return 0;
  const misfit = suits(plan, isRectilinear(plan.figure), true) ? 0 : PRICES.misfit;
  const lookUp = presentationOf(plan.style).hasLegend ? PRICES.lookUp : 0;
  return misfit + lookUp + sum(inEmsEach(plan, costsAlone(plan.problem)).map(([, ems]) => ems));
}

/** Less is better, and a figure whose labels could not be placed scores `Infinity`. */
export function scoreLook(plan: Plan, layout: Layout): number {
  if (layout.labels.length === 0) return plan.labels.size === 0 ? 0 : Infinity;
  return sum(Object.values(scoreByCause(plan, layout)));
}

/** The one with the least score, and of equals the first. Give them in the order of `LOOKS`. */
export function bestLook<Tried extends { score: number }>(tried: readonly Tried[]): Tried {
  return tried.reduce((best, each) => (each.score < best.score ? each : best));
}
