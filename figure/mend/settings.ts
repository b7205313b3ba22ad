// The ways in which a label's words can be set, before it is moved.
import type { Box, Point } from "../../src/problem/types.js";
import { type Align, boundsOf, centre, sum } from "../geometry.js";
import { carry, compose, cornersOf, rotation, translation } from "../matrix.js";
import type { ReadLabel } from "../recognise/types.js";
import { hyphenated } from "../text/spans.js";
import { balancedWidth, oneLine, ownLines, wrapLines } from "../text/wrap.js";
import type { MendOptions, SetLine } from "./change.js";
import { endOf } from "./follow.js";
import { PRICES } from "./prices.js";

export interface Setting {
  box: Box;
  lines?: SetLine[];
  align: Align;
  scale: number;
  price: number;
}

type Line = Omit<SetLine, "at">;
type Width = (words: string, like: number) => number;

const SCALES = [1, 0.9, 0.8, 0.7];
const MORE_LINES = 3;
/** From one baseline to the next, in ems, for a label that had only one. */
const PITCH = 1.12;
const SHARES: Record<Align, number> = { left: 0, center: 0.5, right: 1 };

export function linesOf({ texts, words, box, size }: ReadLabel): { words: string; box: Box; size: number }[] {
  const lines = texts.flatMap((text) => text.lines ?? [text]);
  return lines.length > 0 ? lines : [{ words, box, size }];
}

/** Lines in a smaller type, such as a gloss under a name, get their share of the new words. */
function partsOf(label: ReadLabel, words: string): Line[] {
  const old = linesOf(label);
  const own = ownLines(words).map(oneLine).filter(Boolean);
  if (own.length > 1) return own.map((line, at) => ({ words: line, like: Math.min(at, old.length - 1) }));
  const all = oneLine(words).split(" ");
  const like = old.findIndex(({ size }) => Math.abs(size - old[0].size) > 0.05 * size);
  const count = (lines: typeof old): number => sum(lines.map((line) => oneLine(line.words).split(" ").length));
  const bracket = like > 0 && old[like].words.startsWith("(") ? all.findIndex((word) => word.startsWith("(")) : -1;
  const cut = bracket > 0 ? bracket : count(old) === all.length ? count(old.slice(0, like)) : 0;
  if (like < 0 || cut === 0) return [{ words: all.join(" "), like: 0 }];
  return [
    { words: all.slice(0, cut).join(" "), like: 0 },
    { words: all.slice(cut).join(" "), like },
  ];
}

/** From the fewest lines to the most, each as even as it can be. */
function wrappingsOf(parts: Line[], most: number, widthOf: Width): Line[][] {
  const widestOf = (lines: Line[]): number => Math.max(...lines.map(({ words, like }) => widthOf(words, like)));
  const wrappings = [parts];
  for (let last = parts; last.length < most; wrappings.push(last)) {
    const limit = 0.99 * widestOf(last);
    const next = parts.flatMap(({ words, like }) => {
      const width = (line: string): number => widthOf(hyphenated(line), like);
      // The even width is that of a line, which must still fit.
      const even = balancedWidth(words, limit, width) * (1 + 1e-9);
      return wrapLines(words, Math.min(even, limit), width).map((line) => ({ words: hyphenated(line), like }));
    });
    if (widestOf(next) > limit) break;
    last = next;
  }
  return wrappings;
}

/** New words are aligned toward their leaders, so they grow away from them, also in a wider font than was measured. */
function alignOf(label: ReadLabel): Align {
  const { box, leaders, align, size } = label;
  if (leaders.length === 0) return align;
  const margin = Math.min(size, box.width / 4);
  const sides = leaders.map((leader): Align => {
    const [x, y] = endOf(leader);
    if (y > box.y + size / 4 && y < box.y + box.height - size / 4) return x < centre(box)[0] ? "left" : "right";
    return x < box.x + margin ? "left" : x > box.x + box.width - margin ? "right" : "center";
  });
  if (sides[0] !== "center" && sides.every((side) => side === sides[0])) return sides[0];
  return linesOf(label).length > 1 ? align : "center";
}

/** Every way to set new words where the old ones stood. */
export function settingsOf<Source>(
  label: ReadLabel<Source>,
  words: string,
  measure: MendOptions<Source>["measure"],
): Setting[] {
  const old = linesOf(label);
  const widthOf: Width = (line, like) => measure(line, label, like);
  const angle = label.texts.at(0)?.angle ?? 0;
  const isLevel = Math.abs(angle) < 0.01;
  const oldCount = Math.max(old.length, ownLines(label.words).length);
  const tall = isLevel && label.texts.length > 0 && old.length === oldCount ? old[0].box.height / old[0].size : 1;
  const drop = old.length > 1 ? centre(old[1].box)[1] - centre(old[0].box)[1] : 0;
  const oldPitch = old.length > 1 ? (2 * drop) / (old[0].size + old[1].size) : 0;
  const pitch = isLevel && oldPitch > 0.8 && oldPitch < 1.6 ? oldPitch : PITCH;
  const oldWidth = isLevel ? label.box.width : Math.max(...old.map((line, like) => widthOf(line.words, like)));
  const place = compose(translation(...centre(label.box)), rotation(angle));

  const set = (lines: Line[], align: Align, scale: number, lean: number): Setting => {
    const sizes = lines.map(({ like }) => old[like].size * scale);
    const width = scale * Math.max(...lines.map((line) => widthOf(line.words, line.like)));
    const middles = sizes.map((size, at) => pitch * (sum(sizes.slice(0, at)) + (size - sizes[0]) / 2));
    const height = middles[middles.length - 1] + (tall * (sizes[0] + sizes[sizes.length - 1])) / 2;
    const [x, grown] = [(SHARES[align] - 0.5) * oldWidth, isLevel ? height - label.box.height : 0];
    const y = (lean * grown - height) / 2;
    const at = (line: number): Point => carry(place, [x, y + (tall * sizes[0]) / 2 + middles[line]]);
    const shrink = label.leaders.length > 0 ? PRICES.smallerLabel : PRICES.smallerText;
    return {
      box: boundsOf(cornersOf({ x: x - SHARES[align] * width, y, width, height }, place)),
      lines: lines.map((line, index) => ({ ...line, at: at(index) })),
      align,
      scale,
      price:
        PRICES.line * Math.abs(lines.length - oldCount) + shrink * (1 - scale) + (align === natural ? 0 : PRICES.line),
    };
  };

  const natural = alignOf(label);
  const isFree = label.leaders.length === 0 && old.length === 1;
  const aligns = isFree ? (["left", "center", "right"] as const) : [natural];
  // Further lines go below a leader that comes from above, and above one that comes from below.
  const ends = label.leaders.map((leader) => endOf(leader)[1] - label.box.y);
  const lean = Number(ends.some((y) => y < 0)) - Number(ends.some((y) => y > label.box.height));
  const wrappings = wrappingsOf(partsOf(label, words), oldCount + MORE_LINES, widthOf);
  return SCALES.flatMap((scale) => wrappings.flatMap((lines) => aligns.map((align) => set(lines, align, scale, lean))));
}
