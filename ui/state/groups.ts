import { freshColor, groupColor } from "../../figure/model/group-colors.js";
import type { GroupSetting, Key, Settings } from "../../figure/model/settings.js";
import { deleteRule, newRuleId } from "./rules.js";

function unusedName({ groups }: Settings): string {
  let number = groups.length + 1;
  while (groups.some(({ name }) => name === `Group ${number}`)) number++;
  return `Group ${number}`;
}

export function groupWith(settings: Settings, members: readonly Key[]): GroupSetting | undefined {
  const wanted = new Set(members);
  return settings.groups.find(
    (group) => group.members.length === wanted.size && group.members.every((key) => wanted.has(key)),
  );
}

export function addGroup(settings: Settings, members: readonly Key[], name: string = unusedName(settings)): Settings {
  const group = { id: newRuleId(settings, "g"), name, members: [...new Set(members)], enabled: true, required: false };
  const color = freshColor(settings.groups);
  const isByPlace = color === groupColor(settings.groups.length);
  return { ...settings, groups: [...settings.groups, isByPlace ? group : { ...group, color }] };
}

export function addGroups(settings: Settings, groups: { name: string; members: Key[] }[]): Settings {
  return groups.reduce((next, { name, members }) => addGroup(next, members, name), settings);
}

function changeGroup(settings: Settings, id: string, change: Partial<GroupSetting>): Settings {
  return { ...settings, groups: settings.groups.map((group) => (group.id === id ? { ...group, ...change } : group)) };
}

/** A blank name is ignored, and the old one stays. */
export function renameGroup(settings: Settings, id: string, name: string): Settings {
  return name.trim() === "" ? settings : changeGroup(settings, id, { name: name.trim() });
}

/** A group with no members left is deleted. */
export function setMembers(settings: Settings, id: string, members: Key[]): Settings {
  if (members.length === 0) return deleteRule(settings, id);
  return changeGroup(settings, id, { members: [...new Set(members)] });
}

/** Each part becomes a group of the same name, so that it keeps its heading. Orders then name all of the parts. */
export function splitGroup(settings: Settings, id: string, [first, ...others]: Key[][]): Settings {
  const whole = settings.groups.find((group) => group.id === id);
  if (!whole) return settings;
  const parted = others.reduce((next, members) => addGroup(next, members, whole.name), setMembers(settings, id, first));
  const ids = parted.groups.slice(settings.groups.length).map((group) => group.id);
  return parted.orders
    .filter(({ steps }) => steps.some((step) => "group" in step && step.group === id))
    .flatMap((order) => ids.map((group) => ({ order, group })))
    .reduce((next, { order, group }) => {
      const steps = order.steps.map((step) => ("group" in step && step.group === id ? { group } : step));
      return { ...next, orders: [...next.orders, { ...order, id: newRuleId(next, "o"), steps }] };
    }, parted);
}
