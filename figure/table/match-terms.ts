import { bucket } from "../bucket.js";
import { constraintsOfTerms, type Constraints, type KeyedTerm } from "./constraints.js";
import { foldName } from "../text/names.js";
import { cleanText } from "./names.js";
import type { Term } from "./read-terms.js";

export interface TermMatch extends Constraints {
  matched: Term[];
  unmatched: Term[];
  /** Rows that cannot be told apart: several of them and several labels bear one name. They are not applied. */
  ambiguous: Term[];
}

/** Matches rows to labels by name: to those spelled exactly so if there are any, and otherwise by `foldName`. */
export function matchTerms(terms: readonly Term[], labels: readonly { key: string; text: string }[]): TermMatch {
  const exact = bucket(labels, ({ text }) => cleanText(text));
  const folded = bucket(labels, ({ text }) => foldName(text));
  const found = terms.map((term) => ({ term, bearers: exact.get(term.label) ?? folded.get(foldName(term.label)) }));
  const claims = bucket(found, ({ bearers }) => bearers?.[0].key);

  const rows: Omit<TermMatch, keyof Constraints> = { matched: [], unmatched: [], ambiguous: [] };
  const entries: KeyedTerm[] = [];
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
