// A span is drawn as two leaders, one from each end, which share the stem. So each end is dragged as any anchor is.
import type { LeaderMark } from "../model/drawing.js";
import type { Plan } from "../plan/plan.js";

/** One of the two, without a tip. Rounded corners make a brace, whose point is where the two halves turn into the stem. */
export function asHalfOfSpan({ style, metrics }: Plan, mark: LeaderMark, restyledRadius?: number): LeaderMark {
  const cornerRadius = restyledRadius ?? (style.spans === "brace" ? metrics.em : 0);
  return { ...mark, tip: null, stroke: { ...mark.stroke, cornerRadius }, isSpan: true };
}
