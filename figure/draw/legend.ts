import type { LabelMark, NoteMark } from "../model/drawing.js";
import type { Key } from "../model/settings.js";
import type { Box } from "../../src/problem/types.js";
import { intoColumns, type Line, widthOf } from "./legend-columns.js";
import { type ActiveGroup, homeOf, smallest } from "../plan/constraints.js";
import { headingOf, lettering, noteTypography } from "../plan/lettering.js";
import { labelOf, type Plan } from "../plan/plan.js";

/** A heading, or a number with its label. Its marks stand as if the row were at the origin. */
interface Entry extends Line {
  labels: LabelMark[];
  notes: NoteMark[];
}

/** So many lines are too few to be worth a column of their own, or to split a group for. */
const SHORT = 7;

/** The legend as a nested list: each label once, under the smallest named group that holds it, in order of number. */
function rowsOf(plan: Plan, keys: readonly Key[]): Entry[] {
  const { em, typography } = plan.metrics;
  const groups = plan.groups.filter((group) => group.name !== "");
  const holds = (outer: ActiveGroup, inner: ActiveGroup): boolean =>
    outer.members.size > inner.members.size && [...inner.members].every((key) => outer.members.has(key));
  const parents = new Map(groups.map((group) => [group, smallest(groups.filter((outer) => holds(outer, group)))]));
  const firstOf = (group: ActiveGroup): number => keys.findIndex((key) => group.members.has(key));
  const entries = keys.map((key, at) => {
    const home = homeOf(key, groups);
    return { key, home, number: lettering(plan, `legend:${key}`, `${at + 1}`, noteTypography(plan, home)) };
  });
  const numberWidth = Math.max(...entries.map(({ number }) => number.width));

  const entryRow = ({ key, number }: (typeof entries)[number], x: number, penalty: number): Entry => {
    const { item, size } = labelOf(plan, key);
    // The number is level with the first line of a text, and with the middle of a badge.
    const line = item.label.kind === "object" ? size.height : Math.min(item.label.typography.lineHeight, size.height);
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
      labels: [{ key, box, align: "left", wrapped: size.wrapped }],
      notes: [{ id, role: "legend", key: null, text, box: numberBox, align: "right", typography }],
      width: box.x + box.width,
      height: Math.max(box.y + box.height, numberBox.y + numberBox.height),
      spaceAbove: Math.round(em * 0.35),
      penalty,
    };
  };

  const section = (group: ActiveGroup | undefined, x: number): Entry[] => {
    const own = entries.filter(({ home }) => home === group);
    const inner = groups.filter((each) => parents.get(each) === group).sort((a, b) => firstOf(a) - firstOf(b));
    const rows = [
      ...own.map((entry) => entryRow(entry, x, group === undefined ? 0 : SHORT * typography.lineHeight)),
      ...inner.flatMap((each) => section(each, group === undefined ? x : x + Math.round(em * 0.75))),
    ];
    if (group === undefined || rows.length === 0) return rows;
    const { id, text, typography: bold, width, height } = headingOf(plan, group, "legend");
    const box = { x, y: 0, width, height };
    const note: NoteMark = { id, role: "legend", key: null, text, box, align: "left", typography: bold };
    const heading = { labels: [], notes: [note], width: x + width, height, spaceAbove: Math.round(em), penalty: 0 };
    return [heading, { ...rows[0], spaceAbove: Math.round(em * 0.35), penalty: Infinity }, ...rows.slice(1)];
  };
  return section(undefined, 0);
}

/** The legend of these labels, numbered in this order. It goes below a wide figure and to the right of a tall one. */
export function drawLegend(plan: Plan, keys: readonly Key[], drawn: Box): { labels: LabelMark[]; notes: NoteMark[] } {
  const { frame } = plan.problem;
  const { em, typography } = plan.metrics;
  const gutter = Math.round(2 * em);
  const rows = rowsOf(plan, keys);
  const below = frame.width >= frame.height;

  const room = below ? { width: frame.width } : { height: frame.height };
  const columns = intoColumns(rows, room, gutter, SHORT * typography.lineHeight);

  const labels: LabelMark[] = [];
  const notes: NoteMark[] = [];
  let x = below ? frame.x : Math.ceil(drawn.x + drawn.width) + 2 * gutter;
  for (const column of columns) {
    let y = (below ? Math.ceil(drawn.y + drawn.height) + gutter : frame.y) - column[0].spaceAbove;
    for (const row of column) {
      y += row.spaceAbove;
      const move = <Mark extends { box: Box }>(mark: Mark): Mark => ({
        ...mark,
        box: { ...mark.box, x: mark.box.x + x, y: mark.box.y + y },
      });
      labels.push(...row.labels.map(move));
      notes.push(...row.notes.map(move));
      y += row.height;
    }
    x += Math.ceil(widthOf(column)) + gutter;
  }
  return { labels, notes };
}
