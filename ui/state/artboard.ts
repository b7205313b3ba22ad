// Text that stands off the artboard, where an export of the artboard would lack it.
import { enclose, spanOutward } from "../../figure/geometry.js";
import { type Drawing, isText } from "../../figure/model/drawing.js";
import type { Plan } from "../../figure/plan/plan.js";
import { pageOf } from "../../figure/plan/surroundings.js";
import { listed } from "../../src/explain/wording.js";
import { isUpright, SIDES } from "../../src/problem/sides.js";
import type { Box, Side } from "../../src/problem/types.js";
import { commit, nextCheckpoint } from "./editing.js";
import type { State } from "./state.js";

/** Text is set on whole pixels. */
const ROUNDING = 1;

/** How far the text reaches past each edge of the artboard that it crosses, in whole pixels. */
function spillOf(drawing: Drawing, artboard: Box | undefined): [Side, number][] {
  if (artboard === undefined) return [];
  const all = enclose([artboard, ...drawing.filter(isText).map(({ box }) => box)]);
  const past = (side: Side): number => spanOutward(side, all).end - spanOutward(side, artboard).end;
  return SIDES.filter((side) => past(side) > ROUNDING).map((side) => [side, Math.ceil(past(side))]);
}

/** The room that the artboard lacks, such as "24 px more on the left", if labels are to be kept on it. Else null. */
export function roomNeeded({ plan, drawing }: { plan: Plan; drawing?: Drawing }): string | null {
  const spill = drawing ? spillOf(drawing, pageOf(plan)) : [];
  return listed(spill, ([side, past]) => `${past} px more ${isUpright(side) ? "on" : "at"} the ${side}`) || null;
}

export function leavesArtboard(result: { plan: Plan; drawing?: Drawing }): boolean {
  return roomNeeded(result) !== null;
}

/** Whether labels that are being taken over would leave the artboard, and the user has yet to say if they may. */
export function outgrowsArtboard({ reading, shown, look, history }: State): boolean {
  const isTakenOver = reading?.state === "open" && reading.style !== undefined && !reading.figure.labeled;
  if (!isTakenOver || !shown || look === "awaited") return false;
  const isOpen = history.present.settings.arrangement.onArtboard === undefined;
  return isOpen && spillOf(shown.drawing, reading.figure.artboard).length > 0;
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
