import { IconMinusSmall24, IconPlusSmall24 } from "@create-figma-plugin/ui";
import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Size } from "../../../figure/model/figure.js";
import { DrawingView } from "./drawing-view.js";
import { drawingBounds } from "../../../figure/draw/drawing.js";
import { enclose } from "../../../figure/geometry.js";
import { fit, type Viewport, visibleBox, zoom } from "../../state/viewport.js";
import { ToolButton } from "../controls/tool-button.js";
import { hovering, usePanel } from "../panel-context.js";
import { Artwork } from "./artwork.js";
import { hover, press, pressKey, type View, wheel, ZOOM_STEP } from "./gestures.js";
import { AnchorTargets, Marks } from "./marks.js";
import { usePictureUrls } from "./use-picture-urls.js";
import "./preview.css";

/** The zoom buttons lie over the bottom of the preview, and a fitted figure keeps clear of them. */
const ZOOM_BAR = 24;

function useSize(ref: RefObject<Element>): Size {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setSize(contentRect));
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, [ref]);
  return size;
}

function ZoomButtons({ viewport, setViewport }: View): JSX.Element {
  const percent = `${Math.round(viewport.scale * 100)}%`;
  return (
    <div class="zoom">
      <ToolButton label="Zoom out" onClick={() => setViewport(zoom(viewport, 1 / ZOOM_STEP))}>
        <IconMinusSmall24 />
      </ToolButton>
      <button
        class="plain-button"
        aria-label={`${percent}, zoom to fit`}
        title="Zoom to fit"
        onClick={() => setViewport(null)}
      >
        {percent}
      </button>
      <ToolButton label="Zoom in" onClick={() => setViewport(zoom(viewport, ZOOM_STEP))}>
        <IconPlusSmall24 />
      </ToolButton>
    </div>
  );
}

export function Preview(): JSX.Element {
  const { session, state, figure } = usePanel();
  const { shown } = state;
  const { boundary, items } = figure;
  const ref = useRef<HTMLDivElement>(null);
  const size = useSize(ref);
  const urls = usePictureUrls(state.artwork?.figure === figure.id ? state.artwork : null);
  const [chosen, setViewport] = useState<Viewport | null>(null);
  const [hold, setHold] = useState<Parameters<View["setHold"]>[0]>(null);

  const frame = { x: 0, y: 0, width: boundary.width, height: boundary.height };
  const bounds = useMemo(
    () => (shown ? drawingBounds(shown.drawing, boundary) : enclose([frame, ...items.map(({ anchor }) => anchor.box)])),
    [shown, figure],
  );
  const drawing = useMemo(
    () =>
      shown && <DrawingView drawing={shown.drawing} items={items} measure={session.measure} pictures={urls.labels} />,
    [shown, items, urls],
  );
  const viewport = hold?.viewport ?? chosen ?? fit(bounds, size, ZOOM_BAR);
  const view = { viewport, setViewport, setHold };
  const { x, y, width, height } = visibleBox(viewport, size);
  const pixel = 1 / viewport.scale;

  return (
    <div class="preview" ref={ref} style={{ background: figure.background }}>
      <svg
        role="application"
        aria-label="Preview. Arrow keys pin the selected labels, Delete unpins them, and plus and minus zoom."
        tabindex={0}
        data-dragging={hold !== null}
        data-numbered={shown?.plan.style.numbered}
        viewBox={`${x} ${y} ${width} ${height}`}
        onPointerDown={(event) => press(session, view, event)}
        onPointerMove={(event) => hover(session, event)}
        onPointerLeave={hovering(session, []).onPointerLeave}
        onWheel={(event) => wheel(view, event)}
        onKeyDown={(event) => pressKey(session, view, event)}
      >
        <Artwork pictures={urls.artwork} />
        <rect class="boundary" {...frame} />
        <AnchorTargets pixel={pixel} />
        {drawing}
        <Marks pixel={pixel} held={hold?.point ?? null} />
      </svg>
      <ZoomButtons {...view} />
    </div>
  );
}
