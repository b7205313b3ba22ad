// A problem file as layers. The plugin reads the outline and the obstacles from those, as it would in any document.
import { typographyOfFile } from "../../figure/file/typeset.js";
import { type FramedFile, textOf } from "../../figure/file/read.js";
import type { Sample } from "../../plugin/sample/types.js";
import type { Box, Point } from "../../src/problem/types.js";
import type { LayerSpec } from "../stand-in/index.js";
import type { Measure } from "../stand-in/model/store.js";

/** A frame counts as a control only if it has paint. This much does not show. */
const TRACE_OF_WHITE = [{ type: "SOLID", color: { r: 1, g: 1, b: 1 }, opacity: 0.01 }];

function inFrame({ frame }: FramedFile, { x, y, width, height }: Box): Box {
  return { x: x - frame.x, y: y - frame.y, width, height };
}

/** Without its rules. The artwork covers the file's canvas, or else its frame. */
export function sampleOfProblem(file: FramedFile, artwork: string | undefined, measure: Measure): Sample {
  const { name = "Figure", frame, canvas = frame, sites } = file;
  const { width, height } = frame;
  const { size } = typographyOfFile(file, (line, { size, ...font }) => measure(line, font, size));
  return {
    id: name,
    name,
    credit: "",
    width,
    height,
    artwork: artwork ?? `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"></svg>`,
    canvas: inFrame(file, canvas),
    fontSize: Math.max(1, Math.round(size)),
    anchors: sites.map((site) => ({
      id: site.id,
      text: textOf(site),
      x: site.x - frame.x,
      y: site.y - frame.y,
      within: site.within && inFrame(file, site.within),
      more: site.alsoAt?.map(([x, y]): Point => [x - frame.x, y - frame.y]),
    })),
    groups: [],
    orders: [],
  };
}

/** The artwork is one picture, so these stand for the text and controls in it. */
export function obstaclesOfProblem(file: FramedFile): LayerSpec[] {
  return (file.obstacles ?? []).map((box) => ({
    type: "FRAME",
    name: "Obstacle",
    ...inFrame(file, box),
    width: Math.max(1, box.width),
    height: Math.max(1, box.height),
    fills: TRACE_OF_WHITE,
  }));
}
