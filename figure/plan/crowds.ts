// Crowds that the solver's leaders cannot serve, however much room they have. Each remedy is put to the solver as a
// changed problem, so that its verdict is the solver's own, and an exported problem gives the same layout.
import { STEEPEST_SLANT } from "../../src/leaders/s-leader.js";
import type { Layout, PlacedLabel } from "../../src/layout/types.js";
import { areParallel, isPlain } from "../../src/problem/plain.js";
import { isUpright } from "../../src/problem/sides.js";
import type { Point, Problem, Side } from "../../src/problem/types.js";
import { validate } from "../../src/problem/validate.js";
import { bucket } from "../bucket.js";
import { positionAlong, distance, outwardOf, sum } from "../geometry.js";
import { apart } from "../segments.js";
import { beyondEscapes, escapesOf, grazesPins, headersOn, sidesOfLines, throughEscapes } from "./headers.js";
import { fannedStems } from "./stems.js";

export interface Solved {
  /** The request's problem, with the spacing and the pins that the layout was found with. */
  problem: Problem;
  layout: Layout;
}

/** Solves a problem, with or without growing its spacing. */
type Solve = (problem: Problem, grows: boolean) => Solved;

/** With more labels than this, straight leaders are a thicket too. */
const MOST_SLANTED = 100;
/** A leader may fall short of its distance from a site by this share of it, and nobody will see. */
const SLIGHT = 0.1;

/** The one that was tried, unless it has more clashes, or as many and more breaks. */
function unlessWorse(tried: Solved, best: Solved): Solved {
  const [a, b] = [tried.layout, best.layout];
  if (a.reason || b.reason) return a.reason ? best : tried;
  return (a.clashes.length - b.clashes.length || a.breaks - b.breaks) > 0 ? best : tried;
}

function withoutIdlePoints(line: readonly Point[]): Point[] {
  const points = line.filter((point, at) => at === 0 || point.join() !== line[at - 1].join());
  if (points.length < 2) return [line[0], line[0]];
  return points.filter(([x, y], at) => {
    const [before, after] = [points[at - 1], points[at + 1]];
    return !before || !after || (x - before[0]) * (after[1] - y) !== (y - before[1]) * (after[0] - x);
  });
}

/** The problem with each label on its side of the layout, at the end of its route. */
function routed(problem: Problem, { labels }: Layout, routes: readonly Point[][]): Problem {
  const sites = problem.sites.map(({ port, ...site }, at) => {
    const route = withoutIdlePoints(routes[at]);
    return { ...site, side: labels[at].side, portAt: route[route.length - 1], route };
  });
  return { ...problem, sites };
}

function withLinesApart(first: Solved, sides: readonly Side[], solve: Solve): Solved {
  const { problem, layout } = first;
  const wanted = sidesOfLines(headersOn(problem, sides[0]), sides);
  if (layout.labels.every(({ id, side }) => (wanted.get(id) ?? side) === side)) return first;
  const sites = problem.sites.map((site) => ({ ...site, side: wanted.get(site.id) ?? site.side }));
  return unlessWorse(solve({ ...problem, sites }, true), first);
}

function withEscapes(first: Solved, side: Side, solve: Solve): Solved {
  const { problem } = first;
  const headers = headersOn(problem, side);
  // A leader that squeezes past another pin is no clash, but reads as that pin's.
  const isClean = ({ layout }: Solved): boolean =>
    layout.reason === undefined && layout.clashes.length + layout.breaks === 0 && !grazesPins(layout, headers);
  let best = first;
  for (const turn of headers.length > 0 ? ([-1, 1] as const) : []) {
    if (isClean(best)) break;
    const escapes = escapesOf(problem, headers, side, turn);
    const beyond = solve(beyondEscapes(problem, side, escapes), true);
    if (unlessWorse(beyond, best) === best) continue;
    const routes = throughEscapes(beyond.layout, escapes);
    const options = { ...beyond.problem.options, ...(problem.options?.rotate && { rotate: true }) };
    best = unlessWorse(solve(routed({ ...problem, options }, beyond.layout, routes), false), best);
  }
  return best;
}

/** Whether labels stand in one line or two opposite ones, by leaders whose shape the user has left to us. */
function mayReroute({ options = {} }: Problem): boolean {
  const { sides = ["right"], leader = "auto", boundary, page } = options;
  return areParallel(sides) && boundary !== "outline" && leader === "auto" && page === undefined;
}

/** Without a two-row header, or where nothing is gained, the first layout comes back itself. */
export function withHeadersMended(first: Solved, solve: Solve): Solved {
  const { sides = ["right"], boundary } = first.problem.options ?? {};
  if (sides.length === 1) return mayReroute(first.problem) ? withEscapes(first, sides[0], solve) : first;
  return areParallel(sides) && boundary !== "outline" ? withLinesApart(first, sides, solve) : first;
}

/**
 * Sites that crowd on a slant, such as those of a plasmid's cloning site, leave no room for level and upright leaders.
 * Straight ones fan out from them. Undefined unless `best` has clashes and the straight leaders have none.
 */
export function withSlants({ problem }: Solved, best: Solved, solve: Solve): Solved | undefined {
  if (best.layout.clashes.length === 0 || problem.sites.length > MOST_SLANTED || !mayReroute(problem)) return undefined;
  const slanted = solve({ ...problem, options: { ...problem.options, leader: "straight" } }, true);
  const { reason, clashes, labels } = slanted.layout;
  const isSteep = labels.some(({ side, leader }) => {
    const [rise, run] = [positionAlong, outwardOf].map(
      (of) => of(side, leader[leader.length - 1]) - of(side, leader[0]),
    );
    return Math.abs(rise) > STEEPEST_SLANT * run;
  });
  return reason || clashes.length > 0 || isSteep ? undefined : slanted;
}

/** By how much in all the leaders pass other sites too closely. Sites that are nearer each other excuse some of it. */
function grazingIn({ labels }: Layout, wanted: number): number {
  const lack = ([from, to]: readonly Point[], [site]: readonly Point[]): number =>
    Math.max(0, Math.min(wanted, distance(from, site)) - apart([from, to], [site, site]));
  return sum(labels.flatMap((a) => labels.map((b) => lack(a.leader, b.leader))));
}

/**
 * A straight leader that grazes another's dot seems to start there. On a plain problem it keeps half the clearance from
 * the dot, measured along the side, so a steep one needs several times the distance that is wanted.
 */
export function withSitesCleared(first: Solved, wanted: number, solve: Solve): Solved {
  const { problem, layout } = first;
  if (problem.sites.length > MOST_SLANTED || layout.reason || !isPlain(validate(problem))) return first;
  let best = first;
  for (const times of [2, 4]) {
    const grazing = grazingIn(best.layout, wanted);
    if (grazing < SLIGHT * wanted) break;
    const options = { ...problem.options, clearance: Math.ceil(times * wanted) };
    const wider = solve({ ...problem, options }, false);
    if (unlessWorse(wider, best) === best || wider.layout.breaks > best.layout.breaks) break;
    if (grazingIn(wider.layout, wanted) < grazing) best = wider;
  }
  return best;
}

/** The pairs of labels on one side that stand the other way round from their sites. */
function inversionsIn({ labels }: Layout): number {
  const ahead = (a: PlacedLabel, b: PlacedLabel, end: 0 | -1): number =>
    positionAlong(a.side, a.leader.at(end) as Point) - positionAlong(b.side, b.leader.at(end) as Point);
  return sum(
    labels.map((a) => labels.filter((b) => a.side === b.side && ahead(a, b, 0) < 0 && ahead(a, b, -1) > 0).length),
  );
}

/**
 * Turned labels along an axis, as over a lollipop chart, are read in the order of their sites. Elbows pass under each
 * other and lose that order, and angled leaders can keep it. Undefined unless they keep it better here.
 */
export function withAxisOrder({ problem, layout }: Solved, solve: Solve): Solved | undefined {
  const { rotate, sides = ["right"] } = problem.options ?? {};
  const hasRules =
    problem.groups?.length || problem.orders?.length || problem.sites.some(({ portAt, alsoAt }) => portAt ?? alsoAt);
  if (!rotate || isUpright(sides[0]) || hasRules || !mayReroute(problem) || inversionsIn(layout) === 0)
    return undefined;
  const angled: Problem = { ...problem, options: { ...problem.options, leader: "angled" } };
  const sequence = [...bucket(problem.sites, ({ x }) => x)]
    .sort(([a], [b]) => a - b)
    .map(([, sites]) => sites.map(({ id }) => id));
  const ordered = solve({ ...angled, orders: [{ sequence }] }, false).layout;
  if (ordered.reason || ordered.clashes.length > 0 || inversionsIn(ordered) >= inversionsIn(layout)) return undefined;
  // The order is not the user's, so the problem that comes back holds its result as pins.
  const routes = ordered.labels.map(({ leader }) => leader);
  return solve(routed(angled, ordered, routes), false);
}

export function withStemsFanned(first: Solved, mayWiden: boolean, solve: Solve): Solved {
  const { problem, layout } = first;
  const isFree = !problem.obstacles?.length && !problem.sites.some(({ portAt }) => portAt);
  const fans = mayReroute(problem) ? fannedStems(layout.labels, mayWiden && isFree) : undefined;
  return fans ? unlessWorse(solve(routed(problem, layout, fans), false), first) : first;
}
