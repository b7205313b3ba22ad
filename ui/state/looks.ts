// Lays the figure out in each look, and chooses the look of a new figure.
import type { Look } from "../../figure/model/settings.js";
import { withSeen } from "../../figure/picture/see.js";
import { LOOKS, withLook } from "../../figure/plan/looks.js";
import { standingOf } from "../../figure/plan/race.js";
import { bestLook, scoreLook } from "../../figure/plan/score.js";
import { withoutFlaws } from "../../src/cost/terms.js";
import { leavesArtboard } from "./artboard.js";
import { commit } from "./editing.js";
import { rewrite } from "./history.js";
import { inputsOf, isCurrent, isTraced, resultOf } from "./inputs.js";
import { type LiveSearch, liveSearch } from "./searching.js";
import { type Checkpoint, editedFigure, type Inputs, type State } from "./state.js";

/**
 * While labels are added one by one, the look changes only if another scores at most this share of the current look's
 * score.
 */
const LOYALTY = 0.85;

/** A running search is assumed able to fix its faults, and to lower the rest of its score to this share. */
const HOPE = 0.8;

/** A look is always laid out afresh, as its thumbnail was. */
export function inLook(inputs: Inputs, look: Look): Checkpoint {
  const { figure, settings } = resultOf(inputs);
  return {
    ...inputs.checkpoint,
    settings: withLook(withSeen(figure, inputs.traced), settings, look),
    previous: undefined,
  };
}

/** A look that is being left keeps its picture, and need not be solved again if its search had ended. */
function withOwnThumbnail(state: State): State {
  const [search, { shown }] = [liveSearch(state), state];
  if (!search?.solved || !search.plan.look || shown?.layout !== search.solved.layout) return state;
  const { inputs, job, phase, solved, plan } = search;
  const request = phase === "finished" && !job.quick ? job.request : undefined;
  const tried = { request, solved, plan, drawing: shown.drawing };
  return { ...state, thumbnails: { ...state.thumbnails, [search.plan.look]: { inputs, tried } } };
}

export function chooseLook(state: State, look: Look): State {
  const inputs = inputsOf(state);
  return inputs ? { ...commit(withOwnThumbnail(state), inLook(inputs, look)), look: "settled" } : state;
}

export function hasThumbnail(state: State, look: Look): boolean {
  const thumbnail = state.thumbnails[look];
  return thumbnail !== undefined && isCurrent(state, thumbnail.inputs);
}

/**
 * The looks whose thumbnails are to be made now, or else a sketch that leads the race and is to be solved in full. The
 * look in use has the preview's own layout.
 */
export function looksDue(state: State): Look[] {
  const { search, dragged, placing, hidden, hasWorker, history, thumbnails } = state;
  if (!search?.plan?.labels.size || dragged || placing || hidden || !isTraced(state)) return [];
  // The main layout comes before thumbnails. Without a worker they would freeze the panel, so they are made only to
  // choose a new figure's look.
  if (state.look !== "awaited" && (search.phase === "running" || !hasWorker)) return [];
  const others = LOOKS.map(({ id }) => id).filter((look) => look !== history.present.settings.look);
  const missing = others.filter((look) => !hasThumbnail(state, look));
  const live = liveSearch(state);
  if (missing.length > 0 || state.look !== "awaited" || !live) return missing;
  const front = winner(state, live);
  return others.filter((look) => look === front && thumbnails[look]?.tried?.isRough);
}

/** Whether the figure may yet change its look. One that has no labels, or is being given them, cannot be judged. */
export function isChoosingLook(state: State): boolean {
  return state.look === "awaited" && !state.placing && !state.dragged && Boolean(state.search?.plan?.labels.size);
}

/** The look with the best score, or nothing while the search of the look in use may yet change that. */
function winner({ history, thumbnails, shown }: State, search: LiveSearch): Look | undefined {
  const { past, present } = history;
  const isRunning = search.phase === "running";
  if (isRunning && !search.solved) return undefined;
  const loyalty = past.at(-1)?.edits.added.length && !present.settings.waiting ? LOYALTY : 1;
  const { id, score } = bestLook(
    LOOKS.map(({ id }) => {
      const tried = thumbnails[id]?.tried;
      if (id !== present.settings.look)
        return {
          id,
          score:
            tried && !leavesArtboard(tried)
              ? standingOf(tried.plan, tried.solved.layout, tried.isRough ?? false)
              : Infinity,
        };
      if (!search.solved || (shown && leavesArtboard(shown))) return { id, score: Infinity };
      const { layout } = search.solved;
      const score = isRunning
        ? HOPE * scoreLook(search.plan, { ...layout, clashes: [], breaks: 0, terms: withoutFlaws(layout.terms) })
        : scoreLook(search.plan, layout);
      return { id, score: loyalty * score };
    }),
  );
  const best = score === Infinity ? (present.settings.look ?? id) : id;
  return isRunning && best === present.settings.look ? undefined : best;
}

/** Gives a new figure its best look. That is part of its initial state, not an edit, so Undo does not take it back. */
export function decideLook(state: State): State {
  if (!isChoosingLook(state)) return state;
  const [search, figure] = [liveSearch(state), editedFigure(state)];
  if (!search || !figure) return { ...state, look: "settled" };
  const id = isTraced(state) && looksDue(state).length === 0 && winner(state, search);
  if (!id) return state;
  if (id === state.history.present.settings.look) return { ...state, look: "proposed" };
  const change = (checkpoint: Checkpoint): Checkpoint => ({
    ...checkpoint,
    settings: withLook(withSeen(figure, state.traced), checkpoint.settings, id),
    previous: undefined,
  });
  return { ...withOwnThumbnail(state), look: "proposed", history: rewrite(state.history, change) };
}
