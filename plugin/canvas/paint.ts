import type { Color } from "../../figure/model/settings.js";
import { ancestorsOf } from "./tree.js";

type Paints = readonly Paint[] | PluginAPI["mixed"];

function hexOf({ r, g, b }: RGB): Color {
  return `#${[r, g, b].map((channel) => (256 + Math.round(channel * 255)).toString(16).slice(1)).join("")}`;
}

function rgbOf(color: Color): RGB {
  const [r, g, b] = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16) / 255);
  return { r, g, b };
}

export function solid(color: Color): SolidPaint[] {
  return [{ type: "SOLID", color: rgbOf(color), visible: true, opacity: 1 }];
}

function visiblePaints(paints: Paints): Paint[] {
  return typeof paints === "symbol" ? [] : paints.filter((paint) => paint.visible !== false && paint.opacity !== 0);
}

export function fillsOf(node: SceneNode): Paint[] {
  return "fills" in node ? visiblePaints(node.fills) : [];
}

export function hasImage(node: SceneNode): boolean {
  return fillsOf(node).some(({ type }) => type === "IMAGE");
}

/** The colour of the topmost paint that has one. A gradient gives its first. */
export function colorOf(paints: Paints): Color | null {
  for (const paint of visiblePaints(paints).reverse()) {
    if (paint.type === "SOLID") return hexOf(paint.color);
    if ("gradientStops" in paint && paint.gradientStops.length > 0) return hexOf(paint.gradientStops[0].color);
  }
  return null;
}

/** A layer's fill, or its stroke, or that of the first layer in it. */
export function layerColor(node: SceneNode): Color | null {
  const own = colorOf(fillsOf(node)) ?? ("strokes" in node ? colorOf(node.strokes) : null);
  if (own !== null || !("children" in node)) return own;
  const [first] = node.children;
  return first === undefined ? null : layerColor(first);
}

interface Finish {
  opacity?: number;
  blendMode?: BlendMode;
  effects?: { type: string }[];
}

/** A layer's opacity, blend mode and effects, where they differ from a new layer's. */
export function finishOf({ opacity, blendMode, effects }: GroupNode | TextNode): Finish {
  return {
    ...(opacity !== 1 && { opacity }),
    ...(blendMode !== "PASS_THROUGH" && { blendMode }),
    ...(effects.length > 0 && { effects: effects.map((effect) => ({ ...effect })) }),
  };
}

/** What shows round a layer. */
export function colorBehind(node: SceneNode): Color {
  for (const ancestor of ancestorsOf(node)) {
    const color = colorOf(fillsOf(ancestor).filter(({ opacity = 1 }) => opacity > 0.5));
    if (color !== null) return color;
  }
  return colorOf(figma.currentPage.backgrounds) ?? "#ffffff";
}

function brightness(color: Color): number {
  const { r, g, b } = rgbOf(color);
  return 0.3 * r + 0.59 * g + 0.11 * b;
}

/** This colour where it shows on the background, and otherwise black or white. */
export function inkOn(background: Color, color: Color): Color {
  if (Math.abs(brightness(color) - brightness(background)) > 0.35) return color;
  return brightness(background) > 0.5 ? "#000000" : "#ffffff";
}
