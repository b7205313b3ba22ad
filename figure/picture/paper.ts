// Paper is whatever the subject stands on: nothing at all, a frame's fill, the sheet of a scan, a studio's backdrop.
import type { Box, Point } from "../../src/problem/types.js";
import { median, sum } from "../geometry.js";
import { alphaAt, colorAt, difference, type Raster, type Rgb } from "./raster.js";

export interface Paper {
  /** Its colour at a pixel, since light may fall unevenly. */
  at: (x: number, y: number) => Rgb;
  /** How far its own grain strays from that colour. */
  grain: number;
}

interface Sample {
  point: Point;
  color: Rgb;
}

/** Within this difference from the paper, a pixel of the rim is taken as paper. */
const EVEN = 32;
/** The share of the rim that an even paper holds. The subject may run off the picture along the rest. */
const EVEN_SHARE = 0.6;
/** A sheet within this difference from the page is paper. A stronger one, such as a circuit board, is the subject. */
const PAPER = 72;
const SAMPLES_A_SIDE = 100;

/** Null for a picture that has no even paper. */
export function findPaper(raster: Raster, page: Rgb): Paper | null {
  const bare: Paper = { at: () => page, grain: 0 };
  const sheet = paintedBox(raster);
  if (sheet === null) return bare;
  const rim = rimOf(sheet);
  if (rim.filter(([x, y]) => alphaAt(raster, x, y) > 0).length < 0.85 * rim.length) return bare;

  const paper = fitPaper(rim.map((point) => ({ point, color: colorAt(raster, ...point, page) })));
  if (sheet.width * sheet.height > 0.95 * raster.width * raster.height) return paper;
  const isPaper = paper !== null && difference(paper.at(sheet.x, sheet.y), page) < PAPER;
  return isPaper ? paper : bare;
}

/** The box of the pixels that are not clear. */
function paintedBox(raster: Raster): Box | null {
  let [left, top, right, bottom] = [raster.width, raster.height, -1, -1];
  for (let y = 0; y < raster.height; y++) {
    let [first, last] = [0, raster.width - 1];
    while (first <= last && alphaAt(raster, first, y) === 0) first++;
    if (first > last) continue;
    while (alphaAt(raster, last, y) === 0) last--;
    [left, top, right, bottom] = [Math.min(left, first), Math.min(top, y), Math.max(right, last), y];
  }
  return right < 0 ? null : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

/** Pixels round a box, a little way in, where its edge is no longer blurred. */
function rimOf({ x, y, width, height }: Box): Point[] {
  const inset = Math.min(2, Math.floor((Math.min(width, height) - 1) / 2));
  const at = (across: number, down: number): Point => [
    x + inset + Math.round(across * (width - 1 - 2 * inset)),
    y + inset + Math.round(down * (height - 1 - 2 * inset)),
  ];
  const shares = Array.from({ length: SAMPLES_A_SIDE }, (_, step) => step / SAMPLES_A_SIDE);
  return shares.flatMap((share) => [at(share, 0), at(1, share), at(1 - share, 1), at(0, 1 - share)]);
}

/** Starts from the rim's median colour, and fits a plane a few times to the samples that agree with it. */
function fitPaper(rim: Sample[]): Paper | null {
  const middle = [0, 1, 2].map((channel) => median(rim.map(({ color }) => color[channel])));
  let at: Paper["at"] = () => middle;
  const stray = ({ point, color }: Sample): number => difference(color, at(...point));
  const agreeing = (): Sample[] => rim.filter((sample) => stray(sample) <= EVEN);
  for (let round = 0; round < 3 && agreeing().length > 0; round++) at = fitPlane(agreeing());
  // Hardly one pixel in ten thousand strays three and a half times as far as the median one.
  return agreeing().length < EVEN_SHARE * rim.length ? null : { at, grain: 3.5 * median(agreeing().map(stray)) };
}

/** Least squares, an axis at a time: round a rectangle, x and y are all but independent. */
function fitPlane(samples: Sample[]): Paper["at"] {
  const mean = (of: (sample: Sample) => number): number => sum(samples.map(of)) / samples.length;
  const centre = [0, 1].map((axis) => mean(({ point }) => point[axis]));
  const [red, green, blue] = [0, 1, 2].map((channel) => {
    const level = mean(({ color }) => color[channel]);
    const [across, down] = centre.map((middle, axis) => {
      const variance = mean(({ point }) => (point[axis] - middle) ** 2);
      return mean(({ point, color }) => (point[axis] - middle) * color[channel]) / (variance || 1);
    });
    return (x: number, y: number): number => level + across * (x - centre[0]) + down * (y - centre[1]);
  });
  return (x, y) => [red(x, y), green(x, y), blue(x, y)];
}
