// The score that picks a new figure's look.
import type { Layout } from "../../src/layout/types.js";
import type { Plan } from "./plan.js";

/** What the layout costs a reader, in ems of leader for each label. Less is better, and no layout is `Infinity`. */
export function scoreLook(plan: Plan, layout: Layout): number {
  const { labels, length, clashes, breaks, strikes = [] } = layout;
  if (labels.length === 0) return plan.labels.size === 0 ? 0 : Infinity;
  const faults = 200 * clashes.length + 12 * breaks + 25 * strikes.length;
  return (length / plan.metrics.em + faults) / labels.length + (plan.style.numbered ? 10 : 0);
}

/** The one with the least score, and of equals the first. Give them in the order of `LOOKS`. */
export function bestLook<Tried extends { score: number }>(tried: readonly Tried[]): Tried {
  return tried.reduce((best, each) => (each.score < best.score ? each : best));
}
