import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Editor } from "../stand-in/index.js";
import { isRemoved, type Layer } from "../stand-in/model/layer.js";
import { invert } from "../../figure/matrix.js";
import { mapPoint } from "../stand-in/model/matrix.js";
import { colorOf } from "../stand-in/render/paint.js";
import { centerOf, pan, zoomAbout, zoomOf } from "./camera.js";
import { press, type Gesture } from "./gestures.js";
import { layerAt } from "./picking.js";
import { SceneView } from "./scene-view.js";
import { runShortcut } from "./shortcuts.js";
import { TextEditor } from "./text-editor.js";
import { useCamera } from "./use-camera.js";
import "./canvas.css";

/** A press that moves less than this is a click. */
const SLOP = 3;
const ZOOM_STEP = 1.25;
/** A wheel turns in far larger steps than a pinch does. */
const MOST_WHEEL = 25;

/** The document, to look at and to edit. It fills the window, and `area` is the part that nothing covers. */
export function Canvas({ editor, area }: { editor: Editor; area: Rect }): JSX.Element {
  const { host } = editor;
  const surface = useRef<SVGSVGElement>(null);
  const pressed = useRef<{ start: Vector; last: Vector; gesture?: Gesture; isDragged: boolean } | null>(null);
  const [isSpaceDown, setSpaceDown] = useState(false);
  const [marquee, setMarquee] = useState<Rect>();
  const [typing, setTyping] = useState<Layer>();
  const { camera, move, fitAll } = useCamera(host, area, pressed.current !== null || typing !== undefined);
  const pointOf = ({ clientX, clientY }: MouseEvent): Vector => ({ x: clientX, y: clientY });
  const onPage = (event: MouseEvent): Vector => mapPoint(invert(camera), pointOf(event));
  const hitBy = (event: MouseEvent): Layer | undefined => layerAt(host.store, event.clientX, event.clientY);
  const edit = (layer: Layer | undefined): void => setTyping(layer?.type === "TEXT" ? layer : undefined);
  const zoom = (factor: number, about = centerOf(area)): void => move((now) => zoomAbout(now, about, factor));

  const onPointerDown = (event: PointerEvent): void => {
    if (event.button > 1 || (typing && !isRemoved(typing))) return;
    surface.current?.setPointerCapture(event.pointerId);
    const isPan = event.button === 1 || isSpaceDown;
    const gesture = isPan ? undefined : press(editor, hitBy(event), onPage(event), event.shiftKey);
    pressed.current = { start: pointOf(event), last: pointOf(event), gesture, isDragged: false };
  };
  const onPointerMove = (event: PointerEvent): void => {
    const held = pressed.current;
    if (!held) return;
    const { x, y } = pointOf(event);
    held.isDragged ||= Math.hypot(x - held.start.x, y - held.start.y) >= SLOP;
    if (!held.gesture) move((now) => pan(now, x - held.last.x, y - held.last.y));
    else if (held.isDragged) setMarquee(held.gesture.drag(onPage(event)));
    held.last = { x, y };
  };
  const onPointerUp = (): void => {
    pressed.current?.gesture?.release(pressed.current.isDragged);
    pressed.current = null;
    setMarquee(undefined);
  };
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const turn = Math.max(-MOST_WHEEL, Math.min(MOST_WHEEL, event.deltaY));
    if (event.ctrlKey || event.metaKey) zoom(Math.exp(-turn / 100), pointOf(event));
    else move((now) => pan(now, -event.deltaX, -event.deltaY));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === " ") setSpaceDown(true);
    else if (event.key === "Enter") edit(host.selectionOn(host.page).at(0));
    else if (event.shiftKey && event.code === "Digit1") fitAll();
    else if (!runShortcut(editor, event)) return;
    event.preventDefault();
  };

  return (
    <>
      <svg
        ref={surface}
        class="canvas"
        role="application"
        aria-label="Canvas"
        tabindex={0}
        style={{ background: colorOf(host.page.backgrounds), cursor: isSpaceDown ? "grab" : "default" }}
        {...{ onPointerDown, onPointerMove, onPointerUp, onWheel, onKeyDown }}
        onPointerCancel={onPointerUp}
        onDblClick={(event) => edit(hitBy(event))}
        onKeyUp={() => setSpaceDown(false)}
        onBlur={() => setSpaceDown(false)}
      >
        <SceneView host={host} camera={camera} marquee={marquee} />
      </svg>
      {typing && !isRemoved(typing) && (
        <TextEditor
          editor={editor}
          layer={typing}
          camera={camera}
          onDone={() => {
            setTyping(undefined);
            surface.current?.focus();
          }}
        />
      )}
      <div class="card zoom" role="group" aria-label="Zoom">
        <button aria-label="Zoom out" onClick={() => zoom(1 / ZOOM_STEP)}>
          −
        </button>
        <button aria-label="Zoom to fit" title="Zoom to fit (Shift+1)" onClick={fitAll}>
          {Math.round(zoomOf(camera) * 100)}%
        </button>
        <button aria-label="Zoom in" onClick={() => zoom(ZOOM_STEP)}>
          +
        </button>
      </div>
    </>
  );
}
