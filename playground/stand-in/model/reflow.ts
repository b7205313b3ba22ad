import { mirror } from "./copy.js";
import { boxThrough, placementOf } from "./geometry.js";
import { GROUPS, is, isInFlow, isRemoved, lineageOf, type Layer } from "./layer.js";
import { IDENTITY, compose, translation } from "../../../figure/matrix.js";
import type { Store } from "./store.js";
import { place, resize } from "./transform.js";

const SHARE = { MIN: 0, CENTER: 0.5, MAX: 1 };
const TOLERANCE = 1e-9;

/** Lets auto-layout frames and instances catch up with what has changed. */
export function reflow(store: Store): void {
  while (store.stale.size > 0) {
    const affected = new Set<Layer>();
    for (const stale of store.stale) for (const layer of lineageOf(stale)) affected.add(layer);
    store.stale.clear();
    for (const layer of affected) {
      if (layer.layoutMode !== "NONE") arrange(layer);
      if (layer.type !== "COMPONENT") continue;
      for (const instance of store.instances) if (instance.source === layer && !isRemoved(instance)) mirror(instance);
    }
  }
}

/** Sets the children in cells: one row, one column, or a grid. */
function arrange(frame: Layer): void {
  // A group that a scene is still filling has no place yet, and could never be brought to one.
  const isEmptyGroup = (child: Layer): boolean => is(child, GROUPS) && child.children.length === 0;
  const children = frame.children.filter((child) => child.visible && isInFlow(child) && !isEmptyGroup(child));
  if (children.length === 0) return;
  const boxes = children.map((child) => boxThrough(IDENTITY, child));
  const columns = { HORIZONTAL: children.length, VERTICAL: 1, GRID: frame.gridColumnCount, NONE: 1 }[frame.layoutMode];
  const [widths, heights]: number[][] = [[], []];
  boxes.forEach(({ width, height }, index) => {
    const [column, row] = [index % columns, Math.floor(index / columns)];
    widths[column] = Math.max(widths[column] ?? 0, width);
    heights[row] = Math.max(heights[row] ?? 0, height);
  });

  const primary = { hugs: frame.primaryAxisSizingMode === "AUTO", share: SHARE[frame.primaryAxisAlignItems] };
  const counter = { hugs: frame.counterAxisSizingMode === "AUTO", share: SHARE[frame.counterAxisAlignItems] };
  const [across, down] = frame.layoutMode === "VERTICAL" ? [counter, primary] : [primary, counter];
  const span = (cells: number[]): number => cells.reduce((sum, cell) => sum + cell + frame.itemSpacing, 0);
  const neededWidth = frame.paddingLeft + span(widths) - frame.itemSpacing + frame.paddingRight;
  const neededHeight = frame.paddingTop + span(heights) - frame.itemSpacing + frame.paddingBottom;
  const width = across.hugs ? neededWidth : frame.width;
  const height = down.hugs ? neededHeight : frame.height;
  if (Math.hypot(width - frame.width, height - frame.height) > TOLERANCE) resize(frame, width, height, true);

  boxes.forEach((box, index) => {
    const [column, row] = [index % columns, Math.floor(index / columns)];
    const spareWidth = width - neededWidth + widths[column] - box.width;
    const spareHeight = height - neededHeight + heights[row] - box.height;
    const dx = frame.paddingLeft + span(widths.slice(0, column)) + across.share * spareWidth - box.x;
    const dy = frame.paddingTop + span(heights.slice(0, row)) + down.share * spareHeight - box.y;
    if (Math.hypot(dx, dy) <= TOLERANCE) return;
    place(children[index], compose(translation(dx, dy), placementOf(children[index]).relativeTransform));
  });
}
