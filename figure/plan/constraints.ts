import type { Color, Key, Settings } from "../model/settings.js";
import type { Sequence } from "../../src/problem/types.js";
import { colorOfGroup } from "../model/group-colors.js";
import { oneLine } from "../text/wrap.js";

/** A group that is switched on, with those of its members that are in the figure. */
export interface ActiveGroup {
  id: string;
  /** On one line. A group without a name gets no heading. */
  name: string;
  members: ReadonlySet<Key>;
  required: boolean;
  color: Color;
}

export function activeGroups({ groups }: Settings, keys: ReadonlySet<Key>): ActiveGroup[] {
  return groups.flatMap((group) => {
    const { id, name, members, enabled, required } = group;
    const present = new Set(members.filter((key) => keys.has(key)));
    if (!enabled || present.size === 0) return [];
    return [{ id, name: oneLine(name), members: present, required, color: colorOfGroup(groups, group) }];
  });
}

/** The smallest of the groups, and of equals the first. */
export function smallest(groups: readonly ActiveGroup[]): ActiveGroup | undefined {
  return [...groups].sort((a, b) => a.members.size - b.members.size)[0];
}

/** The group that says most about a label: it gives the leader its colour, and the label its place in a legend. */
export function homeOf(key: Key, groups: readonly ActiveGroup[]): ActiveGroup | undefined {
  return smallest(groups.filter((group) => group.members.has(key)));
}

/** The orders that are switched on and still have two steps, by their ids. */
export function activeOrders({ groups, orders }: Settings, keys: ReadonlySet<Key>): Map<string, Sequence> {
  const membersOf = new Map(groups.map((group) => [group.id, group.members]));
  const active = new Map<string, Sequence>();
  for (const { id, name, steps, enabled, required } of orders) {
    if (!enabled) continue;
    const named = steps.map((step) => new Set("label" in step ? [step.label] : membersOf.get(step.group)));
    // A label that two overlapping groups share cannot come before itself. It is left free, to stand between them.
    const counts = new Map<Key, number>();
    for (const key of named.flatMap((step) => [...step])) counts.set(key, (counts.get(key) ?? 0) + 1);
    const sequence = named
      .map((step) => [...step].filter((key) => keys.has(key) && counts.get(key) === 1))
      .filter((step) => step.length > 0)
      .map((step) => (step.length === 1 ? step[0] : step));
    if (sequence.length > 1) active.set(id, { ...(name && { name }), sequence, ...(required && { required }) });
  }
  return active;
}
