import type { BoundarySide } from "../../boundary/side.js";
import { USUAL } from "../common/budget.js";
import type { Configuration } from "./configuration.js";
import type { Terrain } from "../../candidates/terrain.js";
import { levelOf } from "../../instance/aspect.js";
import type { IndexedSite } from "../../instance/instance.js";
import { Landing } from "./landing.js";
import type { Placement } from "../../candidates/placement.js";
import { ANY, type Placer } from "../../candidates/on-side.js";

/** How far from level, in ems, a label is tried on each side. */
const ASIDES = [0, -1.5, 1.5, -4, 4, -9, 9];
/** Where none of those has room, so many ports along the whole side are tried. */
const SWEEP = 2000;
/** Labels that take this share of a side begin to be pushed far from their sites. */
const FULL = 0.35;
const ROUNDS = 100;

/** Gives each label that has no placement the one that adds least. Stops at a label that has room nowhere, and returns it. */
export function placeGreedily(configuration: Configuration, placer: Placer): IndexedSite | null {
  const { terrain, placements } = configuration;
  const sides = terrain.sites.length > USUAL ? nearestSides(terrain) : [];
  const waiting = terrain.sites
    .filter(({ index }) => !placements[index])
    .map((site) => ({ site, choices: choicesFor(terrain, placer, site, sides[site.index]) }));
  const homeless = waiting.find(({ choices }) => choices.length === 0);
  if (homeless) return homeless.site;

  // Pins go first, and then the labels with the shortest way out, which leave the others the most room.
  const rank = ({ site, choices }: (typeof waiting)[number]): number => (site.pin === null ? choices[0].cost : -1);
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
function nearestSides({ sites, sides, waysOut, em }: Terrain): BoundarySide[] {
  const handicaps = sides.map(() => 0);
  const way = ({ index }: IndexedSite, side: BoundarySide): number =>
    waysOut[index][side.index] + handicaps[side.index];
  for (let round = 0; ; round++) {
    const nearest = sites.map((site) => site.sides.reduce((a, b) => (way(site, b) < way(site, a) ? b : a)));
    const loads = sides.map(() => 0);
    nearest.forEach(({ index, length }, i) => {
      const { before, after } = sites[i].aspects[index];
      loads[index] += (before + after + em) / length;
    });
    const fullest = loads.indexOf(Math.max(...loads));
    if (loads[fullest] < FULL || round === ROUNDS) return nearest;
    handicaps[fullest] += sides[fullest].length / (20 + round);
  }
}

/** The cheapest first: on the given side if there is room there, and else on any. */
export function choicesFor(
  { em, page, problem }: Terrain,
  placer: Placer,
  site: IndexedSite,
  side?: BoundarySide,
): Placement[] {
  const at = (sides: readonly BoundarySide[], asides: readonly number[]): Placement[] =>
    sides.flatMap((each) => {
      const level = levelOf(site.aspects[each.index], !!site.given.spanTo);
      return asides.flatMap((aside) => placer.place(site, each, level + aside, ANY) ?? []);
    });
  let choices = side ? at([side], [0]) : [];
  if (choices.length === 0)
    choices = at(
      site.sides,
      ASIDES.map((ems) => ems * em),
    );
  if (choices.length === 0) {
    const { frame, options } = problem;
    const beyond = page ? Math.max(-page.x0, -page.y0, page.x1, page.y1) : Number(options.overhang) || 0;
    const reach = Math.max(frame.width, frame.height) + beyond;
    choices = at(
      site.sides,
      Array.from({ length: SWEEP + 1 }, (_, i) => ((2 * i) / SWEEP - 1) * reach),
    );
  }
  return choices.sort((a, b) => a.cost - b.cost).slice(0, 12);
}
