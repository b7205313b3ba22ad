// The numbers of several figures that belong together.
import { nextNumbers, type Sequence } from "./numbers.js";
import type { Wording } from "./wording.js";

export interface SetTerm extends Pick<Wording, "text" | "number"> {
  /** Whether its number was given within the set, and so stands whatever the others have. */
  isSettled: boolean;
}

/**
 * A number for each term of each figure. A settled number stays. Any other stays unless the set has it already, or with
 * `byName` has one for that name. The rest take the next free ones, figure by figure.
 */
export function numberSet(figures: readonly (readonly SetTerm[])[], byName: boolean, sequence?: Sequence): string[][] {
  const terms = figures.flatMap((own, figure) =>
    own.map((term) => ({ ...term, figure, name: byName ? term.text.trim().replace(/\s+/g, " ").toLowerCase() : "" })),
  );
  type Entry = (typeof terms)[number];
  const given = new Map<Entry, string>();
  const figureOf = new Map<string, number>();
  const ofName = new Map<string, string>();
  const give = (term: Entry, number: string | undefined): void => {
    if (!number) return;
    given.set(term, number);
    if (!figureOf.has(number)) figureOf.set(number, term.figure);
    if (term.name && !ofName.has(term.name)) ofName.set(term.name, number);
  };
  const rest = (): Entry[] => terms.filter((term) => !given.has(term));
  for (const term of terms) if (term.isSettled) give(term, term.number);
  for (const term of rest()) {
    const { number, name, figure } = term;
    if (number) give(term, ofName.get(name) ?? ((figureOf.get(number) ?? figure) === figure ? number : undefined));
  }
  const free = nextNumbers([...figureOf.keys()], rest().length, sequence).reverse();
  for (const term of rest()) give(term, ofName.get(term.name) ?? free.pop());
  return figures.map((_, at) => terms.filter(({ figure }) => figure === at).map((term) => given.get(term) ?? ""));
}
