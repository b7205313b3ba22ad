// Sequences that a reader expects without anyone having asked: names that begin with numbers, such as 2.1, 2.2, 2.3.
import { bucket } from "../bucket.js";
import type { Term } from "../model/figure.js";
import type { Key } from "../model/settings.js";

/** A number that stands apart from the words after it, unlike those of "1,3-Bisphosphoglycerate" and "5′ end". */
const NUMBER = /^\(?((?:\d+\.)*)(\d+)([a-z]?)[.):]?(?:\s|$)/;

/** The keys of each set of numbered names with one prefix, in the order of their numbers. */
export function naturalSequences(terms: readonly Term[]): Key[][] {
  const numbered = terms.flatMap(({ key, text }) => {
    const [all, prefix, number, letter] = NUMBER.exec(text.trim()) ?? [];
    return all === undefined ? [] : { key, prefix, number: Number(number), letter };
  });
  return [...bucket(numbered, ({ prefix }) => prefix).values()]
    .filter(({ length }) => length > 1)
    .map((set) => set.sort((a, b) => a.number - b.number || (a.letter < b.letter ? -1 : 1)).map(({ key }) => key));
}
