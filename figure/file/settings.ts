import { isUpright } from "../../src/problem/sides.js";
import type { Options, Point } from "../../src/problem/types.js";
import { nameSides } from "../plan/sides.js";
import type { ProblemFile } from "./schema.js";
import { type Arrangement, DEFAULT_SETTINGS, type GroupSetting, type OrderSetting } from "../model/settings.js";
import type { Pin, Settings } from "../model/settings.js";

type Steps = OrderSetting["steps"];

/** A step of several labels has to be a group in the panel. Where it is none, the order is spelled out in pairs. */
function stepsOf(sequence: readonly (string | readonly string[])[], groups: readonly GroupSetting[]): Steps[] {
  const sets = sequence.map((step) => [...new Set([step].flat())]).filter(({ length }) => length > 0);
  const steps = sets.flatMap((ids): Steps => {
    if (ids.length === 1) return [{ label: ids[0] }];
    const group = groups.find(
      ({ members }) => members.length === ids.length && ids.every((id) => members.includes(id)),
    );
    return group === undefined ? [] : [{ group: group.id }];
  });
  if (steps.length === sets.length) return [steps];
  return sets.flatMap((ids, at) =>
    ids.flatMap((before) =>
      sets.slice(at + 1).flatMap((later) => later.map((label) => [{ label: before }, { label }])),
    ),
  );
}

/** Joins a-b and b-c into a-b-c, as a person would have entered them. */
function chain(pairs: readonly (readonly string[])[]): string[][] {
  const chains: string[][] = [];
  for (const [before, after] of pairs) {
    const last = chains.at(-1);
    if (last?.at(-1) === before && !last.includes(after)) last.push(after);
    else chains.push([before, after]);
  }
  return chains;
}

function ordersOf({ orders = [] }: ProblemFile, groups: readonly GroupSetting[]): OrderSetting[] {
  const pairs = orders.flatMap((order) => ("sequence" in order ? [] : [order]));
  const sequences = [
    ...chain(pairs).map((sequence) => ({ sequence, required: false })),
    ...orders.filter((order) => "sequence" in order),
  ];
  return sequences
    .flatMap(({ sequence, required = false }) => stepsOf(sequence, groups).map((steps) => ({ steps, required })))
    .map((order, at) => ({ ...order, id: `order-${at}`, enabled: true }));
}

function pinsOf({ sites, options }: ProblemFile, [x, y]: Point): Pin[] {
  const moved = (point: Point): Point => [point[0] - x, point[1] - y];
  return sites.flatMap(({ id, side, port, portAt, route }) => {
    if (side === undefined && port === undefined) return [];
    const pinned = side ?? options?.sides?.[0] ?? "right";
    return {
      label: id,
      side: pinned,
      port: port === undefined ? null : port - (isUpright(pinned) ? y : x),
      ...(portAt && { at: moved(portAt) }),
      ...(route && { route: route.map(moved) }),
    };
  });
}

/** An arrangement with these options set. It has no place for `clearance`, for a `page` or for given ports. */
export function arrangementWith(arrangement: Arrangement, options: Options): Arrangement {
  const { sides, overhang, candidates, objective, leader, strict, gap, margin, boundary, rows, rotate, breakPrice } =
    options;
  const given = Object.entries({ objective, leader, strict, gap, margin, boundary, rows, rotate, breakPrice });
  const alike = Object.fromEntries(given.filter(([, value]) => value !== undefined));
  return {
    ...arrangement,
    ...alike,
    ...(sides && { sides: nameSides(sides) }),
    ...(typeof overhang === "number" && { overhang }),
    ...(Object.keys(candidates ?? {}).length > 0 && { positions: "even" }),
  };
}

/**
 * A file's rules, options and style, as if they had been set in the panel. What it leaves out is as the panel has it.
 * Pins are measured from `origin`.
 */
export function settingsOfFile(file: ProblemFile, origin: Point = [0, 0]): Settings {
  const groups = (file.groups ?? []).map(({ name = "", sites, required = false, color }, at) => {
    return { id: `group-${at}`, name, members: [...sites], required, enabled: true, ...(color && { color }) };
  });
  return {
    groups,
    orders: ordersOf(file, groups),
    pins: pinsOf(file, origin),
    arrangement: arrangementWith(DEFAULT_SETTINGS.arrangement, file.options ?? {}),
    style: { ...DEFAULT_SETTINGS.style, ...file.style },
    ...(file.look && { look: file.look }),
  };
}
