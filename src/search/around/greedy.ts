import type { Configuration } from "./configuration.js";
import type { Label } from "./label.js";
import { Landing } from "./landing.js";
import type { Placement } from "./placement.js";
import { ANY, type Placer } from "./placer.js";
import type { Scene } from "./scene.js";

/** How far from level, in ems, a label is tried on each side. */
const ASIDES = [0, -1.5, 1.5, -4, 4, -9, 9];
/** Where none of those has room, so many ports along the whole side are tried. */
const SWEEP = 2000;

/** Gives each label that has no placement the one that adds least. Stops at a label that has room nowhere, and returns it. */
export function placeGreedily(configuration: Configuration, placer: Placer): Label | null {
  const { scene, placements } = configuration;
  const waiting = scene.labels
    .filter(({ index }) => !placements[index])
    .map((label) => ({ label, choices: choicesFor(scene, placer, label) }));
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

/** The cheapest first. */
function choicesFor({ em, page, problem, labels }: Scene, placer: Placer, label: Label): Placement[] {
  const at = (asides: readonly number[]): Placement[] =>
    label.sides.flatMap((side) => {
      const { from, to } = label.aspects[side.index].starts[0];
      return asides.flatMap((aside) => placer.place(label, side, (from + to) / 2 + aside, ANY) ?? []);
    });
  let choices = at(ASIDES.slice(0, labels.length > 200 ? 1 : undefined).map((ems) => ems * em));
  if (choices.length === 0) {
    const { frame, options } = problem;
    const beyond = page ? Math.max(-page.x0, -page.y0, page.x1, page.y1) : Number(options.overhang) || 0;
    const reach = Math.max(frame.width, frame.height) + beyond;
    choices = at(Array.from({ length: SWEEP + 1 }, (_, i) => ((2 * i) / SWEEP - 1) * reach));
  }
  return choices.sort((a, b) => a.cost - b.cost).slice(0, 12);
}
