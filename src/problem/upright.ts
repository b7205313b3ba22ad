import type { Anchor, Bond, Figure, Rail } from "./figure.js";
import { forEachPair, isRequired } from "./orders.js";
import { autoOverhang } from "./overhang.js";
import { clamp, nearestPort, PIXELS, portsAt } from "./ports.js";
import type { Side, Site } from "./types.js";
import type { ValidProblem } from "./validate.js";

/** Leaders never touch, even with a clearance of zero. */
const LEAST_CLEARANCE = 1e-4;

const isFar = (side: Side): boolean => side === "right" || side === "bottom";

/** Turns a problem on any side or pair of sides into one with its labels on the left and right. */
export function upright(problem: ValidProblem): Figure {
  const { frame, sites, options } = problem;
  const turned = options.sides[0] === "top" || options.sides[0] === "bottom";
  const [across, along] = turned ? (["y", "x"] as const) : (["x", "y"] as const);
  const [width, length] = turned ? [frame.height, frame.width] : [frame.width, frame.height];
  const sizeOf = (site: Site): number => (turned ? site.label.width : site.label.height);
  const overhang = options.overhang === "auto" ? autoOverhang(problem, sizeOf, length) : options.overhang;

  const sides = [...options.sides].sort((a, b) => Number(isFar(a)) - Number(isFar(b)));
  const rails = sides.map((side, index): Rail => {
    const candidates = options.candidates[side]?.map((port) => port - frame[along]);
    return {
      index,
      side,
      x: isFar(side) ? width + options.margin : -options.margin,
      outward: isFar(side) ? 1 : -1,
      ports: candidates ? portsAt(candidates) : PIXELS,
      top: -overhang - options.gap / 2,
      bottom: length + overhang + options.gap / 2,
    };
  });

  const snap = rails.some((rail) => rail.ports === PIXELS) ? Math.round : Number;
  const anchors = sites
    .map((site) => {
      const own = site.side ? rails.filter((rail) => rail.side === site.side) : rails;
      return {
        id: site.id,
        index: 0,
        x: clamp(snap(site[across] - frame[across]), -options.margin, width + options.margin),
        y: snap(site[along] - frame[along]),
        half: (sizeOf(site) + options.gap) / 2,
        rails: own,
        pin: site.port === undefined ? null : snapPin(site.port - frame[along], own[0]),
        groups: [],
        successors: [],
        orderWeights: [],
      };
    })
    .sort((a, b) => a.y - b.y || a.x - b.x || a.half - b.half || (a.id < b.id ? -1 : 1));
  const byId = new Map<string, Anchor>();
  anchors.forEach((anchor, index) => {
    anchor.index = index;
    byId.set(anchor.id, anchor);
  });
  const anchorOf = (id: string): Anchor => byId.get(id)!;
  const bonds = bind(problem, anchors, anchorOf);

  const lengths = anchors.length * Math.ceil(width + length + 2 * (options.margin + overhang)) + 1;
  const bend = options.objective === "bends" && options.leader !== "straight" ? lengths : 0;
  return {
    problem,
    turned,
    anchors,
    anchorOf,
    rails,
    bonds,
    bindings: anchors.reduce((sum, { groups, successors }) => sum + groups.length + successors.length, 0),
    strict: options.strict,
    clearance: Math.max(options.clearance, LEAST_CLEARANCE),
    overhang,
    prices: { bend, break: 2 * (lengths + 2 * anchors.length * bend) },
  };
}

/** A pin means the port within half a pixel of it. If there is none, it stays as it is and cannot be met. */
function snapPin(pin: number, rail: Rail): number {
  const port = nearestPort(rail.ports, pin);
  return Math.abs(port - pin) <= 0.5 ? port : pin;
}

/** Enters the groups and orders in their anchors, each member and each pair once. */
function bind(problem: ValidProblem, anchors: readonly Anchor[], anchorOf: (id: string) => Anchor): Bond[] {
  const { groups, orders } = problem;
  /** For each ordered pair, numbered by its two anchors, whether some order requires it. */
  const pairs = new Map<number, boolean>();
  for (const order of orders) {
    const required = isRequired(order);
    forEachPair(order, anchorOf, (before, after) => {
      const pair = before.index * anchors.length + after.index;
      if (!pairs.get(pair)) pairs.set(pair, required);
    });
  }
  // One required break outweighs all the others that there could be.
  const heavy = groups.reduce((sum, { sites }) => sum + sites.length, 1 + pairs.size);

  pairs.forEach((required, pair) => {
    const before = anchors[Math.floor(pair / anchors.length)];
    before.successors.push(anchors[pair % anchors.length]);
    before.orderWeights.push(required ? heavy : 1);
  });
  const bonds = groups
    .map(({ sites, required, heading = 0 }, index): Bond => {
      const members = [...new Set(sites)].map(anchorOf).sort((a, b) => a.index - b.index);
      return { index, members, weight: required ? heavy : 1, heading };
    })
    .filter(({ members, heading }) => members.length > (heading > 0 ? 0 : 1));
  for (const bond of bonds) for (const member of bond.members) member.groups.push(bond);
  return bonds;
}
