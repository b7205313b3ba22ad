// A shape of an SVG as a path, in the drawing's pixels.
import svgpath from "svgpath";
import { type Matrix, scaleOf } from "../../matrix.js";
import { type Context, type Paint, paintOf, target } from "./context.js";
import { numberOf, withDescendants, type XmlElement } from "./element.js";

type Tip = "dot" | "arrow" | null;

export interface SvgShape {
  /** Absolute M, L, Q, C and Z. */
  data: string;
  fill: Paint | null;
  isEvenOdd: boolean;
  stroke: Paint | null;
  weight: number;
  /** Empty for a solid line. */
  dashes: number[];
  /** What the markers at its two ends look like. */
  tips: [start: Tip, end: Tip];
}

/** Null for an element that is no shape. */
function pathDataOf(element: XmlElement): string | null {
  const read = (...names: string[]): number[] => names.map((name) => numberOf(element.getAttribute(name)));
  const [x, y, width, height, cx, cy, r] = read("x", "y", "width", "height", "cx", "cy", "r");
  const [rx, ry] = read("rx", "ry").map((radius) => radius || r);
  const data: Partial<Record<string, string | null>> = {
    path: element.getAttribute("d"),
    line: `M ${read("x1", "y1", "x2", "y2").join(" ")}`,
    polyline: `M ${element.getAttribute("points")}`,
    polygon: `M ${element.getAttribute("points")} Z`,
    rect: `M ${x} ${y} h ${width} v ${height} h ${-width} Z`,
    ellipse: `M ${cx - rx} ${cy} a ${rx} ${ry} 0 1 0 ${2 * rx} 0 a ${rx} ${ry} 0 1 0 ${-2 * rx} 0 Z`,
  };
  return data[element.localName === "circle" ? "ellipse" : (element.localName ?? "")] ?? null;
}

function commandsOf(data: string, [[a, c, e], [b, d, f]]: Matrix): string[] {
  const commands: string[] = [];
  svgpath(data)
    .abs()
    .unshort()
    .unarc()
    .matrix([a, b, c, d, e, f])
    .iterate((segment, _index, x, y) => {
      const [letter, value] = segment;
      const line = letter === "H" ? ["L", value, y] : letter === "V" ? ["L", x, value] : segment;
      commands.push(line.join(" ").toUpperCase().replaceAll("E", "e"));
    });
  return commands;
}

function tipOf(marker: XmlElement | undefined): Tip {
  if (marker === undefined) return null;
  const hasCircle = withDescendants(marker).some(({ localName }) => localName === "circle");
  return hasCircle || /dot/i.test(marker.getAttribute("id") ?? "") ? "dot" : "arrow";
}

/** Null for an element that draws no path. */
export function readShape(element: XmlElement, context: Context): SvgShape | null {
  const commands = commandsOf(pathDataOf(element) ?? "", context.transform);
  if (commands.length < 2) return null;
  const { style } = context;
  const scale = scaleOf(context.transform);
  const dashes = (style["stroke-dasharray"] ?? "").split(/[\s,]+/).map((dash) => numberOf(dash) * scale);
  return {
    data: commands.join(" "),
    // A single straight line encloses nothing.
    fill: commands.length === 2 && commands[1].startsWith("L") ? null : paintOf("fill", context),
    isEvenOdd: style["fill-rule"] === "evenodd",
    stroke: paintOf("stroke", context),
    weight: numberOf(style["stroke-width"], 1) * scale,
    dashes: dashes.some((dash) => dash > 0) ? dashes : [],
    tips: [tipOf(target(style["marker-start"], context)), tipOf(target(style["marker-end"], context))],
  };
}
