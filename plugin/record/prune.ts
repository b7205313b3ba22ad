import { restrictTo } from "../../figure/model/restrict.js";
import type { Key, OrderSetting, Settings } from "../../figure/model/settings.js";

/** The settings without their entries for other labels than these and the terms that still wait for an anchor. */
export function pruneSettings(settings: Settings, labels: ReadonlySet<Key>): Settings {
  return restrictTo(settings, new Set([...labels, ...(settings.waiting ?? []).map(({ key }) => key)]));
}

/** Puts the entries of `before` that were withheld back into `after`, each at its old index. */
function reinsert<Entry>(before: readonly Entry[], after: readonly Entry[], held: (entry: Entry) => boolean): Entry[] {
  const merged = [...after];
  before.forEach((entry, index) => {
    if (held(entry)) merged.splice(index, 0, entry);
  });
  return merged;
}

/**
 * Adds back the stored settings of hidden and locked labels, which the panel never sees, so that they apply again when
 * those labels return. `shown` are the keys that the panel did see.
 */
export function withResting(edited: Settings, stored: Settings, shown: Set<Key>, resting: Set<Key>): Settings {
  if (resting.size === 0) return edited;
  const seen = pruneSettings(stored, shown);
  const unseen = (list: readonly { id: string }[], id: string): boolean => !list.some((entry) => entry.id === id);
  const withheld = (step: OrderSetting["steps"][number]): boolean =>
    "label" in step ? resting.has(step.label) : unseen(seen.groups, step.group);

  const groups = edited.groups.map((group) => {
    const before = stored.groups.find(({ id }) => id === group.id)?.members ?? [];
    return { ...group, members: reinsert(before, group.members, (key) => resting.has(key)) };
  });
  const orders = edited.orders.map((order) => {
    const before = stored.orders.find(({ id }) => id === order.id)?.steps ?? [];
    return { ...order, steps: reinsert(before, order.steps, withheld) };
  });
  const merged = {
    ...edited,
    groups: reinsert(stored.groups, groups, ({ id }) => unseen(seen.groups, id) && unseen(groups, id)),
    orders: reinsert(stored.orders, orders, ({ id }) => unseen(seen.orders, id) && unseen(orders, id)),
    pins: reinsert(stored.pins, edited.pins, ({ label }) => resting.has(label)),
    ...(stored.colors && { colors: reinsert(stored.colors, edited.colors ?? [], ({ label }) => resting.has(label)) }),
    ...(stored.shown && { shown: reinsert(stored.shown, edited.shown ?? [], ({ label }) => resting.has(label)) }),
  };
  return pruneSettings(merged, new Set([...shown, ...resting]));
}
