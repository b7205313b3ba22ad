// Which column of a point list gives the labels. Many tools only count their points.
import { listed } from "../../src/explain/wording.js";
import { nameIn } from "./columns.js";
import { isCoordinate } from "./units.js";

export interface Labels {
  /** One for each row. */
  texts: string[];
  notice?: string;
}

/** ImageJ's "Label" is the name of the image, and then that of the selection if it has one. */
const IMAGE_FILE = /^[^:]*\.(tiff?|png|jpe?g|gif|bmp|czi|lif|nd2|dcm)(:|$)/i;

export function rowNumbers(rows: readonly unknown[]): string[] {
  return rows.map((_, at) => `${at + 1}`);
}

/** The columns that count the rows. ImageJ, R and pandas leave the heading of theirs empty. */
function countersIn(headings: readonly string[]): number[] {
  return headings.flatMap((heading, place) => {
    const name = nameIn(heading);
    return /^(id|index|no|nr|(object)?number|regionid)$/.test(name) || (place === 0 && name === "") ? place : [];
  });
}

function withoutImageName(cells: string[]): string[] {
  const titles = new Set(cells.map((cell) => cell.split(":")[0]));
  const isImage = cells.every((cell) => IMAGE_FILE.test(cell)) || (cells.length > 1 && titles.size === 1);
  return isImage ? cells.map((cell) => cell.replace(/^[^:]*:?/, "")) : cells;
}

/** Words that differ from row to row, as a file's name does not. */
function mayBeNames(cells: string[]): boolean {
  const isWords = cells.every((cell) => cell && !isCoordinate(cell) && !cell.startsWith("{"));
  return isWords && (cells.length === 1 || new Set(cells).size > 1);
}

/**
 * `named` are the columns whose headings may mean a label, the likeliest first, and `taken` those that mean something
 * else. Undefined if the labels may be in a column that is not known.
 */
export function findLabels(
  headings: readonly string[],
  rows: readonly string[][],
  named: readonly number[],
  taken: readonly number[],
): Labels | undefined {
  const counters = countersIn(headings);
  const cellsOf = (place: number): string[] => rows.map((cells) => cells[place] ?? "");
  const isImageJ = counters[0] === 0 && headings[named[0]] === "Label";
  const columns = named.map((place) => (isImageJ ? withoutImageName(cellsOf(place)) : cellsOf(place)));
  const names = columns.find((cells) => cells.some(Boolean));
  if (names) {
    // In QuPath, a point that has no name goes by its class.
    const classes = named.find((place) => nameIn(headings[place]).startsWith("class")) ?? -1;
    return { texts: names.map((name, at) => name || (rows[at][classes] ?? "")) };
  }

  const known = [...taken, ...named, ...counters];
  const unread = headings.filter((_, place) => !known.includes(place) && mayBeNames(cellsOf(place)));
  const counter = counters.find((place) => cellsOf(place).some(Boolean));
  if (counter !== undefined) {
    const notice = `The labels are taken from column ${counter + 1}, and not from ${listed(unread)}.`;
    return { texts: cellsOf(counter), ...(unread.length > 0 && { notice }) };
  }
  if (named.length > 0) return { texts: columns[0] };
  if (unread.length > 0) return undefined;
  return { texts: rowNumbers(rows), notice: "No column has labels, so the rows are numbered." };
}
