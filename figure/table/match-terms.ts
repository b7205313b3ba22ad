import { bucket } from "../bucket.js";
import { constraintsOfTerms, type Constraints, type KeyedRow } from "./constraints.js";
import { foldName } from "../text/names.js";
import { cleanText } from "./names.js";
import type { TermRow } from "./read-terms.js";

export interface TermMatch extends Constraints {
  matched: TermRow[];
  unmatched: TermRow[];
  /** Rows that cannot be told apart: several of them and several labels bear one name. They are not applied. */
  ambiguous: TermRow[];
}

type Labels = readonly { key: string; text: string }[];

/** Finds the labels of a name: those spelled exactly so if there are any, and otherwise by `foldName`. */
export function labelFinder<Label extends Labels[number]>(
  labels: readonly Label[],
): (name: string) => Label[] | undefined {
  const exact = bucket(labels, ({ text }) => cleanText(text));
  const folded = bucket(labels, ({ text }) => foldName(text));
  return (name) => exact.get(name) ?? folded.get(foldName(name));
}

export function matchTerms(terms: readonly TermRow[], labels: Labels): TermMatch {
  const bearersOf = labelFinder(labels);
  const found = terms.map((term) => ({ term, bearers: bearersOf(term.label) }));
  const claims = bucket(found, ({ bearers }) => bearers?.[0].key);

  const rows: Omit<TermMatch, keyof Constraints> = { matched: [], unmatched: [], ambiguous: [] };
  const entries: KeyedRow[] = [];
  for (const { term, bearers } of found) {
    if (!bearers) rows.unmatched.push(term);
    else if (bearers.length > 1 && claims.get(bearers[0].key)?.length !== 1) rows.ambiguous.push(term);
    else {
      rows.matched.push(term);
      entries.push(...bearers.map(({ key }) => ({ ...term, key })));
    }
  }
  return { ...constraintsOfTerms(entries), ...rows };
}
