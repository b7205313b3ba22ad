import type { Measures } from "../test/support/measure.js";
import { beats, EXACT_RIVALS, HEURISTIC_RIVALS, RIVALS, type Contest, type Rival } from "./contest.js";
import { count, duration, NONE, significant, table } from "./format.js";
import type { OurRun, Run } from "./runs.js";
import { sum } from "../figure/geometry.js";
import { median } from "./statistics.js";

export interface Results {
  suite: string;
  contests: Contest[];
}

const HEAD = ["Suite", "Solver", "Outcomes", "Total", "× ours", "Median", "Slowest", "First layout"];

export function comparisonTable(results: readonly Results[]): string {
  const rows = results.flatMap(({ suite, contests }) => [
    [suite, "ours", ...cells(contests, "ours")],
    ...RIVALS.filter((rival) => contests.some((contest) => contest[rival])).map((rival) => [
      "",
      rival,
      ...cells(contests, rival),
    ]),
  ]);
  return table([...HEAD, "Length", "Clashes", "Breaks", "Strikes"], rows);
}

/** One line for each way in which a rival did better. */
export function losses(results: readonly Results[]): string[] {
  const all = results.flatMap(({ suite, contests }) =>
    contests.map((one) => ({ ...one, name: `${suite}/${one.name}` })),
  );
  const line = (claim: string, lost: readonly Contest[]): string[] => {
    const names = lost.slice(0, 5).map(({ name }) => name);
    const more = lost.length > names.length ? ", …" : "";
    return lost.length > 0 ? [`${claim} on ${lost.length} of ${all.length} cases: ${names.join(", ")}${more}`] : [];
  };
  return [
    ...RIVALS.flatMap((rival) =>
      line(
        `${rival} is faster`,
        all.filter((contest) => (contest[rival]?.ms ?? Infinity) < contest.ours.ms),
      ),
    ),
    ...EXACT_RIVALS.flatMap((rival) =>
      line(
        `${rival} has a better layout`,
        all.filter((contest) => beats(contest.problem, contest[rival], contest.ours)),
      ),
    ),
    ...HEURISTIC_RIVALS.flatMap((rival) =>
      line(
        `${rival}, which keeps fewer rules, has shorter leaders`,
        all.filter((contest) => (contest[rival]?.seen?.length ?? Infinity) < (contest.ours.seen?.length ?? 0)),
      ),
    ),
  ];
}

/** One rival over all the cases that it took. */
export function rivalRow(title: string, contests: readonly Contest[], rival: Rival): string[] {
  const pairs = pairsOf(contests, rival);
  return [title, outcomes(pairs), ratio(pairs), ...layoutCells(pairs, rival)];
}

/** A solver's run, and ours on the same case. */
interface Pair {
  run: Run;
  ours: OurRun;
}

function pairsOf(contests: readonly Contest[], solver: Rival | "ours"): Pair[] {
  return contests.flatMap((contest) => {
    const run = contest[solver];
    return run ? [{ run, ours: contest.ours }] : [];
  });
}

function cells(contests: readonly Contest[], solver: Rival | "ours"): string[] {
  const pairs = pairsOf(contests, solver);
  const times = pairs.map(({ run }) => run.ms);
  const firsts = solver === "ours" ? pairs.flatMap(({ ours }) => ours.firstMs ?? []) : [];
  return [
    outcomes(pairs),
    duration(sum(times)),
    ratio(pairs),
    duration(median(times)),
    duration(Math.max(...times)),
    firsts.length > 0 ? `${duration(median(firsts))} to ${duration(Math.max(...firsts))}` : NONE,
    ...layoutCells(pairs, solver),
  ];
}

function ratio(pairs: readonly Pair[]): string {
  return significant(sum(pairs.map(({ run }) => run.ms)) / sum(pairs.map(({ ours }) => ours.ms)));
}

/** Length, clashes, breaks and strikes. Layouts are compared only where both solvers have one. */
function layoutCells(pairs: readonly Pair[], solver: Rival | "ours"): string[] {
  const drawn = pairs.flatMap(({ run, ours }) => (run.seen && ours.seen ? [[run.seen, ours.seen]] : []));
  const beside = (figure: (seen: Measures) => number): string => {
    const [own, ours] = [0, 1].map((who) => count(sum(drawn.map((both) => figure(both[who])))));
    if (drawn.length === 0) return NONE;
    return solver === "ours" ? own : `${own} (${ours})`;
  };
  return [
    beside(({ length }) => length),
    beside(({ clashes }) => clashes.length),
    beside(({ breaks }) => breaks),
    beside(({ strikes }) => strikes.length),
  ];
}

function outcomes(pairs: readonly Pair[]): string {
  const names = pairs.map(({ run: { status, seen } }) => (status === "stopped" && !seen ? "unknown" : status));
  return [...new Set(names)]
    .sort()
    .map((name) => `${names.filter((own) => own === name).length} ${name}`)
    .join(", ");
}
