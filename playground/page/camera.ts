import { renderBounds } from "../stand-in/model/geometry.js";
import type { Layer } from "../stand-in/model/layer.js";
import { grow } from "../../figure/geometry.js";
import { invert, compose, translation } from "../../figure/matrix.js";
import { mapPoint } from "../stand-in/model/matrix.js";

const [LEAST_ZOOM, MOST_ZOOM] = [0.02, 64];
/** Fitting does not blow a small figure up further than this. */
const MOST_FITTED_ZOOM = 1.5;

/** From the page to the canvas element. It only scales and shifts. */
export type Camera = Transform;

function cameraOf(zoom: number, onPage: Vector, onScreen: Vector): Camera {
  return [
    [zoom, 0, onScreen.x - onPage.x * zoom],
    [0, zoom, onScreen.y - onPage.y * zoom],
  ];
}

export function zoomOf(camera: Camera): number {
  return camera[0][0];
}

export function centerOf({ x, y, width, height }: Rect): Vector {
  return { x: x + width / 2, y: y + height / 2 };
}

export function fit(content: Rect, area: Rect): Camera {
  const zoom = Math.min(MOST_FITTED_ZOOM, area.width / (content.width || 1), area.height / (content.height || 1));
  return cameraOf(Math.max(LEAST_ZOOM, zoom), centerOf(content), centerOf(area));
}

/** Keeps still what lies under `point`. */
export function zoomAbout(camera: Camera, point: Vector, factor: number): Camera {
  const zoom = Math.min(MOST_ZOOM, Math.max(LEAST_ZOOM, zoomOf(camera) * factor));
  return cameraOf(zoom, mapPoint(invert(camera), point), point);
}

export function pan(camera: Camera, dx: number, dy: number): Camera {
  return compose(translation(dx, dy), camera);
}

export function contentBounds(page: Layer, padding = 0): Rect {
  return grow(renderBounds(page) ?? { x: 0, y: 0, width: 0, height: 0 }, padding);
}
