// The experiment of the paper's appendix, with our search and with the paper's dynamic program.
import type { Arguments } from "../arguments.js";
import { contradictions } from "../contest.js";
import { count, duration, NONE, significant, table } from "../format.js";
import { HEADS } from "../page.js";
import { plot, type Outcome } from "../plot.js";
import { CONSTRAINTS, experimentTrials, type Trial } from "../problems/experiment.js";
import { solveWithPaper } from "../rivals/paper/dynamic-program.js";
import { runOurs, runRival } from "../runs.js";
import { sum } from "../../figure/geometry.js";
import { announce, complain, type Section } from "./section.js";
import { warmUp } from "./warm-up.js";

const NAMES: Record<Trial["constraints"], string> = {
  free: "None",
  groups: "Groups",
  intra: "Groups, orders inside them",
  inter: "Groups, an order between them",
};

export function paperPart({ only, full }: Arguments): Section | undefined {
  const trials = experimentTrials().filter(({ name }) => name.includes(only));
  if (trials.length === 0) return undefined;
  warmUp();
  // Ours runs first and alone, so that it does not pay for clearing away the dynamic program's tables.
  const ourRuns = trials.map((trial) => runOurs(trial));
  const outcomes = trials.map((trial, i): Outcome => {
    const [{ name, problem, constraints }, ours] = [trial, ourRuns[i]];
    announce(`paper/${name}`);
    // As in the paper, the dynamic program gets only the instances with constraints. The others take it longest.
    const isEntered = full || constraints !== "free";
    const paper = isEntered ? runRival(problem, () => solveWithPaper(problem, ours.overhang)) : undefined;
    complain(contradictions({ name, problem, ours, "the paper": paper }));
    if (!ours.proven) complain([`we end with ${ours.status}, and no proof`]);
    return { ...trial, ours, paper };
  });

  const rows = CONSTRAINTS.flatMap((kind) => {
    const own = outcomes.filter(({ constraints }) => constraints === kind);
    return own.length > 0 ? [[NAMES[kind], share(own), lengthAdded(own, outcomes), ...timesOf(own)]] : [];
  });
  const constrained = outcomes.filter(({ constraints }) => constraints !== "free");
  if (constrained.length > 0) rows.push(["All with constraints", share(constrained), NONE, ...timesOf(constrained)]);
  return {
    text: ["## The paper's experiment", table(HEADS.paper, rows), slowestStated(constrained)].join("\n\n"),
    rows: { paper: rows },
    plot: plot(constrained),
  };
}

/** The one size for which the paper puts a time into words: "a few seconds". */
function slowestStated(constrained: readonly Outcome[]): string {
  const stated = constrained.filter(({ size, dataset }) => size === 25 && dataset === "2x");
  const slowest = (who: "ours" | "paper"): string =>
    duration(stated.length > 0 ? Math.max(...stated.map((outcome) => outcome[who]?.ms ?? 0)) : undefined);
  return `Slowest with 25 sites and 50 candidates: dynamic program ${slowest("paper")}, ours ${slowest("ours")}.`;
}

function share(outcomes: readonly Outcome[]): string {
  const labeled = outcomes.filter(({ ours }) => ours.seen).length;
  return `${labeled} of ${outcomes.length} (${count((100 * labeled) / outcomes.length)}%)`;
}

/** How much longer the leaders are than with one kind of constraint less, over the instances that have a labeling. */
function lengthAdded(outcomes: readonly Outcome[], all: readonly Outcome[]): string {
  const pairs = outcomes.flatMap(({ name, constraints, ours }) => {
    const looser = name.replace(constraints, constraints === "groups" ? "free" : "groups");
    const base = constraints === "free" ? undefined : all.find((other) => other.name === looser)?.ours.seen;
    return ours.seen && base ? [[ours.seen.length, base.length]] : [];
  });
  const [own, base] = [0, 1].map((who) => sum(pairs.map((both) => both[who])));
  return pairs.length > 0 ? `${significant(100 * (own / base - 1))}%` : NONE;
}

function totalsOf(outcomes: readonly Outcome[]): [ours: number, paper: number] {
  return [sum(outcomes.map(({ ours }) => ours.ms)), sum(outcomes.map(({ paper }) => paper?.ms ?? 0))];
}

function timesOf(outcomes: readonly Outcome[]): string[] {
  const [ours, paper] = totalsOf(outcomes);
  return [duration(ours), ...(paper > 0 ? [duration(paper), significant(paper / ours)] : [NONE, NONE])];
}
