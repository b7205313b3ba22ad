// One label in one place, and what that costs whatever the other labels do.
import type { Box, Point } from "../../src/problem/types.js";
import { boundsOf, contains, distance, enclose, grow, intersect } from "../geometry.js";
import type { ReadLabel } from "../recognise/types.js";
import { pierces, type Segment, segmentsOf } from "../segments.js";
import { endBeside, endOf, follow, minus, plus } from "./follow.js";
import type { Ink } from "./ink.js";
import { PRICES } from "./prices.js";
import { linesOf, type Setting } from "./settings.js";

/** A label, with what binds it. */
export interface Body<Source = unknown> {
  label: ReadLabel<Source>;
  /** The circle or box that goes where it goes. */
  carried: ReadLabel<Source>["trim"];
  /** A box that stays, and that it should not leave. */
  pen?: Box;
  /** The boxes and brackets of other headings. */
  foreign: Box[];
  /** Whether its leaders may be redrawn. If not, it stays close to where it is. */
  isLed: boolean;
}

export interface Pose {
  setting: Setting;
  offset: Point;
  /** Its letters, and the same with what it carries. */
  letters: Box;
  box: Box;
  paths: Point[][];
  segments: Segment[];
  /** Round all of it. */
  extent: Box;
}

function shifted(box: Box, [dx, dy]: Point): Box {
  return { ...box, x: box.x + dx, y: box.y + dy };
}

export function bodyOf<Source>(
  label: ReadLabel<Source>,
  labels: readonly ReadLabel<Source>[],
  at: number,
): Body<Source> {
  const frameOf = ({ trim }: ReadLabel<Source>): Box | undefined =>
    trim.map(({ box }) => box).find((box) => contains(grow(box, label.size / 2), label.box));
  const heading = labels.find(({ members }) => members.includes(at));
  const isLed = label.kind === "point" && label.isSure;
  const carries = isLed && label.members.length === 0 && frameOf(label) !== undefined;
  return {
    label,
    carried: carries ? label.trim : [],
    pen: (carries ? undefined : frameOf(label)) ?? (heading && frameOf(heading)),
    foreign: labels
      .filter(({ members }) => members.length > 0)
      .flatMap(({ trim }) => trim.map(({ box }) => box))
      .filter((box) => !intersect(box, label.box) && !heading?.trim.some((shape) => shape.box === box)),
    isLed,
  };
}

/** A leader may reach into its label's box, to a short line. New lines fill the box anew, so it must stop before it. */
function clearOf(end: Point, { box, size }: ReadLabel): Box {
  const [[x, y], gap] = [end, size / 4];
  const [left, right] = [x - box.x, box.x + box.width - x];
  if (Math.min(left, right) <= 0 || Math.min(y - box.y, box.y + box.height - y) <= 0) return box;
  if (Math.min(left, right) > size && y - box.y < gap) return { ...box, y: y + gap };
  if (Math.min(left, right) > size && box.y + box.height - y < gap) return { ...box, height: y - box.y - gap };
  return left < right ? { ...box, x: x + gap, width: right - gap } : { ...box, width: left - gap };
}

export function poseOf({ label, carried, isLed }: Body, setting: Setting, offset: Point): Pose {
  const letters = shifted(setting.box, offset);
  const box = enclose([letters, ...carried.map((shape) => shifted(shape.box, offset))]);
  const paths = label.leaders.map((leader) => {
    if (!isLed) return leader.path;
    const old = endOf(leader);
    const end =
      carried.length > 0
        ? plus(old, offset)
        : endBeside(old, setting.lines ? clearOf(old, label) : label.box, letters, label.size);
    if (distance(old, end) < 0.01 * label.size) return leader.path;
    return leader.path.map((point) => follow(point, leader, end, label.anchors));
  });
  const extent = paths.length > 0 ? enclose([box, boundsOf(paths.flat())]) : box;
  return { setting, offset, letters, box, paths, segments: paths.flatMap(segmentsOf), extent };
}

/** How far a box sticks out of another, on its worst side. */
export function overhang(box: Box, of: Box): number {
  const [right, bottom] = [box.x + box.width - of.x - of.width, box.y + box.height - of.y - of.height];
  return Math.max(0, of.x - box.x, of.y - box.y, right, bottom);
}

/** Letters do not fill their box, and the viewer's font may not be ours. In ems. */
export const SLACK = 0.24;

/** Infinite where a leader would shrink to a stub, swing round, or run through its own label. */
function priceOfLeaders({ label }: Body, { paths, letters }: Pose): number {
  const em = label.size;
  let price = 0;
  for (const [at, path] of paths.entries()) {
    const old = label.leaders[at].path;
    if (path === old) continue;
    const [before, after] = [old, path].map((each) => minus(each[each.length - 1], each[0]));
    const [was, is] = [Math.hypot(...before), Math.hypot(...after)];
    const strikes = (line: Point[], box: Box): boolean =>
      segmentsOf(line).some((segment) => pierces(segment, grow(box, -0.1 * em)));
    if (is < Math.min(0.8 * was, 2 * em) || before[0] * after[0] + before[1] * after[1] < 0.5 * was * is)
      return Infinity;
    if (strikes(path, letters) && !strikes(old, label.box)) return Infinity;
    price += (PRICES.pull * distance(before, after)) / em;
  }
  return price;
}

/** The price of each pose of a body, beyond that of its setting and its move. Nothing for the way it was drawn. */
export function pricing(body: Body, page: Box, ink: Ink): (pose: Pose) => number {
  const { label, carried, pen, isLed } = body;
  const em = label.size;
  // A name that stands on its part is at home on strong colour, and only minds edges.
  const isOnPart = ink.solid(label.box) > 0.5 * label.box.width * label.box.height;
  const covered = (box: Box): number => (isOnPart ? ink.edges(box) : Math.max(ink.edges(box), ink.solid(box)));
  const padded = (box: Box): Box => ({ ...box, x: box.x - 0.15 * em, width: box.width + 0.3 * em });
  const frame = carried.length > 0 ? enclose(carried.map(({ box }) => box)) : undefined;
  const wasCovered = covered(padded(frame ?? label.box));
  // What lies wholly off the page was put there on purpose.
  const isShown = intersect(label.box, page);
  const wasOut = Math.max(...linesOf(label).map(({ box }) => overhang(box, page)));
  const mayHang = !isShown ? Infinity : isLed && wasOut > SLACK * em ? 0 : Math.max(wasOut, overhang(label.box, page));
  const spill = (box: Box, from: Box | undefined): number =>
    from ? Math.max(0, overhang(box, from) - overhang(label.box, from)) / em : 0;
  const drawn = frame ? overhang(frame, page) : 0;

  return (pose) => {
    const isWorded = pose.setting.lines !== undefined;
    const margin = isWorded && wasOut === 0 && contains(grow(page, -0.2 * em), label.box) ? 0.2 * em : 0;
    const out = (overhang(grow(pose.box, margin), page) - Math.max(mayHang, wasOut > 0 ? 0 : drawn)) / em;
    return (
      priceOfLeaders(body, pose) +
      (body.foreign.some((box) => intersect(box, pose.box)) ? PRICES.trespass : 0) +
      (PRICES.cover * Math.sqrt(Math.max(0, covered(padded(pose.box)) - wasCovered))) / em +
      (out > 1e-6 ? PRICES.page + PRICES.pageEm * out : 0) +
      PRICES.spill * (spill(pose.letters, pen) + spill(pose.setting.box, frame))
    );
  };
}

/** The moves that a label may make, in ems, the shortest first. They lie closer together near home. */
export const MOVES: Point[] = ((): Point[] => {
  const steps = [0.15, 0.3, 0.5, 0.75, 1, 1.3, 1.6, 2, 2.5, 3, 3.6, 4.3, 5, 6, 7, 8.5, 10, 12];
  const both = [0, ...steps.flatMap((step) => [step, -step])];
  return both.flatMap((x) => both.map((y): Point => [x, y])).sort((a, b) => Math.hypot(...a) - Math.hypot(...b));
})();
