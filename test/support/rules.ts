// What a problem asks for, spelled out. Nothing in this folder imports anything but types from src/, so that a mistake
// in the solver cannot hide behind the same mistake in its judge.
import type { Box, Options, Order, Point, Problem, Side, Site } from "../../src/problem/types.js";

/** Lengths that differ by less than this are equal. */
export const EPSILON = 1e-6;

type Ruling = "sides" | "objective" | "leader" | "strict" | "gap" | "clearance" | "margin" | "overhang" | "candidates";
export type AllOptions = Required<Pick<Options, Ruling | "boundary" | "rows" | "rotate">> & Pick<Options, "page">;

export function optionsOf({ options = {}, outline = [] }: Problem): AllOptions {
  return {
    sides: options.sides ?? ["right"],
    objective: options.objective ?? "length",
    leader: options.leader ?? "auto",
    strict: options.strict ?? false,
    gap: options.gap ?? 2,
    clearance: options.clearance ?? 3,
    margin: options.margin ?? 16,
    overhang: options.overhang ?? "auto",
    candidates: options.candidates ?? {},
    boundary: options.boundary === "outline" && outline.length > 0 ? "outline" : "frame",
    rows: options.rows ?? 1,
    rotate: options.rotate ?? false,
    page: options.page,
  };
}

export const SIDES: readonly Side[] = ["left", "right", "top", "bottom"];

export function isUpright(side: Side): boolean {
  return side === "left" || side === "right";
}

/**
 * Whether the problem keeps to the paper's model: points in a frame, labeled on one side or two opposite. There every
 * port is exactly at the margin, and proofs can be had. Any other problem is labeled round the artwork.
 */
export function isPlain(problem: Problem): boolean {
  const { sites, obstacles = [], previous = [] } = problem;
  const { sides, leader, boundary, rows, rotate, page } = optionsOf(problem);
  const hasEffect = (site: Site): boolean[] => [
    Boolean(site.within ?? site.portAt ?? site.spanTo ?? site.onPart),
    [...(site.orAt ?? []), ...(site.alsoAt ?? [])].length > 0,
    sides.some(isUpright) && ![undefined, site.label.height / 2].includes(site.label.portY),
    previous.some(({ id }) => id === site.id),
  ];
  const additions = [
    new Set(sides.map(isUpright)).size > 1,
    ["angled", "curved", "wavy"].includes(leader),
    boundary === "outline",
    !sides.every(isUpright) && (rows > 1 || rotate),
    page !== undefined,
    obstacles.length > 0,
    ...sites.flatMap(hasEffect),
  ];
  return !additions.includes(true);
}

/** Whether the problem is plain, and asks for nothing that a longer or otherwise shaped leader could serve. */
export function asksOnlyForLength(problem: Problem): boolean {
  const { ground, panels, preferredOrders, options } = problem;
  return isPlain(problem) && !(ground ?? panels ?? preferredOrders ?? options?.sheet);
}

/** One side of the frame. `along` and `across` pick a coordinate of a point. */
export interface Rail {
  side: Side;
  along: 0 | 1;
  across: 0 | 1;
  /** The sign of a step across, away from the frame. */
  outward: 1 | -1;
  /** The ends of the side, along it. */
  start: number;
  end: number;
  /** Where the ports lie, across. */
  edge: number;
  candidates: readonly number[] | undefined;
}

export function railOf(problem: Problem, side: Side): Rail {
  const { x, y, width, height } = problem.frame;
  const { margin, candidates } = optionsOf(problem);
  const outward = side === "right" || side === "bottom" ? 1 : -1;
  const edge = { left: x, right: x + width, top: y, bottom: y + height }[side] + outward * margin;
  return isUpright(side)
    ? { side, outward, edge, candidates: candidates[side], along: 1, across: 0, start: y, end: y + height }
    : { side, outward, edge, candidates: candidates[side], along: 0, across: 1, start: x, end: x + width };
}

/** How much of the side a label or a box takes. */
export function sizeAlong({ width, height }: { width: number; height: number }, rail: Rail): number {
  return rail.along === 0 ? width : height;
}

/** Where a site's leader starts: on a whole pixel if any side slides, but never beyond the ports. */
export function originOf(problem: Problem, { x, y }: Site): Point {
  const rails = optionsOf(problem).sides.map((side) => railOf(problem, side));
  if (rails.every((rail) => rail.candidates)) return [x, y];
  const origin: Point = [wholePixel(x, problem.frame.x), wholePixel(y, problem.frame.y)];
  for (const { across, outward, edge } of rails) if (outward * (origin[across] - edge) > 0) origin[across] = edge;
  return origin;
}

/** The ports that a site may use, whatever the other labels do. */
export function portsOf(site: Site, rail: Rail, overhang: number): number[] {
  if (site.side !== undefined && site.side !== rail.side) return [];
  const inset = sizeAlong(site.label, rail) / 2 - overhang - EPSILON;
  const [low, high] = [rail.start + inset, rail.end - inset];
  const first = Math.ceil(low - rail.start);
  const count = Math.max(0, Math.floor(high - rail.start) - first + 1);
  const ports = rail.candidates ?? Array.from({ length: count }, (_, i) => rail.start + first + i);
  const open = [...new Set(ports)].filter((port) => low <= port && port <= high && keepsPin(site, rail, port));
  return open.sort((a, b) => a - b);
}

/** A pin means the port nearest to it, the later of two, if that is within half a pixel. */
export function keepsPin({ port: pin }: Site, rail: Rail, port: number): boolean {
  if (pin === undefined) return true;
  const offered = rail.candidates ?? [wholePixel(pin, rail.start)];
  const [nearest] = [...offered].sort((a, b) => Math.abs(a - pin) - Math.abs(b - pin) || b - a);
  return Math.abs(nearest - pin) <= 0.5 && Math.abs(nearest - port) < EPSILON;
}

export function pointAt(rail: Rail, along: number, across: number): Point {
  return rail.along === 0 ? [along, across] : [across, along];
}

/** The box of a label whose port is at the margin. */
export function boxAt({ label }: Site, rail: Rail, port: number): Box {
  return boxOn(label, rail, pointAt(rail, port, rail.edge));
}

/** The box that has this port on its inner edge: in the middle, or on the left and right `portY` below its top. */
export function boxOn({ width, height, portY = height / 2 }: Site["label"], { side }: Rail, [x, y]: Point): Box {
  const corner = {
    left: { x: x - width, y: y - portY },
    right: { x, y: y - portY },
    top: { x: x - width / 2, y: y - height },
    bottom: { x: x - width / 2, y },
  }[side];
  return { ...corner, width, height };
}

export function pairsOf(order: Order): [before: string, after: string][] {
  const steps = ("sequence" in order ? order.sequence : order).map((step) => [step].flat());
  return steps
    .flatMap((step, i) => steps.slice(i + 1).flatMap((later) => step.flatMap((a) => later.map((b) => [a, b]))))
    .flatMap(([a, b]): [string, string][] => (a === b ? [] : [[a, b]]));
}

export interface Precedence {
  before: string;
  after: string;
  required: boolean;
}

/** A pair that several orders share counts once, and is required if any of them is. */
export function precedencesOf({ orders = [] }: Problem): Precedence[] {
  const distinct = new Map<string, Precedence>();
  for (const order of orders) {
    for (const [before, after] of pairsOf(order)) {
      const key = JSON.stringify([before, after]);
      const required = ("sequence" in order && order.required) || distinct.get(key)?.required;
      distinct.set(key, { before, after, required: required ?? false });
    }
  }
  return [...distinct.values()];
}

/** The room to keep before a label, for the headings of the groups that start a run at it. */
export function headroom({ groups = [] }: Problem, id: string, previous: string | undefined): number {
  return groups
    .filter(({ sites }) => sites.includes(id) && (previous === undefined || !sites.includes(previous)))
    .reduce((room, { heading = 0 }) => room + heading, 0);
}

export function wholePixel(value: number, corner: number): number {
  return corner + Math.round(value - corner);
}
