// How text stands in the box that a drawing gives it.
import type { Box } from "../../src/problem/types.js";
import { centre } from "../geometry.js";
import type { Align, TextMark } from "../model/drawing.js";
import { fontWeight, isItalic, type Measure } from "../text/measure.js";
import { widest } from "../text/wrap.js";
import { element, round, styleOf, type SvgElement } from "./svg-tree.js";

/** From the middle of a line down to its baseline, in ems. Editors and presses ignore `dominant-baseline`. */
const BASELINE = 0.34;

const SHARE: Record<Align, number> = { left: 0, center: 0.5, right: 1 };

const RIGHT_TO_LEFT = /[\u200F\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u;

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** As Unicode has it, the first letter decides. */
function isRightToLeft(text: string): boolean {
  return hasRightToLeft(/[\p{L}\u200E\u200F]/u.exec(text)?.[0] ?? "");
}

/** The box, turned a quarter about its centre if `rotated`. */
function turned(box: Box, rotated: boolean | undefined): Box {
  if (!rotated) return box;
  const [x, y] = centre(box);
  return { x: x - box.height / 2, y: y - box.width / 2, width: box.height, height: box.width };
}

/** Where each line is anchored, on its baseline, before any turn; and the turn, as a transform. */
export function setLines(text: TextMark): { x: number; share: number; ys: number[]; transform?: string } {
  const { lines, align, typography, rotated } = text;
  const box = turned(text.box, rotated);
  const top = box.y + Math.max(0, box.height - lines.length * typography.lineHeight) / 2;
  return {
    x: box.x + box.width * SHARE[align],
    share: SHARE[align],
    ys: lines.map((_, at) => top + (at + 0.5) * typography.lineHeight + BASELINE * typography.size),
    transform: rotated ? `rotate(-90 ${centre(box).map(round).join(" ")})` : undefined,
  };
}

/** What the lines take up, which may be more or less than their box. */
export function textBounds({ lines, box, align, typography, rotated }: TextMark, measure: Measure): Box {
  const length = widest(lines, (line) => measure(line, typography));
  const depth = lines.length * typography.lineHeight;
  const [width, height] = rotated ? [depth, length] : [length, depth];
  const [shareX, shareY] = rotated ? [0.5, 1 - SHARE[align]] : [SHARE[align], 0.5];
  return { x: box.x + (box.width - width) * shareX, y: box.y + (box.height - height) * shareY, width, height };
}

/** The stroke that makes a halo when it lies under the letters. */
export function haloStyle({ color, reach }: Required<TextMark>["halo"]): Record<string, string | number> {
  return { stroke: color, "stroke-width": 2 * reach, "stroke-linejoin": "round" };
}

/** With `measure`, a line in a stand-in for its font is squeezed into the room that the real one takes. */
export function textElement(text: TextMark, fontFamily: string, measure?: Measure): SvgElement {
  const { lines, typography } = text;
  const { x, share, ys, transform } = setLines(text);
  const rtl = isRightToLeft(lines.join(" "));
  const style = styleOf({
    "font-family": fontFamily,
    "font-weight": fontWeight(typography.style),
    "font-style": isItalic(typography.style) ? "italic" : "normal",
    "font-size": `${round(typography.size)}px`,
    fill: typography.color,
    stroke: "none",
    ...(text.halo && { ...haloStyle(text.halo), "paint-order": "stroke" }),
    // The direction is always stated, since "start" and "end" would otherwise follow that of the page.
    direction: rtl ? "rtl" : "ltr",
    "unicode-bidi": rtl ? "embed" : undefined,
    "text-anchor": ["start", "middle", "end"][2 * (rtl ? 1 - share : share)],
  });
  const { width } = turned(text.box, text.rotated);
  const placeOf = (at: number): SvgElement["attributes"] => {
    const isSqueezed = measure !== undefined && measure(lines[at], typography) > width + 1;
    return { x, y: ys[at], ...(isSqueezed && { textLength: width, lengthAdjust: "spacingAndGlyphs" }) };
  };
  if (lines.length === 1) return element("text", { ...placeOf(0), transform, style }, lines);
  const spans = lines.map((line, at) => element("tspan", placeOf(at), [line]));
  return element("text", { x, y: ys[0], transform, style }, spans);
}
