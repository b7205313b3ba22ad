// What the pointer and the wheel do in the preview.
import type { JSX } from "preact";
import { centre, intersect, squareAround } from "../../../figure/geometry.js";
import type { Key } from "../../../figure/model/settings.js";
import type { Point } from "../../../src/problem/types.js";
import type { Session } from "../../session/session.js";
import { calloutBox, holdAnchor, holdLabel, letGo, placedLabel } from "../../state/dragging.js";
import { isEqual } from "../../state/history.js";
import { legendBox, withLegend } from "../../state/legend.js";
import { placeAt, startNaming } from "../../state/placing.js";
import { afterClick, selectionOf, selectMode } from "../../state/selection.js";
import { type State, storedFigure } from "../../state/state.js";
import { pan, zoom, ZOOM_STEP } from "../../state/viewport.js";
import { trackDrag } from "../track-drag.js";
import type { View } from "./use-view.js";

type Press = JSX.TargetedPointerEvent<SVGSVGElement>;

/**
 * Whether the last single click placed an anchor. If it was the first half of a double-click, the double-click is
 * ignored.
 */
let hasPlaced = false;

function figurePoint(svg: SVGSVGElement, { clientX, clientY }: MouseEvent): Point {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());
  return [Math.round(10 * x) / 10, Math.round(10 * y) / 10];
}

/** While an anchor is being placed, a click is for the picture and not for what is drawn over it. */
function targetOf(
  { placing }: State,
  { target }: Event,
): { key?: Key; part?: string; index?: string; callout?: string } {
  return (!placing && target instanceof Element && target.closest<SVGElement>("[data-key]")?.dataset) || {};
}

export function hover(session: Session, event: Press): void {
  if (event.buttons !== 0) return;
  const { key } = targetOf(session.get(), event);
  const hovered = key === undefined ? [] : [key];
  session.update((state) => (isEqual(state.hovered, hovered) ? state : { ...state, hovered }));
}

function click(session: Session, event: Press, point: Point, isRepeat: boolean): void {
  if (isRepeat && hasPlaced) return;
  const state = session.get();
  hasPlaced = state.placing !== null && state.placing.kind !== "new-label";
  const { key, part, index } = targetOf(state, event);
  // As on Figma's canvas, shift adds to the selection: a picture has no rows to range over.
  const mode = selectMode(event) === "only" ? "only" : "toggle";
  const { width = 0, height = 0 } = storedFigure(state)?.boundary ?? {};
  const isOnPicture = intersect({ x: 0, y: 0, width, height }, squareAround(point, 0));
  if (key !== undefined) {
    const selection = afterClick(state.selection, key, mode, []);
    session.select(part === "anchor" && mode === "only" ? { ...selection, anchor: Number(index) } : selection);
  } else if (state.placing || (isOnPicture && state.selection.keys.length === 0)) {
    session.update((now) => placeAt(now, point));
  } else if (mode === "only") session.select(selectionOf([]));
}

/** A drag moves a label, an anchor, the legend or, anywhere else, the view. A click selects, or places an anchor. */
export function press(session: Session, { viewport, setViewport, setHeld, setCursor }: View, event: Press): void {
  const svg = event.currentTarget;
  const state = session.get();
  const { key, part, index, callout } = targetOf(state, event);
  const label = key !== undefined && callout !== undefined ? placedLabel(state, key) : undefined;
  const start = figurePoint(svg, event);
  const isOnTable = !state.placing && event.target instanceof Element && event.target.closest("[data-table]");
  const table = isOnTable ? legendBox(state) : undefined;
  let corner: Point | undefined;
  const grip = centre((label && state.shown && calloutBox(state.shown.drawing, label.id)) ?? squareAround(start, 0));

  function onMove(move: PointerEvent): void {
    const [x, y] = figurePoint(svg, move);
    if (table) {
      corner = [Math.round(table.x + x - start[0]), Math.round(table.y + y - start[1])];
      setHeld([corner[0] + table.width / 2, corner[1] + table.height / 2]);
    } else if (label) {
      const point: Point = [grip[0] + x - start[0], grip[1] + y - start[1]];
      setHeld(point);
      session.update((now) => holdLabel(now, label.id, point));
    } else if (key !== undefined && part === "anchor") {
      session.update((now) => holdAnchor(now, key, Number(index), [x, y]));
    } else setViewport(pan(viewport, [event.clientX - move.clientX, event.clientY - move.clientY]));
  }

  function end(transition: (now: State) => State): void {
    setHeld(null);
    session.update(transition);
  }

  setCursor(null);
  trackDrag(svg, event, {
    onMove,
    onDrop: () => {
      const place = corner;
      end(letGo);
      if (place) session.edit((now) => withLegend(now, { place }));
    },
    onCancel: () => end((now) => ({ ...now, dragged: null })),
    onClick: (isRepeat) => click(session, event, start, isRepeat),
  });
}

/** The first of the two clicks has selected the label. */
export function doubleClick(session: Session): void {
  session.update((state) => (state.naming || hasPlaced ? state : startNaming(state, "preview")));
}

/** As on Figma's canvas: the wheel pans, and with command or a pinch it zooms. */
export function wheel({ viewport, setViewport }: View, event: JSX.TargetedWheelEvent<SVGSVGElement>): void {
  event.preventDefault();
  const { deltaX, deltaY, ctrlKey, metaKey, currentTarget } = event;
  // A pinch reports small steps and a mouse wheel huge ones.
  const factor = Math.min(Math.max(Math.exp(-deltaY / 100), 1 / ZOOM_STEP), ZOOM_STEP);
  setViewport(
    ctrlKey || metaKey ? zoom(viewport, factor, figurePoint(currentTarget, event)) : pan(viewport, [deltaX, deltaY]),
  );
}
