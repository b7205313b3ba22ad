// The causes of cost, by name.

/** Of one placement. */
type OwnTerm =
  "length" | "shape" | "start" | "artwork" | "detail" | "panels" | "obstacles" | "standing" | "offSheet" | "drift";
/** Of two placements that are near or related. */
type PairTerm = "crowding" | "nearness" | "grazing" | "stems" | "parted";
/** Of labels in turn on one side. */
type RunTerm = "ragged" | "uneven" | "outOfTurn";

export type Term = OwnTerm | PairTerm | RunTerm;

/** A sum for each cause that has arisen. */
export type Terms = Partial<Record<Term, number>>;

/** What an editor would send back, and not merely wish otherwise. The searches for short leaders are blind to these. */
const FLAWS: readonly Term[] = ["obstacles", "detail", "panels", "offSheet", "grazing", "stems", "outOfTurn"];

export function flawsIn(terms: Terms): number {
  return FLAWS.reduce((sum, term) => sum + (terms[term] ?? 0), 0);
}

export function withoutFlaws(terms: Terms | undefined): Record<string, number> | undefined {
  return terms && Object.fromEntries(Object.entries(terms).filter(([term]) => !FLAWS.includes(term as Term)));
}

/** Returns a cost, and adds it to the sums if they are being kept. A search, which needs only the total, keeps none. */
export function noted(terms: Terms | null, term: Term, cost: number): number {
  if (terms && cost > 0) terms[term] = (terms[term] ?? 0) + cost;
  return cost;
}
