// A problem file as layers. The plugin reads the outline and the obstacles from those, as it would in any document.
import type { FigureFile } from "../../figure/file/figure-file.js";
import { settingsOf } from "../../figure/file/settings.js";
import { centre, positionAlong } from "../../figure/geometry.js";
import type { Figure } from "../../figure/model/figure.js";
import type { Settings } from "../../figure/model/settings.js";
import { statedFrame } from "../../figure/plan/frame.js";
import { usualTypography } from "../../figure/plan/metrics.js";
import type { Sample } from "../../plugin/sample/types.js";
import type { Box, Point } from "../../src/problem/types.js";
import type { LayerSpec } from "../stand-in/index.js";

/** A frame counts as a control only if it has paint. This much does not show. */
const TRACE_OF_WHITE = [{ type: "SOLID", color: { r: 1, g: 1, b: 1 }, opacity: 0.01 }];

/** In a document, a figure is measured from its boundary's corner. */
function fromCorner({ boundary: { x = 0, y = 0 } }: Figure, point: Point): Point {
  return [point[0] - x, point[1] - y];
}

function inFrame(figure: Figure, { width, height, ...corner }: Box): Box {
  const [x, y] = fromCorner(figure, [corner.x, corner.y]);
  return { x, y, width, height };
}

/** Without its rules. The artwork covers the file's canvas, or else its boundary. */
export function sampleOfProblem(
  { figure, canvas = statedFrame(figure) }: FigureFile,
  artwork: string | undefined,
): Sample {
  const { width, height } = figure.boundary;
  const name = figure.boundary.name || "Figure";
  return {
    id: name,
    name,
    credit: "",
    width,
    height,
    artwork: artwork ?? `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"></svg>`,
    canvas: inFrame(figure, canvas),
    fontSize: Math.max(1, Math.round((figure.typography ?? usualTypography(figure)).size)),
    anchors: figure.terms.map(({ key, text, anchor: { kind, box, inside }, moreAnchors }) => {
      const [x, y] = fromCorner(figure, inside?.at(0) ?? centre(box));
      const within = kind === "layer" && !inside?.length ? inFrame(figure, box) : undefined;
      return { id: key, text, x, y, within, more: moreAnchors?.map((point) => fromCorner(figure, point)) };
    }),
    groups: [],
    orders: [],
  };
}

/** As if they had been set in the panel, which takes of the stated options those that it has a control for. */
export function settingsOfProblem({ figure, choices }: FigureFile): Settings {
  const { stated, pins, ...settings } = settingsOf(figure, {
    ...choices,
    stated: { options: choices.stated?.options },
  });
  return {
    ...settings,
    pins: pins.map(({ port, at, route, ...pin }) => ({
      ...pin,
      port: port === null ? null : positionAlong(pin.side, fromCorner(figure, [port, port])),
      ...(at && { at: fromCorner(figure, at) }),
      ...(route && { route: route.map((point) => fromCorner(figure, point)) }),
    })),
  };
}

/** The artwork is one picture, so these stand for the text and controls in it. */
export function obstaclesOfProblem({ figure }: FigureFile): LayerSpec[] {
  return (figure.obstacles ?? []).map((box) => ({
    type: "FRAME",
    name: "Obstacle",
    ...inFrame(figure, box),
    width: Math.max(1, box.width),
    height: Math.max(1, box.height),
    fills: TRACE_OF_WHITE,
  }));
}
