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
  obstacles: 20_000,
  /** Polygons in the outline, and the points of them all. */
  rings: 10_000,
  outlinePoints: 200_000,
  previous: 10_000,
  groundCells: 4_000_000,
  panels: 200,
  /** In one site's `orAt`, and in its `alsoAt`. */
  morePoints: 100,
  /** In one given leader. */
  leaderPoints: 1_000,
  /** Any position. */
  coordinate: 1e9,
  /** Any size or distance. */
  length: 1e6,
};
