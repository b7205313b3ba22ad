import type { Layer } from "./layer.js";
import { compose, translation } from "../../../figure/matrix.js";
import { isEqual, type CharacterStyle } from "./properties.js";
import type { Measure } from "./store.js";

/** Inter's own line height, which stands for every font's. */
const AUTO_LINE_HEIGHT = 1.21;
const WIDE = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Extended_Pictographic}]/u;
/** A line may break after spaces and hyphens, and on either side of a wide character. */
const WORD = new RegExp(`${WIDE.source} *|(?:(?!${WIDE.source})[^ -])+-* *|[ -]+`, "gu");

/** How far along its box a line of text stands. */
export const ALIGNMENT = { LEFT: 0, JUSTIFIED: 0, TOP: 0, CENTER: 0.5, RIGHT: 1, BOTTOM: 1 };

export interface Run {
  start: number;
  end: number;
  style: CharacterStyle;
}

export interface Line {
  runs: Run[];
  width: number;
  height: number;
}

/** For where there are no fonts: the same on every machine, and near Inter's average. */
export const estimateWidth: Measure = (text, _fontName, fontSize) =>
  [...text].reduce((width, character) => width + (WIDE.test(character) ? 1 : 0.55), 0) * fontSize;

export function fontsOf({ characterStyles }: Layer): FontName[] {
  return [...new Set(characterStyles)].map(({ fontName }) => fontName);
}

export function hasMissingFont(layer: Layer): boolean {
  return fontsOf(layer).some(({ family }) => layer.store.environment.missingFonts.includes(family));
}

/** The stretches of a range over which the given fields stay the same. */
export function runsOf(layer: Layer, start: number, end: number, fields?: (keyof CharacterStyle)[]): Run[] {
  const runs: Run[] = [];
  const look = (style: CharacterStyle): unknown => fields?.map((field) => style[field]) ?? style;
  for (let at = start; at < end; at++) {
    const style = layer.characterStyles[at];
    const last = runs.at(-1);
    if (last && (last.style === style || isEqual(look(last.style), look(style)))) last.end++;
    else runs.push({ start: at, end: at + 1, style });
  }
  return runs;
}

export function shownText(layer: Layer, { start, end, style }: Run): string {
  const text = layer.characters.slice(start, end);
  return style.textCase === "UPPER" ? text.toUpperCase() : style.textCase === "LOWER" ? text.toLowerCase() : text;
}

export function spacingOf({ letterSpacing: { unit, value }, fontSize }: CharacterStyle): number {
  return unit === "PIXELS" ? value : (value * fontSize) / 100;
}

function lineHeightOf({ lineHeight, fontSize }: CharacterStyle): number {
  if (lineHeight.unit === "AUTO") return Math.round(fontSize * AUTO_LINE_HEIGHT);
  return lineHeight.unit === "PIXELS" ? lineHeight.value : (lineHeight.value * fontSize) / 100;
}

function lineOf(layer: Layer, start: number, end: number): Line {
  const runs = runsOf(layer, start, start + layer.characters.slice(start, end).trimEnd().length);
  const widths = runs.map((run) => {
    const text = shownText(layer, run);
    const { fontName, fontSize } = run.style;
    return layer.store.environment.measure(text, fontName, fontSize) + [...text].length * spacingOf(run.style);
  });
  const styles = [layer.characterStyles[start] ?? layer.characterStyles.at(-1), ...runs.map(({ style }) => style)];
  return { runs, width: widths.reduce((a, b) => a + b, 0), height: Math.max(...styles.map(lineHeightOf)) };
}

export function linesOf(layer: Layer): Line[] {
  const limit = layer.textAutoResize === "WIDTH_AND_HEIGHT" ? Infinity : layer.width + 1e-6;
  const fits = (start: number, end: number): boolean => limit === Infinity || lineOf(layer, start, end).width <= limit;
  const lines: Line[] = [];
  let end = 0;
  for (const paragraph of layer.characters.split(/[\n\u2028]/)) {
    let start = end;
    for (const word of paragraph.match(WORD) ?? []) {
      // A word that is too long for any line breaks between its letters.
      for (const [index, piece] of (fits(end, end + word.length) ? [word] : [...word]).entries()) {
        if (end > start && !fits(start, end + (index === 0 ? word : piece).length)) {
          lines.push(lineOf(layer, start, end));
          start = end;
        }
        end += piece.length;
      }
    }
    lines.push(lineOf(layer, start, end++));
  }
  return lines;
}

/** The box of a text's lines, in its own coordinates. */
export function inkOf(layer: Layer): Rect {
  const lines = linesOf(layer);
  const [width, height] = [Math.max(...lines.map((line) => line.width)), lines.reduce((sum, l) => sum + l.height, 0)];
  const x = (layer.width - width) * ALIGNMENT[layer.textAlignHorizontal];
  return { x, y: (layer.height - height) * ALIGNMENT[layer.textAlignVertical], width, height };
}

/** Sizes the box to its text, as far as its mode allows. It grows away from the edge that the text is aligned to. */
export function fitText(layer: Layer): void {
  const mode = layer.textAutoResize;
  if (mode === "NONE" || mode === "TRUNCATE") return;
  const lines = linesOf(layer);
  const width = mode === "HEIGHT" ? layer.width : Math.max(0, ...lines.map((line) => Math.ceil(line.width - 1e-6)));
  const height = Math.ceil(lines.reduce((sum, line) => sum + line.height, 0) - 1e-6);
  if (width === layer.width && height === layer.height) return;
  const shift = translation(
    (layer.width - width) * ALIGNMENT[layer.textAlignHorizontal],
    (layer.height - height) * ALIGNMENT[layer.textAlignVertical],
  );
  layer.store.update(layer, { width, height, relativeTransform: compose(layer.relativeTransform, shift) });
}

/** Replaces a range with new text in the style of the character at `like`, or of the nearest that there is. */
export function splice(layer: Layer, start: number, end: number, text: string, like: number): void {
  const before = layer.characterStyles.slice(0, layer.characters.length);
  const style = layer.characterStyles[Math.max(0, Math.min(like, before.length - 1))];
  const styles = [...before.slice(0, start), ...Array<CharacterStyle>(text.length).fill(style), ...before.slice(end)];
  const characters = layer.characters.slice(0, start) + text + layer.characters.slice(end);
  const name = layer.autoRename ? { name: characters.replace(/\s+/g, " ") } : {};
  layer.store.update(layer, { characters, characterStyles: styles.length > 0 ? styles : [style], ...name });
  fitText(layer);
}

/** New text takes the style of the old text's first character. */
export function setCharacters(layer: Layer, characters: string): void {
  splice(layer, 0, layer.characters.length, characters, 0);
}

export function setStyle(layer: Layer, patch: Partial<CharacterStyle>, start = 0, end = Infinity): void {
  const restyled = new Map([...new Set(layer.characterStyles)].map((style) => [style, { ...style, ...patch }]));
  const characterStyles = layer.characterStyles.map((style, at) =>
    at >= start && at < end ? (restyled.get(style) ?? style) : style,
  );
  layer.store.update(layer, { characterStyles });
  if (Object.keys(patch).some((name) => name !== "fills")) fitText(layer);
}
