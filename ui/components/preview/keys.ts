// What the keys do in the preview.
import type { Point } from "../../../src/problem/types.js";
import type { Session } from "../../session/session.js";
import { nextAnchor, nudgeAnchor, nudgeLabels } from "../../state/dragging.js";
import { deleteSelection } from "../../state/labeling.js";
import { unpin } from "../../state/pins.js";
import { askForAnchor, askForLabel, placeAt, skipTerm, startNaming } from "../../state/placing.js";
import { selectionOf } from "../../state/selection.js";
import type { State } from "../../state/state.js";
import { pan, zoom, ZOOM_STEP } from "../../state/viewport.js";
import type { View } from "./use-view.js";

type Keys = Partial<Record<string, () => void>>;

/** In screen pixels. */
const [PAN_STEP, CURSOR_STEP] = [40, 3];

const ARROWS: Record<string, Point> = { arrowleft: [-1, 0], arrowright: [1, 0], arrowup: [0, -1], arrowdown: [0, 1] };

export const KEY_HELP =
  "Enter adds a label or renames the selected one. Arrow keys aim, or move what is selected. " +
  "A adds an anchor, N selects the next, U unpins, and plus and minus zoom.";

function arrows(length: number, move: (step: Point) => void): Keys {
  return Object.fromEntries(Object.entries(ARROWS).map(([key, [x, y]]) => [key, () => move([x * length, y * length])]));
}

/** The arrows move a cursor, and Enter does what a click there would. */
function aimingKeys(session: Session, { viewport, visible, cursor, setCursor }: View, stride: number): Keys {
  const [x, y] = cursor ?? viewport.center;
  const within = (value: number, least: number, length: number): number =>
    Math.round(10 * Math.min(Math.max(value, least), least + length)) / 10;
  return {
    ...arrows((stride * CURSOR_STEP) / viewport.scale, ([dx, dy]) =>
      setCursor([within(x + dx, visible.x, visible.width), within(y + dy, visible.y, visible.height)]),
    ),
    enter: () => (cursor ? session.update((state) => placeAt(state, cursor)) : setCursor([x, y])),
    s: () => session.update(skipTerm),
  };
}

function editingKeys(session: Session, { viewport, setViewport, cursor, setCursor }: View, stride: number): Keys {
  const { keys, anchor } = session.get().selection;
  const run = (transition: (state: State) => State) => (): void => session.update(transition);
  const aim = (ask: (state: State) => State) => (): void => {
    setCursor(cursor ?? viewport.center);
    session.update(ask);
  };
  if (keys.length === 0)
    return { ...arrows(PAN_STEP, (step) => setViewport(pan(viewport, step))), enter: aim(askForLabel) };
  const rename = run((state) => startNaming(state, "preview"));
  return {
    ...arrows(stride, (step) =>
      session.update((state) => (anchor === undefined ? nudgeLabels : nudgeAnchor)(state, step)),
    ),
    enter: rename,
    f2: rename,
    a: aim(askForAnchor),
    n: run(nextAnchor),
    u: () => session.edit((settings) => unpin(settings, keys)),
    backspace: run(deleteSelection),
    delete: run(deleteSelection),
    escape: () => session.select(selectionOf([])),
  };
}

export function pressKey(session: Session, view: View, event: KeyboardEvent): void {
  const { dragged, placing } = session.get();
  if (dragged || event.metaKey || event.ctrlKey) return;
  // A key that is held a moment too long would give every waiting term the same spot.
  if (placing && event.repeat && (event.key === "Enter" || event.key === " ")) return;
  const zoomBy = (factor: number) => (): void => view.setViewport(zoom(view.viewport, factor));
  const keys: Keys = {
    ...(placing ? aimingKeys : editingKeys)(session, view, event.shiftKey ? 10 : 1),
    "+": zoomBy(ZOOM_STEP),
    "=": zoomBy(ZOOM_STEP),
    "-": zoomBy(1 / ZOOM_STEP),
    "0": () => view.setViewport(null),
  };
  const act = keys[event.key.toLowerCase()];
  if (!act) return;
  event.preventDefault();
  act();
}
