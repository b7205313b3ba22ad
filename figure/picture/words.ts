// The words and icons of a screenshot, which has no layers to tell of them. They are found as low clusters of sharp edges.
import type { Box } from "../../src/problem/types.js";
import { channels } from "../color.js";
import { sum } from "../geometry.js";
import type { Color } from "../model/settings.js";
import { areAlike, colorAt, difference, type Raster, type Rgb } from "./raster.js";

/** Neighbouring pixels that differ by more than this lie on an edge. */
const SHARP = 20;
/** Lengths, as shares of the raster's longer side: the tallest word, and the widest space within a line of them. */
const [TALLEST, SPACE] = [1 / 25, 1 / 200];
/** In pixels. Anything smaller is a speck, or the corner of a box. */
const LEAST = 4;
/** The share of a word's box that is edges, at least. A slanted stroke has less. */
const DENSE = 0.3;
/** A screenshot has at least so many words, and they make up this share of its edges that are not rules. */
const [FEWEST, MOSTLY] = [5, 0.5];

interface Cluster extends Box {
  pixels: number;
}

/**
 * 1 for each pixel that differs sharply from the next to the right or below. An edge that runs straight on for longer
 * than `longest` is a rule or the side of a box, and is left out.
 */
function edgesOf(raster: Raster, page: Rgb, longest: number): Uint8Array {
  const { width, height } = raster;
  const edges = new Uint8Array(width * height);
  const differs = (x: number, y: number, nextX: number, nextY: number): boolean =>
    difference(colorAt(raster, x, y, page), colorAt(raster, nextX, nextY, page)) > SHARP;
  const mark = (end: number, run: number, stride: number): void => {
    for (let back = run <= longest ? run : 0; back > 0; back--) edges[end - back * stride] = 1;
  };
  // The length so far of the upright edge in each column, and of the level one in this row.
  const uprights = new Int32Array(width);
  for (let y = 0; y < height; y++) {
    let level = 0;
    for (let x = 0, at = y * width; x < width; x++, at++) {
      if (x + 1 < width && !areAlike(raster, at, at + 1) && differs(x, y, x + 1, y)) uprights[x]++;
      else if (uprights[x] > 0) {
        mark(at, uprights[x], width);
        uprights[x] = 0;
      }
      if (y + 1 < height && !areAlike(raster, at, at + width) && differs(x, y, x, y + 1)) level++;
      else if (level > 0) {
        mark(at, level, 1);
        level = 0;
      }
    }
    mark((y + 1) * width, level, 1);
  }
  uprights.forEach((run, x) => mark(height * width + x, run, width));
  return edges;
}

/** Edges that touch, or stand within `space` of each other in a row. It uses the edges up. */
function clustersOf(edges: Uint8Array, { width, height }: Raster, space: number): Cluster[] {
  const clusters: Cluster[] = [];
  for (let first = edges.indexOf(1); first >= 0; first = edges.indexOf(1, first)) {
    const found = [first];
    edges[first] = 0;
    let [left, right, bottom] = [width, 0, 0];
    for (const pixel of found) {
      const x = pixel % width;
      const y = Math.floor(pixel / width);
      left = Math.min(left, x);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
      for (let row = Math.max(y - 1, 0); row <= Math.min(y + 1, height - 1); row++) {
        for (
          let next = row * width + Math.max(x - space, 0);
          next <= row * width + Math.min(x + space, width - 1);
          next++
        ) {
          if (edges[next] === 1) found.push(next);
          edges[next] = 0;
        }
      }
    }
    const top = Math.floor(first / width);
    clusters.push({ x: left, y: top, width: right - left + 1, height: bottom - top + 1, pixels: found.length });
  }
  return clusters;
}

/** The boxes of the words and icons in a raster that covers `box`. A drawing or a photo, which is mostly other things, has none. */
export function findWords(raster: Raster, box: Box, page: Color): Box[] {
  const longer = Math.max(raster.width, raster.height);
  const edges = edgesOf(raster, channels(page), TALLEST * longer);
  const clusters = clustersOf(edges, raster, Math.ceil(SPACE * longer));
  const words = clusters.filter(
    ({ width, height, pixels }) =>
      Math.min(width, height) >= LEAST && height <= TALLEST * longer && pixels >= DENSE * width * height,
  );
  const pixelsOf = (some: Cluster[]): number => sum(some.map(({ pixels }) => pixels));
  const isText = ({ width, height }: Box): boolean => width > 2 * height;
  if (words.filter(isText).length < FEWEST || pixelsOf(words) < MOSTLY * pixelsOf(clusters)) return [];

  // An edge lies after the pixel that marks it.
  const scale = (pixels: number): number => Math.round((10 * pixels * box.width) / raster.width) / 10;
  return words.map(({ x, y, width, height }) => ({
    x: box.x + scale(x + 1),
    y: box.y + scale(y + 1),
    width: scale(width - 1),
    height: scale(height - 1),
  }));
}
