// A rule is a group or an order. These are the edits that the two have in common.
import { filterGroups, filterSteps } from "../../figure/model/restrict.js";
import type { GroupSetting, Key, OrderSetting, Settings } from "../../figure/model/settings.js";

export type Rule = GroupSetting | OrderSetting;

export function newRuleId(settings: Settings, prefix: "g" | "o"): string {
  const taken = new Set([...settings.groups, ...settings.orders].map(({ id }) => id));
  let number = taken.size + 1;
  while (taken.has(prefix + number)) number++;
  return prefix + number;
}

export function flagRules(
  settings: Settings,
  ids: string[],
  flags: Partial<Pick<Rule, "enabled" | "required">>,
): Settings {
  const flag = <Kind extends Rule>(rule: Kind): Kind => (ids.includes(rule.id) ? { ...rule, ...flags } : rule);
  return { ...settings, groups: settings.groups.map(flag), orders: settings.orders.map(flag) };
}

export function deleteRule(settings: Settings, id: string): Settings {
  return {
    ...settings,
    groups: filterGroups(settings.groups, (group) => group.id !== id),
    orders: filterSteps(settings.orders, (step, order) => order.id !== id && !("group" in step && step.group === id)),
  };
}

export function labelsOf(settings: Settings, rule: Rule): Key[] {
  if ("members" in rule) return rule.members;
  const membersOf = (id: string): Key[] => settings.groups.find((group) => group.id === id)?.members ?? [];
  return [...new Set(rule.steps.flatMap((step) => ("label" in step ? [step.label] : membersOf(step.group))))];
}
