// Moving a label or an anchor in the preview, by pointer or by arrow key.
import { isUpright } from "../../src/problem/sides.js";
import { boxAround, centre, middle, pointAt, positionAlong, spanAlong, spanOutward } from "../../figure/geometry.js";
import { type Drawing, isText } from "../../figure/model/drawing.js";
import type { Key, Pin, Settings } from "../../figure/model/settings.js";
import { coversAnchor, liesOnPart } from "../../figure/plan/on-parts.js";
import { pinAt } from "../../figure/plan/pin-at.js";
import { labelOf } from "../../figure/plan/plan.js";
import type { PlacedLabel } from "../../src/layout/types.js";
import type { Box, Point } from "../../src/problem/types.js";
import { commit, nextCheckpoint, presentPlaces } from "./editing.js";
import { isEqual } from "./history.js";
import { anchorsOf, termOf, withAnchorAt } from "./labeling.js";
import { showAs } from "./show-as.js";
import { activePins, addPins, portOf } from "./pins.js";
import type { Checkpoint, Shown, State } from "./state.js";

/** So far beyond a side that no other side is nearer. */
const FAR_OUT = 1e9;

export function placedLabel({ shown }: State, key: Key): PlacedLabel | undefined {
  return shown?.layout.labels.find(({ id }) => id === key);
}

/** The box of the text at the end of a term's leader. */
export function calloutBox(drawing: Drawing, key: Key): Box | undefined {
  return drawing.filter(isText).find(({ owner, isCallout }) => isCallout && owner === key)?.box;
}

/** The others stay where they were before the drag, even if the pin opens another side. */
function moved(state: State, keys: Key[], change: (settings: Settings) => Settings): Checkpoint {
  const next = nextCheckpoint(state, ({ settings }) => ({ settings: change(settings) }));
  const places = state.dragged?.checkpoint.previous ?? presentPlaces(state);
  return { ...next, previous: places?.filter(({ id }) => !keys.includes(id)) };
}

function pinned(state: State, pins: Pin[]): Checkpoint {
  return moved(
    state,
    pins.map(({ label }) => label),
    (settings) => addPins(settings, pins),
  );
}

function hold(state: State, dragged: State["dragged"]): State {
  return isEqual(dragged, state.dragged) ? state : { ...state, dragged };
}

/** The pin for a label that lies on its part with its middle at a point. */
function pinOnPart({ id, side, box }: PlacedLabel, middle: Point): Pin {
  const port = positionAlong(side, middle);
  const at = pointAt(side, port, spanOutward(side, boxAround(middle, box)).start);
  return { label: id, side, port, at, onPart: middle };
}

/** How the label was shown when the drag began, which the layouts during the drag no longer tell. */
function layOnPart(state: State, key: Key): boolean {
  return state.dragged ? state.dragged.fromPart === true : placedLabel(state, key)?.on === "part";
}

/**
 * Holds a label with its middle at a point. Over its own anchor it goes onto its part. One that lay there moves freely
 * within the part, and beyond that has its leader again.
 */
export function holdLabel(state: State, key: Key, point: Point): State {
  const { shown } = state;
  const placed = placedLabel(state, key);
  if (!shown || !placed) return state;
  const { plan, layout } = shown;
  const [label, fromPart] = [labelOf(plan, key), layOnPart(state, key)];
  const held = (checkpoint: Checkpoint): State =>
    hold(state, { key, part: "label", checkpoint, ...(fromPart && { fromPart }) });
  if (fromPart && liesOnPart(plan, label, point)) return held(pinned(state, [pinOnPart(placed, point)]));
  if (!label.term.moreAnchors?.length && coversAnchor(label.term, boxAround(point, label.callout)))
    return held(moved(state, [key], (settings) => showAs(settings, [key], "part")));
  const pin = pinAt(plan, key, point, layout);
  return held(
    moved(state, [key], (settings) => addPins(fromPart ? showAs(settings, [key], "leader") : settings, [pin])),
  );
}

function anchored(state: State, key: Key, index: number, point: Point): Checkpoint {
  const term = termOf(state, key);
  const next = nextCheckpoint(state, ({ edits }) => (term ? { edits: withAnchorAt(edits, term, index, point) } : {}));
  return state.dragged ? { ...next, previous: state.dragged.checkpoint.previous } : next;
}

/** Holds one of a label's anchors at a point. */
export function holdAnchor(state: State, key: Key, index: number, point: Point): State {
  return hold(state, { key, part: "anchor", checkpoint: anchored(state, key, index, point) });
}

/** Makes what is under the pointer an edit. */
export function letGo(state: State): State {
  const { dragged } = state;
  return dragged ? commit({ ...state, dragged: null }, dragged.checkpoint) : state;
}

/** The pin that keeps a label where it stands. Along an outline that takes a point, and on a frame a port. */
export function pinInPlace({ plan, drawing }: Shown, label: PlacedLabel): Pin {
  if (label.on === "part") return pinOnPart(label, centre(label.box));
  const { id, side } = label;
  const pin = { label: id, side, port: portOf(label) };
  if (plan.arrangement.boundary !== "outline") return pin;
  const box = calloutBox(drawing, id) ?? label.box;
  return { ...pin, at: pointAt(side, middle(spanAlong(side, box)), spanOutward(side, box).start) };
}

/** A label that is pinned to a point goes any way. Any other slides along its side, or goes to the opposite one. */
function stepped({ plan, layout }: Shown, { label, side, port, at, onPart }: Pin, [dx, dy]: Point): Pin {
  const [along, across] = isUpright(side) ? [dy, dx] : [dx, dy];
  const next = (port ?? 0) + along;
  const shifted = ([x, y]: Point): Point => [x + dx, y + dy];
  if (at) return { label, side, port: next, at: shifted(at), ...(onPart && { onPart: shifted(onPart) }) };
  const [low, high] = isUpright(side) ? (["left", "right"] as const) : (["top", "bottom"] as const);
  const to = across === 0 ? side : across < 0 ? low : high;
  return pinAt(plan, label, pointAt(to, next, FAR_OUT), layout);
}

export function nudgeLabels(state: State, step: Point): State {
  const { shown, selection, history } = state;
  if (!shown) return state;
  const active = activePins(history.present.settings);
  const pins = selection.keys
    .flatMap((key) => placedLabel(state, key) ?? [])
    .map((label) => {
      // Keys repeat faster than layouts arrive, so a step starts from the pin and not from where the label is shown.
      const pin = active.find((other) => other.label === label.id);
      return stepped(shown, pin && (pin.port !== null || pin.at) ? pin : pinInPlace(shown, label), step);
    });
  return pins.length > 0 ? commit(state, pinned(state, pins), `nudge ${selection.keys.join()}`) : state;
}

/** Moves the anchor that is singled out. */
export function nudgeAnchor(state: State, [dx, dy]: Point): State {
  const { keys, anchor = 0 } = state.selection;
  const term = termOf(state, keys[0]);
  const point = term && anchorsOf(term).at(anchor);
  if (!point) return state;
  return commit(state, anchored(state, term.key, anchor, [point[0] + dx, point[1] + dy]), `move ${term.key} ${anchor}`);
}

/** Singles out the selected label's next anchor, and after the last the label again. */
export function nextAnchor(state: State): State {
  const { anchor = -1, ...selection } = state.selection;
  const term = selection.keys.length === 1 ? termOf(state, selection.keys[0]) : undefined;
  if (!term) return state;
  return {
    ...state,
    selection: anchor + 1 < anchorsOf(term).length ? { ...selection, anchor: anchor + 1 } : selection,
  };
}
