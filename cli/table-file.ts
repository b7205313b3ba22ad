import type { Side } from "../src/index.js";
import { collect, constraintsOf, readPoints, type PlacedTerm } from "../figure/table/index.js";
import type { Draft, DraftSite } from "./draft.js";
import { InputError } from "./input-error.js";

/** A site's id is its label. Rows with the same label and point are one site, which is how it joins several groups. */
export function readTableFile(text: string): Draft {
  const terms = readPoints(text);
  const points = [...collect(terms, ({ label, x, y }) => `${x} ${y} ${label}`).values()];
  const idFor = idMaker(terms);
  const sites = points.map((rows) => siteOf(idFor(rows[0].label), rows));
  const entries = points.flatMap((rows, index) => rows.map((term) => ({ ...term, key: sites[index].id })));

  const { groups, orders } = constraintsOf(entries);
  return {
    sites,
    groups: groups.map(({ name, members }) => ({ name, sites: members })),
    orders: orders.map(({ steps, ...named }) => ({ ...named, sequence: steps })),
    options: { sides: sidesOf(terms) },
    rows: points.map(([{ row }]) => row),
  };
}

/** Gives each label as its own id the first time, and after that with a number that no other label has. */
function idMaker(terms: PlacedTerm[]): (label: string) => string {
  const labels = new Set(terms.map(({ label }) => label));
  const copies = new Map<string, number>();
  return (label) => {
    let copy = (copies.get(label) ?? 0) + 1;
    while (copy > 1 && labels.has(`${label} (${copy})`)) copy++;
    copies.set(label, copy);
    return copy > 1 ? `${label} (${copy})` : label;
  };
}

function siteOf(id: string, rows: PlacedTerm[]): DraftSite {
  const [{ label, x, y }] = rows;
  const side = rows.find((row) => row.side)?.side;
  const other = rows.find((row) => row.side && row.side !== side);
  if (other)
    throw new InputError(`Row ${other.row} puts "${label}" on the ${other.side}, but an earlier row on the ${side}.`);
  return { id, x, y, label: { text: label }, side };
}

/** The one side that every row names, or else the pair that holds the sides that are named. */
function sidesOf(terms: PlacedTerm[]): Side[] | undefined {
  const first = terms.find(({ side }) => side);
  if (!first?.side) return undefined;
  if (terms.every(({ side }) => side === first.side)) return [first.side];

  const pair: Side[] = first.side === "left" || first.side === "right" ? ["left", "right"] : ["top", "bottom"];
  const stray = terms.find(({ side }) => side && !pair.includes(side));
  if (stray) {
    throw new InputError(
      `Row ${stray.row} has the side ${stray.side} and row ${first.row} has ${first.side}, ` +
        "but labels go on one side or on two opposite ones.",
    );
  }
  return pair;
}
