import type { Typography } from "../../figure/model/figure.js";
import { tidy } from "./geometry.js";
import { colorOf } from "./paint.js";
import { descendants } from "./tree.js";

/** Every Figma document can load this. */
export const DEFAULT_FONT: FontName = { family: "Inter", style: "Regular" };

/** Figma does not tell what "auto" comes to. This is Inter's, and near that of most fonts. */
export function autoLineHeight(size: number): number {
  return Math.round(size * 1.21);
}

/** The node itself if it is text, or the text layers in it. */
export function textsOf(node: SceneNode): TextNode[] {
  return [node, ...descendants(node, ["TEXT"])].filter((layer) => layer.type === "TEXT");
}

/** What a label says. An object with no text in it goes by its name. */
export function wordsOf(node: SceneNode): string {
  if (node.type === "TEXT") return node.characters;
  if (node.type === "STICKY" || node.type === "SHAPE_WITH_TEXT" || node.type === "CONNECTOR")
    return node.text.characters || node.name;
  const texts = textsOf(node).filter((text) => text.visible);
  return texts.map((text) => text.characters).join(" ") || node.name;
}

/** The text that holds the words of a label of our making. In an instance, that is the first that is more than a number. */
export function captionOf(label: SceneNode): TextNode | undefined {
  const texts = textsOf(label).filter((text) => text === label || text.visible);
  return texts.find(({ characters }) => /[^\d\s.#]/.test(characters)) ?? texts[0];
}

/** The text that takes the detail in a label of our making: the next that is more than a number, or else one that says `detail`. */
export function secondTextOf(label: SceneNode, detail: string): TextNode | undefined {
  const caption = captionOf(label);
  const others = textsOf(label).filter((text) => text.visible && text !== caption);
  return (
    others.find(({ characters }) => !/^[\d\s.#]+$/.test(characters)) ??
    others.reverse().find(({ characters }) => characters === detail)
  );
}

/** The words of a label's texts other than its caption. */
export function asidesOf(label: SceneNode): string[] {
  const caption = captionOf(label);
  return textsOf(label).flatMap((text) => (text === caption ? [] : [text.characters]));
}

/** What to call a layer. The name of a text layer may be left from words that it no longer has. */
export function nameOf(node: SceneNode): string {
  return node.type === "TEXT" ? node.characters : node.name;
}

export type Segment = Pick<StyledTextSegment, "fontName" | "fontSize" | "lineHeight" | "fills" | "start" | "end">;

/** The text's runs of one style. Empty text has none, but still has a style. */
function runsOf(text: TextNode): Segment[] {
  const { fontName, fontSize, lineHeight, fills } = text;
  const mixed =
    typeof fontName === "symbol" ||
    typeof fontSize === "symbol" ||
    typeof lineHeight === "symbol" ||
    typeof fills === "symbol";
  if (mixed) return text.getStyledTextSegments(["fontName", "fontSize", "lineHeight", "fills"]);
  return [{ fontName, fontSize, lineHeight, fills: [...fills], start: 0, end: 1 }];
}

export function fontsOf(node: SceneNode): FontName[] {
  return textsOf(node).flatMap((text) => runsOf(text).map((run) => run.fontName));
}

export function lineHeightOf({ lineHeight, fontSize }: Pick<Segment, "lineHeight" | "fontSize">): number {
  if (lineHeight.unit === "AUTO") return autoLineHeight(fontSize);
  return tidy(lineHeight.value * (lineHeight.unit === "PERCENT" ? fontSize / 100 : 1));
}

/** The style of the longest run of the text. */
export function typographyOf(text: TextNode): Typography {
  return typographyOfLongest(runsOf(text));
}

/** The runs of one style between two places in a text. */
export function segmentsIn(text: TextNode, from: number, to: number): Segment[] {
  const all = runsOf(text);
  if (all.length === 1) return [{ ...all[0], start: from, end: to }];
  return all
    .map((run) => ({ ...run, start: Math.max(run.start, from), end: Math.min(run.end, to) }))
    .filter(({ start, end }) => start < end);
}

export function typographyOfLongest(segments: readonly Segment[]): Typography {
  const [{ fontName, fontSize, lineHeight, fills }] = [...segments].sort((a, b) => b.end - b.start - (a.end - a.start));
  return {
    family: fontName.family,
    style: fontName.style,
    size: tidy(fontSize),
    lineHeight: lineHeightOf({ lineHeight, fontSize }),
    color: colorOf(fills) ?? "#000000",
  };
}
