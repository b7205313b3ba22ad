// What a problem asks for, spelled out. Nothing in this folder imports anything but types from src/, so that a mistake
// in the solver cannot hide behind the same mistake in its judge.
import type { Box, Options, Order, Point, Problem, Side, Site } from "../../src/problem/types.js";

/** Lengths that differ by less than this are equal. */
export const EPSILON = 1e-6;

export function optionsOf({
  options = {},
}: Problem): Required<Omit<Options, "boundary" | "rows" | "rotate" | "breakPrice" | "page" | "exhaustive">> {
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
  };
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
  const common = { side, outward, edge, candidates: candidates[side] } as const;
  return side === "left" || side === "right"
    ? { ...common, along: 1, across: 0, start: y, end: y + height }
    : { ...common, along: 0, across: 1, start: x, end: x + width };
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

export function boxAt({ label: { width, height } }: Site, rail: Rail, port: number): Box {
  const depth = rail.along === 0 ? height : width;
  const from = port - sizeAlong({ width, height }, rail) / 2;
  const [x, y] = pointAt(rail, from, rail.outward > 0 ? rail.edge : rail.edge - depth);
  return { x, y, width, height };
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

function wholePixel(value: number, corner: number): number {
  return corner + Math.round(value - corner);
}
