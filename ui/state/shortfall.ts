// Describes in words the rules that a layout breaks.
import type { Drawing } from "../../figure/model/drawing.js";
import type { Settings } from "../../figure/model/settings.js";
import { oneLine } from "../../figure/text/wrap.js";
import { count, listed } from "../../src/explain/wording.js";
import { clashesByKind } from "../../src/layout/clash-kinds.js";
import type { Layout } from "../../src/layout/types.js";
import { leavesArtboard, roomNeeded } from "./artboard.js";
import { ruleId } from "./fixes.js";
import type { Shown } from "./state.js";
import { namesByKey, stepNames } from "./words.js";

/** A layout, with its drawing if it has one. */
export type Result = Pick<Shown, "plan" | "layout"> & { drawing?: Drawing };

/** Past this many, rules and labels are counted and not named. */
const NAMED = 4;

function tally({ broken, clashes, strikes = [] }: Layout): Record<"groups" | "orders" | "clashes" | "strikes", number> {
  const groups = broken.filter(({ kind }) => kind === "group").length;
  const striking = new Set(strikes.map(({ site }) => site));
  return { groups, orders: broken.length - groups, clashes: clashes.length, strikes: striking.size };
}

/** A clause for each kind of fault. */
export function faultsOf(result: Result): string[] {
  const { groups, orders, strikes } = tally(result.layout);
  const { labels, through, leaders } = clashesByKind(result.plan.problem, result.layout);
  return [
    groups > 0 && `${count(groups, "group is", "groups are")} split`,
    orders > 0 && `${count(orders, "order is", "orders are")} not kept`,
    labels.length > 0 && `${count(labels.length, "pair")} of labels overlap or touch`,
    through.length > 0 && `${count(through.length, "leader runs", "leaders run")} through a label`,
    leaders.length > 0 && `${count(leaders.length, "pair")} of leaders cross or touch`,
    strikes > 0 && `${count(strikes, "leader runs", "leaders run")} over text or a control`,
    roomNeeded(result) !== null && `the artboard needs ${roomNeeded(result)}`,
  ].filter((fault) => fault !== false);
}

/** The worst fault in two or three words, to stand under a thumbnail. */
export function worstFault(result: Result): string | null {
  const { layout } = result;
  const { groups, orders, clashes, strikes } = tally(layout);
  if (layout.labels.length === 0 || leavesArtboard(result)) return "Does not fit";
  const overlaps = clashesByKind(result.plan.problem, layout).labels.length;
  if (overlaps > 0) return count(overlaps, "overlap");
  if (clashes > 0) return count(clashes, "crossing");
  if (groups > 0 && orders > 0) return `Breaks ${groups + orders} rules`;
  if (groups > 0) return `Splits ${count(groups, "group")}`;
  if (orders > 0) return `Breaks ${count(orders, "order")}`;
  return strikes > 0 ? `${strikes} over content` : null;
}

/** The rules that the layout breaks, in whole sentences and with the user's own names. Null if it breaks none. */
export function shortfallOf(result: Result, settings: Settings): string | null {
  const { plan, layout } = result;
  const names = namesByKey(plan.figure.terms);
  const quoted = (texts: string[]): string => listed(texts, (text) => `“${text}”`, NAMED);
  const namesOf = (keys: string[]): string => quoted([...new Set(keys)].map((key) => names.get(key) ?? key));
  const broken = new Set(layout.broken.map((constraint) => ruleId(plan, constraint)));
  const rules = [
    ...settings.groups.filter(({ id }) => broken.has(id)).map(({ name }) => oneLine(name) || "Unnamed group"),
    ...settings.orders.filter(({ id }) => broken.has(id)).map((order) => stepNames(order, settings, names).join(" → ")),
  ];
  const striking = layout.strikes?.map(({ site }) => site) ?? [];
  const { labels, through, leaders } = clashesByKind(plan.problem, layout);
  const sentences = [
    rules.length > 0 && `This layout does not keep ${quoted(rules)}.`,
    labels.length > 0 && `The pinned labels ${namesOf(labels.flat())} overlap or touch. Drag them apart, or unpin one.`,
    through.length > 0 && `A leader runs through a label, among ${namesOf(through.flat())}.`,
    leaders.length > 0 && `The leaders of ${namesOf(leaders.flat())} cross or touch.`,
    striking.length > 0 && `Text or a control lies in the way of ${namesOf(striking)}.`,
    roomNeeded(result) !== null && `Some text is off the artboard, which needs ${roomNeeded(result)}.`,
  ];
  return sentences.filter(Boolean).join(" ") || null;
}
