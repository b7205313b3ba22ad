import { AXES } from "../boundary/axes.js";
import { autoOverhang } from "../boundary/overhang.js";
import { clamp, nearestPort, PIXELS } from "../boundary/ports.js";
import { boundarySide, type BoundarySide } from "../boundary/side.js";
import { EPSILON } from "../problem/limits.js";
import { forEachPair, isRequired, stepsOf } from "../problem/orders.js";
import { SIDES } from "../problem/sides.js";
import type { Box, Point, PreviousLabel, Site } from "../problem/types.js";
import { sidesOpenTo, type ValidProblem } from "../problem/validate.js";
import { aspectsOf, spotOf } from "./aspect.js";
import { standsInLine, type IndexedGroup, type IndexedSite, type Instance } from "./instance.js";
import { inOneShape } from "./one-shape.js";

/** Leaders never touch, even with a clearance of zero. */
const LEAST_CLEARANCE = 1e-4;

export function instanceOf(given: ValidProblem): Instance {
  const problem = inOneShape(given);
  const { frame, options } = problem;
  const { along, across, sizeAlong, sizeAcross } = AXES[SIDES.find((name) => options.sides.includes(name))!];
  const overhang = options.overhang === "auto" ? autoOverhang(problem) : options.overhang;
  // A label may be pinned to a point on a side that is not on offer.
  const sides = SIDES.filter((name) => options.sides.includes(name) || problem.sites.some(({ side }) => side === name))
    .sort((a, b) => AXES[a].outward - AXES[b].outward)
    .map((name, index) => boundarySide(problem, name, index, overhang));

  const snap = sides.some((side) => side.ports === PIXELS) ? Math.round : Number;
  const previous = new Map(problem.previous.filter(({ on }) => on !== "part").map((label) => [label.id, label]));
  const sites = problem.sites
    .map((site): IndexedSite => {
      const own = facing(
        site,
        sides.filter(({ name }) => sidesOpenTo(site, options.sides).includes(name)),
      );
      const portAt = site.portAt ?? portOnPart(site, own[0]);
      const leader = portAt && [...(site.route?.slice(0, -1) ?? []), portAt];
      const before = previous.get(site.id);
      return {
        id: site.id,
        index: 0,
        given: site,
        x: snap(site.x - frame.x),
        y: snap(site.y - frame.y),
        across: clamp(snap(site[across] - frame[across]), -options.margin, frame[sizeAcross] + options.margin),
        along: snap(site[along] - frame[along]),
        half: (site.label[sizeAlong] + options.gap) / 2,
        sides: own,
        aspects: aspectsOf(problem, sides, site, snap),
        pin: pinOf(site, own[0], frame),
        fixed: leader ? spotOf(frame, own, { side: own[0].name, leader }) : null,
        previous: before && stillFits(site, before) ? spotOf(frame, own, before) : null,
        groups: [],
        successors: [],
        orderWeights: [],
      };
    })
    .sort((a, b) => a.along - b.along || a.across - b.across || a.half - b.half || (a.id < b.id ? -1 : 1));
  const byId = new Map<string, IndexedSite>();
  sites.forEach((site, index) => {
    Object.assign(site, { index });
    byId.set(site.id, site);
  });
  const siteOf = (id: string): IndexedSite => byId.get(id)!;
  const pairs = orderedPairs(problem, siteOf);
  const mostBreaks = problem.groups.reduce((sum, group) => sum + group.sites.length, pairs.size);
  const span = frame[sizeAcross] + frame[sizeAlong] + 2 * (options.margin + overhang);
  const { prices, weightOf } = pricing(problem, sites.length * Math.ceil(span) + 1, mostBreaks);

  pairs.forEach((required, pair) => {
    const before = sites[Math.floor(pair / sites.length)];
    before.successors.push(sites[pair % sites.length]);
    before.orderWeights.push(weightOf(required));
  });
  const groups = problem.groups
    .map(({ sites: ids, required = false, heading = 0, headingWidth = 0, bracket }, index): IndexedGroup => {
      const members = [...new Set(ids)]
        .map(siteOf)
        .filter(standsInLine)
        .sort((a, b) => a.index - b.index);
      for (const { aspects } of bracket ? members : [])
        for (const side of sides) aspects[side.index].beyond += bracket![AXES[side.name].sizeAcross];
      return { index, members, weight: weightOf(required), required, heading, headingWidth };
    })
    .filter(({ members, heading }) => members.length > (heading > 0 ? 0 : 1));
  for (const group of groups) for (const member of group.members) member.groups.push(group);

  return {
    problem,
    sites,
    siteOf,
    sides,
    groups,
    ties: [...groups.map(({ members }) => members), ...orderedSets(problem, siteOf)],
    bindings: sites.reduce((sum, { groups, successors }) => sum + groups.length + successors.length, 0),
    strict: options.strict,
    clearance: Math.max(options.clearance, LEAST_CLEARANCE),
    overhang,
    prices,
    requiredWeight: weightOf(true),
  };
}

/** The sides that a span can be bracketed toward: those that it runs along, if any of them does. */
function facing({ x, y, spanTo }: Site, sides: BoundarySide[]): BoundarySide[] {
  if (!spanTo) return sides;
  const [dx, dy] = [Math.abs(spanTo[0] - x), Math.abs(spanTo[1] - y)];
  const along = sides.filter(({ upright }) => (upright ? 2 * dy >= dx : 2 * dx >= dy));
  return along.length > 0 ? along : sides;
}

/**
 * A span's label follows when either end moves. If the earlier layout does not say where the second end was, that is
 * taken to have moved once the stem is off the middle.
 */
function stillFits({ x, y, spanTo }: Site, { leader, moreLeaders }: PreviousLabel): boolean {
  if (!spanTo) return true;
  if (leader.length < 4) return false;
  const isAt = ([px, py]: Point, [qx, qy]: Point): boolean => Math.abs(px - qx) <= 1 && Math.abs(py - qy) <= 1;
  if (moreLeaders?.[0]?.[0]) return isAt(leader[0], [x, y]) && isAt(moreLeaders[0][0], spanTo);
  const [dx, dy] = [leader[2][0] - leader[1][0], leader[2][1] - leader[1][1]];
  const half = Math.sqrt(dx * dx + dy * dy);
  return Math.abs(((spanTo[0] - x) * dx + (spanTo[1] - y) * dy) / half - 2 * half) <= 3;
}

/** A label on its part is held as if it were pinned to a port on its edge. */
function portOnPart({ onPart, label }: Site, { upright, outward }: BoundarySide): Point | undefined {
  if (!onPart) return undefined;
  const [x, y] = onPart;
  return upright ? [x - (outward * label.width) / 2, y] : [x, y - (outward * label.height) / 2];
}

/** A pin means the port within half a pixel of it. If there is none, it stays as it is and cannot be met. */
function pinOf(site: Site, side: BoundarySide, frame: Box): number | null {
  const { along } = AXES[side.name];
  const given = site.portAt?.[along === "x" ? 0 : 1] ?? site.port;
  if (given === undefined) return null;
  const pin = given - frame[along];
  if (site.portAt) return pin;
  const port = nearestPort(side.ports, pin);
  return Math.abs(port - pin) <= 0.5 ? port : pin;
}

/** Each ordered pair once, numbered by its two sites, and whether some order requires it. */
function orderedPairs({ sites, orders }: ValidProblem, siteOf: (id: string) => IndexedSite): Map<number, boolean> {
  const pairs = new Map<number, boolean>();
  for (const order of orders) {
    const required = isRequired(order);
    forEachPair(order, siteOf, (before, after) => {
      if (!standsInLine(before) || !standsInLine(after)) return;
      const pair = before.index * sites.length + after.index;
      if (!pairs.get(pair)) pairs.set(pair, required);
    });
  }
  return pairs;
}

/** The sites of each order, where its labels must share a side. */
function orderedSets({ orders, options }: ValidProblem, siteOf: (id: string) => IndexedSite): IndexedSite[][] {
  if (options.ordersAcrossSides === "free") return [];
  return orders
    .flatMap((order) => [stepsOf(order).slice(0, order.runsOnAt), stepsOf(order).slice(order.runsOnAt ?? Infinity)])
    .map((steps) => steps.map((step) => step.filter((id) => standsInLine(siteOf(id)))))
    .filter((steps) => steps.filter((step) => step.length > 0).length > 1)
    .map((steps) => [...new Set(steps.flat())].map(siteOf).sort((a, b) => a.index - b.index));
}

interface Pricing {
  prices: Instance["prices"];
  weightOf: (required?: boolean) => number;
}

/** Prices that rank layouts as the options ask. One required break outweighs all else that could be saved. */
function pricing({ sites, options }: ValidProblem, mostLength: number, mostBreaks: number): Pricing {
  const { breakPrice, strict, objective, leader } = options;
  const traded = breakPrice !== undefined && !strict;
  const length = mostLength + (traded ? mostBreaks * breakPrice : 0);
  const bend = objective === "bends" && leader !== "straight" ? length : 0;
  const aboveAll = 2 * (length + 2 * sites.length * bend);
  if (traded && breakPrice > EPSILON) {
    const heavy = Math.ceil(aboveAll / breakPrice);
    return { prices: { bend, break: breakPrice, traded }, weightOf: (required) => (required ? heavy : 1) };
  }
  // Breaks that cost nothing count for nothing.
  const [light, heavy] = traded ? [0, 1] : [1, mostBreaks + 1];
  return { prices: { bend, break: aboveAll, traded: false }, weightOf: (required) => (required ? heavy : light) };
}
