import type { Settings } from "../../figure/model/settings.js";
import { foldName, type Match } from "../../figure/table/index.js";
import { addGroup, setMembers } from "./groups.js";
import { addOrder, labelSteps } from "./orders.js";
import { count } from "./words.js";

/** A group of a name that exists takes the table's members, so a corrected table can be read over an earlier one. */
export function applyTerms(settings: Settings, { groups, orders }: Match): Settings {
  const grouped = groups.reduce((next, { name, members }) => {
    const namesake = next.groups.find((group) => foldName(group.name) === foldName(name));
    return namesake ? setMembers(next, namesake.id, members) : addGroup(next, members, name);
  }, settings);
  return orders.reduce((next, { steps }) => addOrder(next, labelSteps(steps.flat())), grouped);
}

/** A summary, and then a line for each row that was not used. */
export function describeMatch({ matched, unmatched, ambiguous, groups, orders }: Match): string[] {
  const rows = count(matched.length + unmatched.length + ambiguous.length, "row", "rows");
  const made = `${count(groups.length, "group", "groups")} and ${count(orders.length, "order", "orders")}`;
  const unused = [
    ...unmatched.map((term) => ({ ...term, cause: "matches no label" })),
    ...ambiguous.map((term) => ({ ...term, cause: "could be any of several labels" })),
  ];
  return [
    `${matched.length} of ${rows} matched: ${made}.`,
    ...unused.sort((a, b) => a.row - b.row).map(({ row, label, cause }) => `Row ${row}: “${label}” ${cause}.`),
  ];
}
