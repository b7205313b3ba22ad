// The figure in each look, and the choice of a new figure's.
import type { Look } from "../../figure/model/settings.js";
import { LOOKS, withLook } from "../../figure/plan/looks.js";
import { bestLook, scoreLook } from "../../figure/plan/score.js";
import { commit } from "./editing.js";
import { rewrite } from "./history.js";
import { inputsOf, isCurrent, isTraced, resultOf } from "./inputs.js";
import { liveSearch } from "./searching.js";
import { type Checkpoint, editedFigure, type Inputs, type State } from "./state.js";

/** A figure that is gaining labels one by one changes its look only for one that scores this much of it, or less. */
const LOYALTY = 0.85;

/** A look is always laid out afresh, so that it comes out as its thumbnail did. */
export function inLook(inputs: Inputs, look: Look): Checkpoint {
  const { figure, settings } = resultOf(inputs);
  return { ...inputs.checkpoint, settings: withLook(figure, settings, look), previous: undefined };
}

export function chooseLook(state: State, look: Look): State {
  const inputs = inputsOf(state);
  return inputs ? { ...commit(state, inLook(inputs, look)), look: "settled" } : state;
}

/** The looks whose thumbnails are to be made now. The look in use has the preview's own layout. */
export function looksDue(state: State): Look[] {
  const { search, dragged, placing, hidden, hasWorker, history, thumbnails } = state;
  if (!search?.plan?.labels.size || dragged || placing || hidden || !isTraced(state)) return [];
  // Thumbnails give way to the layout in use. Without a worker they would freeze the panel, so only the choice has them.
  if (state.look !== "awaited" && (search.phase === "running" || !hasWorker)) return [];
  return LOOKS.map(({ id }) => id).filter((look) => {
    const thumbnail = thumbnails[look];
    return look !== history.present.settings.look && !(thumbnail && isCurrent(state, thumbnail.inputs));
  });
}

/** Whether the figure may yet change its look. One that has no labels, or is being given them, cannot be judged. */
export function isChoosingLook(state: State): boolean {
  return state.look === "awaited" && !state.placing && !state.dragged && Boolean(state.search?.plan?.labels.size);
}

/** Gives a new figure its best look. That is how it starts and not an edit, so Undo does not take it back. */
export function decideLook(state: State): State {
  if (!isChoosingLook(state)) return state;
  const [search, figure] = [liveSearch(state), editedFigure(state)];
  if (!search || !figure) return { ...state, look: "settled" };
  if (search.phase === "running" || !isTraced(state) || looksDue(state).length > 0) return state;

  const { past, present } = state.history;
  const loyalty = past.at(-1)?.edits.added.length && !present.settings.waiting ? LOYALTY : 1;
  const scores = LOOKS.map(({ id }) => {
    const isInUse = id === present.settings.look;
    const tried = isInUse ? search : state.thumbnails[id]?.tried;
    const score = tried?.solved ? scoreLook(tried.plan, tried.solved.layout) : Infinity;
    return { id, score: isInUse ? loyalty * score : score };
  });
  const { id } = bestLook(scores);
  if (id === present.settings.look) return { ...state, look: "proposed" };
  const change = (checkpoint: Checkpoint): Checkpoint => ({
    ...checkpoint,
    settings: withLook(figure, checkpoint.settings, id),
    previous: undefined,
  });
  return { ...state, look: "proposed", history: rewrite(state.history, change) };
}
