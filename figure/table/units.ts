// The units that a table states, in a heading or after a number.
import { foldName } from "../text/names.js";
import { isNumber } from "./numbers.js";

/** Each unit, with its other spellings. NFKC has made the micro sign a Greek mu. */
const SPELLINGS = {
  px: "px|pixels?|pix",
  "%": "%|pct|percent|percentage",
  fraction: "fractions?|frac|shares?|norm|normali[sz]ed|rel|relative|0-1|0\\.\\.1",
  mm: "mm|millimet(er|re)s?",
  cm: "cm|centimet(er|re)s?",
  in: 'in|inch|inches|"|′′',
  pt: "pt|pts|points",
  pc: "pc|picas?",
  mil: "mils?|thou",
  µm: "[μu]m|microns?|micromet(er|re)s?",
  nm: "nm|nanomet(er|re)s?",
};

const KNOWN = Object.entries(SPELLINGS).map(([unit, spellings]) => ({ unit, pattern: new RegExp(`^(${spellings})$`) }));

function knownUnit(text: string): string | undefined {
  return KNOWN.find(({ pattern }) => pattern.test(foldName(text)))?.unit;
}

/** The usual symbol of a unit, or the text itself if it is not one that is known. */
export function unitNamed(text: string): string {
  return knownUnit(text) ?? text.trim();
}

/** "X (mm)", "x_mm", "x in mm" and "Centroid X µm". Whatever stands in brackets is taken for a unit. */
export function splitHeading(heading: string): { name: string; unit?: string } {
  const folded = foldName(heading.slice(0, 200));
  const [, name, bracketed] = /^(.*?) ?[([](?:in )?(.*)[)\]]$/.exec(folded) ?? [];
  if (name !== undefined) return { name, unit: unitNamed(bracketed) || undefined };
  const [, stem, last = ""] = /^(.+?)(?: in |[ _/,.-]+|(?=%))([^ _/,.-]+)$/.exec(folded) ?? [];
  const unit = knownUnit(last);
  return unit === undefined ? { name: folded } : { name: stem, unit };
}

/** "25%" and "12.5 mm". A cell that ends in anything else is left whole, to be refused as no number. */
export function splitCell(cell: string): { number: string; unit?: string } {
  const [, number, rest = ""] = /^(.*[\d.,]) ?([^\d.,]+)$/.exec(cell.slice(0, 100).normalize("NFKC")) ?? [];
  const unit = knownUnit(rest);
  return unit === undefined ? { number: cell } : { number, unit };
}

/** Whether a cell holds a number, with or without a unit. */
export function isCoordinate(cell = ""): boolean {
  return isNumber(splitCell(cell).number);
}

/** A heading with the unit that the cell below it states, if that is one: "mm" or "(micron)". */
export function withUnit(heading: string, below = ""): string {
  const unit = /^[([](.+)[)\]]$/.exec(below)?.[1] ?? knownUnit(below);
  return unit === undefined ? heading : `${splitHeading(heading).name} (${unit})`;
}
