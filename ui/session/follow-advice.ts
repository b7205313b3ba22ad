import type { Settings } from "../../figure/model/settings.js";
import type { Solved } from "../../figure/plan/lay-out.js";
import { requestOf } from "../../figure/plan/plan.js";
import type { Measure } from "../../figure/text/measure.js";
import type { Fix, Layout } from "../../src/layout/types.js";
import type { Solver } from "../solver/client.js";
import { nextCheckpoint } from "../state/editing.js";
import { applyFix, forPanel, remediesForTrade, type Remedy, requiring, ruleId } from "../state/fixes.js";
import { planOf } from "../state/inputs.js";
import { hasLabels, keepsEveryRule, type LiveSearch, liveSearch } from "../state/searching.js";
import type { Advice, SearchJob, GroupSplit, State } from "../state/state.js";
import type { Store } from "./store.js";

/**
 * The solver reports only the first way to make room that works. Even spacing is the likeliest cause of too little
 * room, so this fix is tried too.
 */
const SLIDE: Fix = { kind: "room", message: "Let the labels slide", options: { candidates: {} } };

/** Whether a fix worked. If there was no layout before and rules may be broken, any layout without clashes counts. */
function cures(before: Layout, after: Layout, { arrangement }: Settings): boolean {
  if (hasLabels(before) || arrangement.strict) return keepsEveryRule(after);
  return hasLabels(after) && after.clashes.length === 0;
}

async function findSplits(solver: Solver, { plan }: LiveSearch, solved: Solved): Promise<GroupSplit[]> {
  const detours = await solver.ask({ kind: "detours", solved });
  return detours.flatMap(({ constraint, parts, share }) =>
    constraint.kind === "group" && parts ? [{ group: ruleId(plan, constraint), parts, saving: share }] : [],
  );
}

/**
 * Yields the conflict, then each fix that works. The solver tried its fixes on the problem, but other settings make
 * another problem (a new side has its own even positions), so each is tried again just as its button would apply it.
 */
async function* advise(solver: Solver, measure: Measure, state: State): AsyncGenerator<Partial<Advice>> {
  const search = liveSearch(state);
  if (!search?.solved) return;
  const { inputs, plan, solved } = search;
  if (keepsEveryRule(solved.layout)) {
    yield { splits: await findSplits(solver, search, solved) };
    return;
  }

  const explanation = await solver.ask({ kind: "explain", solved });
  if (!explanation) return;
  yield { reason: explanation.reason };
  const fixes: Remedy[] = [];
  const { traded, constraints } = explanation.reason;
  const own = traded ? remediesForTrade(plan, constraints) : plan.arrangement.positions === "even" ? [SLIDE] : [];
  const attempt = async (fix: Remedy): Promise<{ isCure: boolean; broken: string[] }> => {
    const checkpoint = nextCheckpoint(state, ({ settings }) => ({ settings: applyFix(settings, plan, fix) }));
    const planned = planOf({ ...inputs, checkpoint }, measure);
    const { layout } = await solver.ask({ kind: "lay-out", request: requestOf(planned), pace: "silent" });
    const broken = layout.broken.map((constraint) => ruleId(planned, constraint));
    return { isCure: cures(solved.layout, layout, checkpoint.settings), broken };
  };
  for (const offered of [...own, ...explanation.fixes.filter(({ message }) => message !== SLIDE.message)]) {
    let fix: Remedy = forPanel(offered);
    let tried = await attempt(fix);
    // After a conflict is fixed, the solver may still break the remaining rules to get shorter leaders.
    if (!tried.isCure && fix.kind === "drop" && tried.broken.length > 0) {
      fix = requiring(fix, tried.broken);
      tried = await attempt(fix);
    }
    if (!tried.isCure) continue;
    fixes.push(fix);
    yield { fixes: [...fixes] };
  }
}

/** Seeks advice while the state asks for it. It has a solver of its own, so the layout's is always free and warm. */
export function followAdvice(store: Store, solver: Solver, measure: Measure): void {
  let started: SearchJob | null = null;

  async function seek(job: SearchJob, current: State): Promise<void> {
    const report = (news: Partial<Advice>): void =>
      store.update((state) => (started === job ? { ...state, advice: { ...state.advice, ...news } } : state));
    try {
      for await (const news of advise(solver, measure, current)) {
        if (started !== job) return;
        report(news);
      }
      report({ phase: "finished" });
    } catch {
      // If advice fails, the layout and its marks are still valid, and the user can ask again.
      report({ phase: "stopped" });
    }
  }

  store.subscribe((state) => {
    const job = (state.advice.phase === "searching" && liveSearch(state)?.job) || null;
    if (job === started) return;
    started = job;
    if (job) void seek(job, state);
    else solver.cancel();
  });
}
