// What the pointer, the wheel and the keys do in the preview.
import type { JSX } from "preact";
import type { Key } from "../../../figure/model/settings.js";
import type { Point } from "../../../src/problem/types.js";
import { centre } from "../../../figure/geometry.js";
import type { Session } from "../../session/session.js";
import { dropLabel, holdLabel, nudgeLabels, placedLabel } from "../../state/dragging.js";
import { isEqual } from "../../state/history.js";
import { unpin } from "../../state/pins.js";
import { afterClick, selectMode, selectionOf } from "../../state/selection.js";
import { pan, type Viewport, zoom } from "../../state/viewport.js";
import { trackDrag } from "../track-drag.js";

export interface View {
  viewport: Viewport;
  /** Null fits the figure to the preview. */
  setViewport: (viewport: Viewport | null) => void;
  /** Holds the view still and marks the point, while a label is dragged. */
  setHold: (hold: { point: Point; viewport: Viewport } | null) => void;
}

type Press = JSX.TargetedPointerEvent<SVGSVGElement>;

export const ZOOM_STEP = 1.5;
const PAN_STEP = 40;
const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function figurePoint(svg: SVGSVGElement, { clientX, clientY }: MouseEvent): Point {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());
  return [x, y];
}

function targetOf({ target }: Event): { key?: Key; part?: string } {
  return (target instanceof Element && target.closest<SVGElement>("[data-key]")?.dataset) || {};
}

export function hover(session: Session, event: Press): void {
  if (event.buttons !== 0) return;
  const { key } = targetOf(event);
  const hovered = key === undefined ? [] : [key];
  session.update((state) => (isEqual(state.hovered, hovered) ? state : { ...state, hovered }));
}

/** A drag moves a label or, anywhere else, the view. A click selects. */
export function press(session: Session, { viewport, setViewport, setHold }: View, event: Press): void {
  const svg = event.currentTarget;
  const { key, part } = targetOf(event);
  const state = session.get();
  const standsOnSide = part === (state.history.present.style.numbered ? "number" : "label");
  const label = key !== undefined && standsOnSide ? placedLabel(state, key) : undefined;
  const [startX, startY] = figurePoint(svg, event);

  function onMove(move: PointerEvent): void {
    if (!label) return setViewport(pan(viewport, [event.clientX - move.clientX, event.clientY - move.clientY]));
    const [[x, y], [labelX, labelY]] = [figurePoint(svg, move), centre(label.box)];
    const point: Point = [labelX + x - startX, labelY + y - startY];
    setHold({ point, viewport });
    session.update((now) => holdLabel(now, label.id, point));
  }

  trackDrag(svg, event, {
    onMove,
    onDrop() {
      setHold(null);
      session.update(dropLabel);
    },
    onCancel() {
      setHold(null);
      session.update((now) => ({ ...now, dragged: null }));
    },
    onClick() {
      // As on Figma's canvas, shift adds to the selection: a picture has no rows to range over.
      const mode = selectMode(event) === "only" ? "only" : "toggle";
      if (key !== undefined) session.select(afterClick(state.selection, key, mode, []));
      else if (mode === "only") session.select(selectionOf([]));
    },
  });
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

export function pressKey(session: Session, { viewport, setViewport }: View, event: KeyboardEvent): void {
  const { selection, dragged } = session.get();
  const { key, shiftKey } = event;
  const arrow = ARROWS[key];
  const times = ([x, y]: Point, length: number): Point => [x * length, y * length];
  if (dragged) return;
  if (arrow && selection.keys.length > 0)
    session.update((state) => nudgeLabels(state, times(arrow, shiftKey ? 10 : 1)));
  else if (arrow) setViewport(pan(viewport, times(arrow, PAN_STEP)));
  else if (key === "+" || key === "=") setViewport(zoom(viewport, ZOOM_STEP));
  else if (key === "-") setViewport(zoom(viewport, 1 / ZOOM_STEP));
  else if (key === "0") setViewport(null);
  else if (key === "Backspace" || key === "Delete") session.edit((settings) => unpin(settings, selection.keys));
  else if (key === "Escape") session.select(selectionOf([]));
  else return;
  event.preventDefault();
}
