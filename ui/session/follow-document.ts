// What the main thread is told as the state changes.
import type { PickPurpose, ToMain } from "../../plugin/messages.js";
import { isEqual } from "../state/history.js";
import { inputsOf, resultOf } from "../state/inputs.js";
import { pickedIds } from "../state/picking.js";
import { finishNaming, typedName } from "../state/placing.js";
import { type Checkpoint, type State, storedFigure } from "../state/state.js";
import { advanceApply, updateEnding } from "../state/writing.js";
import { netEdits } from "../state/edit-list.js";
import type { Store } from "./store.js";

export type Send = <Name extends keyof ToMain>(name: Name, payload: ToMain[Name]) => void;

const PURPOSES: PickPurpose[] = ["keep-clear", "label-like", "leader-like"];

function followWrites(store: Store, send: Send): void {
  store.subscribe((current) => {
    if (current.set) return;
    const { state, message } = advanceApply(current);
    store.update(() => state);
    if (message) send("apply", { ...message, ...(state.copy && { copy: state.copy.as }) });
  });
  store.subscribe((current) => {
    const ending = updateEnding(current);
    if (!ending) return;
    store.update((state) => ({ ...state, hidden: false, write: null }));
    send(ending, null);
  });
}

/** Figma gives no warning that the panel is closing, so each step of the user's is kept at once, even a letter. */
function keepUnapplied(store: Store, send: Send): void {
  let last: State = store.get();
  const workOf = ({ settings, edits }: Checkpoint): unknown[] => [settings, edits];
  store.subscribe((state) => {
    const before = last;
    last = state;
    const { past, present, future } = state.history;
    const inputs = inputsOf(state);
    if (!inputs || state.hidden || inputs.stored.id !== storedFigure(before)?.id) return;
    if (state.copy || before.copy) return;
    // A figure that was only looked at has nothing to keep, and neither has one that has just been applied.
    const isUsers = past.length + future.length > 0 || before.write?.phase === "undo";
    const isEdited = isUsers && !isEqual(workOf(present), workOf(before.history.present));
    if (!isEdited && typedName(state) === typedName(before)) return;
    const checkpoint = finishNaming(state, typedName(state)).history.present;
    const { settings } = resultOf({ ...inputs, checkpoint });
    send("keep", { figure: inputs.stored.id, settings, edits: netEdits(inputs.stored, checkpoint.edits) });
  });
}

/** The main thread reads the layers that the settings name, and knows when the next selection is one of them. */
function followPicks(store: Store, send: Send): void {
  let told: unknown = null;
  let picking: PickPurpose | null = null;
  store.subscribe((state) => {
    const { settings } = state.history.present;
    const id = storedFigure(state)?.id;
    const picks = [id, PURPOSES.map((purpose) => pickedIds(settings, purpose))];
    if (!isEqual(picks, told)) {
      told = picks;
      if (id !== undefined) send("settings", settings);
    }
    if (state.picking === picking) return;
    picking = state.picking;
    send("pick", picking && { purpose: picking });
  });
}

export function followDocument(store: Store, send: Send): void {
  followPicks(store, send);
  keepUnapplied(store, send);
  followWrites(store, send);
}
