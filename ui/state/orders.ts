import type { Term } from "../../figure/model/figure.js";
import { filterSteps, type OrderStep } from "../../figure/model/restrict.js";
import type { Key, OrderSetting, Settings } from "../../figure/model/settings.js";
import type { Side } from "../../src/problem/types.js";
import { sidesOf } from "../../figure/plan/sides.js";
import { isEqual } from "./history.js";
import { addPins } from "./pins.js";
import { newRuleId } from "./rules.js";

export type Sorting = "alphabet" | "number" | "layers" | "picked";

const alphabet = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });

/** The first number in a text, wherever it stands. Texts without one come last. */
function numberIn(text: string): number {
  const match = /(?:(?<![\p{L}\d])[-−])?\d+(?:[.,]\d+)?/u.exec(text);
  return match ? Number(match[0].replace("−", "-").replace(",", ".")) : Number.MAX_VALUE;
}

const COMPARE: Record<Sorting, (a: Term, b: Term) => number> = {
  alphabet: (a, b) => alphabet.compare(a.text.trim(), b.text.trim()),
  number: (a, b) => numberIn(a.text) - numberIn(b.text) || COMPARE.alphabet(a, b),
  layers: (a, b) => a.layerOrder - b.layerOrder,
  picked: () => 0,
};

export function sortKeys(terms: Term[], keys: Key[], sorting: Sorting): Key[] {
  const picked = keys.flatMap((key) => terms.find((term) => term.key === key) ?? []);
  return picked.sort(COMPARE[sorting]).map(({ key }) => key);
}

export function labelSteps(keys: Key[]): OrderStep[] {
  return keys.map((label) => ({ label }));
}

function changeOrder(settings: Settings, id: string, change: Partial<OrderSetting>): Settings {
  return { ...settings, orders: settings.orders.map((order) => (order.id === id ? { ...order, ...change } : order)) };
}

/**
 * Adds an order, and removes any whose steps are all among the new ones, since it could only repeat or contradict them.
 * A required order always stays, and any conflict with it is then shown.
 */
export function addOrder(settings: Settings, steps: OrderStep[]): Settings {
  if (steps.length < 2) return settings;
  const same = settings.orders.find((order) => order.required && isEqual(order.steps, steps));
  if (same) return changeOrder(settings, same.id, { enabled: true });
  const covered = settings.orders.filter(
    (order) => !order.required && order.steps.every((a) => steps.some((b) => isEqual(a, b))),
  );
  const twin = covered.find((order) => order.steps.length === steps.length);
  const order = { id: twin?.id ?? newRuleId(settings, "o"), steps, enabled: true, required: false };
  return { ...settings, orders: [...settings.orders.filter((other) => !covered.includes(other)), order] };
}

export function reverseOrder(settings: Settings, { id, steps }: OrderSetting): Settings {
  return changeOrder(settings, id, { steps: [...steps].reverse() });
}

/** Rows let go in one side's column of the list. */
export interface Drop {
  moved: Key[];
  side: Side;
  /** The rows that then stand above them and below them, top first. */
  above: Key[];
  below: Key[];
}

function keysOf({ steps }: OrderSetting): Key[] {
  return steps.flatMap((step) => ("label" in step ? [step.label] : []));
}

/** Takes the moved rows out of each order that would pull them back, unless it is required. */
function release(orders: OrderSetting[], { moved, above, below }: Drop): OrderSetting[] {
  const column = [...above, ...moved, ...below];
  return filterSteps(orders, (step, order) => {
    if (!order.enabled || order.required || !("label" in step) || !moved.includes(step.label)) return true;
    const keys = keysOf(order).filter((key) => column.includes(key));
    const isBefore = (list: Key[], key: Key): boolean => list.indexOf(key) < list.indexOf(step.label);
    return keys.every((key) => isBefore(keys, key) === isBefore(column, key));
  });
}

/**
 * Orders dropped rows between their new neighbours. They join a sequence that one of those neighbours is in, so
 * that one drag after another builds a single order.
 */
export function dropRows(settings: Settings, drop: Drop): Settings {
  const { moved, side, above, below } = drop;
  const run = [...above.slice(-1), ...moved, ...below.slice(0, 1)];
  const column = [...above, ...moved, ...below];
  const host = settings.orders.find((order) => {
    const rest = keysOf(order).filter((key) => !moved.includes(key));
    const standing = column.filter((key) => rest.includes(key));
    const isOfLabels = order.steps.every((step) => "label" in step);
    const mayChange = order.enabled && (!order.required || isEqual(rest, keysOf(order)));
    return mayChange && isOfLabels && isEqual(rest, standing) && rest.some((key) => run.includes(key));
  });
  const steps = labelSteps(column.filter((key) => run.includes(key) || (host && keysOf(host).includes(key))));
  const hosted = host ? changeOrder(settings, host.id, { steps }) : addOrder(settings, steps);
  const ordered = { ...hosted, orders: release(hosted.orders, drop) };

  // A pinned position would hold a moved row where it was.
  const pins = ordered.pins.filter(({ label }) => !moved.includes(label));
  if (isEqual(sidesOf(settings.arrangement), [side])) return { ...ordered, pins };
  // An order does not fix the side, so the rows are pinned to the side of the column that they were dropped in.
  const loose = run.filter((key) => !pins.some((pin) => pin.label === key && pin.side === side));
  return addPins(
    { ...ordered, pins },
    loose.map((label) => ({ label, side, port: null })),
  );
}
