// The ways in which a pasted text can be read as terms, and which of them is meant.
import { foldName } from "../text/names.js";
import { findColumns, TERM_WORDS } from "./columns.js";
import { dividesMostRows, type Grid, gridsOf, tidyText } from "./grid.js";
import {
  type ListLine,
  listLines,
  termOfLine,
  termsOfOutline,
  withoutTabbedMarks,
  withoutTypedMarks,
} from "./read-list.js";
import { isNumber } from "./numbers.js";
import { findHeader, type HeaderRow, tableOf } from "./read-table.js";
import { nameOf, runsOfCell, type Styling, type TermRow, termsOf } from "./read-terms.js";
import { guessRoles, isHeading, type IsKnown, type Role } from "./roles.js";
import { TableError } from "./table-error.js";

export interface ReadOptions extends Styling {
  /** In place of the roles that were guessed. */
  roles?: Role[];
}

export interface TermReading {
  /** For the user to choose by. No two readings of a text have the same. */
  name: string;
  /** Where the text is read by columns. `headings` is empty if it has no header. */
  table?: { headings: string[]; rows: string[][]; roles: Role[] };
  /** Throws a `TableError` if the text does not bear this reading. */
  read: (options?: ReadOptions) => TermRow[];
}

interface Candidate extends TermReading {
  isLikely: boolean;
}

/** A comma or a semicolon as programs write it. People put a space after theirs, except in "1,5 mm". */
const BARE_SEPARATOR = /\D[,;](?! )|[,;](?![ \d])/;
const WHOLE_NUMBER = /^\d+$/;

function rowsBelow({ grid, index }: HeaderRow): string[][] {
  return grid.cells.slice(index + 1).filter((cells) => cells.some(Boolean));
}

function tableReading(name: string, header: HeaderRow, guessed: Role[]): TermReading {
  const read = ({ roles = guessed, ...styling }: ReadOptions = {}): TermRow[] => {
    const places = new Map(roles.flatMap((role, at) => (role === "keep" || role === "ignore" ? [] : [[role, at]])));
    const kept = [...roles.keys()].filter((place) => roles[place] === "keep");
    return termsOf({ ...tableOf(header, places, roles.length), kept }, styling);
  };
  const headings = header.grid.cells[header.index] ?? [];
  return { name, table: { headings, rows: rowsBelow(header), roles: guessed }, read };
}

function headedReading(header: HeaderRow, isKnown: IsKnown): TermReading {
  const roles = guessRoles(header.grid.cells[header.index], rowsBelow(header), isKnown);
  return tableReading("A table with a header", header, roles);
}

/** A first row with several of the words that head a parts list or a glossary. */
function familiarHeader(grids: Grid[], index: number): HeaderRow | undefined {
  const grid = grids.find(({ cells }) => (cells[index] ?? []).filter(isHeading).length > 1);
  return grid && dividesMostRows(grid) ? { grid, index } : undefined;
}

/** A reading without columns, in which only the names can be styled. */
function styledNames(read: () => TermRow[]): TermReading["read"] {
  return (styling = {}) => read().map((term) => ({ ...term, ...nameOf(runsOfCell(term.label, term.row, 0, styling)) }));
}

function listReadings(given: ListLine[]): Candidate[] {
  const lines = withoutTypedMarks(given);
  const first = foldName(lines[0].text);
  const readings: (Candidate | false)[] = [
    lines.length > 1 &&
      /^(label|term|name)s?$/.test(first) && {
        name: "A heading, then terms",
        // A form has a part called "Label" or "Name".
        isLikely: first.endsWith("s"),
        read: () => withoutTypedMarks(given.slice(1)).map(termOfLine),
      },
    { name: "One term a line", isLikely: true, read: () => lines.map(termOfLine) },
    // "1. Rippe" is the first rib.
    lines !== given &&
      given.some(({ text }) => /^[-–\d]/.test(text)) && {
        name: "Lines with their marks",
        isLikely: false,
        read: () => given.map(termOfLine),
      },
    lines.some(({ indent }, at) => at > 0 && indent > lines[at - 1].indent) && {
      name: "Indented terms in groups",
      isLikely: false,
      read: () => termsOfOutline(lines),
    },
  ];
  return readings.filter((reading) => reading !== false).map((each) => ({ ...each, read: styledNames(each.read) }));
}

/** Of a table without a header. Tabs always part cells, but a comma belongs to its term unless the cells speak against it. */
function cellReadings(grid: Grid, lines: ListLine[], isKnown: IsKnown): Candidate[] {
  const rows = grid.cells.filter((cells) => cells.some(Boolean));
  const width = rows.reduce((most, cells) => Math.max(most, cells.map(Boolean).lastIndexOf(true) + 1), 0);
  if (width < 2) return [];
  const column = (place: number): string[] => rows.map((cells) => cells[place]).filter(Boolean);
  const isMost = (some: unknown[], all: unknown[]): boolean => 2 * some.length > all.length;
  const table = (name: string, roles: Role[], isLikely: boolean): Candidate => {
    const all = Array.from({ length: width }, (_, place) => roles[place] ?? "keep");
    return { ...tableReading(name, { grid, index: -1 }, all), isLikely };
  };

  const isTabbed = grid.separator === "\t";
  const isDivided =
    isTabbed ||
    isMost(
      lines.filter(({ text }) => BARE_SEPARATOR.test(text)),
      lines,
    );
  const isOfLabels = isMost(column(0).filter(isKnown), rows);
  const isOrdered = width === 3 && column(2).every((cell) => WHOLE_NUMBER.test(cell));
  // Terms share a group, but hardly ever a translation.
  const pairs = new Set(rows.filter(([, second]) => second).map(([first, second]) => `${first}\t${second}`));
  const distinct = new Set(column(1).map(foldName)).size;
  const isWording = isOfLabels && distinct > 0.8 * pairs.size && rows.length > 1;
  const isGrouped = distinct <= 0.8 * pairs.size || (isOfLabels && width === 2 && !column(1).some(isKnown));
  const isCounted = isTabbed && rows.length > 1 && column(0).every((cell) => WHOLE_NUMBER.test(cell));
  // One comma is likely part of a name, and so is any between digits.
  const isSeries = isTabbed || (width > 2 && !/\d,\d/.test(lines[0].text));

  const readings: (Candidate | false)[] = [
    isCounted && table("Number and name", ["number", "label"], !isGrouped && !isOfLabels),
    width === 2 && isOfLabels && table("Old and new wording", ["label", "translation"], isDivided && isWording),
    width === 2 && table("Term and group", ["label", "group"], isDivided && isGrouped),
    width === 3 &&
      table(
        "Term, group and order",
        ["label", "group", "order"],
        (isDivided && isGrouped) || (isOrdered && (isDivided || isOfLabels)),
      ),
    {
      name: "One term a cell",
      isLikely: rows.length === 1 && isSeries,
      read: styledNames(() =>
        grid.cells.flatMap((cells, at) => cells.filter(Boolean).map((text) => termOfLine({ row: at + 1, text }))),
      ),
    },
    rows.length > 1 && table("Name and detail", ["label", "detail"], isTabbed && !column(1).every(isNumber)),
    rows.length > 1 && table("Name and further columns", ["label"], isTabbed),
    rows.length > 1 && { ...headedReading({ grid, index: grid.cells.indexOf(rows[0]) }, isKnown), isLikely: false },
  ];
  return readings.filter((reading) => reading !== false);
}

/** The readings that a text allows, the likeliest first. `isKnown` tells the labels that the figure already has. */
export function termReadings(pasted: string, isKnown: IsKnown = () => false): TermReading[] {
  const whole = tidyText(pasted);
  const text = withoutTabbedMarks(whole);
  const lines = listLines(text);
  if (lines.length === 0) throw new TableError("The list is empty.");
  const asList = listReadings(lines);

  const grids = lines.length > 1 ? gridsOf(whole) : [];
  const header = findHeader(grids, TERM_WORDS, {}) ?? familiarHeader(grids, lines[0].row - 1);
  const isOnTop = header?.index === lines[0].row - 1;
  if (header && (isOnTop || dividesMostRows(header.grid))) {
    const asTable = headedReading(header, isKnown);
    // A header that names the labels' column, with nothing above it, leaves no doubt.
    const isCertain = isOnTop && findColumns(header.grid.cells[header.index], TERM_WORDS, {}).has("label");
    return isCertain ? [asTable] : [asTable, ...asList];
  }

  const [tabbed, ...others] = gridsOf(text);
  const hasCells = /\S *\t[ \t]*\S/.test(text);
  const grid = hasCells ? tabbed : others.find((each) => dividesMostRows(each) && each.misquoted === undefined);
  const all = [...(grid ? cellReadings(grid, lines, isKnown) : []), ...asList];
  const likeliest = all.filter(({ isLikely }) => isLikely).slice(0, 1);
  return [...new Set([...likeliest, ...all])];
}
