// A drawing as SVG, for the panel's preview and for the command line alike.
import type { Box, Point } from "../../src/problem/types.js";
import { centre } from "../geometry.js";
import {
  type Drawing,
  isLabel,
  isPath,
  type Mark,
  type Path,
  type PathMark,
  ROLES,
  type TextMark,
} from "../model/drawing.js";
import type { LineStyle } from "../model/figure.js";
import { hullOf, pathData, rectangleOf } from "../model/paths.js";
import type { Key } from "../model/settings.js";
import { cssFont, type Measure } from "../text/measure.js";
import { arrowhead } from "./arrowhead.js";
import { roundedPath } from "./paths.js";
import { textElement } from "./svg-text.js";
import { element, round, styleOf, type SvgElement } from "./svg-tree.js";

export interface SvgOptions {
  /** Wraps each mark in a group with its owner as `data-key` and its role as `data-part`, with something for the pointer to hit. */
  interactive?: boolean;
  /** The address of a picture of each label that is a frame or an instance. */
  pictures?: ReadonlyMap<Key, string>;
  /** Halos that let the artwork show through, and that go round the dots too. */
  softHalos?: boolean;
  /** Sets text otherwise than as the preview does. */
  setText?: (text: TextMark) => SvgElement;
}

/** How wide a leader is to the pointer, in screen pixels. */
const HIT_WIDTH = 8;
const SOFT_OPACITY = 0.7;

function listOf(points: readonly Point[]): string {
  return points.map((point) => point.map(round).join(",")).join(" ");
}

function line(
  path: Path & { fill?: string },
  { color, weight, dash, cornerRadius }: LineStyle,
  opacity?: number,
): SvgElement {
  const { points, curves, closed, fill = "none" } = path;
  const box = rectangleOf(path);
  const style = styleOf({
    fill,
    stroke: color,
    "stroke-width": weight,
    ...(!box && { "stroke-linecap": "round", "stroke-linejoin": "round" }),
    "stroke-dasharray": dash.length > 0 ? dash.map(round).join(" ") : undefined,
    opacity,
  });
  if (box) return rectangle(box, cornerRadius, style);
  if (curves || closed) return element("path", { d: pathData(path, ([x, y]) => [round(x), round(y)]), style });
  if (cornerRadius === 0) return element("polyline", { points: listOf(points), style });
  const d = roundedPath(points, cornerRadius).replace(/[\d.]+(e[-+]\d+)?/g, (number) => `${round(Number(number))}`);
  return element("path", { d, style });
}

function rectangle(box: Box, radius: number, style: string): SvgElement {
  const [cx, cy] = centre(box);
  const isRound = [box.width, box.height].every((length) => round(length) === round(2 * radius));
  return isRound ? element("circle", { cx, cy, r: radius, style }) : element("rect", { ...box, rx: radius, style });
}

function dot([cx, cy]: Point, size: number, fill: string, opacity?: number): SvgElement {
  return element("circle", { cx, cy, r: size / 2, style: styleOf({ fill, stroke: "none", opacity }) });
}

function tipOf(mark: PathMark): SvgElement[] {
  const { points, stroke, tip } = mark;
  if (!tip) return [];
  const { color = stroke.color } = tip;
  if (tip.kind === "dot") return [dot(points[0], tip.size, color)];
  const style = styleOf({ fill: color, stroke: "none" });
  return [element("polygon", { points: listOf(arrowhead(hullOf(mark), tip.size)), style })];
}

function turnedOf({ turned, stroke }: PathMark): SvgElement[] {
  return turned?.stretches.map((points) => line({ points }, { ...stroke, color: turned.color })) ?? [];
}

function haloOf({ points, haloPoints = points, curves, closed, stroke, tip }: PathMark, isSoft = false): SvgElement[] {
  const { halo } = stroke;
  if (halo === null) return [];
  const under = line(
    { points: haloPoints, curves, closed },
    { ...stroke, ...halo, dash: [] },
    isSoft ? SOFT_OPACITY : undefined,
  );
  if (!isSoft || tip?.kind !== "dot") return [under];
  return [under, dot(points[0], tip.size + halo.weight - stroke.weight, halo.color, SOFT_OPACITY)];
}

/** What the pointer hits where a mark itself is too thin. */
function targetOf(mark: Mark): SvgElement {
  if (mark.kind === "text") return element("rect", { ...mark.box, fill: "transparent" });
  const wide = { "stroke-width": HIT_WIDTH, "vector-effect": "non-scaling-stroke", "pointer-events": "stroke" };
  return element("path", { d: pathData(mark, (point) => point), fill: "none", ...wide });
}

/** The elements of a drawing in figure space, in named groups from the bottom up. */
export function svgLayers(drawing: Drawing, measure: Measure, options: SvgOptions): Record<string, SvgElement[]> {
  const { interactive, pictures, softHalos } = options;
  const previewText = (text: TextMark): SvgElement =>
    textElement(text, (family) => cssFont({ ...text.typography, family }).replace(/^.*?px /, ""), measure);
  const { setText = previewText } = options;
  const elementsOf = (mark: Mark): SvgElement[] => {
    if (mark.kind === "path") return [line(mark, mark.stroke), ...turnedOf(mark), ...tipOf(mark)];
    const href = isLabel(mark) ? pictures?.get(mark.owner) : undefined;
    return [href === undefined ? setText(mark) : element("image", { href, ...mark.box })];
  };

  const layers: Record<string, SvgElement[]> = {
    halos: drawing.filter(isPath).flatMap((path) => haloOf(path, softHalos)),
  };
  for (const { group } of Object.values(ROLES)) layers[group] = [];
  for (const mark of drawing) {
    if (mark.kind === "text" && mark.hidden) continue;
    const { role, owner, isCallout } = mark;
    const table = { "data-table": mark.kind === "text" && mark.inTable ? "" : undefined };
    const data = { "data-key": owner ?? undefined, "data-part": role, "data-callout": isCallout ? "" : undefined };
    const shown = elementsOf(mark);
    layers[ROLES[role].group].push(
      ...(interactive ? [element("g", { ...data, ...table }, [...shown, targetOf(mark)])] : shown),
    );
  }
  return layers;
}
