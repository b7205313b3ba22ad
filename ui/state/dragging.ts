// Pinning a label in the preview, by pointer or by arrow key.
import type { Key } from "../../figure/model/settings.js";
import type { PlacedLabel } from "../../src/layout/types.js";
import type { Point } from "../../src/problem/types.js";
import { isUpright } from "../../figure/geometry.js";
import { edit } from "./editing.js";
import { isEqual } from "./history.js";
import { activePins, addPins, facingSides, pinAt, pinOn, portOf } from "./pins.js";
import type { State } from "./state.js";

export function placedLabel({ shown }: State, key: Key): PlacedLabel | undefined {
  return shown?.layout.labels.find(({ id }) => id === key);
}

/** Holds a label with its middle at a point. */
export function holdLabel(state: State, key: Key, point: Point): State {
  const label = placedLabel(state, key);
  if (!label || !state.shown) return state;
  const dragged = pinAt(label, point, state.shown.plan.problem.frame, state.history.present.arrangement.overhang);
  return isEqual(dragged, state.dragged) ? state : { ...state, dragged };
}

/** Makes the pin under the pointer an edit. */
export function dropLabel(state: State): State {
  const { dragged } = state;
  return dragged ? edit({ ...state, dragged: null }, (settings) => addPins(settings, [dragged])) : state;
}

/** Moves the selected labels along their side. A move across it takes them to the side that it points to. */
export function nudgeLabels(state: State, [dx, dy]: Point): State {
  const { shown, selection } = state;
  if (!shown) return state;
  const labels = selection.keys.flatMap((key) => placedLabel(state, key) ?? []);
  return edit(
    state,
    (settings) => {
      const pins = labels.map((label) => {
        // Keys repeat faster than layouts arrive, so a move starts from the pin and not from where the label is shown.
        const pin = activePins(settings).find((other) => other.label === label.id);
        const [along, across] = isUpright(label.side) ? [dy, dx] : [dx, dy];
        const side = across === 0 ? (pin?.side ?? label.side) : facingSides(settings.arrangement)[across < 0 ? 0 : 1];
        const port = (pin?.port ?? portOf(label)) + along;
        return pinOn(label, side, port, shown.plan.problem.frame, settings.arrangement.overhang);
      });
      return addPins(settings, pins);
    },
    `nudge ${selection.keys.join()}`,
  );
}
