// The search round the artwork: annealing, from a greedy start and from what simpler problems give.
import type { PlacedLabel } from "../../layout/types.js";
import { areParallel, isPlain, plainOn } from "../../problem/plain.js";
import type { Side } from "../../problem/types.js";
import type { ValidProblem } from "../../problem/validate.js";

import type { Work } from "../common/work.js";
import { Annealer, movesFor, type Schedule } from "./annealer.js";
import { spotOf, type Label } from "./label.js";
import type { Scene } from "./scene.js";
import { compareFaults, isBetter, isFaultless, priceOfBreak, type Verdict } from "./verdict.js";

/** Straight down to the nearest local optimum, for a first layout to show. */
const QUENCH: Schedule = { heat: 0.5, stiffness: 0.5, effort: 0.03, stages: 2 };
const COOLING: Schedule = { heat: 6, stiffness: 0, effort: 1, stages: 24 };
/** Tidies a labeling without giving up any rule that it keeps. */
const POLISH: Schedule = { heat: 3, stiffness: 1, effort: 0.3, stages: 10 };
/** Mends an earlier layout where an edit has disturbed it. */
const REPAIR: Schedule = { heat: 1, stiffness: 0.3, effort: 0.05, stages: 5 };

/** Up to this many labels, two sides that meet at a corner are tried on their own too. */
const FEW = 20;

/** The steps that the search usually takes. */
export function aroundBudget({ labels }: Scene): number {
  return 1000 * movesFor(labels.length + 1);
}

/**
 * The best labeling that is found, or a label that has room nowhere. `solve` lays out the simpler problems: those with
 * fewer sides, and plain ones, which it solves exactly.
 */
export function searchAround(
  scene: Scene,
  work: Work,
  solve: (problem: ValidProblem) => readonly PlacedLabel[],
  onBetter: (verdict: Verdict) => void,
): Verdict | Label {
  const { labels, problem, sides } = scene;
  const annealer = new Annealer(scene, work);
  const { placer } = annealer;
  const first = annealer.complete(labels.map((label) => label.previous && placer.placeLike(label, label.previous)));
  if (!("placements" in first)) return first;
  let best = first;
  const offer = (found: Verdict): void => {
    if (isBetter(scene, found, best)) onBetter((best = found));
  };
  onBetter(best);

  const isEdit = labels.some(({ previous }) => previous);
  annealer.anneal(best, isEdit ? REPAIR : QUENCH, offer);
  if (isEdit && isFaultless(scene, best)) return best;
  annealer.anneal(best, COOLING, offer);
  if (!isFaultless(scene, best)) annealer.anneal(best, COOLING, offer);

  const annealed = best;
  for (const simpler of simplerProblems(scene, best, isEdit)) {
    if (isFaultless(scene, best)) break;
    const placed = new Map(solve(simpler).map((label) => [label.id, spotOf(problem.frame, sides, label)]));
    const spots = labels.map(({ site }) => placed.get(site.id));
    const start = annealer.complete(labels.map((label, i) => (spots[i] ? placer.placeLike(label, spots[i]) : null)));
    if (placed.size === 0 || !("placements" in start)) continue;
    offer(start);
    if (compareFaults(scene, start, best) > 0 && isPlain(simpler)) annealer.anneal(start, POLISH, offer);
  }
  if (compareFaults(scene, best, annealed) < 0) annealer.anneal(best, POLISH, offer);
  return best;
}

/**
 * Annealing keeps fewer rules than an exact search does, so where it leaves a fault the exact one has its turn. Each
 * two of the sides are solved as they would be on their own, so that more sides never give more breaks than two.
 */
function simplerProblems(scene: Scene, { cramped, clashes }: Verdict, isEdit: boolean): ValidProblem[] {
  const { problem } = scene;
  const { sides } = problem.options;
  const pairs = sides.flatMap((a, i) => sides.slice(0, i).map((b): Side[] => [b, a]));
  const parallel = pairs.filter(areParallel);
  if (sides.length <= 2 || isEdit || priceOfBreak(scene) !== undefined) {
    const sets = areParallel(sides) ? [sides] : parallel.length > 0 ? parallel : sides.map((side) => [side]);
    const helps = !scene.silhouette || cramped.length + clashes.length > 0;
    return helps ? sets.map((set) => plainOn(problem, set)) : [];
  }
  const adjacent = problem.sites.length > FEW ? [] : pairs.filter((pair) => !areParallel(pair));
  return [...parallel, ...adjacent].flatMap((pair) => {
    const holdsPins = problem.sites.every(({ side, portAt }) => !side || portAt || pair.includes(side));
    if (holdsPins) return { ...problem, options: { ...problem.options, sides: pair } };
    return areParallel(pair) ? plainOn(problem, pair) : [];
  });
}
