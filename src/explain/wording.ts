// The parts of messages: lists, counts, and names for labels and constraints as the user gave them.
import { clashesByKind } from "../layout/clash-kinds.js";
import type { Constraint, Layout } from "../layout/types.js";
import { stepsOf } from "../problem/orders.js";
import type { ValidProblem } from "../problem/validate.js";

/** "a", "a and b", "a, b and c". A list of more than `most` ends in "and 12 more", and only the rest get named. */
export function listed<Item>(items: readonly Item[], nameOf: (item: Item) => string = String, most = 6): string {
  const shown = items.length > most ? most - 1 : items.length;
  const names = items.slice(0, shown).map((item) => nameOf(item));
  if (shown < items.length) names.push(`${items.length - shown} more`);
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names[names.length - 1]}` : names.join("");
}

/** "1 label", "3 labels". */
export function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount} ${amount === 1 ? one : many}`;
}

/** "2 groups and 1 order". */
export function counted(constraints: readonly Constraint[]): string {
  const amountOf = (kind: string): number => constraints.filter((each) => each.kind === kind).length;
  return listed(["group", "order"].filter(amountOf), (kind) => count(amountOf(kind), kind));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function labelNames(problem: ValidProblem, ids: readonly string[]): string {
  return listed(ids, (id) => labelName(problem, id));
}

export function constraintNames(problem: ValidProblem, constraints: readonly Constraint[]): string {
  return listed(constraints, (constraint) => constraintName(problem, constraint));
}

function labelName({ sites }: ValidProblem, id: string): string {
  return quoted(sites.find((site) => site.id === id)?.label.text?.trim() || id);
}

function constraintName(problem: ValidProblem, { kind, index }: Constraint): string {
  const labels = (ids: readonly string[]): string => labelNames(problem, [...new Set(ids)]);
  if (kind === "group") {
    const { name, sites } = problem.groups[index];
    return name ? `the group ${quoted(name)}` : `the group of ${labels(sites)}`;
  }
  const order = problem.orders[index];
  if ("sequence" in order && order.name) return `the order ${quoted(order.name)}`;
  const steps = stepsOf(order).filter((step) => step.length > 0);
  if (steps.length === 2) return `the order ${labels(steps[0])} before ${labels(steps[1])}`;
  return `the order from ${labels(steps[0])} to ${labels(steps[steps.length - 1])}`;
}

export function quoted(text: string): string {
  return `“${text.replace(/\s+/g, " ")}”`;
}

/** What a layout with clashes fails to do, to follow "No layout was found that". */
export function keepingApart(problem: ValidProblem, layout: Layout): string {
  const { labels, through, leaders } = clashesByKind(problem, layout);
  const names = (pairs: Layout["clashes"]): string => labelNames(problem, [...new Set(pairs.flat())]);
  const aims = [
    labels.length > 0 && `keeps apart the pinned labels ${names(labels)}`,
    through.length > 0 && `keeps the leaders of ${names(through)} off each other’s labels`,
    leaders.length > 0 && `keeps apart the leaders of ${names(leaders)}`,
  ];
  return aims.filter(Boolean).join(", and ");
}
