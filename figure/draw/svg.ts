// A drawing as SVG, for the panel's preview and for the command line alike.
import type { Point } from "../../src/problem/types.js";
import { centre } from "../geometry.js";
import type { BalloonMark, Drawing, LeaderMark } from "../model/drawing.js";
import type { LineStyle } from "../model/figure.js";
import type { Key } from "../model/settings.js";
import { cssFont, type Measure } from "../text/measure.js";
import { arrowhead } from "./arrowhead.js";
import { roundedPath } from "./paths.js";
import { type Paragraph, paragraphsOf, textElement } from "./svg-text.js";
import { element, round, styleOf, type SvgElement } from "./svg-tree.js";

/** From the bottom up. */
export type Layers = Record<"halos" | "leaders" | "brackets" | "balloons" | "labels", SvgElement[]>;

export interface SvgOptions {
  /** Wraps each part in a group with `data-key` and `data-part`, with something for the pointer to hit. */
  interactive?: boolean;
  /** The address of a picture of each label that is a frame or an instance. */
  pictures?: ReadonlyMap<Key, string>;
  /** Halos that let the artwork show through, and that go round the dots too. */
  softHalos?: boolean;
  /** Sets text otherwise than as the preview does. */
  setText?: (paragraph: Paragraph) => SvgElement;
}

/** How wide a leader is to the pointer, in screen pixels. */
const HIT_WIDTH = 8;
const SOFT_OPACITY = 0.7;

function listOf(points: readonly Point[]): string {
  return points.map((point) => point.map(round).join(",")).join(" ");
}

function line(points: Point[], { color, weight, dash, cornerRadius }: LineStyle, opacity?: number): SvgElement {
  const style = styleOf({
    fill: "none",
    stroke: color,
    "stroke-width": weight,
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
    "stroke-dasharray": dash.length > 0 ? dash.map(round).join(" ") : undefined,
    opacity,
  });
  if (cornerRadius === 0) return element("polyline", { points: listOf(points), style });
  const d = roundedPath(points, cornerRadius).replace(/[\d.]+(e[-+]\d+)?/g, (number) => `${round(Number(number))}`);
  return element("path", { d, style });
}

function dot([cx, cy]: Point, size: number, fill: string, opacity?: number): SvgElement {
  return element("circle", { cx, cy, r: size / 2, style: styleOf({ fill, stroke: "none", opacity }) });
}

function tipOf({ points, stroke, tip }: LeaderMark): SvgElement[] {
  if (tip === null) return [];
  if (tip.kind === "dot") return [dot(points[0], tip.size, stroke.color)];
  const style = styleOf({ fill: stroke.color, stroke: "none" });
  return [element("polygon", { points: listOf(arrowhead(points, tip.size)), style })];
}

function haloOf({ points, haloPoints = points, stroke, tip }: LeaderMark, isSoft = false): SvgElement[] {
  const { halo } = stroke;
  if (halo === null) return [];
  const under = line(haloPoints, { ...stroke, ...halo, dash: [] }, isSoft ? SOFT_OPACITY : undefined);
  if (!isSoft || tip?.kind !== "dot") return [under];
  return [under, dot(points[0], tip.size + halo.weight - stroke.weight, halo.color, SOFT_OPACITY)];
}

function balloonOf({ box, stroke, fill }: BalloonMark): SvgElement {
  const style = styleOf({ fill, stroke: stroke.color, "stroke-width": stroke.weight });
  const [[cx, cy], r] = [centre(box), Math.min(box.width, box.height) / 2];
  const isRound = round(box.width) === round(box.height);
  return isRound ? element("circle", { cx, cy, r, style }) : element("rect", { ...box, rx: r, style });
}

function hitLine({ points }: LeaderMark): SvgElement {
  const wide = { "stroke-width": HIT_WIDTH, "vector-effect": "non-scaling-stroke", "pointer-events": "stroke" };
  return element("polyline", { points: listOf(points), fill: "none", ...wide });
}

/** The elements of a drawing, in figure space. */
export function svgLayers(drawing: Drawing, measure: Measure, options: SvgOptions): Layers {
  const { interactive, pictures, softHalos } = options;
  const previewText = (paragraph: Paragraph): SvgElement =>
    textElement(paragraph, cssFont(paragraph.typography).replace(/^.*?px /, ""), measure);
  const { setText = previewText } = options;
  const part = (key: Key | null, name: string, shown: SvgElement[], ...hit: SvgElement[]): SvgElement[] =>
    interactive ? [element("g", { "data-key": key ?? undefined, "data-part": name }, [...shown, ...hit])] : shown;

  return {
    halos: drawing.leaders.flatMap((leader) => haloOf(leader, softHalos)),
    leaders: drawing.leaders.flatMap((leader) =>
      part(leader.key, "leader", [line(leader.points, leader.stroke), ...tipOf(leader)], hitLine(leader)),
    ),
    brackets: drawing.brackets.map(({ points, stroke }) => line(points, stroke)),
    balloons: (drawing.balloons ?? []).flatMap((balloon) => part(balloon.key, "balloon", [balloonOf(balloon)])),
    labels: paragraphsOf(drawing).flatMap((paragraph) => {
      const { key, box } = paragraph;
      const href = paragraph.part === "label" && key !== null ? pictures?.get(key) : undefined;
      const shown = href === undefined ? setText(paragraph) : element("image", { href, ...box });
      return part(key, paragraph.part, [shown], element("rect", { ...box, fill: "transparent" }));
    }),
  };
}
