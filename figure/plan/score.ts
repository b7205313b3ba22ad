// The score that picks a new figure's look: what a layout costs its reader, in ems of leader over the artwork.
import type { Layout, PlacedLabel } from "../../src/layout/types.js";
import { isUpright } from "../../src/problem/sides.js";
import type { Point } from "../../src/problem/types.js";
import { positionAlong, distance, enclose, intersect, outwardOf, type Size, spanAlong, sum } from "../geometry.js";
import { lengthWithin, type Segment, segmentsOf } from "../segments.js";
import type { Plan } from "./plan.js";
import { isRectilinear } from "./rectilinear.js";

/** What each fault costs. All but a clash and the picture's growth are shared out over the labels. */
const PRICES = {
  /** Two leaders that cross or crowd, or one through a label. */
  clash: 20,
  /** The picture grown to twice the figure's longer side, which is then printed half as large. */
  growth: 8,
  /** A leader through text or a control. */
  strike: 25,
  /** A group in one more piece, or a pair out of order. */
  break: 12,
  /** An em of leader over the artwork. */
  overArtwork: 1,
  /** An em of leader over blank paper. */
  overPaper: 0.1,
  /** An em past `LONG`, of a leader that bends or slants. A level one is followed however far it goes. */
  long: 0.25,
  /** An em of leader close beside another. */
  bundle: 0.5,
  bend: 1.5,
  /** A leg of a leader too short to be read as one. */
  jog: 1,
  /** A leader that is neither level nor upright. */
  slant: 2.5,
  /** The same, on artwork whose own lines are level and upright. */
  slantOnGrid: 6,
  /** A label in a look that is meant for another kind of artwork. */
  misfit: 2,
  /** A label among the parts of such artwork, where it reads as one of them. */
  onArtwork: 15,
  /** Each edge that labels line up on. Two columns have two, and a ragged layout has one for each label. */
  edge: 4,
  /** A label in an outer row, which breaks the order of reading and sends its leader between two others. */
  outerRow: 4,
  /** A label that is pressed against the next. */
  crowded: 1,
  /** A label that one side has in excess of the opposite. */
  lopsided: 1,
  /** An em of text that must be read sideways. */
  turned: 3,
  /** The same, for one of a row of pins, which have room for nothing else. */
  turnedPin: 0.8,
  /** A number that must be looked up in the legend. */
  lookUp: 9,
};

type Fault = keyof typeof PRICES;

/** In ems: leaders closer than this form a bundle, and a shorter leg is a jog. */
const NEAR = 0.75;
/** In ems, and twice the length of an illustrator's usual leader. */
const LONG = 14;
/** In ems: sites in a level row are pins if they are no farther apart than this. */
const PITCH = 3;

/** Beside an upright figure the eye runs down the labels, and each step in their edge and each slant shows. */
function uprightness({ width, height }: Size): number {
  return Math.min(Math.max(height / width, 0.5), 2);
}

function isSlanted([from, to]: Segment): boolean {
  return Math.min(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1])) > 1;
}

function lengthOf(segments: readonly Segment[]): number {
  return sum(segments.map((segment) => distance(...segment)));
}

/** For how long two segments run side by side, level or upright. */
function sideBySide(a: Segment, b: Segment, near: number): number {
  const along = (axis: 0 | 1): number => {
    const isParallel = [a, b].every(([from, to]) => from[1 - axis] === to[1 - axis]);
    if (!isParallel || Math.abs(a[0][1 - axis] - b[0][1 - axis]) > near) return 0;
    const [start, end] = [Math.min, Math.max].map((pick) => [a, b].map(([from, to]) => pick(from[axis], to[axis])));
    return Math.max(0, Math.min(...end) - Math.max(...start));
  };
  return along(0) + along(1);
}

function leaderFaults(
  { figure, frame, metrics: { em } }: Plan,
  { labels }: Layout,
  onGrid: boolean,
): Partial<Record<Fault, number>> {
  const leaders = labels.map(({ leader, moreLeaders = [] }) => [leader, ...moreLeaders].map(segmentsOf));
  const byLabel = leaders.map((each) => each.flat());
  const segments = byLabel.flat();
  const indirect = leaders.flat().filter((legs) => legs.length > 1 || legs.some(isSlanted));
  const { x = 0, y = 0, width, height } = figure.boundary;
  const whole: Point[] = [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
  const artwork = onGrid || !figure.outline ? [whole] : figure.outline;
  const over = sum(segments.flatMap((segment) => artwork.map((ring) => lengthWithin(ring, segment))));
  const beside = (own: Segment[], at: number): number =>
    sum(
      byLabel
        .slice(0, at)
        .flat()
        .flatMap((other) => own.map((segment) => sideBySide(segment, other, NEAR * em))),
    );
  return {
    overArtwork: over / em,
    overPaper: (lengthOf(segments) - over) / em,
    long: sum(indirect.map((legs) => Math.max(0, lengthOf(legs) / em - LONG))),
    bundle: sum(byLabel.map(beside)) / em,
    bend: segments.length - leaders.flat().length,
    jog: leaders.flat().filter((legs) => legs.length > 1 && legs.some((leg) => distance(...leg) < NEAR * em)).length,
    [onGrid ? "slantOnGrid" : "slant"]:
      (onGrid ? 1 : uprightness(frame)) * byLabel.filter((own) => own.some(isSlanted)).length,
  };
}

/** An outline suits free forms, rows along a frame suit a grid, and turned labels suit pins. Columns suit anything. */
function suits({ arrangement, sides }: Plan, onGrid: boolean, hasPins: boolean): boolean {
  if (arrangement.boundary === "outline") return !onGrid;
  return sides.every(isUpright) || (arrangement.rotate ? hasPins : onGrid);
}

function labelFaults(plan: Plan, { labels }: Layout, onGrid: boolean): Partial<Record<Fault, number>> {
  const {
    frame,
    metrics: { em },
  } = plan;
  const portOf = ({ leader }: PlacedLabel): Point => leader[leader.length - 1];
  const on = (side: PlacedLabel["side"]): PlacedLabel[] =>
    labels
      .filter((label) => label.side === side)
      .sort((a, b) => positionAlong(side, portOf(a)) - positionAlong(side, portOf(b)));
  const isFlush = (a: PlacedLabel, b: PlacedLabel | undefined): boolean =>
    b !== undefined && Math.abs(outwardOf(a.side, portOf(a)) - outwardOf(a.side, portOf(b))) <= 1;
  const isPressed = (a: PlacedLabel, b: PlacedLabel | undefined): boolean =>
    isFlush(a, b) &&
    b !== undefined &&
    spanAlong(a.side, b.box).start - spanAlong(a.side, a.box).end <= plan.metrics.gap + 1;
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
    misfit: suits(plan, onGrid, turned.some(isPin)) ? 0 : labels.length,
    onArtwork: onGrid ? labels.filter(({ box }) => intersect(box, frame)).length : 0,
    edge: uprightness(frame) * count((label, at, row) => !isFlush(label, row[at - 1]) && !isFlush(label, row[at - 2])),
    outerRow: plan.arrangement.boundary === "outline" ? 0 : count(isInOuterRow),
    crowded: count((label, at, row) => isPressed(label, row[at + 1])),
    lopsided: Math.abs(on("left").length - on("right").length),
    turned: emsOf(turned.filter((label) => !isPin(label))),
    turnedPin: emsOf(turned.filter(isPin)),
    lookUp: plan.style.numbered ? labels.length : 0,
  };
}

/** What each kind of fault adds to the score. */
export function scoreTerms(plan: Plan, layout: Layout): Record<string, number> {
  const onGrid = isRectilinear(plan.figure);
  const faults: Partial<Record<Fault, number>> = {
    clash: layout.clashes.length,
    strike: layout.strikes?.length,
    break: layout.breaks,
    ...leaderFaults(plan, layout, onGrid),
    ...labelFaults(plan, layout, onGrid),
  };
  const share = (fault: Fault): number => (fault === "clash" || fault === "growth" ? 1 : layout.labels.length);
  const kinds = Object.keys(PRICES) as Fault[];
  return Object.fromEntries(kinds.map((fault) => [fault, (PRICES[fault] * (faults[fault] ?? 0)) / share(fault)]));
}

/** Less is better, and a figure whose labels could not be placed scores `Infinity`. */
export function scoreLook(plan: Plan, layout: Layout): number {
  if (layout.labels.length === 0) return plan.labels.size === 0 ? 0 : Infinity;
  return sum(Object.values(scoreTerms(plan, layout)));
}

/** The one with the least score, and of equals the first. Give them in the order of `LOOKS`. */
export function bestLook<Tried extends { score: number }>(tried: readonly Tried[]): Tried {
  return tried.reduce((best, each) => (each.score < best.score ? each : best));
}
