// A table of old and new wording.
import { bucket } from "../../figure/bucket.js";
import type { Key } from "../../figure/model/settings.js";
import type { Wording } from "../../figure/model/wording.js";
import type { TermRow } from "../../figure/table/read-terms.js";
import { foldName } from "../../figure/text/names.js";

export interface Named {
  key: Key;
  text: string;
}

export interface Translation {
  wording: Map<Key, Wording>;
  unmatched: TermRow[];
  /** Rows that give the same words different new ones. They are not applied. */
  ambiguous: TermRow[];
}

/** Everything that bears a row's old words gets its new ones. A row that is spelled exactly so comes first. */
export function translate(terms: TermRow[], named: Named[]): Translation {
  const rows = terms.filter(({ translation }) => translation);
  const [exact, folded] = [bucket(rows, ({ label }) => label), bucket(rows, ({ label }) => foldName(label))];
  const wording = new Map<Key, Wording>();
  const [used, ambiguous] = [new Set<TermRow>(), new Set<TermRow>()];
  for (const { key, text } of named) {
    const own = exact.get(text) ?? folded.get(foldName(text)) ?? [];
    const [first, other] = new Set(own.map(({ translation }) => translation));
    const runs = own.at(0)?.translationRuns;
    if (first && !other) wording.set(key, { text: first, ...(runs && { runs }) });
    for (const row of own) (other ? ambiguous : used).add(row);
  }
  return { wording, unmatched: rows.filter((row) => !used.has(row) && !ambiguous.has(row)), ambiguous: [...ambiguous] };
}
