import type { Sample } from "../../plugin/sample/types.js";
import type { ProblemFile } from "./problem-file.js";

/** A label's height, in ems. */
const LINE_HEIGHT = 4 / 3;
const USUAL_FONT_SIZE = 12;

/** A problem file as layers to insert, without its rules. The artwork is taken to cover the frame. */
export function sampleOfProblem({ name, frame, sites }: ProblemFile, artwork?: string): Sample {
  const { width, height } = frame;
  const least = Math.min(...sites.map(({ label }) => label.height ?? Infinity));
  return {
    id: name,
    name,
    credit: "",
    width,
    height,
    artwork: artwork ?? `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"></svg>`,
    fontSize: least === Infinity ? USUAL_FONT_SIZE : Math.max(1, Math.round(least / LINE_HEIGHT)),
    anchors: sites.map(({ id, x, y, label }) => ({ id, text: label.text ?? id, x: x - frame.x, y: y - frame.y })),
    groups: [],
    orders: [],
  };
}
