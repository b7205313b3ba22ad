import { IconMinusSmall24, IconPlusSmall24 } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { contains } from "../../../figure/geometry.js";
import { boundaryBox } from "../../../figure/plan/frame.js";
import { layOutAfresh } from "../../state/editing.js";
import { zoom, ZOOM_STEP } from "../../state/viewport.js";
import { ToolButton } from "../controls/tool-button.js";
import { hovering, usePanel } from "../panel-context.js";
import { ArtworkView } from "./artwork.js";
import { DrawingView } from "./drawing-view.js";
import { doubleClick, hover, press, wheel } from "./gestures.js";
import { KEY_HELP, pressKey } from "./keys.js";
import { AnchorHandles, Marks } from "./marks.js";
import { Prompt } from "./prompt.js";
import { usePictureUrls } from "./use-picture-urls.js";
import { useView, type View } from "./use-view.js";
import "./preview.css";

function ZoomButtons({ viewport, setViewport }: View): JSX.Element {
  const percent = `${Math.round(viewport.scale * 100)}%`;
  return (
    <div class="preview-buttons zoom">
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
  const { shown, placing, dragged, history } = state;
  const { width, height } = figure.boundary;
  const { artboard } = figure;
  const ref = useRef<HTMLDivElement>(null);
  const view = useView(ref);
  const { visible } = view;
  const pixel = 1 / view.viewport.scale;
  const urls = usePictureUrls(state.artwork?.figure === figure.id ? state.artwork : null);
  const artwork = useMemo(() => <ArtworkView urls={urls} />, [urls]);
  const { renamed } = history.present.edits;
  // A renamed label's picture still has the old words, so it is not used.
  const pictures = useMemo(
    () => new Map([...urls.labels].filter(([key]) => !renamed.some((entry) => entry.key === key))),
    [urls, renamed],
  );
  const drawing = useMemo(
    () => shown && <DrawingView shown={shown} measure={session.measure} pictures={pictures} />,
    [shown, pictures],
  );
  // When placing starts, focus the preview, which handles the keys for aiming.
  useLayoutEffect(() => void (placing && ref.current?.querySelector("svg")?.focus()), [placing]);

  return (
    <div class="preview" ref={ref} style={{ background: figure.background }}>
      <svg
        role="application"
        aria-label={`Preview. ${KEY_HELP}`}
        tabindex={0}
        data-dragging={dragged !== null}
        data-placing={placing !== null || figure.terms.length === 0}
        viewBox={`${visible.x} ${visible.y} ${visible.width} ${visible.height}`}
        onPointerDown={(event) => press(session, view, event)}
        onPointerMove={(event) => hover(session, event)}
        onPointerLeave={hovering(session, []).onPointerLeave}
        onDblClick={() => doubleClick(session)}
        onWheel={(event) => wheel(view, event)}
        onKeyDown={(event) => pressKey(session, view, event)}
      >
        {artwork}
        {artboard && !contains(boundaryBox(figure), artboard) && <rect class="artboard" {...artboard} />}
        <rect
          class="boundary"
          x={0}
          y={0}
          width={width}
          height={height}
          data-adds={state.selection.keys.length === 0}
        />
        {drawing}
        <AnchorHandles pixel={pixel} />
        <Marks pixel={pixel} view={view} />
      </svg>
      <Prompt />
      {history.present.previous && (
        <div class="preview-buttons">
          <button
            class="plain-button"
            title="Labels keep their places through edits. This finds the best ones again."
            onClick={() => session.update(layOutAfresh)}
          >
            Lay out afresh
          </button>
        </div>
      )}
      <ZoomButtons {...view} />
    </div>
  );
}
