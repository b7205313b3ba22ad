/** Lengths that differ by less than this are equal. */
export const EPSILON = 5e-7;

/** Past these a problem is refused. They keep memory bounded and sums of pixels exact. */
export const LIMITS = {
  rows: 8,
  sites: 2_000,
  groups: 2_000,
  orders: 100_000,
  /** What all orders may come to once each sequence is spelled out: one sequence of every site is within it. */
  orderedPairs: 2_000_000,
  /** On each side. */
  candidates: 20_000,
  /** Any position. */
  coordinate: 1e9,
  /** Any size or distance. */
  length: 1e6,
};
