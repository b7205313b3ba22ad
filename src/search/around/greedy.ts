import type { BoundarySide } from "../../boundary/side.js";
import { USUAL } from "../common/budget.js";
import type { Configuration } from "./configuration.js";
import type { AroundInstance } from "./instance.js";
import type { Label } from "./label.js";
import { Landing } from "./landing.js";
import type { Placement } from "./placement.js";
import { ANY, type Placer } from "./placer.js";

/** How far from level, in ems, a label is tried on each side. */
const ASIDES = [0, -1.5, 1.5, -4, 4, -9, 9];
/** Where none of those has room, so many ports along the whole side are tried. */
const SWEEP = 2000;
/** Labels that take this share of a side begin to be pushed far from their sites. */
const FULL = 0.35;
const ROUNDS = 100;

/** Gives each label that has no placement the one that adds least. Stops at a label that has room nowhere, and returns it. */
export function placeGreedily(configuration: Configuration, placer: Placer): Label | null {
  const { instance, placements } = configuration;
  const sides = instance.labels.length > USUAL ? nearestSides(instance) : [];
  const waiting = instance.labels
    .filter(({ index }) => !placements[index])
    .map((label) => ({ label, choices: choicesFor(instance, placer, label, sides[label.index]) }));
  const homeless = waiting.find(({ choices }) => choices.length === 0);
  if (homeless) return homeless.label;

  // Pins go first, and then the labels with the shortest way out, which leave the others the most room.
  const rank = ({ label, choices }: (typeof waiting)[number]): number => (label.pin === null ? choices[0].cost : -1);
  const landing = new Landing(configuration, placer);
  for (const { choices } of waiting.sort((a, b) => rank(a) - rank(b))) {
    let [best, least] = [[choices[0]], Infinity];
    for (const choice of choices) {
      const move = landing.landRun([choice])!;
      const change = configuration.change(move, least);
      if (change < least) [best, least] = [move, change];
    }
    configuration.attempt(best, Infinity);
  }
  return null;
}

/**
 * Leaders to the nearest side seldom cross, and on a large figure any other start is slow to untangle. A side that
 * this would overfill is given a handicap, which grows until it is no fuller than the rest.
 */
function nearestSides({ labels, sides, waysOut, em }: AroundInstance): BoundarySide[] {
  const handicaps = sides.map(() => 0);
  const way = ({ index }: Label, side: BoundarySide): number => waysOut[index][side.index] + handicaps[side.index];
  for (let round = 0; ; round++) {
    const nearest = labels.map((label) => label.sides.reduce((a, b) => (way(label, b) < way(label, a) ? b : a)));
    const loads = sides.map(() => 0);
    nearest.forEach(({ index, length }, i) => {
      const { before, after } = labels[i].aspects[index];
      loads[index] += (before + after + em) / length;
    });
    const fullest = loads.indexOf(Math.max(...loads));
    if (loads[fullest] < FULL || round === ROUNDS) return nearest;
    handicaps[fullest] += sides[fullest].length / (20 + round);
  }
}

/** The cheapest first: on the given side if there is room there, and else on any. */
function choicesFor(
  { em, page, problem }: AroundInstance,
  placer: Placer,
  label: Label,
  side?: BoundarySide,
): Placement[] {
  const at = (sides: readonly BoundarySide[], asides: readonly number[]): Placement[] =>
    sides.flatMap((each) => {
      const { from, to } = label.aspects[each.index].starts[0];
      return asides.flatMap((aside) => placer.place(label, each, (from + to) / 2 + aside, ANY) ?? []);
    });
  let choices = side ? at([side], [0]) : [];
  if (choices.length === 0)
    choices = at(
      label.sides,
      ASIDES.map((ems) => ems * em),
    );
  if (choices.length === 0) {
    const { frame, options } = problem;
    const beyond = page ? Math.max(-page.x0, -page.y0, page.x1, page.y1) : Number(options.overhang) || 0;
    const reach = Math.max(frame.width, frame.height) + beyond;
    choices = at(
      label.sides,
      Array.from({ length: SWEEP + 1 }, (_, i) => ((2 * i) / SWEEP - 1) * reach),
    );
  }
  return choices.sort((a, b) => a.cost - b.cost).slice(0, 12);
}
