import { DEFAULT_SETTINGS, type GroupSetting, type OrderSetting, type Settings } from "../../figure/model/settings.js";
import type { ProblemFile } from "./problem-file.js";

type Steps = OrderSetting["steps"];

/** A step of several labels has to be a group in the panel. Where it is none, the order is spelled out in pairs. */
function stepsOf(sequence: readonly (string | string[])[], groups: readonly GroupSetting[]): Steps[] {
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
function chain(pairs: readonly string[][]): string[][] {
  const chains: string[][] = [];
  for (const [before, after] of pairs) {
    const last = chains.at(-1);
    if (last?.at(-1) === before && !last.includes(after)) last.push(after);
    else chains.push([before, after]);
  }
  return chains;
}

/** What the file leaves out is as the panel has it. The panel has no setting for `clearance` or for given ports. */
function arrangementOf({ options }: ProblemFile): Settings["arrangement"] {
  const { sides, overhang, candidates, ...alike } = options;
  const arrangement = { ...DEFAULT_SETTINGS.arrangement, ...alike };
  if (sides?.length === 1) arrangement.sides = sides[0];
  else if (sides?.includes("top")) arrangement.sides = "top-bottom";
  if (typeof overhang === "number") arrangement.overhang = overhang;
  if (candidates !== undefined) arrangement.positions = "even";
  return arrangement;
}

/** A problem's rules and options, as if they had been set in the panel. */
export function settingsOfProblem(problem: ProblemFile): Settings {
  const { frame, sites, options } = problem;
  const groups = problem.groups.map(({ name, sites: members, required }, at) => {
    return { id: `group-${at}`, name: name ?? `Group ${at + 1}`, members, required, enabled: true };
  });
  const sequences = [
    ...chain(problem.orders.filter((order) => Array.isArray(order))).map((sequence) => ({ sequence, required: false })),
    ...problem.orders.flatMap((order) => (Array.isArray(order) ? [] : [order])),
  ];
  const orders = sequences
    .flatMap(({ sequence, required }) => stepsOf(sequence, groups).map((steps) => ({ steps, required, enabled: true })))
    .map((order, at) => ({ ...order, id: `order-${at}` }));
  const pins = sites.flatMap(({ id, side, port }) => {
    if (side === undefined && port === undefined) return [];
    const pinned = side ?? options.sides?.[0] ?? "right";
    const origin = pinned === "left" || pinned === "right" ? frame.y : frame.x;
    return [{ label: id, side: pinned, port: port === undefined ? null : port - origin }];
  });
  return { ...DEFAULT_SETTINGS, groups, orders, pins, arrangement: arrangementOf(problem) };
}
