// Brackets stand beyond the labels, in tiers. One that overlaps a shorter one, or its name, goes in a farther tier.
import { isUpright } from "../../src/problem/sides.js";
import type { Mark } from "../model/drawing.js";
import type { Box, Side } from "../../src/problem/types.js";
import { alignToward, boxAt, enclose, grow, lengthOn, middle, overlap, pointAt } from "../geometry.js";
import { type Span, spanAlong, spanOutward, turned } from "../geometry.js";
import { baseStroke } from "../plan/base-stroke.js";
import { bracketSpacing, headingOf, type Lettering, noteMark } from "../plan/lettering.js";
import type { Setup } from "../plan/setup.js";
import type { SideLabels, Run } from "./runs.js";
import { firstClear, type Taken } from "./taken.js";

interface Bracket {
  run: Run;
  name: Lettering;
  /** From the run's first label to its last. */
  span: Span;
  /** The span, or the name where that is longer. */
  reach: Span;
}

/** In ems: a bracket that stands farther from its labels no longer reads as theirs. */
const FAR = 2;

function tiersOf(setup: Setup, { side, runs }: SideLabels, boxes: readonly Box[]): Bracket[][] {
  const tiers: Bracket[][] = [];
  for (const run of [...runs].reverse().sort((a, b) => a.last - a.first - (b.last - b.first))) {
    const span = spanAlong(side, enclose(boxes.slice(run.first, run.last + 1)));
    const name = headingOf(setup, run.group, run.index);
    const half = (lengthOn(side, name) + (isUpright(side) ? 0 : setup.metrics.gap)) / 2;
    const reach = { start: Math.min(span.start, middle(span) - half), end: Math.max(span.end, middle(span) + half) };
    const inTheWay = tiers.map((tier) => tier.some((other) => overlap(other.reach, reach)));
    (tiers[inTheWay.lastIndexOf(true) + 1] ??= []).push({ run, name, span, reach });
  }
  return tiers;
}

/**
 * A place for the name just before or after a bracket whose arms start at `start`, if the bracket itself has room there.
 * The name is centred on the spine, or else reaches back from it.
 */
function nameAtAnEnd(setup: Setup, side: Side, { name, span }: Bracket, start: number, taken: Taken): Box | undefined {
  const { space, arm } = bracketSpacing(setup, side);
  const isClear = (along: Span, outward: Span): boolean =>
    firstClear(taken, side, along, outward, space) === outward.start;
  if (!isClear(span, { start, end: start + arm + space })) return undefined;
  const [length, depth] = [lengthOn(side, name), lengthOn(side, turned(name))];
  return [start + arm - depth / 2, start + arm - depth]
    .flatMap((outward) => [span.start - space - length, span.end + space].map((at) => boxAt(side, at, outward, name)))
    .find((box) => isClear(spanAlong(side, grow(box, space / 2)), spanOutward(side, grow(box, space / 2))));
}

/**
 * The brackets of a side whose callouts stand in `boxes`, with their names. As headings they are plain rules.
 * They are added to what is taken.
 */
export function drawBrackets(setup: Setup, onSide: SideLabels, boxes: readonly Box[], taken: Taken): Mark[] {
  const { side } = onSide;
  const { space, arm } = bracketSpacing(setup, side);
  const marks: Mark[] = [];
  const standing = [...boxes];
  const beyond = (some: readonly Box[]): number => Math.max(...some.map((box) => spanOutward(side, box).end));
  const clearFrom = ({ name, reach }: Bracket, start: number): number => {
    const depth = arm + space + (name.text === "" ? 0 : lengthOn(side, turned(name)));
    return firstClear(taken, side, reach, { start, end: start + depth }, space);
  };
  const isOutline = setup.arrangement.boundary === "outline";
  let shared = -Infinity;
  for (const tier of tiersOf(setup, onSide, boxes)) {
    // On a frame the brackets of a tier line up. Along an outline each keeps to its own labels.
    const within = standing.filter((box) => tier.some(({ reach }) => overlap(reach, spanAlong(side, box))));
    shared = Math.max(shared, beyond(within)) + space + arm;
    for (const bracket of tier) {
      const { run, name, span } = bracket;
      const own = beyond(boxes.slice(run.first, run.last + 1)) + space;
      const clear = clearFrom(bracket, isOutline ? own : shared - arm);
      // A bracket that made way for its name by crossing some artwork would seem to embrace that.
      const aside = isOutline && clear - own > FAR * setup.metrics.em && nameAtAnEnd(setup, side, bracket, own, taken);
      const spine = (aside ? own : clear) + arm;
      // The ends are drawn in, so that neighbouring brackets do not touch even when their labels do.
      const inset = Math.min(setup.metrics.weight, (span.end - span.start) / 4);
      const ends = [span.start + inset, span.end - inset];
      const line = ends.map((end) => pointAt(side, end, spine));
      const [from, to] = ends.map((end) => pointAt(side, end, spine - arm));
      const points = arm > 0 ? [from, ...line, to] : line;
      const stroke = baseStroke(setup, run.group);
      marks.push({ kind: "path", id: "", role: "bracket", owner: null, name: run.group.name, points, stroke });
      taken.lines.push(points);
      if (name.text === "") continue;
      const box = aside || boxAt(side, middle(span) - lengthOn(side, name) / 2, spine + space, name);
      marks.push(noteMark("heading", name, box, alignToward(side)));
      standing.push(box);
      taken.boxes.push(box);
    }
  }
  return marks;
}

/** Gives the brackets of all sides their ids. Documents know each by its name, and by how many of that name come before it. */
export function withRunsCounted(marks: readonly Mark[]): Mark[] {
  const counts = new Map<string, number>();
  return marks.map((mark) => {
    if (mark.kind === "text") return mark;
    const run = counts.get(mark.name) ?? 0;
    counts.set(mark.name, run + 1);
    return { ...mark, id: `bracket:${run}:${mark.name}` };
  });
}
