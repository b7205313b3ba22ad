/** Sites this many ems off a line still count as on it. */
const OFF_LINE = 0.08;
/** Sites farther apart than this many ems no longer read as a row. */
const WIDEST_STEP = 6;
/** A line that holds this share of all the sites is a backbone, and reads as a row however far apart they are. */
const BACKBONE = 1 / 3;

/**
 * The rows of three or more sites, such as the pins of a header or the marks on a chromosome, each in order along it.
 * `along` and `across` name the coordinates that run with the rows and against them.
 */
export function siteRows<Axis extends string, Site extends Record<Axis, number>>(
  sites: readonly Site[],
  along: Axis,
  across: Axis,
  em: number,
): Site[][] {
  /** Sorts sites by one coordinate, and parts them wherever it grows by more than `step`. */
  const runsOf = (some: readonly Site[], by: Axis, step: number): Site[][] => {
    const runs: Site[][] = [];
    [...some]
      .sort((a, b) => a[by] - b[by])
      .forEach((site, i, sorted) => {
        if (i === 0 || site[by] - sorted[i - 1][by] > step) runs.push([]);
        runs[runs.length - 1].push(site);
      });
    return runs;
  };
  return runsOf(sites, across, OFF_LINE * em)
    .filter((line) => line[line.length - 1][across] - line[0][across] <= 3 * OFF_LINE * em)
    .flatMap((line) => runsOf(line, along, line.length >= BACKBONE * sites.length ? Infinity : WIDEST_STEP * em))
    .filter((row) => new Set(row.map((site) => site[along])).size >= 3);
}
