import type { Measure } from "../../figure/text/measure.js";
import type { Plan } from "../../figure/plan/plan.js";
import type { Solver } from "../solver/client.js";
import { applyRemedy } from "../state/remedies.js";
import { keepsEveryRule, liveSearch, planOf } from "../state/searching.js";
import type { Advice, Inputs, Job, Remedy } from "../state/state.js";
import type { Store } from "./store.js";

const SLIDE: Remedy = { kind: "slide", message: "Let the labels slide" };

/**
 * Yields the conflict, then each fix that works. The solver tried its fixes on the problem, but other settings make
 * another problem (a new side has its own even positions), so each is tried again just as its button would apply it.
 */
async function* advise(solver: Solver, measure: Measure, inputs: Inputs, plan: Plan): AsyncGenerator<Partial<Advice>> {
  const explanation = await solver.explain(plan.problem);
  if (!explanation) return;
  yield { reason: explanation.reason };
  const remedies: Remedy[] = [];
  for (const remedy of [...(inputs.settings.arrangement.positions === "even" ? [SLIDE] : []), ...explanation.fixes]) {
    const settings = applyRemedy(inputs.settings, plan, remedy);
    if (!keepsEveryRule(await solver.solve(planOf({ ...inputs, settings }, measure).problem))) continue;
    remedies.push(remedy);
    yield { remedies: [...remedies] };
  }
}

/** Seeks advice while the state asks for it. It has a solver of its own, so the layout's is always free and warm. */
export function followAdvice(store: Store, solver: Solver, measure: Measure): void {
  let started: Job | null = null;

  async function seek(job: Job, inputs: Inputs, plan: Plan): Promise<void> {
    const report = (news: Partial<Advice>): void =>
      store.update((state) => (started === job ? { ...state, advice: { ...state.advice, ...news } } : state));
    try {
      for await (const news of advise(solver, measure, inputs, plan)) {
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
    if (search) void seek(search.job, search.inputs, search.plan);
    else solver.cancel();
  });
}
