// How text stands in the box that a drawing gives it.
import type { Box } from "../../src/problem/types.js";
import { centre, sum } from "../geometry.js";
import type { Align, TextMark } from "../model/drawing.js";
import type { Typography } from "../model/figure.js";
import { fontWeight, isItalic, type Measure } from "../text/measure.js";
import { linesOf, type SetLine, widthOfSpans } from "../text/spans.js";
import { element, round, styleOf, type SvgElement } from "./svg-tree.js";

/** From the middle of a line down to its baseline, in ems. Editors and presses ignore `dominant-baseline`. */
const BASELINE = 0.34;

const SHARE: Record<Align, number> = { left: 0, center: 0.5, right: 1 };

const RIGHT_TO_LEFT = /[\u200F\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u;

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** As Unicode has it, the first letter decides. */
export function isRightToLeft(text: string): boolean {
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
  const { align, rotated } = text;
  const types = linesOf(text).map(({ typography }) => typography);
  const depthOf = (count: number): number => sum(types.slice(0, count).map(({ lineHeight }) => lineHeight));
  const box = turned(text.box, rotated);
  const top = box.y + Math.max(0, box.height - depthOf(types.length)) / 2;
  return {
    x: box.x + box.width * SHARE[align],
    share: SHARE[align],
    ys: types.map(({ lineHeight, size }, at) => top + depthOf(at) + lineHeight / 2 + BASELINE * size),
    transform: rotated ? `rotate(-90 ${centre(box).map(round).join(" ")})` : undefined,
  };
}

/** What the lines take up, which may be more or less than their box. */
export function textBounds(text: TextMark, measure: Measure): Box {
  const { box, align, rotated } = text;
  const lines = linesOf(text);
  const length = Math.max(...lines.map(({ spans }) => widthOfSpans(spans, measure)));
  const depth = sum(lines.map(({ typography }) => typography.lineHeight));
  const [width, height] = rotated ? [depth, length] : [length, depth];
  const [shareX, shareY] = rotated ? [0.5, 1 - SHARE[align]] : [SHARE[align], 0.5];
  return { x: box.x + (box.width - width) * shareX, y: box.y + (box.height - height) * shareY, width, height };
}

/** The stroke that makes a halo when it lies under the letters. */
export function haloStyle({ color, reach }: Required<TextMark>["halo"]): Record<string, string | number> {
  return { stroke: color, "stroke-width": 2 * reach, "stroke-linejoin": "round" };
}

/** The CSS that selects a family. */
type StackOf = (family: string) => string;

function typeStyle({ family, style, size, color }: Typography, stackOf: StackOf): Record<string, string | number> {
  return {
    "font-family": stackOf(family),
    "font-weight": fontWeight(style),
    "font-style": isItalic(style) ? "italic" : "normal",
    "font-size": `${round(size)}px`,
    fill: color,
  };
}

/** Each span states only how it differs from its text. Scripts are moved by `dy`, since not every viewer knows `baseline-shift`. */
function contentOf({ spans }: SetLine, usual: Typography, stackOf: StackOf): SvgElement["children"] {
  const inherited = typeStyle(usual, stackOf);
  return spans.map(({ text, typography, rise }, at) => {
    const own = Object.entries(typeStyle(typography, stackOf)).filter(([name, value]) => inherited[name] !== value);
    const [style, dy] = [styleOf(Object.fromEntries(own)), (spans[at - 1]?.rise ?? 0) - rise];
    return style || dy ? element("tspan", { dy: dy || undefined, style: style || undefined }, [text]) : text;
  });
}

/** With `measure`, a line in a stand-in for its font is squeezed into the room that the real one takes. */
export function textElement(text: TextMark, stackOf: StackOf, measure?: Measure): SvgElement {
  const { lines, typography } = text;
  const { x, share, ys, transform } = setLines(text);
  const rtl = isRightToLeft(lines.join(" "));
  const style = styleOf({
    ...typeStyle(typography, stackOf),
    stroke: "none",
    ...(text.halo && { ...haloStyle(text.halo), "paint-order": "stroke" }),
    // The direction is always stated, since "start" and "end" would otherwise follow that of the page.
    direction: rtl ? "rtl" : "ltr",
    "unicode-bidi": rtl ? "embed" : undefined,
    "text-anchor": ["start", "middle", "end"][2 * (rtl ? 1 - share : share)],
  });
  const { width } = turned(text.box, text.rotated);
  const set = linesOf(text);
  const placeOf = (at: number): SvgElement["attributes"] => {
    const isSqueezed = measure !== undefined && widthOfSpans(set[at].spans, measure) > width + 1;
    return { x, y: ys[at], ...(isSqueezed && { textLength: width, lengthAdjust: "spacingAndGlyphs" }) };
  };
  const contents = set.map((line) => contentOf(line, typography, stackOf));
  // Some viewers drop the spaces at the ends of a span.
  const whole = { transform, style, "xml:space": text.runs && "preserve" };
  if (lines.length === 1) return element("text", { ...placeOf(0), ...whole }, contents[0]);
  const spans = contents.map((content, at) => element("tspan", placeOf(at), content));
  return element("text", { x, y: ys[0], ...whole }, spans);
}
