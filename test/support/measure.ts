import type { Broken, PlacedLabel } from "../../src/layout/types.js";
import type { Problem } from "../../src/problem/types.js";
import { clash, lengthOf } from "./geometry.js";
import { optionsOf, pairsOf, precedencesOf, railOf, type Precedence } from "./rules.js";

/** For each side, the ids of its labels from first to last. */
export type Columns = readonly (readonly string[])[];

/** What makes one layout without clashes better than another, most important first. */
export interface Score {
  /** The breaks of required groups and orders. They are among `breaks` too. */
  required: number;
  breaks: number;
  bends: number;
  length: number;
}

export interface Measures extends Score {
  broken: Broken[];
  clashes: [string, string][];
}

/** Everything that a layout reports about itself, worked out from its drawn labels alone. */
export function measure(problem: Problem, labels: readonly PlacedLabel[]): Measures {
  const { sides, clearance } = optionsOf(problem);
  const columns = sides.map((side) => {
    const corner = railOf(problem, side).along === 0 ? "x" : "y";
    const column = labels.filter((label) => label.side === side).sort((a, b) => a.box[corner] - b.box[corner]);
    return column.map(({ id }) => id);
  });
  return {
    ...breaksOf(problem, precedencesOf(problem), columns),
    bends: labels.reduce((sum, { leader }) => sum + leader.length - 2, 0),
    length: labels.reduce((sum, { leader }) => sum + lengthOf(leader), 0),
    broken: brokenOf(problem, columns),
    clashes: labels.flatMap((a, i) =>
      labels
        .slice(i + 1)
        .filter((b) => clash(a.leader, b.leader, clearance))
        .map((b): [string, string] => [a.id, b.id]),
    ),
  };
}

/** The parts of a score that the problem's objective settles, ready for `toEqual`. */
export function rank(problem: Problem, { required, breaks, bends, length }: Score): Partial<Score> {
  const counted = optionsOf(problem).objective === "bends" ? { bends } : {};
  return { required, breaks, ...counted, length: Number(length.toFixed(4)) };
}

export function breaksOf(
  { groups = [] }: Problem,
  precedences: readonly Precedence[],
  columns: Columns,
): Pick<Score, "required" | "breaks"> {
  const tally = { required: 0, breaks: 0 };
  const add = (breaks: number, required = false): void => {
    tally.breaks += breaks;
    if (required) tally.required += breaks;
  };
  for (const group of groups) add(Math.max(0, runsOf(group.sites, columns) - 1), group.required);
  for (const { before, after, required } of precedences) if (isReversed(before, after, columns)) add(1, required);
  return tally;
}

function brokenOf({ groups = [], orders = [] }: Problem, columns: Columns): Broken[] {
  const ofGroups = groups.map(({ sites }, index): Broken => {
    return { kind: "group", index, sites: runsOf(sites, columns) > 1 ? [...new Set(sites)] : [] };
  });
  const ofOrders = orders.map((order, index): Broken => {
    const reversed = pairsOf(order).filter(([before, after]) => isReversed(before, after, columns));
    return { kind: "order", index, sites: [...new Set(reversed.flat())] };
  });
  return [...ofGroups, ...ofOrders].filter(({ sites }) => sites.length > 0);
}

function runsOf(members: readonly string[], columns: Columns): number {
  return columns.flatMap((ids) => ids.filter((id, i) => members.includes(id) && !members.includes(ids[i - 1]))).length;
}

function isReversed(before: string, after: string, columns: Columns): boolean {
  return columns.some((ids) => ids.includes(after) && ids.indexOf(after) < ids.indexOf(before));
}
