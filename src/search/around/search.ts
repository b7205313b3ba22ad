// The search round the artwork: annealing, from a greedy start and from what simpler problems give.
import { clamp } from "../../boundary/ports.js";
import type { PlacedLabel } from "../../layout/types.js";
import { areParallel, isPlain, plainOn } from "../../problem/plain.js";
import type { Side } from "../../problem/types.js";
import type { ValidProblem } from "../../problem/validate.js";
import { USUAL } from "../common/budget.js";
import type { Work } from "../common/work.js";
import { Annealer, movesFor, STEPS_A_MOVE, type Schedule } from "./annealer.js";
import { isDear } from "./cost.js";
import type { AroundInstance } from "./instance.js";
import { spotOf, type Label } from "./label.js";
import { compareFaults, isBetter, isFaultless, priceOfBreak, unpricedBreaks, type Verdict } from "./verdict.js";

const COOLING: Schedule = { heat: 6, stiffness: 0, effort: 1, stages: 24 };
/** Tidies a labeling without giving up any rule that it keeps. */
const POLISH: Schedule = { heat: 3, stiffness: 1, effort: 0.5, stages: 12 };
/** The share of a cooling that may go on mending clashes, before it and again after it. */
const MENDING = 0.25;
/** Up to this many labels, two sides that meet at a corner are tried on their own too. */
const FEW = 20;
/** Up to this many, one cooling finds all that another would. */
const TINY = 5;

/** The steps that the search usually takes. */
export function aroundBudget({ labels }: AroundInstance): number {
  return STEPS_A_MOVE * movesFor(labels.length + 1);
}

/**
 * The best labeling that is found, or a label that has room nowhere. `solve` lays out the simpler problems: those with
 * fewer sides, and plain ones, which it solves exactly.
 */
export function searchAround(
  instance: AroundInstance,
  work: Work,
  solve: (problem: ValidProblem) => readonly PlacedLabel[],
  onBetter: (verdict: Verdict) => void,
): Verdict | Label {
  const { labels, problem } = instance;
  let best!: Verdict;
  let edited: Verdict | undefined;
  let needsPolish = true;
  const annealer = new Annealer(instance, work, (found, isRough) => {
    if (best && !isBetter(instance, found, best)) return;
    // An earlier layout is not given up for looks alone.
    if (edited && found.otherBreaks >= edited.otherBreaks && compareFaults(instance, found, edited) >= 0) return;
    [best, needsPolish] = [found, isRough];
    onBetter(found);
  });
  const isDone = (): boolean =>
    isFaultless(instance, best) && !(best.otherBreaks > 0 && isDear(instance, priceOfBreak(instance)));

  // A sound layout, quickly. After a small edit that is all there is to do.
  const start = annealer.startFrom(({ previous }) => previous);
  if (!("placements" in start) || labels.length === 0) return start;
  const sound = annealer.mend(start, MENDING);
  const isEdit = labels.filter(({ previous }) => previous).length > labels.length / 2;
  if (isEdit) {
    annealer.settle(sound);
    if (isDone()) return best;
    [edited, needsPolish] = [best, false];
  }

  // A good one. Another cooling often keeps a rule that the last gave up. They take turns to start afresh and from the best.
  const origin = best;
  for (let done = 0; done < (isEdit ? 1 : mostCoolings(instance)) && (done === 0 || !isDone()); done++) {
    annealer.mend(annealer.cool(done % 2 === 0 ? origin : best, COOLING), MENDING);
  }

  for (const simpler of simplerProblems(instance, best)) {
    if (isDone()) break;
    const placed = new Map(solve(simpler).map((label) => [label.id, label]));
    if (placed.size === 0) continue;
    const found = annealer.startFrom(({ id, sides }) =>
      placed.has(id) ? spotOf(problem.frame, sides, placed.get(id)!) : null,
    );
    if ("placements" in found && isPlain(simpler)) annealer.mend(found, MENDING);
  }
  if (needsPolish) annealer.cool(best, POLISH);
  return best;
}

/** Coolings differ most where there are many labels and sides to choose from. A price for a break asks for a quick answer. */
function mostCoolings(instance: AroundInstance): number {
  const { length } = instance.labels;
  if (length <= TINY || length > USUAL) return 1;
  if (instance.problem.options.sides.length <= 2) return 2;
  return clamp(Math.round(length / 4), 2, priceOfBreak(instance) === undefined ? Infinity : 4);
}

/**
 * Annealing keeps fewer rules than an exact search does, so where it leaves a fault the exact one has its turn. With
 * more than two sides, each two are solved as they would be on their own, so that more sides never give more breaks.
 */
function simplerProblems(instance: AroundInstance, best: Verdict): ValidProblem[] {
  const { problem, labels, silhouette, controls } = instance;
  const { sides } = problem.options;
  const pairs = sides.flatMap((a, i) => sides.slice(0, i).map((b): Side[] => [b, a]));
  const opposite = pairs.filter(areParallel);
  const isTangled = best.cramped.length + best.clashes.length > 0;

  if (sides.length > 2 && unpricedBreaks(instance, best) > 0) {
    const adjacent = labels.length > FEW ? [] : pairs.filter((pair) => !areParallel(pair));
    return [...opposite, ...adjacent].flatMap((pair) => {
      const holdsPins = problem.sites.every(({ side, portAt }) => !side || portAt || pair.includes(side));
      const alone = { ...problem, options: { ...problem.options, sides: pair } };
      if (holdsPins && (labels.length <= USUAL || isPlain(alone))) return alone;
      return areParallel(pair) && (labels.length <= USUAL || isTangled) ? plainOn(problem, pair) : [];
    });
  }
  // Points in a rectangle say little about an outline or about boxes, but they do give a way out of a tangle.
  const isAlike = areParallel(sides) && !silhouette && controls.boxes.length === 0;
  if (!isAlike && !isTangled) return [];
  const sets = areParallel(sides) ? [sides] : opposite.length > 0 ? opposite : sides.map((side) => [side]);
  return sets.slice(0, labels.length > USUAL ? 1 : undefined).map((set) => plainOn(problem, set));
}
