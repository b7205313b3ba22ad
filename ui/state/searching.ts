// How the layout follows its inputs.
import { messageOf } from "../../src/explain/wording.js";
import { drawFigure } from "../../figure/draw/drawing.js";
import type { LayoutRequest, Solved } from "../../figure/plan/lay-out.js";
import { type Plan, requestOf } from "../../figure/plan/plan.js";
import type { Measure } from "../../figure/text/measure.js";
import type { Layout, Progress } from "../../src/layout/types.js";
import { isEqual } from "./history.js";
import { inputsOf, isCurrent, planOf } from "./inputs.js";
import { placesOf } from "./previous.js";
import { type Inputs, type SearchJob, NO_ADVICE, type Search, type State } from "./state.js";

export type LiveSearch = Exclude<Search, { phase: "failed" }>;

export function liveSearch({ search }: State): LiveSearch | null {
  return search?.phase === "failed" ? null : search;
}

export function hasLabels({ status }: Layout): boolean {
  return status !== "infeasible" && status !== "unknown";
}

export function keepsEveryRule({ status }: Layout): boolean {
  return status === "optimal" || status === "feasible";
}

function show(state: State, search: LiveSearch): State {
  const { plan, solved, job } = search;
  if (solved && hasLabels(solved.layout)) {
    const { layout } = solved;
    return {
      ...state,
      search,
      shown: { plan, layout, drawing: drawFigure(plan, layout, search.inputs.traced?.backdrop) },
    };
  }
  // A drag may pass over places where no layout exists, and the labels should not vanish there.
  return { ...state, search, shown: search.phase === "running" || job.quick ? state.shown : null };
}

function fail(state: State, inputs: Inputs, plan: Plan | null, error: unknown): State {
  const search = { phase: "failed", inputs, plan, message: messageOf(error) } as const;
  return { ...state, search, shown: null, advice: NO_ADVICE };
}

/**
 * Whether a search can be reused for a job: the request is the same, or differs only in keeping that search's own
 * result.
 */
function serves({ job: own, solved, phase }: LiveSearch, { request, quick }: SearchJob): boolean {
  if (own.quick !== quick) return false;
  if (isEqual(own.request, request)) return true;
  const afresh = ({ problem, ...rest }: LayoutRequest): unknown => [rest, { ...problem, previous: null }];
  const isFinal = phase !== "running" && solved !== null;
  return (
    isFinal &&
    isEqual(request.problem.previous, placesOf(solved.layout)) &&
    isEqual(afresh(own.request), afresh(request))
  );
}

/** Brings the search up to date with the figure and its settings. */
export function replan(state: State, measure: Measure): State {
  const inputs = inputsOf(state);
  const last = liveSearch(state);
  const quick = state.dragged !== null;
  if (!inputs || (state.search && isCurrent(state, state.search.inputs) && (quick || !last?.job.quick))) return state;
  if (inputs.checkpoint.settings.arrangement.boundary === "outline" && !state.traced) return state;
  // Let a quick search finish. Pointer moves come faster than layouts, so restarting on each would never show a layout.
  if (quick && last?.job.quick && last.phase === "running") return state;

  try {
    const plan = planOf(inputs, measure);
    const job = { request: requestOf(plan), quick };
    if (last && serves(last, job)) return show(state, { ...last, inputs, plan });
    const search = { phase: "running", inputs, plan, job, spent: 0, solved: null } as const;
    const known = Object.values(state.thumbnails).find(
      ({ tried }) => !tried?.isRough && isEqual(tried?.request, job.request),
    )?.tried;
    const next = { ...state, search, advice: NO_ADVICE };
    return known ? show(next, { ...search, phase: "finished", solved: known.solved }) : next;
  } catch (error) {
    return fail(state, inputs, null, error);
  }
}

/** Applies a job's progress or result only if that job is still the one running. */
function ifRunning(state: State, job: SearchJob, change: (search: LiveSearch) => State): State {
  const search = liveSearch(state);
  return search?.job === job && search.phase === "running" ? change(search) : state;
}

export function progressed(state: State, job: SearchJob, { spent, layout }: Progress): State {
  return ifRunning(state, job, (search) =>
    layout
      ? show(state, { ...search, spent, solved: { problem: job.request.problem, layout } })
      : { ...state, search: { ...search, spent } },
  );
}

export function finished(state: State, job: SearchJob, solved: Solved): State {
  return ifRunning(state, job, (search) => show(state, { ...search, phase: "finished", solved }));
}

export function failed(state: State, job: SearchJob, error: unknown): State {
  return ifRunning(state, job, ({ inputs, plan }) => fail(state, inputs, plan, error));
}

/** Keeps the best layout so far, in the look that it has. It fits the current figure, so it can still be applied. */
export function cancel(state: State): State {
  const search = liveSearch(state);
  const write = state.write?.phase === "wanted" ? null : state.write;
  const next: State = { ...state, write, look: "settled" };
  return search?.phase === "running" ? show(next, { ...search, phase: "stopped" }) : next;
}

export function searchAgain(state: State): State {
  return { ...state, search: null, note: null };
}
