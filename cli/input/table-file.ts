import { bucket } from "../../figure/bucket.js";
import type { FileSite, ProblemFile } from "../../figure/file/schema.js";
import { boxAround } from "../../figure/geometry.js";
import { constraintsOfTerms } from "../../figure/table/constraints.js";
import type { Point, Side } from "../../src/index.js";
import { LIMITS } from "../../src/problem/limits.js";
import { type PlacedRow, type PointList, readPoints } from "../../figure/table/read-points.js";
import { ColumnsError } from "../../figure/table/table-error.js";
import type { TableFlags } from "../flags/table-flags.js";
import { onlyGiven } from "../flags/values.js";
import { InputError } from "../input-error.js";

const AXES: Side[][] = [
  ["left", "right"],
  ["top", "bottom"],
];

export function readPointList(text: string, { columns }: TableFlags): PointList {
  try {
    return readPoints(text, columns);
  } catch (error) {
    if (!(error instanceof ColumnsError)) throw error;
    const pairs = error.missing.map((column) => `${column}=NAME`).join(",") || "label=N,x=N,y=N";
    const numbers = error.missing.includes("label") ? ' With "label=#" the rows are numbered.' : "";
    throw new InputError(`${error.message} Say which to take with --columns ${pairs}.${numbers}`);
  }
}

/**
 * A site's id is its label. Rows with the same label and point are one site, which is how it joins several groups.
 * With `merge`, so are all rows with the same label. `rows` has the first row of each site.
 */
export function fileOfPoints(terms: PlacedRow[], merge = false): { file: ProblemFile; rows: number[] } {
  const lists = [...bucket(terms, ({ label, x, y }) => (merge ? label : `${x} ${y} ${label}`)).values()];
  if (lists.length > LIMITS.sites) {
    throw new InputError(`The table has ${lists.length} labels, and the limit is ${LIMITS.sites}.`);
  }
  const idFor = idMaker(terms);
  const sites = lists.map((rows) => siteOf(idFor(rows[0].label), rows));
  const entries = lists.flatMap((rows, index) => rows.map((term) => ({ ...term, key: sites[index].id })));

  const { groups, orders } = constraintsOfTerms(entries);
  const file = {
    sites,
    groups: groups.map(({ name, members }) => ({ name, sites: members })),
    orders: orders.map(({ steps, ...named }) => ({ ...named, sequence: steps })),
    options: onlyGiven({ sides: sidesOf(sites) }),
  };
  return { file, rows: lists.map(([{ row }]) => row) };
}

/** Gives each label as its own id the first time, and after that with a number that no other label has. */
function idMaker(terms: PlacedRow[]): (label: string) => string {
  const labels = new Set(terms.map(({ label }) => label));
  const copies = new Map<string, number>();
  return (label) => {
    let copy = (copies.get(label) ?? 0) + 1;
    while (copy > 1 && labels.has(`${label} (${copy})`)) copy++;
    copies.set(label, copy);
    return copy > 1 ? `${label} (${copy})` : label;
  };
}

function siteOf(id: string, rows: PlacedRow[]): FileSite {
  const [{ label, x, y, size }] = rows;
  const first = <Field extends keyof PlacedRow>(field: Field): PlacedRow[Field] | undefined =>
    rows.find((row) => row[field] !== undefined)?.[field];
  const side = first("side");
  const other = rows.find((row) => row.side && row.side !== side);
  if (other) {
    throw new InputError(`Row ${other.row} puts "${label}" on the ${other.side}, but an earlier row on the ${side}.`);
  }
  const [, ...more] = [...bucket(rows, (row) => `${row.x} ${row.y}`).values()].map(([row]): Point => [row.x, row.y]);
  return onlyGiven({
    id,
    x,
    y,
    within: size && size.width > 0 && size.height > 0 ? boxAround([x, y], size) : undefined,
    alsoAt: more.length > 0 ? more : undefined,
    label: onlyGiven({ text: label, bold: first("bold"), italic: first("italic") }),
    color: first("color"),
    side,
  });
}

/** The sides that are named. If some labels name none, then the opposite sides as well. */
function sidesOf(sites: FileSite[]): Side[] | undefined {
  const named = new Set(sites.map(({ side }) => side));
  const sides = named.has(undefined)
    ? AXES.filter((pair) => pair.some((side) => named.has(side))).flat()
    : AXES.flat().filter((side) => named.has(side));
  return sides.length > 0 ? sides : undefined;
}
