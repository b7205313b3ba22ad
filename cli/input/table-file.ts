import { bucket } from "../../figure/bucket.js";
import type { Opener } from "../../figure/file/figure-file.js";
import { emphasised } from "../../figure/text/spans.js";
import { figureOf, tidyLines, typeSizeFor } from "../../figure/file/figure.js";
import { rulesOf, shownAsSpans } from "../../figure/file/rules.js";
import type { WrittenTerm } from "../../figure/file/schema.js";
import { framed } from "../../figure/file/version-1/read.js";
import { boxAround, squareAround } from "../../figure/geometry.js";
import { wordingOf } from "../../figure/model/wording.js";
import { constraintsOfTerms } from "../../figure/table/constraints.js";
import type { Box, Point, Side, Site } from "../../src/index.js";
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

export function readPointList(text: string, { columns, markup }: TableFlags): PointList {
  try {
    return readPoints(text, columns?.mapping, { ...columns, markup });
  } catch (error) {
    if (!(error instanceof ColumnsError)) throw error;
    const pairs = error.missing.map((column) => `${column}=NAME`).join(",") || "label=N,x=N,y=N";
    const numbers = error.missing.includes("label") ? ' With "label=#" the rows are numbered.' : "";
    throw new InputError(`${error.message} Say which to take with --columns ${pairs}.${numbers}`);
  }
}

/** The rows of one term, and where they put it. */
interface Entry {
  site: Omit<Site, "label">;
  rows: PlacedRow[];
}

/**
 * A term's key is its label. Rows with the same label and point are one term, which is how it joins several groups.
 * With `merge`, so are all rows with the same label and number. With `allRound`, every side is open unless the table names some. `rows` has the first row of each term.
 */
export function figureOfPoints(
  terms: PlacedRow[],
  frame: Box | undefined,
  { merge = false, allRound = false } = {},
): { open: Opener; rows: number[] } {
  const lists = [
    ...bucket(terms, ({ label, number = "", x, y, spanTo }) =>
      spanTo ? `${x} ${y} ${spanTo.x} ${spanTo.y} ${label}` : merge ? `${number}\n${label}` : `${x} ${y} ${label}`,
    ).values(),
  ];
  if (lists.length > LIMITS.sites) {
    throw new InputError(`The table has ${lists.length} labels, and the limit is ${LIMITS.sites}.`);
  }
  const idFor = idMaker(terms);
  const entries = lists.map((rows): Entry => ({ site: siteOf(idFor(rows[0].label), rows), rows }));
  const sites = entries.map(({ site }) => ({ ...site, label: {} }));
  const { groups, orders } = constraintsOfTerms(
    entries.flatMap(({ site, rows }) => rows.map((row) => ({ ...row, key: site.id }))),
  );
  const rules = rulesOf(
    groups.map(({ name, members }) => ({ name, sites: members })),
    orders.map(({ name, steps }) => ({ name, sequence: steps })),
  );
  const pins = sites.flatMap(({ id, side }) => (side ? { label: id, side, port: null } : []));
  const own = onlyGiven({ sides: sidesOf(entries) ?? (allRound ? AXES.flat() : undefined) });

  const open: Opener = ({ type = {}, look, options }) => {
    // Planning would move the frame or rest a pin, but in a table either is a mistake.
    const { frame: boundary } = framed({ frame, sites, look, options: { ...(!look && own), ...options } });
    const typography = { size: typeSizeFor(boundary, look ? entries.length : 0), ...type };
    return {
      figure: figureOf({ boundary, typography, terms: entries.map((entry) => termOf(entry, type.style)) }),
      choices: {
        ...rules,
        pins,
        ...shownAsSpans(sites),
        arrangement: {},
        style: {},
        stated: { literal: true, unstyled: true, options: own },
      },
      sizes: new Map(),
    };
  };
  return { open, rows: lists.map(([{ row }]) => row) };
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

function firstOf<Field extends keyof PlacedRow>(rows: PlacedRow[], field: Field): PlacedRow[Field] | undefined {
  return rows.find((row) => row[field] !== undefined)?.[field];
}

function termOf({ site: { id, x, y, within, alsoAt, spanTo }, rows }: Entry, usualStyle = "Regular"): WrittenTerm {
  const [{ label, runs, translation, translationRuns }] = rows;
  const color = firstOf(rows, "color");
  const { region } = rows[0];
  const style = emphasised(usualStyle, { bold: firstOf(rows, "bold"), italic: firstOf(rows, "italic") });
  return {
    key: id,
    ...wordingOf({
      text: tidyLines(translation ?? label).join("\n"),
      runs: translationRuns ?? runs,
      detail: firstOf(rows, "detail"),
      number: firstOf(rows, "number"),
      fields: firstOf(rows, "fields"),
    }),
    anchor: within
      ? { kind: "layer", box: within }
      : { kind: "point", box: squareAround([x, y], 0), ...(region && { region }) },
    label: { typography: { style, color } },
    ...(alsoAt && { moreAnchors: [...alsoAt] }),
    ...(spanTo && { moreAnchors: [spanTo] }),
    ...(color && { restyled: { color } }),
  };
}

function siteOf(id: string, rows: PlacedRow[]): Entry["site"] {
  const [{ label, x, y, size, spanTo }] = rows;
  const side = firstOf(rows, "side");
  const other = rows.find((row) => row.side && row.side !== side);
  if (other) {
    throw new InputError(`Row ${other.row} puts "${label}" on the ${other.side}, but an earlier row on the ${side}.`);
  }
  const [, ...more] = [...bucket(rows, (row) => `${row.x} ${row.y}`).values()].map(([row]): Point => [row.x, row.y]);
  return onlyGiven({
    id,
    x,
    y,
    spanTo: spanTo && ([spanTo.x, spanTo.y] satisfies Point),
    within: !spanTo && size && size.width > 0 && size.height > 0 ? boxAround([x, y], size) : undefined,
    alsoAt: more.length > 0 ? more : undefined,
    side,
  });
}

/** The sides that are named. If some labels name none, then the opposite sides as well. */
function sidesOf(entries: Entry[]): Side[] | undefined {
  const named = new Set(entries.map(({ site }) => site.side));
  const sides = named.has(undefined)
    ? AXES.filter((pair) => pair.some((side) => named.has(side))).flat()
    : AXES.flat().filter((side) => named.has(side));
  return sides.length > 0 ? sides : undefined;
}
