import type { Measures } from "../test/support/measure.js";
import { isLostToHighs, RIVALS, type Contest, type Rival } from "./contest.js";
import { count, duration, NONE, significant, table } from "./format.js";
import type { Run } from "./runs.js";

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
  return table([...HEAD, "Length", "Clashes", "Breaks"], rows);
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
  const isShorter = ({ ours, Labella }: Contest): boolean =>
    Boolean(ours.seen && Labella.seen && Labella.seen.length < ours.seen.length);
  return [
    ...RIVALS.flatMap((rival) =>
      line(
        `${rival} is faster`,
        all.filter((contest) => (contest[rival]?.ms ?? Infinity) < contest.ours.ms),
      ),
    ),
    ...line("HiGHS has a better layout", all.filter(isLostToHighs)),
    ...line("Labella, which keeps fewer rules, has shorter leaders", all.filter(isShorter)),
  ];
}

function cells(contests: readonly Contest[], solver: Rival | "ours"): string[] {
  const pairs = contests.flatMap((contest) => {
    const run = contest[solver];
    return run ? [{ run, ours: contest.ours }] : [];
  });
  const runs = pairs.map(({ run }) => run);
  const times = runs.map(({ ms }) => ms);
  const firsts = solver === "ours" ? pairs.flatMap(({ ours }) => ours.firstMs ?? []) : [];
  // Layouts are compared only where both solvers have one.
  const drawn = pairs.flatMap(({ run, ours }) => (run.seen && ours.seen ? [[run.seen, ours.seen]] : []));
  const beside = (figure: (seen: Measures) => number): string => {
    const [own, ours] = [0, 1].map((who) => count(sum(drawn.map((both) => figure(both[who])))));
    if (drawn.length === 0) return NONE;
    return solver === "ours" ? own : `${own} (${ours})`;
  };
  return [
    outcomes(runs),
    duration(sum(times)),
    significant(sum(times) / sum(pairs.map(({ ours }) => ours.ms))),
    duration(median(times)),
    duration(Math.max(...times)),
    firsts.length > 0 ? `${duration(median(firsts))} to ${duration(Math.max(...firsts))}` : NONE,
    beside(({ length }) => length),
    beside(({ clashes }) => clashes.length),
    beside(({ breaks }) => breaks),
  ];
}

function outcomes(runs: readonly Run[]): string {
  const names = runs.map(({ status, seen }) => (status === "stopped" && !seen ? "unknown" : status));
  return [...new Set(names)]
    .sort()
    .map((name) => `${names.filter((own) => own === name).length} ${name}`)
    .join(", ");
}

function sum(values: readonly number[]): number {
  return values.reduce((all, value) => all + value, 0);
}

function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}
