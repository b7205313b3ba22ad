// Layouts of simpler problems, from which the annealer can start. The searches for plain problems keep more rules, and
// untangle more, than it does. None of them is trusted: the verdict chooses.
import { toPlane } from "../boundary/extent.js";
import type { Terrain } from "../candidates/terrain.js";
import { flawsIn } from "../cost/terms.js";
import { tanglesIn, unpricedBreaks, type Verdict } from "../cost/verdict.js";
import { pointsOf } from "../instance/aspect.js";
import { areParallel, isPlain, plainOn } from "../problem/plain.js";
import type { Point, PreviousLabel, Side } from "../problem/types.js";
import type { ValidProblem } from "../problem/validate.js";
import { USUAL } from "./common/budget.js";

/** Lays out a simpler problem. It returns no labels if that has no layout. */
export type SolveSimpler = (problem: ValidProblem) => readonly PreviousLabel[];

/** Up to this many labels, two sides that meet at a corner are tried on their own too. */
const FEW = 20;
/** With more labels than this, slanted leaders are a thicket too. */
const MOST_SLANTED = 100;

/**
 * Annealing keeps fewer rules than an exact search does, so where it leaves a fault the exact one has its turn. With
 * more than two sides, each two are solved as they would be on their own, so that more sides never give more breaks.
 */
export function onFewerSides(terrain: Terrain, best: Verdict): ValidProblem[] {
  const { problem, sites, silhouette, controls } = terrain;
  const { sides } = problem.options;
  const pairs = sides.flatMap((a, i) => sides.slice(0, i).map((b): Side[] => [b, a]));
  const opposite = pairs.filter(areParallel);
  const isTangled = tanglesIn(best) > 0;

  if (sides.length > 2 && unpricedBreaks(terrain, best) > 0) {
    const adjacent = sites.length > FEW ? [] : pairs.filter((pair) => !areParallel(pair));
    return [...opposite, ...adjacent].flatMap((pair) => {
      const holdsPins = problem.sites.every(({ side, portAt }) => !side || portAt || pair.includes(side));
      const alone = { ...problem, options: { ...problem.options, sides: pair } };
      if (holdsPins && (sites.length <= USUAL || isPlain(alone))) return alone;
      return areParallel(pair) && (sites.length <= USUAL || isTangled) ? plainOn(problem, pair) : [];
    });
  }
  // Points in a rectangle say little about an outline or about boxes, but they do give a way out of a tangle.
  const isAlike = areParallel(sides) && !silhouette && controls.boxes.length === 0;
  if (!isAlike && !isTangled) return [];
  const sets = areParallel(sides) ? [sides] : opposite.length > 0 ? opposite : sides.map((side) => [side]);
  return sets.slice(0, sites.length > USUAL ? 1 : undefined).map((set) => plainOn(problem, set));
}

/** Layouts by the other routes that the problem allows, for as long as the best one so far gives cause. */
export function* byOtherRoutes(
  terrain: Terrain,
  best: () => Verdict,
  solve: SolveSimpler,
): Generator<readonly PreviousLabel[]> {
  const { problem, sites, headers, routings, silhouette } = terrain;
  const { sides, berth } = problem.options;
  if (!areParallel(sides) || silhouette) return;
  const plain = plainOn(problem, sides);
  const isBlocked = (): boolean => {
    const { clashes, requiredBreaks, otherBreaks, terms } = best();
    return headers.length > 0 && clashes.length + requiredBreaks + otherBreaks + flawsIn(terms) > 0;
  };
  if (sides.length > 1 && isBlocked()) yield solve(withLinesApart(terrain, plain));
  if (sides.length === 1 && routings.length > 1) {
    for (const escape of [1, 2]) if (isBlocked()) yield throughEscapes(terrain, plain, escape, solve);
  }
  if (sites.length > MOST_SLANTED) return;
  // The search for straight leaders keeps half the clearance from a site, along the side, so a steep one needs more.
  for (const times of routings[0].orthogonal || !berth ? [] : [2, 4]) {
    const options = { ...plain.options, clearance: Math.ceil(times * berth!) };
    if (best().terms.grazing) yield solve({ ...plain, options });
  }
  if (routings.length === 1) return;
  // Sites that crowd on a slant, such as those of a plasmid's cloning site, leave no room for elbows.
  if (best().clashes.length > 0) yield solve({ ...plain, options: { ...plain.options, leader: "straight" } });
  // Elbows pass under each other, and so lose the order of their sites.
  if (best().terms.outOfTurn && problem.options.rotate && terrain.bindings === 0) yield solve(inOrderOfSites(problem));
}

/** Where both ways out of a header are on offer, each of its lines takes the one that is not blocked. */
function withLinesApart({ headers }: Terrain, plain: ValidProblem): ValidProblem {
  const wanted = new Map<string, Side>();
  for (const { side, pairs } of headers) {
    const opposite = plain.options.sides.find((name) => name !== side.name)!;
    for (const { inner, outer } of pairs) {
      if (!inner.given.side && !outer.given.side) wanted.set(outer.id, side.name).set(inner.id, opposite);
    }
  }
  return { ...plain, sites: plain.sites.map((site) => ({ ...site, side: wanted.get(site.id) ?? site.side })) };
}

/** With each site of a header moved to the end of its escape, nothing blocks it, and the problem is plain. */
function throughEscapes(
  { headers, problem: { frame } }: Terrain,
  plain: ValidProblem,
  escape: number,
  solve: SolveSimpler,
): PreviousLabel[] {
  const ways = new Map<string, Point[]>();
  for (const { side, pairs } of headers) {
    for (const { id, aspects } of pairs.flatMap(({ inner, outer }) => [inner, outer])) {
      const { leadIn, from, front } = aspects[side.index].starts[escape];
      ways.set(id, pointsOf(frame, toPlane(side, [...leadIn, from, front])));
    }
  }
  const sites = plain.sites.map((site) => {
    const [x, y] = ways.get(site.id)?.at(-1) ?? [site.x, site.y];
    return { ...site, x, y };
  });
  return solve({ ...plain, sites }).map((label) => ({
    ...label,
    leader: [...(ways.get(label.id)?.slice(0, -1) ?? []), ...label.leader],
  }));
}

function inOrderOfSites(problem: ValidProblem): ValidProblem {
  const xs = [...new Set(problem.sites.map(({ x }) => x))].sort((a, b) => a - b);
  const sequence = xs.map((x) => problem.sites.filter((site) => site.x === x).map(({ id }) => id));
  const options = { ...problem.options, leader: "angled", ordersAcrossSides: "free", nearSides: false } as const;
  return { ...problem, orders: [{ sequence }], options };
}
