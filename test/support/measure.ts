import type { Broken, Layout, PlacedLabel } from "../../src/layout/types.js";
import type { Box, Point, Problem, Side } from "../../src/problem/types.js";
import {
  boundsOf,
  clash,
  cornersOf,
  crowd,
  isSlanted,
  lengthOf,
  outside,
  overlap,
  pierces,
  segmentsOf,
  spaceBetween,
} from "./geometry.js";
import { EPSILON, isPlain, isUpright, optionsOf, pairsOf, precedencesOf, SIDES, type Precedence } from "./rules.js";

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
  strikes: NonNullable<Layout["strikes"]>;
}

/** Everything that a layout reports about itself, worked out from its drawn labels alone. */
export function measure(problem: Problem, labels: readonly PlacedLabel[]): Measures {
  const columns = SIDES.map((side) => columnOf(labels, side).map(({ id }) => id));
  const leaders = labels.flatMap(leadersOf);
  return {
    ...breaksOf(problem, precedencesOf(problem), columns),
    bends: labels
      .flatMap((label) => (label.curves ? [] : leadersOf(label)))
      .reduce((sum, leader) => sum + leader.length - 2, 0),
    length: leaders.reduce((sum, leader) => sum + lengthOf(leader), 0),
    broken: brokenOf(problem, columns),
    clashes: clashesOf(problem, labels),
    strikes: strikesOf(problem, labels),
  };
}

export function leadersOf({ leader, moreLeaders = [] }: PlacedLabel): Point[][] {
  return [leader, ...moreLeaders];
}

export function portOf({ leader }: PlacedLabel): Point {
  return leader[leader.length - 1];
}

/** The labels of one side, in the order of their ports. One on its part is on no side. */
export function columnOf(labels: readonly PlacedLabel[], side: Side): PlacedLabel[] {
  const along = isUpright(side) ? 1 : 0;
  return labels
    .filter((label) => label.side === side && label.on !== "part")
    .sort((a, b) => portOf(a)[along] - portOf(b)[along]);
}

export function pairsAmong<Item>(items: readonly Item[]): [Item, Item][] {
  return items.flatMap((a, i) => items.slice(i + 1).map((b): [Item, Item] => [a, b]));
}

function clashesOf(problem: Problem, labels: readonly PlacedLabel[]): [string, string][] {
  const { leader, clearance, gap } = optionsOf(problem);
  const plain = isPlain(problem);
  // A bracket is square unless it has a nib, whatever the other leaders are.
  const brackets = new Set(labels.filter((_, i) => problem.sites[i].spanTo).flatMap(leadersOf));
  const slants = (line: Point[]): boolean =>
    brackets.has(line) ? line.length > 4 : !["auto", "elbow"].includes(leader) || segmentsOf(line).some(isSlanted);
  const tooNear = (a: Point[], b: Point[]): boolean =>
    (!plain && (slants(a) || slants(b)) ? crowd : clash)(a, b, clearance);
  const runsThrough = (a: PlacedLabel, b: PlacedLabel): boolean => leadersOf(a).some((line) => pierces(line, b.box));
  // Labels that cannot give way to each other are still drawn, and clash if they lack their gap.
  const fixed = new Set(problem.sites.filter(({ portAt, onPart }) => portAt ?? onPart).map(({ id }) => id));
  const collide = (a: PlacedLabel, b: PlacedLabel): boolean =>
    overlap(a.box, b.box) || (fixed.has(a.id) && fixed.has(b.id) && spaceBetween(a.box, b.box) < gap - EPSILON);
  const bounds = new Map(
    labels.map((label) => [label, boundsOf([...leadersOf(label).flat(), ...cornersOf(label.box)])]),
  );
  return pairsAmong(labels)
    .filter(([a, b]) => spaceBetween(bounds.get(a)!, bounds.get(b)!) < Math.max(clearance, gap) + 1)
    .filter(
      ([a, b]) =>
        leadersOf(a).some((one) => leadersOf(b).some((other) => tooNear(one, other))) ||
        (!plain && (runsThrough(a, b) || runsThrough(b, a) || collide(a, b))),
    )
    .map(([a, b]) => [a.id, b.id]);
}

/** With `slack`, a leader must cut that much deeper to strike. If it is negative, one may start that deep and still strike. */
export function strikesOf({ obstacles = [] }: Problem, labels: readonly PlacedLabel[], slack = 0): Measures["strikes"] {
  const strikes = (line: Point[], box: Box): boolean =>
    outside(box, line[0]) > Math.min(slack, 0) + EPSILON && pierces(line, box, Math.max(slack, 0));
  return labels.flatMap((label) =>
    leadersOf(label).flatMap((line) =>
      obstacles.flatMap((box, obstacle) => (strikes(line, box) ? [{ site: label.id, obstacle }] : [])),
    ),
  );
}

/** The parts of a score that the problem's objective settles, ready for `toEqual`. */
export function rank(problem: Problem, { required, breaks, bends, length }: Score): Partial<Score> {
  const counted = optionsOf(problem).objective === "bends" ? { bends } : {};
  return { required, breaks, ...counted, length: Number(length.toFixed(4)) };
}

export function breaksOf(
  problem: Problem,
  precedences: readonly Precedence[],
  columns: Columns,
): Pick<Score, "required" | "breaks"> {
  const tally = { required: 0, breaks: 0 };
  const add = (breaks: number, required = false): void => {
    tally.breaks += breaks;
    if (required) tally.required += breaks;
  };
  for (const group of problem.groups ?? []) add(Math.max(0, runsOf(group.sites, columns) - 1), group.required);
  for (const { before, after, required } of precedences)
    if (isViolated(problem, before, after, columns)) add(1, required);
  return tally;
}

function brokenOf(problem: Problem, columns: Columns): Broken[] {
  const { groups = [], orders = [] } = problem;
  const ofGroups = groups.map(({ sites }, index): Broken => {
    const inLine = [...new Set(sites)].filter((id) => columns.some((ids) => ids.includes(id)));
    return { kind: "group", index, sites: runsOf(sites, columns) > 1 ? inLine : [] };
  });
  const ofOrders = orders.map((order, index): Broken => {
    const reversed = pairsOf(order).filter(([before, after]) => isViolated(problem, before, after, columns));
    return { kind: "order", index, sites: [...new Set(reversed.flat())] };
  });
  return [...ofGroups, ...ofOrders].filter(({ sites }) => sites.length > 0);
}

function runsOf(members: readonly string[], columns: Columns): number {
  return columns.flatMap((ids) => ids.filter((id, i) => members.includes(id) && !members.includes(ids[i - 1]))).length;
}

function isViolated({ options, sites }: Problem, before: string, after: string, columns: Columns): boolean {
  if (sites.some(({ id, onPart }) => onPart && (id === before || id === after))) return false;
  const ids = columns.find((column) => column.includes(after)) ?? [];
  return ids.includes(before) ? ids.indexOf(after) < ids.indexOf(before) : options?.ordersAcrossSides === "break";
}
