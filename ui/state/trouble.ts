import type { Key } from "../../figure/model/settings.js";
import type { Reason } from "../../src/layout/types.js";
import { commit, nextCheckpoint } from "./editing.js";
import { ruleId } from "./fixes.js";
import { splitGroup } from "./groups.js";
import { keepsEveryRule, liveSearch } from "./searching.js";
import { NO_ADVICE, type GroupSplit, type State } from "./state.js";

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
  const layout = search?.solved?.layout;
  if (!search || !layout || search.phase === "running" || search.job.quick || keepsEveryRule(layout)) return null;
  const { plan } = search;
  const reason = state.advice.reason ?? layout.reason ?? null;
  const broken = layout.broken.flatMap(({ sites }) => sites);
  return {
    broken: new Set(layout.broken.map((constraint) => ruleId(plan, constraint))),
    conflicting: new Set(reason?.constraints.map((constraint) => ruleId(plan, constraint))),
    labels: new Set([...broken, ...layout.clashes.flat(), ...(layout.reason?.sites ?? [])]),
    reason,
  };
}

export function wantAdvice(state: State): State {
  return { ...state, advice: { ...NO_ADVICE, phase: "searching" } };
}

/** Lays out afresh, because the saving that was shown was computed that way. */
export function takeSplit(state: State, { group, parts }: GroupSplit): State {
  const next = nextCheckpoint(state, ({ settings }) => ({ settings: splitGroup(settings, group, parts) }));
  return commit(state, { ...next, previous: undefined });
}

export function stopAdvice(state: State): State {
  return { ...state, advice: { ...state.advice, phase: "stopped" } };
}

/** Advice costs several solves, so it is sought unasked only where that cannot freeze the panel or delay the look. */
export function adviseIfDue(state: State): State {
  const { advice, hasWorker, hidden, look, placing } = state;
  const search = liveSearch(state);
  const isCalm = hasWorker && !hidden && look !== "awaited" && !placing && search?.phase === "finished";
  if (advice.phase !== "idle" || !isCalm || search.job.quick) return state;
  return troubleOf(state) || search.plan.groupIds.length > 0 ? wantAdvice(state) : state;
}
