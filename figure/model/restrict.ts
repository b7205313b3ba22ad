import { colorOfGroup, groupColor } from "./group-colors.js";
import type { GroupSetting, Key, OrderSetting, Settings } from "./settings.js";

export type OrderStep = OrderSetting["steps"][number];

/** Keeps the steps that pass, and the orders that then still have two. */
export function filterSteps(
  orders: OrderSetting[],
  keep: (step: OrderStep, order: OrderSetting) => boolean,
): OrderSetting[] {
  return orders
    .map((order) => ({ ...order, steps: order.steps.filter((step) => keep(step, order)) }))
    .filter(({ steps }) => steps.length > 1);
}

/** Keeps the groups that pass, each in the colour that it had. */
export function filterGroups(groups: GroupSetting[], keep: (group: GroupSetting) => boolean): GroupSetting[] {
  return groups.filter(keep).map((group, place) => {
    const color = colorOfGroup(groups, group);
    return group.color || color === groupColor(place) ? group : { ...group, color };
  });
}

/** The settings without any mention of a label that is not among `keys`. */
export function restrictTo(settings: Settings, keys: ReadonlySet<Key>): Settings {
  const groups = filterGroups(
    settings.groups.map((group) => ({ ...group, members: group.members.filter((key) => keys.has(key)) })),
    ({ members }) => members.length > 0,
  );
  const ids = new Set(groups.map(({ id }) => id));
  const orders = filterSteps(settings.orders, (step) => ("label" in step ? keys.has(step.label) : ids.has(step.group)));
  const isKept = ({ label }: { label: Key }): boolean => keys.has(label);
  const shown = settings.shown && { shown: settings.shown.filter(isKept) };
  const colors = settings.colors && { colors: settings.colors.filter(isKept) };
  return { ...settings, groups, orders, pins: settings.pins.filter(isKept), ...colors, ...shown };
}
