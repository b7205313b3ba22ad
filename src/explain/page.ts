// Proofs that labels round the artwork do not fit on the page or within the overhang, wherever the leaders run.
import { AXES } from "../boundary/axes.js";
import type { Reason } from "../layout/types.js";
import { EPSILON } from "../problem/limits.js";
import type { Side, Site } from "../problem/types.js";
import type { ValidProblem } from "../problem/validate.js";
import { roomReason } from "./room.js";
import { labelNames } from "./wording.js";

/** The search may round a margin or a pin to whole pixels. */
const LEEWAY = 1;

/** The rectangle that holds all the labels of a side, in its axes. */
interface Strip {
  readonly name: Side;
  readonly from: number;
  readonly to: number;
  readonly depth: number;
}

export function lackOfPage(problem: ValidProblem): Reason | undefined {
  const { sides, page, pageName, gap, rotate } = problem.options;
  const strips = sides.map((side) => stripOf(problem, side));
  const where = page ? `on the ${pageName}` : "within the overhang";
  const free = problem.sites.filter(({ portAt, onPart }) => !portAt && !onPart).sort((a, b) => (a.id < b.id ? -1 : 1));
  const fits = ({ label, side, port }: Site, { name, from, to, depth }: Strip): boolean => {
    const { along, sizeAlong, sizeAcross } = AXES[name];
    const size = rotate && along === "x" ? { width: label.height, height: label.width } : label;
    const holdsPin = port === undefined || (port >= from - LEEWAY && port <= to + LEEWAY);
    return (
      (side ?? name) === name &&
      holdsPin &&
      size[sizeAlong] <= to - from + EPSILON &&
      size[sizeAcross] <= depth + EPSILON
    );
  };
  const misfits = free.filter((site) => !strips.some((strip) => fits(site, strip))).map(({ id }) => id);
  if (misfits.length > 0) return roomReason(`There is no room ${where} for ${labelNames(problem, misfits)}.`, misfits);
  if (!page) return undefined;

  // Grown by half the gap on every edge, no two labels overlap.
  const area = (length: number, depth: number): number =>
    length > 0 && depth > 0 ? (length + gap) * (depth + gap) : 0;
  const needed = free.reduce((sum, { label }) => sum + area(label.width, label.height), 0);
  const inStrips = strips.reduce((sum, { from, to, depth }) => sum + area(to - from, depth), 0);
  const ratio = needed / Math.min(inStrips, area(page.width, page.height));
  if (!(ratio > 1 + EPSILON)) return undefined;
  const message = `The labels need at least ${Math.max(1, Math.floor(100 * (ratio - 1)))}% more room than the ${pageName} leaves them.`;
  return roomReason(
    message,
    free.map(({ id }) => id),
  );
}

function stripOf({ frame, outline, options }: ValidProblem, name: Side): Strip {
  const { page, overhang, margin, boundary } = options;
  const { along, across, sizeAlong, sizeAcross, outward } = AXES[name];
  const reach = overhang === "auto" ? Infinity : overhang;
  const [from, to] = [frame[along] - reach, frame[along] + frame[sizeAlong] + reach];
  if (!page) return { name, from, to, depth: Infinity };
  const beyondFrame =
    outward < 0 ? frame[across] - page[across] : page[across] + page[sizeAcross] - frame[across] - frame[sizeAcross];
  const mayEnterFrame = boundary === "outline" && outline.length > 0;
  return {
    name,
    from: Math.max(from, page[along]),
    to: Math.min(to, page[along] + page[sizeAlong]),
    depth: Math.min(page[sizeAcross], mayEnterFrame ? Infinity : beyondFrame - margin + LEEWAY),
  };
}
