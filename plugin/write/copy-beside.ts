// A copy of a whole figure, which is then a figure of its own.
import { enclose } from "../../figure/geometry.js";
import { compose, translation } from "../../figure/matrix.js";
import type { Box } from "../../src/problem/types.js";
import { boxOf } from "../canvas/geometry.js";
import { childrenOf, lineageOf } from "../canvas/tree.js";
import type { LiveFigure } from "../read/live-figure.js";
import { place } from "./place.js";

/** Of the figure's width. */
const GAP = 0.15;

/** The layers from the outermost that is no section down to this one. */
function pathTo(node: SceneNode): SceneNode[] {
  return lineageOf(node)
    .filter((at) => at === node || at.type !== "SECTION")
    .reverse();
}

/** How far right a box must go to be clear of all that is on the page. */
function shiftFor({ x, y, width, height }: Box): number {
  const gap = GAP * width;
  const level = figma.currentPage.children
    .map((node) => boxOf(node))
    .filter((box) => box.y < y + height && y < box.y + box.height);
  let left = x + width + gap;
  for (const box of level.sort((a, b) => a.x - b.x)) {
    if (box.x < left + width + gap && left < box.x + box.width + gap) left = box.x + box.width + gap;
  }
  return Math.ceil(left - x);
}

/** Copies the figure, with the frame that it is in, to the first free place on its right. `reach` is what it will draw. */
export function copyBeside(
  { boundary, parts }: LiveFigure,
  reach: Box,
  suffix: string,
): { boundary: SceneNode; layers: SceneNode[] } {
  const path = pathTo(boundary);
  const originals = [...new Set([path[0], ...[...parts.values()].map((part) => pathTo(part)[0])])];
  const shift = translation(
    shiftFor(enclose([reach, ...[...originals, ...parts.values()].map((node) => boxOf(node))])),
    0,
  );
  const layers = originals.map((original) => {
    const copy = original.clone();
    figma.currentPage.appendChild(copy);
    place(copy, compose(shift, original.absoluteTransform));
    return copy;
  });
  layers[0].name = `${path[0].name} (${suffix})`;
  const twinOf = (parent: SceneNode, node: SceneNode, at: number): SceneNode =>
    childrenOf(parent)[childrenOf(path[at]).indexOf(node)];
  return { boundary: path.slice(1).reduce(twinOf, layers[0]), layers };
}
