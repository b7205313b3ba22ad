import type { LayoutRequest, Solved } from "../figure/plan/lay-out.js";
import { wayOutOfShadow } from "../figure/plan/shadows.js";
import type { Layout, PlacedLabel, Point, Site } from "../src/index.js";
import { portOf } from "../test/support/measure.js";
import { optionsOf, railOf } from "../test/support/rules.js";
import { answer } from "../ui/solver/answer.js";
import { now } from "./clock.js";
import type { Case } from "./problems/case.js";
import { isSound } from "./runs.js";

const LABELS = 3;
const STEPS = 8;
const PIXELS_A_STEP = 5;

export interface Step {
  ms: number;
  isSound: boolean;
}

/**
 * Drags a few labels along their sides, towards the middle and so into their neighbours. Each step pins the label a
 * little farther on, as the panel would, with the last answer as `previous`.
 */
export function drag({ problem, request }: Case, labels: readonly PlacedLabel[]): Step[] {
  const dragged = labels.filter((_, i) => i % Math.ceil(labels.length / LABELS) === 0);
  return dragged.flatMap((label) => {
    const { along, start, end } = railOf(problem, label.side);
    const way = portOf(label)[along] < (start + end) / 2 ? 1 : -1;
    let previous = labels;
    return Array.from({ length: STEPS }, (_, step) => {
      const at: Point = [...portOf(label)];
      at[along] = Math.round(at[along]) + way * (step + 1) * PIXELS_A_STEP;
      const isFree = optionsOf(problem).boundary === "outline";
      const own = problem.sites.find(({ id }) => id === label.id)!;
      if (isFree) at[along] += wayOutOfShadow(problem, own, label.side, at);
      const pin = isFree ? { portAt: at } : { port: at[along] };
      const sites = problem.sites.map((site): Site =>
        site.id === label.id ? { ...site, side: label.side, ...pin } : site,
      );
      const began = now();
      const layout = quickLayout({ mayGrow: [], ...request, problem: { ...problem, sites, previous } });
      if (layout.labels.length > 0) previous = layout.labels;
      return { ms: now() - began, isSound: isSound(layout) };
    });
  });
}

/** What the panel's worker answers while the pointer moves. */
function quickLayout(request: LayoutRequest): Layout {
  let solved!: Solved;
  answer(
    { kind: "lay-out", request, pace: "quick" },
    (reply) => {
      if (reply.kind === "error") throw new Error(reply.message);
      if (reply.kind === "answer") solved = reply.answer as Solved;
    },
    now,
  );
  return solved.layout;
}
