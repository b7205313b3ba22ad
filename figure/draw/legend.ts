import { isUpright } from "../../src/problem/sides.js";
import type { Drawing, NoteMark } from "../model/drawing.js";
import type { Key } from "../model/settings.js";
import type { Box, Side } from "../../src/problem/types.js";
import { evened, intoColumns, type LegendLine, widthOf } from "./legend-columns.js";
import { type ActiveGroup, homeOf, smallest } from "../plan/constraints.js";
import { headingOf, lettering, noteTypography } from "../plan/lettering.js";
import { labelOf, type Plan } from "../plan/plan.js";
import { pageOf } from "../plan/surroundings.js";
import { boxAt, enclose, contains, spanAlong, spanOutward, squareAround } from "../geometry.js";
import { labelMark } from "./callouts.js";
import { firstClear, type Taken } from "./taken.js";

type Marks = Pick<Drawing, "labels" | "notes">;

/** A heading, or a number with its label. Its marks stand as if it were at the origin. */
interface Entry extends LegendLine, Marks {}

/** So many lines are too few to be worth a column of their own, or to split a group for. */
const SHORT = 7;

/** The legend as a nested list: each label once, under the smallest named group that holds it, in order of number. */
function entriesOf(plan: Plan, keys: readonly Key[]): Entry[] {
  const { em, typography } = plan.metrics;
  const groups = plan.groups.filter((group) => group.name !== "");
  const includes = (outer: ActiveGroup, inner: ActiveGroup): boolean =>
    outer.members.size > inner.members.size && [...inner.members].every((key) => outer.members.has(key));
  const parents = new Map(groups.map((group) => [group, smallest(groups.filter((outer) => includes(outer, group)))]));
  const firstOf = (group: ActiveGroup): number => keys.findIndex((key) => group.members.has(key));
  const numbered = keys.map((key, at) => {
    const home = homeOf(key, groups);
    return { key, home, number: lettering(plan, `legend:${key}`, `${at + 1}`, noteTypography(plan, home)) };
  });
  const numberWidth = Math.max(...numbered.map(({ number }) => number.width));

  const entryOf = ({ key, number }: (typeof numbered)[number], x: number, penalty: number): Entry => {
    const { term, size } = labelOf(plan, key);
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
    const { id, text, typography } = number;
    return {
      labels: [labelMark(plan, key, box, "left")],
      notes: [{ id, role: "legend", key: null, text, box: numberBox, align: "right", typography }],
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
    if (plan.look) parts.sort((a, b) => a.first - b.first);
    const entries = parts.flatMap(({ isOwn, entries }, at) =>
      isOwn && at > 0 && !parts[at - 1].isOwn ? [{ ...entries[0], spaceAbove: Math.round(1.2 * em) }] : entries,
    );
    if (group === undefined || entries.length === 0) return entries;
    const { id, text, typography: bold, width, height } = headingOf(plan, group, "legend");
    const box = { x, y: 0, width, height };
    const note: NoteMark = { id, role: "legend", key: null, text, box, align: "left", typography: bold };
    const heading = { labels: [], notes: [note], width: x + width, height, spaceAbove: Math.round(em), penalty: 0 };
    return [heading, { ...entries[0], spaceAbove: Math.round(em * 0.35), penalty: Infinity }, ...entries.slice(1)];
  };
  return section(undefined, 0);
}

/** The entries in columns, for the room that this side of the frame offers. The whole stands at the origin. */
function setFor({ look, problem: { frame }, metrics }: Plan, entries: readonly Entry[], side: Side): Entry[] {
  const gutter = Math.round(2 * metrics.em);
  const room = isUpright(side) ? { height: frame.height } : { width: frame.width };
  let x = 0;
  const columns = intoColumns(entries, room, gutter, SHORT * metrics.typography.lineHeight);
  return (look ? evened(columns) : columns).flatMap((column) => {
    let y = -column[0].spaceAbove;
    const set = column.map((entry) => {
      y += entry.spaceAbove + entry.height;
      return { ...entry, ...moved(entry, x, y - entry.height) };
    });
    x += Math.ceil(widthOf(column)) + gutter;
    return set;
  });
}

function moved({ labels, notes }: Marks, x: number, y: number): Marks {
  const move = <Mark extends { box: Box }>(mark: Mark): Mark => ({
    ...mark,
    box: { ...mark.box, x: mark.box.x + x, y: mark.box.y + y },
  });
  return { labels: labels.map(move), notes: notes.map(move) };
}

/**
 * The legend of these labels, numbered in this order. It goes below a wide figure and to the right of a tall one, beyond
 * all that is `drawn`. If a neighbour or the page's edge is in the way, it takes another side.
 */
export function drawLegend(plan: Plan, keys: readonly Key[], drawn: Box, taken: Taken): Marks {
  const { frame } = plan.problem;
  const page = pageOf(plan);
  const gutter = Math.round(2 * plan.metrics.em);
  const entries = entriesOf(plan, keys);
  const sides: Side[] =
    frame.width >= frame.height ? ["bottom", "right", "left", "top"] : ["right", "bottom", "left", "top"];
  const places = sides.map((side) => {
    const set = setFor(plan, entries, side);
    const marks = { labels: set.flatMap(({ labels }) => labels), notes: set.flatMap(({ notes }) => notes) };
    const size = enclose([squareAround([0, 0], 0), ...[...marks.labels, ...marks.notes].map(({ box }) => box)]);
    const start = Math.ceil(spanOutward(side, drawn).end) + (isUpright(side) ? 2 : 1) * gutter;
    const wish = boxAt(side, spanAlong(side, frame).start, start, size);
    const along = spanAlong(side, wish);
    const clear = firstClear(taken, side, along, spanOutward(side, wish), gutter);
    const box = boxAt(side, along.start, clear, size);
    return { marks: moved(marks, box.x, box.y), isNear: clear === start, isOnPage: !page || contains(page, box) };
  });
  const onPage = places.filter(({ isOnPage }) => isOnPage);
  return (onPage.find(({ isNear }) => isNear) ?? onPage.at(0) ?? places.find(({ isNear }) => isNear) ?? places[0])
    .marks;
}
