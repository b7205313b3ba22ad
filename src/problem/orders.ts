import type { Order } from "./types.js";

/** A sequence may run on into the next column at one of its steps. Pairs on either hand of that bind nothing. */
export type ValidOrder = Order & { runsOnAt?: number };

/** The steps of an order, first to last, each as a list of ids. */
export function stepsOf(order: Order): (readonly string[])[] {
  const steps = "sequence" in order ? order.sequence : order;
  return steps.map((step) => (typeof step === "string" ? [step] : step));
}

/** Visits every pair of different sites that an order puts one before the other. */
export function forEachPair<Item>(
  order: ValidOrder,
  itemOf: (id: string) => Item,
  visit: (before: Item, after: Item) => void,
): void {
  if (!("sequence" in order)) return order[0] === order[1] ? undefined : visit(itemOf(order[0]), itemOf(order[1]));
  const earlier: Item[] = [];
  for (const [at, step] of stepsOf(order).entries()) {
    if (at === order.runsOnAt) earlier.length = 0;
    const items = step.map(itemOf);
    for (const after of items) for (const before of earlier) if (before !== after) visit(before, after);
    for (const item of items) earlier.push(item);
  }
}

export function isRequired(order: Order): boolean {
  return "sequence" in order && order.required === true;
}
