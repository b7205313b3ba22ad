// The legend as a table, before it has a place.
import { isUpright } from "../../../src/problem/sides.js";
import type { Side } from "../../../src/problem/types.js";
import { enclose, type Size, squareAround } from "../../geometry.js";
import type { Align, TextMark } from "../../model/drawing.js";
import { type ActiveGroup, smallest } from "../constraints.js";
import { headingOf, noteMark } from "../lettering.js";
import type { Setup } from "../setup.js";
import { evened, intoColumns, type LegendLine, widthOf } from "./legend-columns.js";
import {
  alignOf,
  type Cell,
  cellOf,
  heightOfCell,
  type Listed,
  type Row,
  tableOf,
  widthOfCell,
} from "./legend-rows.js";

/** A heading, or a row. Its marks stand as if it were at the origin. */
interface Entry extends LegendLine {
  marks: TextMark[];
}

/** The room of one of the table's columns. */
interface Track {
  width: number;
  align: Align;
}

/** So many lines are too few to be worth a block of their own, or to split a group for. */
const SHORT = 7;

export function gutterOf({ metrics }: Setup): number {
  return Math.round(2 * metrics.em);
}

export function moved(marks: readonly TextMark[], x: number, y: number): TextMark[] {
  return marks.map((mark) => ({ ...mark, box: { ...mark.box, x: mark.box.x + x, y: mark.box.y + y } }));
}

/** Cells side by side, with their first lines level. Only a plain list is indented: a table's columns line up. */
function rowEntry({ metrics: { em } }: Setup, tracks: readonly Track[], cells: readonly Cell[], indent: number): Entry {
  const space = Math.round(em * (tracks.length > 2 ? 1.2 : 0.6));
  const line = Math.max(...cells.map((cell) => cell.line));
  let [x, width, height] = [tracks.length > 2 ? 0 : indent, 0, 0];
  const marks = cells.flatMap((cell, at) => {
    const track = tracks[at];
    let y = Math.round((line - cell.line) / 2);
    height = Math.max(height, y + heightOfCell(cell));
    const set = cell.texts.map((text) => {
      const box = { ...text.box, x, y, ...(track.align === "right" && { width: track.width }) };
      y += box.height;
      width = Math.max(width, x + box.width);
      return { ...text, box, align: track.align };
    });
    x += track.width + space;
    return set;
  });
  // A label comes before its number, as the layers of stored figures do.
  marks.sort((a, b) => Number(b.role === "label") - Number(a.role === "label"));
  return { marks, width, height, spaceAbove: Math.round(em * 0.35), penalty: 0 };
}

/** The rows as a nested list: each once, under the smallest named group that holds it. */
function entriesOf(setup: Setup, tracks: readonly Track[], rows: readonly Row[]): Entry[] {
  const { em, typography } = setup.metrics;
  const groups = setup.groups.filter((group) => group.name !== "");
  const includes = (outer: ActiveGroup, inner: ActiveGroup): boolean =>
    outer.members.size > inner.members.size && [...inner.members].every((key) => outer.members.has(key));
  const parents = new Map(groups.map((group) => [group, smallest(groups.filter((outer) => includes(outer, group)))]));
  const firstOf = ({ members }: ActiveGroup): number =>
    rows.findIndex(({ keys }) => keys.some((key) => members.has(key)));

  const section = (group: ActiveGroup | undefined, x: number): Entry[] => {
    const own = rows.filter(({ home }) => home === group);
    const inner = groups.filter((each) => parents.get(each) === group).sort((a, b) => firstOf(a) - firstOf(b));
    const penalty = group === undefined ? 0 : SHORT * typography.lineHeight;
    const indent = group === undefined ? 0 : Math.round(em * 0.75);
    const parts = [
      ...own.map((row) => ({
        first: rows.indexOf(row),
        isOwn: true,
        entries: [{ ...rowEntry(setup, tracks, row.cells, x), penalty }],
      })),
      ...inner.map((each) => ({ first: firstOf(each), isOwn: false, entries: section(each, x + indent) })),
    ];
    // Rows that are in no inner group come first, where no heading can claim them. Stored looks have them in between.
    if (setup.look && !setup.style.legend) parts.sort((a, b) => a.first - b.first);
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

/** The legend of these numbered terms, in blocks side by side for so much length of a side. It stands at the origin. */
export function setLegend(
  setup: Setup,
  listed: readonly Listed[],
  side: Side,
  length: number,
): { marks: TextMark[]; size: Size } {
  const { typography } = setup.metrics;
  const { columns, rows } = tableOf(setup, listed);
  // A number and a name explain themselves.
  const isHeaded = columns.length > 2 || (setup.style.legend?.columns ?? []).some((name) => name.includes("="));
  const headings = (block: number): Cell[] =>
    columns.map(({ shows, heading }) => {
      const id = `legend:column ${typeof shows === "string" ? shows : `field ${shows.field}`}:${block}`;
      return cellOf(setup, id, [{ text: isHeaded ? heading : "" }], { ...typography, style: "Bold" });
    });
  const tracks = headings(0).map((heading, at): Track => {
    const cells = rows.map((row) => row.cells[at]);
    return { width: Math.max(...[heading, ...cells].map(widthOfCell)), align: alignOf(columns[at], cells) };
  });
  const headOf = (block: number): Entry[] => (isHeaded ? [rowEntry(setup, tracks, headings(block), 0)] : []);
  const least = Math.max(0, ...headOf(0).map(({ width }) => width));
  const entries = entriesOf(setup, tracks, rows).map((entry) => ({ ...entry, width: Math.max(entry.width, least) }));

  const gutter = gutterOf(setup);
  const room = isUpright(side) ? { height: length } : { width: length };
  // A table is read down its columns, so it is broken only when it is long.
  const blocks = intoColumns(entries, room, gutter, (isHeaded ? 4 : 1) * SHORT * typography.lineHeight);
  let x = 0;
  const marks = (setup.look ? evened(blocks) : blocks).flatMap((block, at) => {
    const lines = [...headOf(at), ...block];
    let y = -lines[0].spaceAbove;
    const set = lines.flatMap((entry) => {
      y += entry.spaceAbove + entry.height;
      return moved(entry.marks, x, y - entry.height);
    });
    x += Math.ceil(widthOf(lines)) + gutter;
    return set;
  });
  const { width, height } = enclose([squareAround([0, 0], 0), ...marks.map(({ box }) => box)]);
  return {
    marks: setup.style.legend ? marks.map((mark) => ({ ...mark, inTable: true })) : marks,
    size: { width, height },
  };
}
