/** Sites this many ems off a line still count as on it. */
const OFF_LINE = 0.08;
/** Sites farther apart than this many ems no longer read as a row. */
const WIDEST_STEP = 6;

/**
 * The rows of three or more sites, such as the pins of a header or the buttons of a toolbar, each from left to right.
 * With `upright` it finds columns, each from top to bottom.
 */
export function siteRows<Site extends { x: number; y: number }>(
  sites: readonly Site[],
  upright: boolean,
  em: number,
): Site[][] {
  const [along, across] = upright ? (["y", "x"] as const) : (["x", "y"] as const);
  return runsOf(sites, across, OFF_LINE * em)
    .flatMap((line) => runsOf(line, along, WIDEST_STEP * em))
    .filter((row) => row.length >= 3);
}

/** Sorts sites by one coordinate, and parts them wherever it grows by more than `step`. */
function runsOf<Site extends { x: number; y: number }>(sites: readonly Site[], by: "x" | "y", step: number): Site[][] {
  const runs: Site[][] = [];
  let last = -Infinity;
  for (const site of [...sites].sort((a, b) => a[by] - b[by])) {
    if (site[by] - last > step) runs.push([]);
    runs[runs.length - 1].push(site);
    last = site[by];
  }
  return runs;
}
