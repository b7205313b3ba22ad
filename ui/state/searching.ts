// How the layout follows its inputs.
import type { Layout, Progress } from "../../src/layout/types.js";
import { drawFigure } from "../../figure/draw/drawing.js";
import type { Measure } from "../../figure/text/measure.js";
import { type Plan, planFigure } from "../../figure/plan/plan.js";
import { messageOf } from "../message-of.js";
import { liveSettings } from "./editing.js";
import { isEqual } from "./history.js";
import { addPins } from "./pins.js";
import { figureOf, type Inputs, type Job, NO_ADVICE, type Search, type State } from "./state.js";

type LiveSearch = Exclude<Search, { phase: "failed" }>;

export function liveSearch({ search }: State): LiveSearch | null {
  return search?.phase === "failed" ? null : search;
}

export function isCurrent(state: State, { figure, settings, dragged, measured }: Inputs): boolean {
  const { history } = state;
  return (
    figure === figureOf(state) &&
    settings === history.present &&
    dragged === state.dragged &&
    measured === state.measured
  );
}

export function hasLabels({ status }: Layout): boolean {
  return status !== "infeasible" && status !== "unknown";
}

export function keepsEveryRule({ status }: Layout): boolean {
  return status === "optimal" || status === "feasible";
}

/** All that the size of a piece of text depends on. */
export function textBasis({ figure, settings: { style, groups } }: Inputs): string {
  const texts = figure.items.map(({ key, text, label }) => [key, text, label.typography]);
  return JSON.stringify([
    texts,
    groups.map(({ id, name }) => [id, name]),
    style.wrapWidth,
    style.numbered,
    style.groupMarks,
  ]);
}

export function planOf(inputs: Inputs, measure: Measure): Plan {
  const { figure, settings, dragged, measured } = inputs;
  const sizes = measured?.basis === textBasis(inputs) ? measured.sizes : undefined;
  return planFigure(figure, liveSettings(figure, dragged ? addPins(settings, [dragged]) : settings), measure, sizes);
}

function show(state: State, search: LiveSearch): State {
  const { plan, layout, job } = search;
  if (layout && hasLabels(layout))
    return { ...state, search, shown: { plan, layout, drawing: drawFigure(plan, layout) } };
  // A drag may pass over places where no layout exists, and the labels should not vanish there.
  return { ...state, search, shown: search.phase === "running" || job.quick ? state.shown : null };
}

function fail(state: State, inputs: Inputs, plan: Plan | null, error: unknown): State {
  return {
    ...state,
    search: { phase: "failed", inputs, plan, message: messageOf(error) },
    shown: null,
    advice: NO_ADVICE,
  };
}

/** Brings the search up to date with the figure and its settings. */
export function replan(state: State, measure: Measure): State {
  const figure = figureOf(state);
  if (!figure || (state.search && isCurrent(state, state.search.inputs))) return state;
  const last = liveSearch(state);
  const { dragged, measured } = state;
  // The pointer outruns any solver: were each move to supersede the last, no quick solve would ever be shown.
  if (dragged && last?.job.quick && last.phase === "running") return state;

  const inputs = { figure, settings: state.history.present, dragged, measured };
  try {
    const plan = planOf(inputs, measure);
    const job = { problem: plan.problem, quick: dragged !== null };
    if (last && isEqual(last.job, job)) return show(state, { ...last, inputs, plan });
    return { ...state, search: { phase: "running", inputs, plan, job, spent: 0, layout: null }, advice: NO_ADVICE };
  } catch (error) {
    return fail(state, inputs, null, error);
  }
}

/** News of a job counts only while that job is the one running. */
function ifRunning(state: State, job: Job, change: (search: LiveSearch) => State): State {
  const search = liveSearch(state);
  return search?.job === job && search.phase === "running" ? change(search) : state;
}

export function progressed(state: State, job: Job, { spent, layout }: Progress): State {
  return ifRunning(state, job, (search) =>
    layout ? show(state, { ...search, spent, layout }) : { ...state, search: { ...search, spent } },
  );
}

export function solved(state: State, job: Job, layout: Layout): State {
  return ifRunning(state, job, (search) => show(state, { ...search, phase: "finished", layout }));
}

export function failed(state: State, job: Job, error: unknown): State {
  return ifRunning(state, job, ({ inputs, plan }) => fail(state, inputs, plan, error));
}

/** Keeps the best layout so far. It fits the current figure, so it can still be applied. */
export function cancel(state: State): State {
  const search = liveSearch(state);
  const write = state.write?.phase === "wanted" ? null : state.write;
  if (search?.phase === "running") return show({ ...state, write }, { ...search, phase: "stopped" });
  return state.advice.phase === "searching" ? { ...state, advice: { ...state.advice, phase: "stopped" } } : state;
}

export function searchAgain(state: State): State {
  return { ...state, search: null, note: null };
}
