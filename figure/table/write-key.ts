// The answers to a quiz, as a table.
import type { Term } from "../model/figure.js";
import { inNumberOrder, partsOf } from "../model/numbers.js";
import type { Key } from "../model/settings.js";
import { oneLine } from "../text/wrap.js";
import { writeCsv } from "./write-terms.js";

/** One row for each part that has a number in the drawing. */
export function writeKey(terms: readonly Term[], numbers: ReadonlyMap<Key | null, string>): string {
  const asked = terms.map((term) => ({ ...term, number: numbers.get(term.key) ?? term.number ?? "" }));
  const parts = inNumberOrder(partsOf(asked), ([{ number }]) => number);
  return writeCsv([["number", "answer"], ...parts.map(([{ number, text }]) => [number, oneLine(text)])]);
}
