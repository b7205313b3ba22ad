// Short ways to write the layers of a sample.
import { solid } from "../../plugin/canvas/paint.js";
import type { Sample } from "../../plugin/sample/types.js";
import type { LayerSpec } from "../stand-in/index.js";

/** A sample that is only layers, as a designer would have left them. */
export interface Design extends Pick<Sample, "id" | "name" | "credit"> {
  scene: LayerSpec[];
  /** The names of the layers to select. */
  select: string[];
}

type More = Partial<LayerSpec>;
type Place = [x: number, y: number, width: number, height: number];

export const OUR_OWN = "Drawn for Boundary Labels (MIT).";

export function rectangle([x, y, width, height]: Place, color: string, more: More = {}): LayerSpec {
  return { type: "RECTANGLE", x, y, width, height, fills: solid(color), ...more };
}

export function frame(name: string, place: Place, color: string | null, children: LayerSpec[], more?: More): LayerSpec {
  return {
    ...rectangle(place, color ?? "#ffffff"),
    type: "FRAME",
    name,
    children,
    ...(color ? {} : { fills: [] }),
    ...more,
  };
}

export function disc(x: number, y: number, radius: number, color: string, more: More = {}): LayerSpec {
  return rectangle([x - radius, y - radius, 2 * radius, 2 * radius], color, { type: "ELLIPSE", ...more });
}

export function stroked(color: string, strokeWeight = 1): More {
  return { strokes: solid(color), strokeWeight };
}

export function line(data: string, color: string, weight: number): LayerSpec {
  const vectorPaths = [{ windingRule: "NONE", data }];
  return { type: "VECTOR", vectorPaths, ...stroked(color, weight), strokeCap: "ROUND", strokeJoin: "ROUND" };
}

export function shape(data: string, color: string): LayerSpec {
  return { type: "VECTOR", vectorPaths: [{ windingRule: "NONZERO", data }], fills: solid(color), strokes: [] };
}

export function text(
  characters: string,
  x: number,
  y: number,
  fontSize: number,
  color: string,
  style = "Regular",
): LayerSpec {
  return { type: "TEXT", fontName: { family: "Inter", style }, fontSize, characters, x, y, fills: solid(color) };
}

/** The text, centred in a width. */
export function centred(spec: LayerSpec, width: number): LayerSpec {
  return { ...spec, width, textAlignHorizontal: "CENTER" };
}

export function group(name: string, children: LayerSpec[]): LayerSpec {
  return { type: "GROUP", name, children };
}
