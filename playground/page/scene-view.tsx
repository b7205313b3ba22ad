import { h, type ComponentChild, type JSX } from "preact";
import { useMemo } from "preact/hooks";
import { absoluteBox, absoluteTransform, placementOf } from "../stand-in/model/geometry.js";
import { FRAMES, is, type Layer } from "../stand-in/model/layer.js";
import { compose } from "../../figure/matrix.js";
import { cornersOf, mapBox, mapPoint } from "../stand-in/model/matrix.js";
import { draw } from "../stand-in/render/draw.js";
import { matrixAttribute, type SvgElement } from "../stand-in/render/element.js";
import type { Host } from "../stand-in/session/host.js";
import type { Camera } from "./camera.js";

const TITLE_GAP = 6;

function mount(content: SvgElement | string): ComponentChild {
  if (typeof content === "string") return content;
  const { tag, attributes, children } = content;
  return h(tag, { key: attributes["data-layer"], ...attributes }, children.map(mount));
}

function outlineOf(layer: Layer, camera: Camera): string {
  const { width, height } = placementOf(layer);
  const toScreen = compose(camera, absoluteTransform(layer));
  const [a, b, c, d] = cornersOf({ x: 0, y: 0, width, height }).map((corner) => mapPoint(toScreen, corner));
  return [a, b, d, c].map(({ x, y }) => `${x},${y}`).join(" ");
}

/** The page's layers, with the names of its frames, the selection and the marquee over them. */
export function SceneView({ host, camera, marquee }: { host: Host; camera: Camera; marquee?: Rect }): JSX.Element {
  const { page, store } = host;
  const layers = useMemo(() => mount(draw(page)), [page, store.revision]);
  const titled = page.children.filter((layer) => layer.visible && is(layer, [...FRAMES, "SECTION"]));
  return (
    <>
      <g class="layers" transform={matrixAttribute(camera)}>
        {layers}
      </g>
      {titled.map((frame) => {
        const { x, y } = mapBox(camera, absoluteBox(frame));
        return (
          <g key={frame.id}>
            <polygon class="frame-edge" points={outlineOf(frame, camera)} />
            <text class="frame-title" data-layer={frame.id} x={x} y={y - TITLE_GAP}>
              {frame.name}
            </text>
          </g>
        );
      })}
      {host.selectionOn(page).map((layer) => (
        <polygon key={layer.id} class="selection" points={outlineOf(layer, camera)} />
      ))}
      {marquee && <rect class="selection marquee" {...mapBox(camera, marquee)} />}
    </>
  );
}
