// A shape of an SVG as a path, in the space that the drawing is read into.
import svgpath from "svgpath";
import type { Point } from "../../../src/problem/types.js";
import { carry, type Matrix, scaleOf } from "../../matrix.js";
import type { PathCommand } from "../../picture/path.js";
import type { Tip } from "../scene.js";
import { type Context, lengthsOf, type Paint, paintOf, target } from "./context.js";
import { withDescendants, type XmlElement } from "./element.js";
import { lengthOf, listOf } from "./lengths.js";

export interface SvgShape {
  commands: PathCommand[];
  fill: Paint | null;
  isEvenOdd: boolean;
  stroke: Paint | null;
  weight: number;
  /** Empty for a solid line. */
  dashes: number[];
  /** What the markers at its two ends look like. */
  tips: [start: Tip, end: Tip];
}

/** Empty for an element that is no shape. */
function pathDataOf(element: XmlElement, context: Context): string {
  const { localName, attributes } = element;
  const read = (...names: string[]): number[] => lengthsOf(element, context, ...names);
  switch (localName) {
    case "path":
      return attributes.d ?? "";
    case "line":
      return `M ${read("x1", "y1", "x2", "y2").join(" ")}`;
    case "polyline":
    case "polygon":
      return `M ${attributes.points ?? ""}${localName === "polygon" ? "Z" : ""}`;
    case "rect": {
      const [x, y, width, height] = read("x", "y", "width", "height");
      return width > 0 && height > 0 ? `M ${x} ${y} h ${width} v ${height} h ${-width} Z` : "";
    }
    case "circle":
    case "ellipse": {
      const [cx, cy, rx, ry] = localName === "circle" ? read("cx", "cy", "r", "r") : read("cx", "cy", "rx", "ry");
      return `M ${cx - rx} ${cy} a ${rx} ${ry} 0 1 0 ${2 * rx} 0 a ${rx} ${ry} 0 1 0 ${-2 * rx} 0 Z`;
    }
    default:
      return "";
  }
}

/** None if a number is too large to compute with. */
export function commandsOf(data: string, transform: Matrix): PathCommand[] {
  const commands: PathCommand[] = [];
  let total = 0;
  const path = svgpath(data).abs();
  // Each of these is a pass over the path, which most paths can do without.
  if (/[st]/i.test(data)) path.unshort();
  if (/a/i.test(data)) path.unarc();
  path.iterate((segment, _index, x, y) => {
    const [letter] = segment;
    const values = segment as number[];
    const controls: Point[] = [];
    if (letter === "H" || letter === "V")
      controls.push(carry(transform, letter === "H" ? [values[1], y] : [x, values[1]]));
    else for (let at = 2; at < values.length; at += 2) controls.push(carry(transform, [values[at - 1], values[at]]));
    for (const point of controls) total += point[0] * point[0] + point[1] * point[1];
    commands.push({ letter: letter === "H" || letter === "V" ? "L" : letter.toUpperCase(), controls });
  });
  return Number.isFinite(total) ? commands : [];
}

function tipOf(marker: XmlElement | undefined): Tip {
  if (marker === undefined) return null;
  const hasCircle = withDescendants(marker).some(({ localName }) => localName === "circle");
  return hasCircle || /dot/i.test(marker.attributes.id ?? "") ? "dot" : "arrow";
}

/** Null for an element that draws no path. */
export function readShape(element: XmlElement, context: Context): SvgShape | null {
  const commands = commandsOf(pathDataOf(element, context), context.transform);
  if (commands.length < 2) return null;
  const { style, em, viewport } = context;
  const scale = scaleOf(context.transform);
  const scaled = (length: string | undefined, otherwise: number): number =>
    Math.abs(lengthOf(length, em, viewport.width) ?? otherwise) * scale;
  const dashes = listOf(style["stroke-dasharray"]).map((dash) => scaled(dash, 0));
  return {
    commands,
    // A single straight line encloses nothing.
    fill: commands.length === 2 && commands[1].letter === "L" ? null : paintOf("fill", context),
    isEvenOdd: style["fill-rule"] === "evenodd",
    stroke: paintOf("stroke", context),
    weight: scaled(style["stroke-width"], 1),
    dashes: dashes.some((dash) => dash > 0) ? dashes : [],
    tips: [tipOf(target(style["marker-start"], context)), tipOf(target(style["marker-end"], context))],
  };
}
