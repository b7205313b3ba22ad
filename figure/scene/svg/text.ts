// A text of an SVG as lines on baselines.
import type { Box, Point } from "../../../src/problem/types.js";
import { type Align, distance, enclose, toward } from "../../geometry.js";
import { compose, type Matrix, rotation, scaleOf, translation } from "../../matrix.js";
import type { Typography } from "../../model/figure.js";
import { flatten } from "../../picture/path.js";
import type { Measure } from "../../text/measure.js";
import { type Context, isShown, type Paint, paintOf, target } from "./context.js";
import { elementsIn, hrefOf, type XmlElement } from "./element.js";
import { lengthOf } from "./lengths.js";
import { type Run, runsOf } from "./runs.js";
import { commandsOf } from "./shape.js";

/** Its lengths are in the text's own units. */
interface SvgLine {
  words: string;
  /** The run whose style stands for the line: the first of the largest. */
  main: Run;
  /** The point of its baseline that it is aligned to. */
  origin: Point;
  box: Box;
}

export interface SvgText {
  lines: SvgLine[];
  /** From its own units to the space that the drawing is read into. */
  transform: Matrix;
  align: Align;
  fill: Paint | null;
  /** It draws nothing. */
  isHidden: boolean;
}

/** In ems: how far letters reach above and below the baseline. */
export const ASCENT = 0.8;
const DESCENT = 0.2;
/** In ems: a smaller step down is a subscript, and a smaller step along is kerning. */
const [LEAST_LEADING, LEAST_GAP] = [0.6, 0.5];
const SHARE_BEFORE = { left: 0, center: 0.5, right: 1 };
/** In ems: how far below the stated point the baseline lies. */
const DROPS: [name: RegExp, drop: number][] = [
  [/middle|central/, 0.3],
  [/hanging|before-edge|top/, ASCENT],
  [/after-edge|bottom|ideographic/, -DESCENT],
];

function alignOf({ style }: Context): Align {
  const anchor = style["text-anchor"];
  return anchor === "middle" ? "center" : (anchor === "end") !== (style.direction === "rtl") ? "right" : "left";
}

/** The type of a run, with its size times `scale`. */
export function typographyOf(context: Context, scale = 1): Typography {
  const { style, em } = context;
  const isBold = /bold|[6-9]00/.test(style["font-weight"] ?? "");
  const isItalic = /italic|oblique/.test(style["font-style"] ?? "");
  return {
    family: (style["font-family"] ?? "").split(",")[0].replace(/["']/g, "").trim() || "Arial",
    style: [isBold && "Bold", isItalic && "Italic"].filter(Boolean).join(" ") || "Regular",
    size: em * scale,
    lineHeight: 1.2 * em * scale,
    color: paintOf("fill", context)?.color ?? "#000000",
  };
}

function widthOf(words: string, context: Context, measure: Measure): number {
  const [letter, word] = ["letter", "word"].map((kind) => lengthOf(context.style[`${kind}-spacing`], context.em) ?? 0);
  return measure(words, typographyOf(context)) + letter * words.length + word * (words.split(" ").length - 1);
}

interface SetRun extends Run {
  left: number;
  right: number;
  origin: Point;
}

/** Each run that states a position begins a chunk, which is aligned to that position as a whole. */
function setRuns(runs: readonly Run[], measure: Measure): SetRun[] {
  const chunks: SetRun[][] = [];
  let [x, y] = [0, 0];
  for (const [at, run] of runs.entries()) {
    const isPlaced = (each: Run | undefined): boolean => (each?.x ?? each?.y) !== undefined;
    if (at === 0 || isPlaced(run)) chunks.push([]);
    x = (run.x ?? x) + (run.dx ?? 0);
    y = (run.y ?? y) + (run.dy ?? 0);
    const left = x;
    x += widthOf(at === runs.length - 1 ? run.words.trimEnd() : run.words, run.context, measure);
    chunks[chunks.length - 1].push({ ...run, left, right: x, origin: [left, y] });
  }
  return chunks.flatMap((chunk) => {
    const shift = SHARE_BEFORE[alignOf(chunk[0].context)] * (chunk[chunk.length - 1].right - chunk[0].left);
    return chunk.map((run) => ({ ...run, left: run.left - shift, right: run.right - shift }));
  });
}

/** The box of its letters, without the spaces at its ends. */
function boxOf({ words, context, left, origin }: SetRun, measure: Measure): Box {
  const { style, em } = context;
  const baseline = style["dominant-baseline"] ?? style["alignment-baseline"] ?? "";
  const drop = DROPS.find(([name]) => name.test(baseline))?.[1] ?? 0;
  return {
    x: left + widthOf(words.slice(0, words.length - words.trimStart().length), context, measure),
    y: origin[1] + (drop - ASCENT) * em,
    width: Math.max(0, widthOf(words.trim(), context, measure)),
    height: (ASCENT + DESCENT) * em,
  };
}

function linesOf(runs: readonly SetRun[], measure: Measure): SvgLine[] {
  const lines: SvgLine[] = [];
  for (const run of runs) {
    const line = lines.at(-1);
    if (run.words.trim() === "") {
      if (line) line.words += " ";
      continue;
    }
    const box = boxOf(run, measure);
    const em = Math.max(run.context.em, line?.main.context.em ?? 0);
    if (line === undefined || Math.abs(run.origin[1] - line.origin[1]) >= LEAST_LEADING * em) {
      lines.push({ words: run.words, main: run, origin: run.origin, box });
      continue;
    }
    line.words += (box.x - line.box.x - line.box.width > LEAST_GAP * em ? " " : "") + run.words;
    line.box = enclose([line.box, box]);
    if (run.context.em > line.main.context.em) line.main = run;
  }
  return lines.map((line) => ({ ...line, words: line.words.replace(/ +/g, " ").trim() }));
}

/** Text on a path is taken to run straight, along the path's direction where the text starts. */
function ontoPath(text: XmlElement, context: Context): Matrix | undefined {
  const span = elementsIn(text).find(({ localName }) => localName === "textPath");
  const data = span && target(hrefOf(span), context)?.attributes.d;
  const points = flatten(commandsOf(data ?? "", translation(0, 0))).flatMap((subpath) => subpath.points);
  const steps = points.slice(1).map((point, at) => distance(points[at], point));
  const length = steps.reduce((sum, step) => sum + step, 0);
  let rest = lengthOf(span?.attributes.startOffset, context.em, length) ?? 0;
  for (const [at, step] of steps.entries()) {
    const [from, to] = [points[at], points[at + 1]];
    if (step > 0 && rest <= step) {
      return compose(translation(...toward(from, to, rest)), rotation(Math.atan2(to[1] - from[1], to[0] - from[0])));
    }
    rest -= step;
  }
  return undefined;
}

function leavesInk({ context }: Run): boolean {
  const isPainted = [paintOf("fill", context), paintOf("stroke", context)].some((paint) => paint && paint.opacity > 0);
  return isShown(context) && context.alpha > 0 && isPainted;
}

/** Null for a text without words or without size. */
export function readText(text: XmlElement, context: Context, measure: Measure): SvgText | null {
  const runs = setRuns(runsOf(text, context), measure).filter((run) => run.context.em > 0);
  const isHidden = !runs.some((run) => run.words.trim() !== "" && leavesInk(run));
  const lines = linesOf(isHidden ? runs : runs.filter(leavesInk), measure);
  const onPath = ontoPath(text, context);
  const transform = onPath ? compose(context.transform, onPath) : context.transform;
  if (lines.length === 0 || !(scaleOf(transform) > 0)) return null;
  const first = lines[0].main.context;
  return { lines, transform, align: alignOf(first), fill: paintOf("fill", first), isHidden };
}
