import type { RefObject } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { drawingBounds } from "../../../figure/draw/drawing.js";
import { enclose, type Size } from "../../../figure/geometry.js";
import type { Box, Point } from "../../../src/problem/types.js";
import { storedFigure } from "../../state/state.js";
import { fit, type Viewport, visibleBox } from "../../state/viewport.js";
import { type Panel, usePanel } from "../panel-context.js";

export interface View {
  viewport: Viewport;
  /** The part of the figure that is in sight. */
  visible: Box;
  /** Null fits the figure to the preview. */
  setViewport: (viewport: Viewport | null) => void;
  /** The middle of the label that is being dragged. */
  held: Point | null;
  setHeld: (point: Point | null) => void;
  /** Where Enter would put an anchor, once the keys have been used to aim. */
  cursor: Point | null;
  setCursor: (point: Point | null) => void;
}

/** Buttons lie over the bottom of the preview, and a fitted figure keeps clear of them. */
const BUTTON_BAR = 24;
/** The room on each side of a bare picture, as a share of its longer side, so that it need not move for its labels. */
const ROOM = { x: 0.22, y: 0.06 };

function useSize(ref: RefObject<Element>): Size {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setSize(contentRect));
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, [ref]);
  return size;
}

function boundsOf({ state, figure: { boundary, terms } }: Panel): Box {
  const { width, height } = boundary;
  const longer = storedFigure(state)?.terms.length === 0 ? Math.max(width, height) : 0;
  const [x, y] = [-ROOM.x * longer, -ROOM.y * longer];
  const marks = state.shown ? [drawingBounds(state.shown.drawing, boundary)] : terms.map(({ anchor }) => anchor.box);
  return enclose([{ x, y, width: width - 2 * x, height: height - 2 * y }, ...marks]);
}

/** The view fits the figure until the user moves it, but holds still while they are aiming at something. */
export function useView(ref: RefObject<Element>): View {
  const panel = usePanel();
  const { shown, dragged, placing, naming } = panel.state;
  const size = useSize(ref);
  const [chosen, setChosen] = useState<Viewport | null>(null);
  const [held, setHeld] = useState<Point | null>(null);
  const [cursor, setCursor] = useState<Point | null>(null);
  const bounds = useMemo(() => boundsOf(panel), [shown, panel.figure]);
  const fitted = useRef(bounds);
  if (!dragged && !placing && !naming) fitted.current = bounds;

  function setViewport(next: Viewport | null): void {
    fitted.current = bounds;
    setChosen(next);
  }

  const viewport = chosen ?? fit(fitted.current, size, BUTTON_BAR);
  return { viewport, visible: visibleBox(viewport, size), setViewport, held, setHeld, cursor, setCursor };
}
