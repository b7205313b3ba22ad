import { useState } from "preact/hooks";
import { contains, grow } from "../../figure/geometry.js";
import { IDENTITY, invert } from "../../figure/matrix.js";
import { mapBox, mapPoint } from "../stand-in/model/matrix.js";
import { isEqual } from "../stand-in/model/properties.js";
import type { Host } from "../stand-in/session/host.js";
import { centerOf, contentBounds, fit, type Camera } from "./camera.js";

/** Space round the content when it is fitted, in screen pixels. Half of it may be used up before fitting again. */
const PADDING = 32;

export interface CameraControl {
  camera: Camera;
  /** The user takes over: from now on the camera stays where they put it. */
  move: (change: (camera: Camera) => Camera) => void;
  fitAll: () => void;
}

/** Keeps the whole page inside `area`, the part of the canvas that nothing covers, until the user moves the camera. */
export function useCamera(host: Host, area: Rect, isHeld: boolean): CameraControl {
  const [state] = useState({ camera: IDENTITY, area, mode: "fit" as "fit" | "follow" | "free" });
  const [, refresh] = useState({});
  const content = contentBounds(host.page);
  const isInView = contains(grow(area, -PADDING / 2), mapBox(state.camera, content));
  const isStale = !isInView || !isEqual(area, state.area);
  if (state.mode === "fit" || host.revealed || (state.mode === "follow" && !isHeld && isStale)) {
    Object.assign(state, { camera: fit(host.revealed ?? content, grow(area, -PADDING)), area, mode: "follow" });
    host.revealed = null;
  }
  host.center = mapPoint(invert(state.camera), centerOf(area));

  return {
    camera: state.camera,
    move: (change) => refresh({ ...Object.assign(state, { camera: change(state.camera), mode: "free" }) }),
    fitAll: () => refresh({ ...Object.assign(state, { mode: "fit" }) }),
  };
}
