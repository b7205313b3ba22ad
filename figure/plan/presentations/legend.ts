// The legend as a block of text, before it has a place.
import { isUpright } from "../../../src/problem/sides.js";
import type { Side } from "../../../src/problem/types.js";
import { enclose, type Size, squareAround } from "../../geometry.js";
import type { TextMark } from "../../model/drawing.js";
import { type ActiveGroup, homeOf, smallest } from "../constraints.js";
import { headingOf, lettering, noteMark, noteTypography } from "../lettering.js";
import type { Setup } from "../setup.js";
import { evened, intoColumns, type LegendLine, widthOf } from "./legend-columns.js";
import { labelMark } from "./names.js";
import type { Stand } from "./presentation.js";

export type Listed = Pick<Stand, "term" | "size">;

/** A heading, or a number with its label. Its marks stand as if it were at the origin. */
interface Entry extends LegendLine {
  marks: TextMark[];
}

/** So many lines are too few to be worth a column of their own, or to split a group for. */
const SHORT = 7;

/** The legend as a nested list: each label once, under the smallest named group that holds it, in order of number. */
function entriesOf(setup: Setup, listed: readonly Listed[]): Entry[] {
  const keys = listed.map(({ term }) => term.key);
  const { em, typography } = setup.metrics;
  const groups = setup.groups.filter((group) => group.name !== "");
  const includes = (outer: ActiveGroup, inner: ActiveGroup): boolean =>
    outer.members.size > inner.members.size && [...inner.members].every((key) => outer.members.has(key));
  const parents = new Map(groups.map((group) => [group, smallest(groups.filter((outer) => includes(outer, group)))]));
  const firstOf = (group: ActiveGroup): number => keys.findIndex((key) => group.members.has(key));
  const numbered = listed.map(({ term, size }, at) => {
    const { key } = term;
    const home = homeOf(key, groups);
    return {
      key,
      term,
      size,
      home,
      number: lettering(setup, `legend:${key}`, term.number ?? `${at + 1}`, noteTypography(setup, home)),
    };
  });
  const numberWidth = Math.max(...numbered.map(({ number }) => number.width));

  const entryOf = ({ term, size, number }: (typeof numbered)[number], x: number, penalty: number): Entry => {
    // The number is level with the first line of a text, and with the middle of a badge.
    const line = term.label.kind === "object" ? size.height : Math.min(term.label.typography.lineHeight, size.height);
    const drop = Math.round((line - number.height) / 2);
    const numberBox = { x, y: Math.max(drop, 0), width: numberWidth, height: number.height };
    const box = {
      x: x + numberWidth + Math.round(em * 0.6),
      y: Math.max(-drop, 0),
      width: size.width,
      height: size.height,
    };
    return {
      marks: [labelMark({ term, size, box, align: "left" }), noteMark("legend", number, numberBox, "right")],
      width: box.x + box.width,
      height: Math.max(box.y + box.height, numberBox.y + numberBox.height),
      spaceAbove: Math.round(em * 0.35),
      penalty,
    };
  };

  const section = (group: ActiveGroup | undefined, x: number): Entry[] => {
    const own = numbered.filter(({ home }) => home === group);
    const inner = groups.filter((each) => parents.get(each) === group).sort((a, b) => firstOf(a) - firstOf(b));
    const penalty = group === undefined ? 0 : SHORT * typography.lineHeight;
    const indent = group === undefined ? 0 : Math.round(em * 0.75);
    const parts = [
      ...own.map((entry) => ({ first: keys.indexOf(entry.key), isOwn: true, entries: [entryOf(entry, x, penalty)] })),
      ...inner.map((each) => ({ first: firstOf(each), isOwn: false, entries: section(each, x + indent) })),
    ];
    // Without a look, the labels that are in no inner group come first, whatever their numbers.
    if (setup.look) parts.sort((a, b) => a.first - b.first);
    const entries = parts.flatMap(({ isOwn, entries }, at) =>
      isOwn && at > 0 && !parts[at - 1].isOwn ? [{ ...entries[0], spaceAbove: Math.round(1.2 * em) }] : entries,
    );
    if (group === undefined || entries.length === 0) return entries;
    const name = headingOf(setup, group, "legend");
    const { width, height } = name;
    const marks = [noteMark("legend", name, { x, y: 0, width, height }, "left")];
    const heading = { marks, width: x + width, height, spaceAbove: Math.round(em), penalty: 0 };
    return [heading, { ...entries[0], spaceAbove: Math.round(em * 0.35), penalty: Infinity }, ...entries.slice(1)];
  };
  return section(undefined, 0);
}

export function gutterOf({ metrics }: Setup): number {
  return Math.round(2 * metrics.em);
}

export function moved(marks: readonly TextMark[], x: number, y: number): TextMark[] {
  return marks.map((mark) => ({ ...mark, box: { ...mark.box, x: mark.box.x + x, y: mark.box.y + y } }));
}

/** The legend of these terms, numbered in this order, in columns for so much length of a side. It stands at the origin. */
export function setLegend(
  setup: Setup,
  listed: readonly Listed[],
  side: Side,
  length: number,
): { marks: TextMark[]; size: Size } {
  const gutter = gutterOf(setup);
  const room = isUpright(side) ? { height: length } : { width: length };
  const columns = intoColumns(entriesOf(setup, listed), room, gutter, SHORT * setup.metrics.typography.lineHeight);
  let x = 0;
  const marks = (setup.look ? evened(columns) : columns).flatMap((column) => {
    let y = -column[0].spaceAbove;
    const set = column.flatMap((entry) => {
      y += entry.spaceAbove + entry.height;
      return moved(entry.marks, x, y - entry.height);
    });
    x += Math.ceil(widthOf(column)) + gutter;
    return set;
  });
  const { width, height } = enclose([squareAround([0, 0], 0), ...marks.map(({ box }) => box)]);
  return { marks, size: { width, height } };
}
