import { solve, type Layout, type PlacedLabel, type Point, type Problem, type Site } from "../src/index.js";
import { portOf } from "../test/support/measure.js";
import { optionsOf, railOf } from "../test/support/rules.js";
import { now } from "./clock.js";
import { isSound } from "./runs.js";

const LABELS = 3;
const STEPS = 8;
const PIXELS_A_STEP = 5;
/** One frame of the screen. After it the panel shows what there is. */
const FRAME_MS = 16;

export interface Step {
  ms: number;
  isSound: boolean;
}

/**
 * Drags a few labels along their sides, towards the middle and so into their neighbours. Each step pins the label a
 * little farther on, with the last answer as `previous`.
 */
export function drag(problem: Problem, labels: readonly PlacedLabel[]): Step[] {
  const dragged = labels.filter((_, i) => i % Math.ceil(labels.length / LABELS) === 0);
  return dragged.flatMap((label) => {
    const { along, start, end } = railOf(problem, label.side);
    const way = portOf(label)[along] < (start + end) / 2 ? 1 : -1;
    let previous = labels;
    return Array.from({ length: STEPS }, (_, step) => {
      const at: Point = [...portOf(label)];
      at[along] = Math.round(at[along]) + way * (step + 1) * PIXELS_A_STEP;
      const pin = optionsOf(problem).boundary === "outline" ? { portAt: at } : { port: at[along] };
      const sites = problem.sites.map((site): Site =>
        site.id === label.id ? { ...site, side: label.side, ...pin } : site,
      );
      const began = now();
      const answer = quickLayout({ ...problem, sites, previous }, began + FRAME_MS);
      if (answer.labels.length > 0) previous = answer.labels;
      return { ms: now() - began, isSound: isSound(answer) };
    });
  });
}

/** Thrown through the solver to end it early, as the panel does during a drag. */
class Answer extends Error {
  constructor(readonly layout: Layout) {
    super();
  }
}

/** The first layout without clashes, or the best there is once the answer is due. */
function quickLayout(problem: Problem, due: number): Layout {
  let best: Layout | undefined;
  try {
    return solve(problem, {
      onProgress({ layout }) {
        best = layout ?? best;
        if (best && (isSound(best) || now() >= due)) throw new Answer(best);
      },
    });
  } catch (error) {
    if (error instanceof Answer) return error.layout;
    throw error;
  }
}
