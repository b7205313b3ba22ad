// Brackets stand beyond the labels, in tiers. One that overlaps a shorter one, or its name, goes in a farther tier.
import type { BracketMark, NoteMark } from "../model/drawing.js";
import type { Box } from "../../src/problem/types.js";
import { alignToward, boxAt, isUpright, lengthOn, middle, overlap, pointAt } from "../geometry.js";
import { type Span, spanAlong, spanOutward } from "../geometry.js";
import { plainStroke } from "./leaders.js";
import { headingOf, type Lettering } from "../plan/lettering.js";
import type { Setup } from "../plan/setup.js";
import type { SideLabels, Run } from "./runs.js";

interface Bracket {
  run: Run;
  name: Lettering;
  /** From the run's first label to its last. */
  span: Span;
  /** The span, or the name where that is longer. */
  reach: Span;
}

function tiersOf(setup: Setup, { side, runs }: SideLabels, boxes: readonly Box[]): Bracket[][] {
  const tiers: Bracket[][] = [];
  for (const run of [...runs].reverse().sort((a, b) => a.last - a.first - (b.last - b.first))) {
    const span = { start: spanAlong(side, boxes[run.first]).start, end: spanAlong(side, boxes[run.last]).end };
    const name = headingOf(setup, run.group, run.index);
    const half = (lengthOn(side, name) + (isUpright(side) ? 0 : setup.metrics.gap)) / 2;
    const reach = { start: Math.min(span.start, middle(span) - half), end: Math.max(span.end, middle(span) + half) };
    const inTheWay = tiers.map((tier) => tier.some((other) => overlap(other.reach, reach)));
    (tiers[inTheWay.lastIndexOf(true) + 1] ??= []).push({ run, name, span, reach });
  }
  return tiers;
}

/** The brackets of a side whose labels stand in `boxes`, with their names. As headings of a row they are plain rules. */
export function drawBrackets(
  setup: Setup,
  onSide: SideLabels,
  boxes: readonly Box[],
): { brackets: BracketMark[]; notes: NoteMark[] } {
  const { side } = onSide;
  const { em, weight } = setup.metrics;
  const space = Math.round(em * (isUpright(side) ? 0.5 : 0.3) + weight / 2);
  const arm = setup.style.groupMarks === "brackets" ? Math.round(em * 0.4) : 0;
  const brackets: BracketMark[] = [];
  const notes: NoteMark[] = [];
  const standing = [...boxes];
  let spine = -Infinity;
  for (const tier of tiersOf(setup, onSide, boxes)) {
    const within = standing.filter((box) => tier.some(({ reach }) => overlap(reach, spanAlong(side, box))));
    spine = Math.max(spine, ...within.map((box) => spanOutward(side, box).end)) + space + arm;
    for (const { run, name, span } of tier) {
      // The ends are drawn in, so that neighbouring brackets do not touch even when their labels do.
      const inset = Math.min(weight, (span.end - span.start) / 4);
      const ends = [span.start + inset, span.end - inset];
      const line = ends.map((end) => pointAt(side, end, spine));
      const [from, to] = ends.map((end) => pointAt(side, end, spine - arm));
      const points = arm > 0 ? [from, ...line, to] : line;
      brackets.push({ name: run.group.name, points, stroke: plainStroke(setup, run.group) });
      if (name.text === "") continue;
      const { id, text, typography } = name;
      const box = boxAt(side, middle(span) - lengthOn(side, name) / 2, spine + space, name);
      notes.push({ id, role: "heading", key: null, text, box, align: alignToward(side), typography });
      standing.push(box);
    }
  }
  return { brackets, notes };
}
