// Text that stands off the artboard, where an export of the artboard would lack it.
import { grow, contains } from "../../figure/geometry.js";
import type { Drawing } from "../../figure/model/drawing.js";
import type { Plan } from "../../figure/plan/plan.js";
import { pageOf } from "../../figure/plan/surroundings.js";
import type { Box } from "../../src/problem/types.js";
import { commit, nextCheckpoint } from "./editing.js";
import type { State } from "./state.js";

/** Text is set on whole pixels. */
const ROUNDING = 1;

function hasTextOff({ labels, notes }: Drawing, artboard: Box | undefined): boolean {
  return artboard !== undefined && [...labels, ...notes].some(({ box }) => !contains(grow(artboard, ROUNDING), box));
}

/** The search keeps labels on the artboard when asked, but a legend may fit nowhere on it, and a pin may lie beyond it. */
export function leavesArtboard({ plan, drawing }: { plan: Plan; drawing?: Drawing }): boolean {
  return drawing !== undefined && hasTextOff(drawing, pageOf(plan));
}

/** Whether labels that are being taken over would leave the artboard, and the user has yet to say if they may. */
export function outgrowsArtboard({ reading, shown, look, history }: State): boolean {
  const isTakenOver = reading?.state === "open" && reading.style !== undefined && !reading.figure.labeled;
  if (!isTakenOver || !shown || look === "awaited") return false;
  const isOpen = history.present.settings.arrangement.onArtboard === undefined;
  return isOpen && hasTextOff(shown.drawing, reading.figure.artboard);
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
