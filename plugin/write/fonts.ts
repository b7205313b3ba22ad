import { nearestFont } from "../canvas/font-list.js";
import { inTime } from "../canvas/look-up.js";
import { DEFAULT_FONT, fontsOf } from "../canvas/text.js";

/** The fonts that loaded. They are loaded ahead, so that writing need not wait, nor give the user a turn halfway. */
export type LoadedFonts = ReadonlySet<string>;

/** Milliseconds. A font that takes longer to load counts as missing. */
const FONT_WAIT = 5000;

/** Axes change how a font is drawn, and not what has to be loaded. */
function idOf({ family, style }: FontName): string {
  return `${family}\n${style}`;
}

/** The fonts in which to set new text, best first. */
function choicesFor({ family, style }: FontName): FontName[] {
  return [
    nearestFont({ family, style }),
    { family, style: "Regular" },
    { family: DEFAULT_FONT.family, style },
    DEFAULT_FONT,
  ];
}

/** Loads the fonts of these layers, and for each that is wanted the best font that there is. */
export async function loadFonts(layers: readonly SceneNode[], wanted: readonly FontName[]): Promise<LoadedFonts> {
  const loaded = new Set<string>();
  const load = async (choices: FontName[]): Promise<void> => {
    for (const font of choices) {
      const found = await inTime(() => figma.loadFontAsync(font).then(() => true), FONT_WAIT);
      if (found) return void loaded.add(idOf(font));
    }
  };
  const lists = [...layers.flatMap(fontsOf).map((font) => [font]), ...wanted.map(choicesFor)];
  await Promise.all([...new Map(lists.map((list) => [list.map(idOf).join(), list])).values()].map(load));
  return loaded;
}

/** The wanted font under its family's own name for that style, if it loaded. */
export function loadedFont(wanted: FontName, fonts: LoadedFonts): FontName | undefined {
  return [nearestFont(wanted)].find((font) => fonts.has(idOf(font)));
}

export function fontFor(wanted: FontName, fonts: LoadedFonts): FontName {
  return choicesFor(wanted).find((font) => fonts.has(idOf(font))) ?? DEFAULT_FONT;
}

/** Whether a font that was read is the wanted one. A variable font is read with every axis, but may be stored without. */
export function isFont(read: FontName, wanted: FontName): boolean {
  const axes = Object.entries(wanted.variationSettings ?? {});
  return idOf(read) === idOf(wanted) && axes.every(([axis, value]) => read.variationSettings?.[axis] === value);
}

export function hasFonts(node: SceneNode, fonts: LoadedFonts): boolean {
  return fontsOf(node).every((font) => fonts.has(idOf(font)));
}

export function isEditable(node: SceneNode, fonts: LoadedFonts): node is TextNode {
  return node.type === "TEXT" && !node.hasMissingFont && hasFonts(node, fonts);
}

/**
 * What to do with text whose font is missing. Figma may refuse to reparent such text, or even to move it, so each is
 * tried in turn: treat it like any other, move it within the layer that it is in, or leave it in place.
 */
export type Tactic = "file" | "slide" | "leave";

export const TACTICS: readonly Tactic[] = ["file", "slide", "leave"];

/** Whether a layer must keep its parent. */
export function isStuck(node: SceneNode, { fonts, tactic }: { fonts: LoadedFonts; tactic: Tactic }): boolean {
  return tactic !== "file" && !hasFonts(node, fonts);
}
