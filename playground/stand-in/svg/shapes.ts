import type { Element } from "@xmldom/xmldom";
import svgpath from "svgpath";
import { networkOf } from "../model/vector.js";
import type { LayerSpec } from "../layer-spec.js";
import { type Context, numberOf, paintsOf, scaleOf, target } from "./context.js";

/** Null for an element that is no shape. */
function pathDataOf(element: Element): string | null {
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

/** As Figma takes it: absolute M, L, Q, C and Z, in the frame's coordinates. */
function commandsOf(data: string, [[a, c, e], [b, d, f]]: Transform): string[] {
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

/** Figma has no markers, but has caps that serve for dots and arrowheads. */
function capOf(marker: Element | undefined): StrokeCap | undefined {
  if (marker === undefined) return undefined;
  const isRound = /dot/i.test(marker.getAttribute("id") ?? "") || marker.getElementsByTagName("circle").length > 0;
  return isRound ? "CIRCLE_FILLED" : "ARROW_EQUILATERAL";
}

export function vectorOf(element: Element, context: Context): (LayerSpec & { vectorNetwork: VectorNetwork }) | null {
  const commands = commandsOf(pathDataOf(element) ?? "", context.transform);
  if (commands.length < 2) return null;
  const { style } = context;
  const scale = scaleOf(context);
  // A single straight line encloses nothing.
  const fills = commands.length === 2 && commands[1].startsWith("L") ? [] : paintsOf("fill", context);
  const windingRule = fills.length === 0 ? "NONE" : style["fill-rule"] === "evenodd" ? "EVENODD" : "NONZERO";
  const dashes = (style["stroke-dasharray"] ?? "").split(/[\s,]+/).map((dash) => numberOf(dash) * scale);
  const network = networkOf([{ windingRule, data: commands.join(" ") }]);
  const ends = { "marker-start": 0, "marker-end": network.vertices.length - 1 };
  const vertices = [...network.vertices];
  for (const [marker, at] of Object.entries(ends)) {
    const strokeCap = capOf(target(style[marker], context));
    if (strokeCap) vertices[at] = { ...vertices[at], strokeCap };
  }
  return {
    type: "VECTOR",
    vectorNetwork: { ...network, vertices },
    fills,
    strokes: paintsOf("stroke", context),
    strokeWeight: numberOf(style["stroke-width"], 1) * scale,
    dashPattern: dashes.some((dash) => dash > 0) ? dashes : [],
  };
}
