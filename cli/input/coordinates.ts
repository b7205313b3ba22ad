// From a table's numbers to the frame's pixels. Whatever has to be guessed on the way is said in a notice.
import type { Box } from "../../src/index.js";
import type { PlacedRow, PointList } from "../../figure/table/read-points.js";
import { type Artwork, fitInto } from "../artwork/artwork.js";
import type { TableFlags } from "../flags/table-flags.js";
import { InputError } from "../input-error.js";

/** What the points lie on, as far as that is known. */
export interface Surface {
  frame: Box | undefined;
  artwork: Artwork | undefined;
}

type Axis = "x" | "y";
type Unit = string | number;

const AXES = ["x", "y"] as const;
const INCHES: Record<string, number> = { in: 1, mm: 1 / 25.4, cm: 1 / 2.54, pt: 1 / 72, pc: 1 / 6, mil: 1 / 1000 };
const SHARES: Record<string, number> = { "%": 1 / 100, fraction: 1 };
const GIVE_UNIT = "Give --unit with the number of pixels in one unit.";

/** A value lies at `start + value * scale`. */
function rulerOf(unit: Unit, axis: Axis, { frame, artwork }: Surface): { start: number; scale: number } {
  const extent = axis === "x" ? "width" : "height";
  const picture = frame && artwork ? fitInto(frame, artwork) : { x: 0, y: 0, width: 0, height: 0, scale: 1, ...frame };
  if (typeof unit === "number") return { start: picture[axis], scale: unit };
  if (Object.hasOwn(INCHES, unit)) {
    return { start: picture[axis], scale: INCHES[unit] * (artwork?.pixelsPerInch ?? 96) * picture.scale };
  }
  if (Object.hasOwn(SHARES, unit)) {
    if (frame) return { start: frame[axis], scale: SHARES[unit] * frame[extent] };
    throw new InputError(
      "The points are shares of a frame, but there is none. Give --artwork or --frame, or --unit px.",
    );
  }
  if (unit !== "viewbox") return { start: 0, scale: 1 };
  if (!artwork?.viewBox) throw new InputError("--unit viewbox needs SVG artwork that has a viewBox.");
  const scale = picture[extent] / artwork.viewBox[extent];
  return { start: picture[axis] - artwork.viewBox[axis] * scale, scale };
}

function allWithin(points: readonly { x: number; y: number }[], { x, y, width, height }: Box): boolean {
  return points.every((point) => point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height);
}

/** Whether all points lie in the first pixel of a frame that is much larger, as nobody means them to. */
export function areFractions(points: readonly { x: number; y: number }[], frame: Box | undefined): boolean {
  return (
    allWithin(points, { x: 0, y: 0, width: 1, height: 1 }) &&
    points.some(({ x, y }) => x % 1 !== 0 || y % 1 !== 0) &&
    (frame === undefined || Math.min(frame.width, frame.height) > 4)
  );
}

/** The unit of numbers that state none. */
function guessUnit({ points, isBoard }: PointList, { frame, artwork }: Surface): { unit: Unit; notice?: string } {
  if (points.some(({ xUnit, yUnit }) => xUnit ?? yUnit)) return { unit: "px" };
  if (isBoard && artwork?.pixelsPerInch)
    return { unit: "mm", notice: "The points are read as millimetres, or give --unit." };
  if (isBoard && artwork) return { unit: "px", notice: `A board's millimetres are read as pixels. ${GIVE_UNIT}` };
  if (areFractions(points, frame)) {
    const notice = "Every x and y is between 0 and 1, so they are read as shares of the frame. If not, give --unit px.";
    return { unit: "fraction", notice };
  }
  const box = artwork?.viewBox;
  if (!frame || !box || !allWithin(points, box)) return { unit: "px" };
  const isOther = frame.width > 1.2 * box.width || Math.abs(box.x) + Math.abs(box.y) > 0.05 * box.width;
  const size = `${+box.width.toFixed(1)} × ${+box.height.toFixed(1)}`;
  const notice = `The points are read as pixels. If they are in the units of the SVG's viewBox (${size}), give --unit viewbox.`;
  return { unit: "px", notice: isOther ? notice : undefined };
}

function convert(
  points: readonly PlacedRow[],
  unitOf: (point: PlacedRow, axis: Axis) => Unit,
  flags: TableFlags,
  surface: Surface,
): PlacedRow[] {
  const { frame } = surface;
  const { origin, yUp } = flags;
  // A y that grows upward counts from the bottom edge, unless it is never above 0: then it counts from the top.
  const hangsDown = points.every(({ y }) => y <= 0) && points.some(({ y }) => y < 0);
  const place = (point: PlacedRow, axis: Axis): number => {
    const { start, scale } = rulerOf(unitOf(point, axis), axis, surface);
    const sign = axis === "y" && yUp ? -1 : 1;
    const corner = frame?.[axis] ?? 0;
    if (origin) return corner + sign * (point[axis] - origin[AXES.indexOf(axis)]) * scale;
    if (sign > 0) return start + point[axis] * scale;
    if (!frame || (hangsDown && frame.y >= 0)) return start - point.y * scale;
    return 2 * frame.y + frame.height - (start + point.y * scale);
  };
  // 11.5% of 260 is 29.9, and not 29.900000000000002.
  const tidy = (point: PlacedRow, axis: Axis): number => {
    const value = place(point, axis);
    return value === point[axis] ? value : +value.toFixed(6) + 0;
  };
  return points.map((point) => {
    const [across, down] = AXES.map((axis) => rulerOf(unitOf(point, axis), axis, surface).scale);
    const size = point.size && { width: point.size.width * across, height: point.size.height * down };
    const end = point.spanTo && { ...point, ...point.spanTo };
    const span = end && { spanTo: { x: tidy(end, "x"), y: tidy(end, "y") } };
    return { ...point, x: tidy(point, "x"), y: tidy(point, "y"), size, ...span };
  });
}

/** With `boxes`, each point is the middle of its box. Without, no point has a size. */
function centred({ points }: PointList, { boxes }: TableFlags, notices: string[]): PlacedRow[] {
  const hasSizes = points[0].size !== undefined;
  if (boxes && !hasSizes) throw new InputError("--boxes needs a width and a height in every row.");
  if (hasSizes && !boxes) notices.push("Width and height are ignored. If x and y are a box's corner, give --boxes.");
  return points.map(({ size, ...point }) =>
    boxes && size ? { ...point, x: point.x + size.width / 2, y: point.y + size.height / 2, size } : point,
  );
}

/** Numbers in a unit that is larger than a pixel end up huddled in the frame's first corner. */
function isHuddled(points: readonly PlacedRow[], frame: Box): boolean {
  const share = points.length >= 4 ? 0.28 : points.length > 1 ? 0.05 : 0;
  return share > 0 && allWithin(points, { ...frame, width: share * frame.width, height: share * frame.height });
}

export function placePoints(list: PointList, flags: TableFlags, surface: Surface, notices: string[]): PlacedRow[] {
  const points = centred(list, flags, notices);
  const guesses: string[] = [];
  const placed = inPixels({ ...list, points }, flags, surface, guesses);
  if (
    guesses.length === 0 &&
    flags.unit === undefined &&
    surface.artwork &&
    surface.frame &&
    isHuddled(placed, surface.frame)
  ) {
    guesses.push("All the points lie in the artwork's top left corner. If they are not in pixels, give --unit.");
  }
  notices.push(...guesses);
  return placed;
}

function inPixels(list: PointList, given: TableFlags, surface: Surface, notices: string[]): PlacedRow[] {
  const { points, isBoard } = list;
  const { frame, artwork } = surface;
  const flags = { yUp: isBoard, ...given };
  if (isBoard && given.yUp === undefined)
    notices.push("On a board y grows upward, so it is read that way, or give --y-down.");
  const guess = flags.unit === undefined ? guessUnit(list, surface) : { unit: flags.unit };
  const unitOf = (point: PlacedRow, axis: Axis): Unit => flags.unit ?? point[`${axis}Unit`] ?? guess.unit;
  const units = [...new Set(points.flatMap((point) => AXES.map((axis) => `${unitOf(point, axis)}`)))];
  // The first release read every table in pixels. One of bare numbers is still read so if its unit leads nowhere.
  const asPixels = convert(points, () => "px", flags, surface);
  const mayBePixels = flags.unit === undefined && !list.hasUnitsInCells && !isBoard;
  const hasShares = units.some((unit) => Object.hasOwn(SHARES, unit));
  if (mayBePixels && hasShares && !frame) {
    notices.push(
      "The points look like shares of a frame, but there is none, so they are read as pixels. Give --artwork or --frame.",
    );
    return asPixels;
  }
  const placed = convert(points, unitOf, flags, surface);
  const isOwnUnit = frame !== undefined && !allWithin(placed, frame) && allWithin(asPixels, frame);
  if (mayBePixels && isOwnUnit && (hasShares || artwork?.pixelsPerInch)) {
    notices.push(
      `In "${units[0]}" some points lie outside the frame, so all are read as pixels. If that is wrong, give --unit.`,
    );
    return asPixels;
  }
  if (guess.notice) notices.push(guess.notice);
  if (flags.unit !== undefined) return placed;

  const unknown = units.find((unit) => unit !== "px" && !Object.hasOwn(INCHES, unit) && !Object.hasOwn(SHARES, unit));
  if (unknown)
    notices.push(`The unit "${unknown}" cannot be converted, so the numbers are read as pixels. ${GIVE_UNIT}`);
  const length = units.find((unit) => Object.hasOwn(INCHES, unit));
  if (length === undefined || frame === undefined) return placed;
  if (artwork?.pixelsPerInch) {
    if (artwork.bytes)
      notices.push(`The unit "${length}" is converted at the picture's ${artwork.pixelsPerInch} pixels to the inch.`);
    return placed;
  }
  // A frame with no size on paper may itself be drawn in the table's unit.
  const reading = isOwnUnit ? "is taken for the frame's own" : "is converted at 96 pixels to the inch";
  notices.push(`The frame has no size on paper, so the unit "${length}" ${reading}. If that is wrong, give --unit.`);
  return isOwnUnit ? asPixels : placed;
}
