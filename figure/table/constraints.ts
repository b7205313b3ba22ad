import { bucket } from "../bucket.js";
import { foldName } from "../text/names.js";
import type { TermRow } from "./read-terms.js";

/** A row with the key of a label that it speaks of. */
export type KeyedRow = TermRow & { key: string };

export interface Constraints {
  groups: { name: string; members: string[] }[];
  /** Labels that share a number share a step. `name` is the group within which the order runs. */
  orders: { name?: string; steps: string[][] }[];
}

interface Section {
  name?: string;
  entries: KeyedRow[];
}

/**
 * The groups and orders that rows ask for. Numbers that run through the table make one order; numbers that start
 * again in another group make an order for each group, and one for the rows without a group.
 */
export function constraintsOfTerms(entries: KeyedRow[]): Constraints {
  const groups = sectionsByGroup(entries);
  const ungrouped = { entries: entries.filter((entry) => entry.groups.length === 0) };
  const sections: Section[] = numbersRestart(entries) ? [...groups, ungrouped] : [{ entries }];
  return {
    groups: groups.map(({ name, entries }) => ({ name, members: [...new Set(entries.map(({ key }) => key))] })),
    orders: sections
      .map(({ entries, ...named }) => ({ ...named, steps: stepsOf(entries) }))
      .filter(({ steps }) => steps.length > 1),
  };
}

function sectionsByGroup(entries: KeyedRow[]): Required<Section>[] {
  const memberships = entries.flatMap((entry) => entry.groups.map((name) => ({ name, entry })));
  const lists = bucket(memberships, ({ name }) => foldName(name));
  return [...lists.values()].map((list) => ({ name: list[0].name, entries: list.map(({ entry }) => entry) }));
}

function byNumber(entries: KeyedRow[]): KeyedRow[][] {
  const lists = bucket(entries, ({ order }) => order ?? NaN);
  lists.delete(NaN);
  return [...lists].sort(([a], [b]) => a - b).map(([, list]) => list);
}

/** Whether different labels in different groups bear the same number. */
function numbersRestart(entries: KeyedRow[]): boolean {
  const groupsOf = ({ groups }: KeyedRow): string => groups.map(foldName).sort().join("\n");
  return byNumber(entries).some((list) =>
    list.some((entry) => entry.key !== list[0].key && groupsOf(entry) !== groupsOf(list[0])),
  );
}

/** A label that is numbered twice stands at its lower number. */
function stepsOf(entries: KeyedRow[]): string[][] {
  const placed = new Set<string>();
  return byNumber(entries)
    .map((list) => list.map(({ key }) => key).filter((key) => !placed.has(key) && placed.add(key)))
    .filter((step) => step.length > 0);
}
