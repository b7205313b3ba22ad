import { centre } from "../geometry.js";
import type { Figure } from "../model/figure.js";
import { screenshotWords } from "./obstacles.js";

/** So many anchors in one level or upright line are no accident. */
const LINE = 3;

/**
 * Whether the artwork is laid out on a grid, as a screen, a board or a chart is. A screenshot is. Otherwise the anchors
 * tell: most are controls, or stand in line with others.
 */
export function isRectilinear(figure: Figure): boolean {
  if (screenshotWords(figure).length > 0) return true;
  const { terms } = figure;
  const points = terms.map(({ anchor }) => centre(anchor.box));
  const isInLine = (at: number): boolean =>
    [0, 1].some((axis) => points.filter((point) => Math.abs(point[axis] - points[at][axis]) <= 0.5).length >= LINE);
  const onGrid = terms.filter(({ anchor }, at) => (anchor.kind === "layer" && !anchor.inside?.length) || isInLine(at));
  return 2 * onGrid.length > terms.length;
}
