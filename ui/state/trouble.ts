import type { Key, Settings } from "../../figure/model/settings.js";
import type { Reason } from "../../src/layout/types.js";
import { oneLine } from "../../figure/text/wrap.js";
import { ruleId } from "./fixes.js";
import { keepsEveryRule, liveSearch } from "./searching.js";
import type { State } from "./state.js";
import { stepNames } from "./words.js";

/** What to mark in the list and the preview. */
export interface Trouble {
  /** Ids of the groups and orders that the layout breaks. */
  broken: Set<string>;
  /** Ids of those that cannot all hold. */
  conflicting: Set<string>;
  labels: Set<Key>;
  reason: Reason | null;
}

/** Null while the search runs, and when its layout keeps every rule. */
export function troubleOf(state: State): Trouble | null {
  const search = liveSearch(state);
  if (!search?.layout || search.phase === "running" || search.job.quick || keepsEveryRule(search.layout)) return null;
  const { plan, layout } = search;
  const reason = state.advice.reason ?? layout.reason ?? null;
  const broken = layout.broken.flatMap(({ sites }) => sites);
  return {
    broken: new Set(layout.broken.map((constraint) => ruleId(plan, constraint))),
    conflicting: new Set(reason?.constraints.map((constraint) => ruleId(plan, constraint))),
    labels: new Set([...broken, ...layout.clashes.flat(), ...(layout.reason?.sites ?? [])]),
    reason,
  };
}

/** Past this many, rules are counted and not named. */
const NAMED = 3;

/** What is wrong, in the user's own names, for as long as the cause is not known. */
export function describeTrouble({ broken }: Trouble, settings: Settings, names: Map<Key, string>): string {
  const rules = [
    ...settings.groups.filter(({ id }) => broken.has(id)).map(({ name }) => oneLine(name) || "Unnamed group"),
    ...settings.orders.filter(({ id }) => broken.has(id)).map((order) => stepNames(order, settings, names).join(" → ")),
  ].map((name) => `“${name}”`);
  if (rules.length === 0) return "The leaders of the marked labels cross or touch.";
  const listed = rules.length > NAMED ? [...rules.slice(0, NAMED), `${rules.length - NAMED} more`] : rules;
  return `This layout does not keep ${new Intl.ListFormat("en").format(listed)}.`;
}

export function wantAdvice(state: State): State {
  return { ...state, advice: { phase: "searching", reason: null, fixes: [] } };
}

/** Advice costs several solves, so it is sought unasked only where that cannot freeze the panel. */
export function adviseIfTroubled(state: State): State {
  const isDue = state.advice.phase === "idle" && state.hasWorker && !state.hidden;
  return isDue && liveSearch(state)?.phase === "finished" && troubleOf(state) ? wantAdvice(state) : state;
}
