import type { Group, Sequence, Site } from "../../src/problem/types.js";
import type { Color, GroupSetting, OrderSetting, Settings } from "../model/settings.js";

/** Groups and orders of the library's form as settings. A step of several labels is a group, switched off if it is new. */
export function rulesOf(
  given: readonly (Group & { color?: Color })[],
  sequences: readonly Sequence[],
): Pick<Settings, "groups" | "orders"> {
  const groups = given.map(({ name = "", sites, required = false, color }, at): GroupSetting => {
    return { id: `group-${at}`, name, members: [...sites], required, enabled: true, ...(color && { color }) };
  });
  const stepOf = (members: string[]): OrderSetting["steps"][number] => {
    if (members.length === 1) return { label: members[0] };
    const same = groups.find(
      (group) => group.members.length === members.length && members.every((key) => group.members.includes(key)),
    );
    const id = same?.id ?? `group-${groups.length}`;
    if (!same) groups.push({ id, name: "", members, required: false, enabled: false });
    return { group: id };
  };
  const orders = sequences.map(({ name, sequence, required = false }, at): OrderSetting => {
    const sets = sequence.map((step) => [...new Set([step].flat())]).filter(({ length }) => length > 0);
    return { id: `order-${at}`, ...(name && { name }), steps: sets.map(stepOf), required, enabled: true };
  });
  return { groups, orders };
}

/** The setting that has these sites shown as spans, if any of them is one. */
export function shownAsSpans(sites: readonly Pick<Site, "id" | "spanTo">[]): Pick<Settings, "shown"> {
  const shown = sites.filter(({ spanTo }) => spanTo).map(({ id }) => ({ label: id, as: "span" as const }));
  return shown.length > 0 ? { shown } : {};
}
