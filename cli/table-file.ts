import type { Side } from "../src/index.js";
import { constraintsOf, readPoints, type PlacedTerm } from "../table/index.js";
import type { Draft, DraftSite } from "./draft.js";
import { InputError } from "./input-error.js";

/** A site's id is its label. Rows with the same label and point are one site, which is how it joins several groups. */
export function readTableFile(text: string): Draft {
  const terms = readPoints(text);
  const sites = new Map<string, DraftSite>();
  const rows: number[] = [];

  const entries = terms.map((term) => {
    const { label, x, y, side, row } = term;
    const isElsewhere = (site?: DraftSite): boolean => site !== undefined && (site.x !== x || site.y !== y);
    let id = label;
    for (let copy = 2; isElsewhere(sites.get(id)); copy++) id = `${label} (${copy})`;

    const earlier = sites.get(id);
    if (side && earlier?.side && side !== earlier.side) {
      throw new InputError(`Row ${row} puts "${label}" on the ${side}, but an earlier row on the ${earlier.side}.`);
    }
    if (!earlier) rows.push(row);
    sites.set(id, { id, x, y, label: { text: label }, ...earlier, ...(side && { side }) });
    return { ...term, key: id };
  });

  const { groups, orders } = constraintsOf(entries);
  return {
    sites: [...sites.values()],
    groups: groups.map(({ name, members }) => ({ name, sites: members })),
    orders: orders.map(({ steps, ...named }) => ({ ...named, sequence: steps })),
    options: { sides: sidesOf(terms) },
    rows,
  };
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
