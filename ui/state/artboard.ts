// Text that stands off the artboard, where an export of the artboard would lack it.
import { roomLacking } from "../../figure/draw/spill.js";
import type { Drawing } from "../../figure/model/drawing.js";
import { hasRoomOnArtboard } from "../../figure/plan/frame.js";
import type { Plan } from "../../figure/plan/plan.js";
import { pageOf } from "../../figure/plan/surroundings.js";
import { commit, nextCheckpoint } from "./editing.js";
import type { State } from "./state.js";

/**
 * The room that the artboard lacks, such as "24 px more on the left". A screen or a picture that fills its artboard is
 * meant to have its labels beside it, so it lacks none unless they are to be kept on it.
 */
export function roomNeeded({ plan, drawing = [] }: { plan: Plan; drawing?: Drawing }): string | null {
  return roomLacking(drawing, pageOf(plan) ?? (hasRoomOnArtboard(plan) ? plan.figure.artboard : undefined));
}

/** Whether text is off an artboard that the user has asked to keep it on. */
export function leavesArtboard(result: { plan: Plan; drawing?: Drawing }): boolean {
  return pageOf(result.plan) !== undefined && roomNeeded(result) !== null;
}

/** Whether labels that are being taken over would leave the artboard, and the user has yet to say if they may. */
export function outgrowsArtboard({ reading, shown, look, history }: State): boolean {
  const isTakenOver = reading?.state === "open" && reading.style !== undefined && !reading.figure.labeled;
  if (!isTakenOver || !shown || look === "awaited") return false;
  const isOpen = history.present.settings.arrangement.onArtboard === undefined;
  return isOpen && roomLacking(shown.drawing, reading.figure.artboard) !== null;
}

/** Few looks fit a tight artboard, so one that the user did not choose is chosen again. */
export function keepOnArtboard(state: State): State {
  const next = nextCheckpoint(state, ({ settings }) => ({
    settings: { ...settings, arrangement: { ...settings.arrangement, onArtboard: true } },
  }));
  return {
    ...commit(state, { ...next, previous: undefined }),
    look: state.look === "proposed" ? "awaited" : state.look,
  };
}
