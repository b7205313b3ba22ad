// A leader that would be lost in the artwork changes colour for that stretch, as an illustrator's turns white on black.
import type { Point } from "../../src/problem/types.js";
import { contrast, legible } from "../color.js";
import { distance, toward } from "../geometry.js";
import type { Path, PathMark } from "../model/drawing.js";
import { bezier } from "../picture/path.js";
import { LINE_CONTRAST } from "../plan/metrics.js";
import type { Setup } from "../plan/setup.js";
import { type Backdrop, differenceOf, prevailing } from "./backdrop.js";

/** In ems. The eye follows a leader across an outline or a speck, but not so far through its own colour. */
const LOST = 2;
/** In ems. An end has nothing beyond it to lead the eye, so it is lost sooner. */
const LOST_AT_END = 0.75;
/** In ems. A glimpse of the leader that is no longer than this does not end a stretch. */
const GLIMPSE = 0.34;
/** A line that differs so much from its ground, from 0 to 255, shows by its hue even if it is just as dark. */
const OTHER_HUE = 128;
/** A hairline needs far more contrast than a letter to look as strong. */
const TURNED_CONTRAST = 12;
const STEPS_PER_EM = 12;
const MOST_STEPS = 1000;

interface Step {
  point: Point;
  /** Whether the path changes direction here. */
  turns: boolean;
}

function stepsAlong({ points, curves }: Path, step: number): Step[] {
  const steps = points.slice(1).flatMap((to, at) => {
    const [from, controls] = [points[at], curves?.[at]];
    const length = distance(from, to);
    const count = Math.min(Math.ceil(length / step), MOST_STEPS);
    return Array.from({ length: count }, (_, index) => ({
      point: controls ? bezier([from, ...controls, to], index / count) : toward(from, to, (length * index) / count),
      turns: index === 0 || !!controls,
    }));
  });
  return [...steps, { point: points[points.length - 1], turns: true }];
}

/** The first and last step of each stretch that is lost for long enough to matter. */
function lostStretches(lost: readonly boolean[]): [number, number][] {
  const stretches: [number, number][] = [];
  lost.forEach((isLost, at) => {
    if (!isLost) return;
    const last = stretches.at(-1);
    if (last && at - last[1] <= GLIMPSE * STEPS_PER_EM) last[1] = at;
    else stretches.push([at, at]);
  });
  return stretches.filter(([first, last]) => {
    const ems = lost.slice(first, last + 1).filter(Boolean).length / STEPS_PER_EM;
    return ems >= (first === 0 || last === lost.length - 1 ? LOST_AT_END : LOST);
  });
}

/** The path with the stretches where it needs another colour, if there are any. */
export function turnedWhereLost({ figure, metrics }: Setup, path: PathMark, backdrop: Backdrop): PathMark {
  const { color } = path.stroke;
  // A colour that the user chose to be faint is no fault of the artwork's.
  const least = Math.min(LINE_CONTRAST, contrast(color, figure.background));
  const steps = stepsAlong(path, metrics.em / STEPS_PER_EM);
  const grounds = steps.map(({ point }) => backdrop(point));
  const hiding = new Set(
    [...new Set(grounds)].filter(
      (ground) => contrast(color, ground) < least && differenceOf(color, ground) < OTHER_HUE,
    ),
  );
  const stretches = lostStretches(grounds.map((ground) => hiding.has(ground)));
  if (stretches.length === 0) return path;
  const ground = prevailing(stretches.flatMap(([first, last]) => grounds.slice(first, last + 1)));
  const turned = {
    color: legible(color, ground, TURNED_CONTRAST),
    stretches: stretches.map(([first, last]) =>
      steps
        .slice(first, last + 1)
        .filter(({ turns }, at) => turns || at === 0 || at === last - first)
        .map(({ point }) => point),
    ),
  };
  return { ...path, turned, ...(path.tip && stretches[0][0] === 0 && { tip: { ...path.tip, color: turned.color } }) };
}
