import type { Settings } from "../../figure/model/settings.js";
import type { Fix, Layout } from "../../src/layout/types.js";
import type { Measure } from "../../figure/text/measure.js";
import type { Plan } from "../../figure/plan/plan.js";
import type { Solver } from "../solver/client.js";
import { applyFix } from "../state/fixes.js";
import { hasLabels, keepsEveryRule, liveSearch, planOf } from "../state/searching.js";
import type { Advice, Inputs, Job } from "../state/state.js";
import type { Store } from "./store.js";

/** The solver names only the first way to make room that works, and even steps are the likeliest cause of a lack. */
const SLIDE: Fix = { kind: "room", message: "Let the labels slide", options: { candidates: {} } };

/** Where there was no layout at all and rules may break, a sound one is cure enough. */
function cures(before: Layout, after: Layout, { arrangement }: Settings): boolean {
  if (hasLabels(before) || arrangement.strict) return keepsEveryRule(after);
  return hasLabels(after) && after.clashes.length === 0;
}

/**
 * Yields the conflict, then each fix that works. The solver tried its fixes on the problem, but other settings make
 * another problem (a new side has its own even positions), so each is tried again just as its button would apply it.
 */
async function* advise(
  solver: Solver,
  measure: Measure,
  inputs: Inputs,
  plan: Plan,
  layout: Layout,
): AsyncGenerator<Partial<Advice>> {
  const explanation = await solver.explain(plan.problem);
  if (!explanation) return;
  yield { reason: explanation.reason };
  const fixes: Fix[] = [];
  const own = inputs.settings.arrangement.positions === "even" ? [SLIDE] : [];
  for (const fix of [...own, ...explanation.fixes.filter(({ message }) => message !== SLIDE.message)]) {
    const settings = applyFix(inputs.settings, plan, fix);
    if (!cures(layout, await solver.solve(planOf({ ...inputs, settings }, measure).problem), settings)) continue;
    fixes.push(fix);
    yield { fixes: [...fixes] };
  }
}

/** Seeks advice while the state asks for it. It has a solver of its own, so the layout's is always free and warm. */
export function followAdvice(store: Store, solver: Solver, measure: Measure): void {
  let started: Job | null = null;

  async function seek(job: Job, inputs: Inputs, plan: Plan, layout: Layout): Promise<void> {
    const report = (news: Partial<Advice>): void =>
      store.update((state) => (started === job ? { ...state, advice: { ...state.advice, ...news } } : state));
    try {
      for await (const news of advise(solver, measure, inputs, plan, layout)) {
        if (started !== job) return;
        report(news);
      }
      report({ phase: "finished" });
    } catch {
      // The layout and its marks stand without advice, and the user can ask again.
      report({ phase: "stopped" });
    }
  }

  store.subscribe((state) => {
    const search = state.advice.phase === "searching" ? liveSearch(state) : null;
    if ((search?.job ?? null) === started) return;
    started = search?.job ?? null;
    if (search?.layout) void seek(search.job, search.inputs, search.plan, search.layout);
    else solver.cancel();
  });
}
