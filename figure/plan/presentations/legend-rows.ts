// What the legend says: a row for each part, and a cell for each column.
import { sum } from "../../geometry.js";
import type { Align, TextMark } from "../../model/drawing.js";
import type { Typography } from "../../model/figure.js";
import { inNumberOrder, partsOf } from "../../model/numbers.js";
import type { Key, Legend } from "../../model/settings.js";
import { nameRuns, type Wording } from "../../model/wording.js";
import { isEmphasised, plainText, type Run, sliceRuns } from "../../text/runs.js";
import { detailTypography, spansOf, widthOfSpans } from "../../text/spans.js";
import { lineStarts, widest, wrapLines } from "../../text/wrap.js";
import { bucket } from "../../bucket.js";
import { type ActiveGroup, homeOf } from "../constraints.js";
import { noteTypography } from "../lettering.js";
import type { Setup } from "../setup.js";
import { labelMark } from "./names.js";
import type { Stand } from "./presentation.js";

export type Listed = Pick<Stand, "term" | "size">;

export interface Column {
  shows: "number" | "name" | "detail" | { field: string };
  heading: string;
}

/** Texts one below another, each of which stands at the origin. */
export interface Cell {
  texts: TextMark[];
  /** The height of what the cell's neighbours are level with: a text's first line, or the whole of a badge. */
  line: number;
}

export interface Row {
  home: ActiveGroup | undefined;
  keys: Key[];
  cells: Cell[];
}

const HEADINGS = { number: "No.", name: "Name", detail: "Detail" };

/** Cells wrap at this width, in ems. */
const WIDEST = 20;

function isSameName(a: string, b: string): boolean {
  return a.trim().toLowerCase() === b.trim().toLowerCase();
}

/** The names of the fields that any of these has. */
export function fieldNames(wordings: readonly Wording[]): string[] {
  return [...new Set(wordings.flatMap(({ fields = [] }) => fields.map(([name]) => name)))];
}

/** Reads "QTY.", "detail" or, with a heading of its own, "number=Item". A field's own name comes first. */
export function columnNamed(written: string, fields: readonly string[]): Column | undefined {
  const named = (name: string, heading?: string): Column | undefined => {
    const field = fields.find((each) => each === name) ?? fields.find((each) => isSameName(each, name));
    if (field !== undefined) return { shows: { field }, heading: heading ?? field };
    const word = isSameName(name, "label") ? "name" : name;
    const shows = (["number", "name", "detail"] as const).find((each) => isSameName(each, word));
    return shows && { shows, heading: heading ?? HEADINGS[shows] };
  };
  const [name, ...heading] = written.split("=");
  return named(written) ?? named(name, heading.join("="));
}

/** The number and the name come first, unless they were given a place. A field that no term has is left out. */
function columnsOf(legend: Legend | undefined, wordings: readonly Wording[]): Column[] {
  const fields = fieldNames(wordings);
  const chosen = legend?.columns?.flatMap((written) => columnNamed(written, fields) ?? []) ?? [];
  const once = [...bucket(chosen, ({ shows }) => JSON.stringify(shows)).values()].map(([first]) => first);
  const lacking = (shows: "number" | "name"): Column[] =>
    once.some((column) => column.shows === shows) ? [] : [{ shows, heading: HEADINGS[shows] }];
  const all = [...lacking("number"), ...once];
  const at = all[0].shows === "number" ? 1 : 0;
  return [...all.slice(0, at), ...lacking("name"), ...all.slice(at)];
}

/** Words of the plugin's setting, wrapped to a cell. */
export function cellOf({ measure, sizes, metrics }: Setup, id: string, runs: Run[], typography: Typography): Cell {
  const text = plainText(runs);
  if (text.trim() === "") return { texts: [], line: 0 };
  const runsOf = (line: string, start: number): Run[] => sliceRuns(runs, start, start + line.length);
  const widthOf = (line: string, start: number): number =>
    widthOfSpans(spansOf(runsOf(line, start), typography), measure);
  const lines = wrapLines(text, WIDEST * metrics.em, widthOf);
  const measured = sizes.get(id);
  const width = Math.max(Math.ceil(widest(lines, widthOf, text)), measured?.width ?? 0);
  const height = Math.max(Math.ceil(lines.length * typography.lineHeight), measured?.height ?? 0);
  const styles = runs.some(isEmphasised) && { runs: lineStarts(text, lines).map((at, n) => runsOf(lines[n], at)) };
  const box = { x: 0, y: 0, width, height };
  const mark: TextMark = { kind: "text", id, role: "legend", owner: null, lines, box, align: "left", typography };
  return { texts: [{ ...mark, ...styles }], line: height / lines.length };
}

export function widthOfCell({ texts }: Cell): number {
  return Math.max(0, ...texts.map(({ box }) => box.width));
}

export function heightOfCell({ texts }: Cell): number {
  return sum(texts.map(({ box }) => box.height));
}

/** Numbers and amounts line up on the right. */
export function alignOf({ shows }: Column, cells: readonly Cell[]): Align {
  if (typeof shows === "string") return shows === "number" ? "right" : "left";
  const isAmount = ({ lines }: TextMark): boolean => /^[-+−]?[\d.,\s]+%?$/.test(lines.join(" "));
  return cells.every(({ texts }) => texts.every(isAmount)) ? "right" : "left";
}

/** A term of this figure has its label; a row of another has only words. */
type Member = Wording & { own?: Listed };

function rowOf(setup: Setup, columns: readonly Column[], members: readonly Member[], at: number): Row {
  const [first] = members;
  const { own } = first;
  const home =
    own &&
    homeOf(
      own.term.key,
      setup.groups.filter(({ name }) => name !== ""),
    );
  const id = `legend:${own?.term.key ?? `row ${at}`}`;
  const { typography } = setup.metrics;
  const detail = cellOf(setup, `${id}:detail`, first.detail ?? [], detailTypography(typography, setup.style.detail));
  const isApart = columns.some(({ shows }) => shows === "detail");

  const nameCell = (): Cell => {
    // A label holds its name and its detail in one text, so it cannot stand in two columns.
    if (own && (!isApart || !first.detail || own.term.label.kind === "object")) {
      const { term, size } = own;
      const box = { x: 0, y: 0, width: size.width, height: size.height };
      const line = term.label.kind === "object" ? size.height : Math.min(term.label.typography.lineHeight, size.height);
      return { texts: [labelMark({ term, size, box, align: "left" })], line };
    }
    const name = cellOf(setup, `${id}:name`, nameRuns(first), own?.term.label.typography ?? typography);
    return isApart ? name : { ...name, texts: [...name.texts, ...detail.texts] };
  };
  const cells = columns.map(({ shows }): Cell => {
    if (shows === "name") return nameCell();
    if (shows === "detail") return detail;
    if (shows === "number") return cellOf(setup, id, [{ text: first.number ?? "" }], noteTypography(setup, home));
    const values = members.flatMap(({ fields = [] }) => fields.find(([name]) => name === shows.field)?.[1] || []);
    return cellOf(setup, `${id}:field ${shows.field}`, [{ text: [...new Set(values)].join(", ") }], typography);
  });
  return { home, keys: members.flatMap((member) => member.own?.term.key ?? []), cells };
}

/** One row for each part, in order of number. A place with a detail of its own keeps a row, so that no words are lost. */
export function tableOf(setup: Setup, listed: readonly Listed[]): { columns: Column[]; rows: Row[] } {
  const all: Member[] = [...listed.map((own) => ({ ...own.term, own })), ...setup.moreRows];
  const columns = columnsOf(setup.style.legend, all);
  const parts = partsOf(inNumberOrder(all, ({ number }) => number)).flatMap((part) => {
    const said = plainText(part.find(({ detail }) => detail)?.detail);
    const alike = bucket(part, ({ detail }) => plainText(detail) || said);
    return [...alike.values()].map((members) => members.sort((a, b) => Number(!a.detail) - Number(!b.detail)));
  });
  return { columns, rows: parts.map((members, at) => rowOf(setup, columns, members, at)) };
}
