// What a problem file means when it names no look and no style: an unstyled drawing, with the library's spacing.
// Builds depend on these numbers, so they stay as they were released.
import { areParallel } from "../../src/problem/plain.js";
import { isUpright } from "../../src/problem/sides.js";
import type { Options } from "../../src/problem/types.js";
import { berthOf } from "../plan/metrics.js";
import type { Plan } from "../plan/plan.js";
import type { Measure } from "../text/measure.js";
import { widest } from "../text/wrap.js";
import type { ProblemFile } from "./schema.js";
import { LINE_HEIGHT, unwrappedLines, typographyOfFile } from "./typeset.js";
import type { FramedFile } from "./read.js";
import type { Style } from "../model/settings.js";

/** Bold text is at most this much wider. */
export const BOLD_WIDTH = 1.12;

export function isUnstyled({ look, style }: ProblemFile): boolean {
  return look === undefined && style === undefined;
}

/** Whether labels stand side by side. */
function isInRows({ options }: ProblemFile): boolean {
  return !options?.rotate && !(options?.sides ?? []).every(isUpright);
}

/** In proportion to the text, so that a poster looks like a thumbnail enlarged. */
export function unstyledDefaults(file: ProblemFile, em: number): Partial<Style> {
  const weight = em / 14;
  return {
    weight,
    color: file.color ?? "#1e1e1e",
    cornerRadius: 0,
    dotSize: em / 3 + weight,
    air: em * (isInRows(file) && !file.options?.sides?.some(isUpright) ? 0.15 : 0.3),
    groupMarks: file.groups?.some(({ name, heading }) => name && heading) ? "headings" : "none",
  };
}

/**
 * A file that sizes its own labels is solved just as the library would solve it. Other files get the library's defaults
 * at 12 px, except that labels side by side, wrapped ones and balloons need more space to read as separate things.
 */
function unstyledSpacing(file: FramedFile, { figure, style, labels, measure }: Plan): Options {
  if (file.sites.every(({ label }) => label.width !== undefined && label.height !== undefined)) return {};
  const { size } = typographyOfFile(file, measure);
  const ems = (count: number): number => Math.max(1, Math.round(count * size));
  const isWrapped = file.sites.some(
    (site, at) =>
      site.label.width === undefined &&
      (labels.get(site.id)?.size.wrapped || figure.terms[at].text !== unwrappedLines(site).join("\n")),
  );
  const gap = style.balloons ? 1 / 3 : isInRows(file) ? 1 : isWrapped && !style.numbered ? 2 / 3 : 1 / 6;
  return { gap: ems(gap), clearance: ems(1 / 4), margin: ems(4 / 3) };
}

/** Crowds are rerouted, and straight leaders keep off other dots, unless the file sets a clearance of its own. */
export function unstyledOptions(file: FramedFile, plan: Plan): Options {
  const { leader = "auto", clearance, boundary, sides = ["right"] } = file.options ?? {};
  return {
    ...unstyledSpacing(file, plan),
    ...(leader === "auto" && boundary !== "outline" && areParallel(sides) && { reroute: true }),
    ...(leader === "straight" && clearance === undefined && { berth: berthOf(plan) }),
  };
}

/** The room includes some space that sets the heading off from the label before it. */
export function flushHeadingRoom({ sides, metrics, measure }: Plan, name: string): number {
  const { em, typography } = metrics;
  return Math.ceil(isUpright(sides[0]) ? (LINE_HEIGHT + 0.5) * em : measure(name, typography) * BOLD_WIDTH + 1.5 * em);
}

/** Whether all labels have one box, which is as large as the last of their numbers and far too small for most names. */
export function hasNumberBoxes(file: FramedFile, measure: Measure): boolean {
  const { sites, fontSize, options } = file;
  const { width, height } = sites.at(0)?.label ?? {};
  if (!isUnstyled(file) || !fontSize || !width || !height || options?.clearance === undefined) return false;
  const typography = typographyOfFile(file, measure);
  const tooWide = sites.filter(
    (site) => widest(unwrappedLines(site), (line) => measure(line, typography)) > 1.5 * width,
  );
  return (
    sites.every(({ label }) => label.width === width && label.height === height) &&
    width <= 0.8 * fontSize * `${sites.length}`.length + 1 &&
    2 * tooWide.length > sites.length
  );
}
