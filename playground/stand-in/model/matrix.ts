// The geometry of figure/, in the forms that Figma's API uses: points as objects, and angles in degrees, anticlockwise.
import * as plane from "../../../figure/geometry.js";
import * as matrix from "../../../figure/matrix.js";

export function rotation(degrees: number): Transform {
  return matrix.rotation((-degrees * Math.PI) / 180);
}

export function angleOf([[a], [b]]: Transform): number {
  return (Math.atan2(0 - b, a) * 180) / Math.PI;
}

export function mapPoint(transform: Transform, point: Vector): Vector {
  const [x, y] = matrix.carry(transform, [point.x, point.y]);
  return { x, y };
}

export function originOf(transform: Transform): Vector {
  return { x: transform[0][2], y: transform[1][2] };
}

export function withOrigin([[a, c], [b, d]]: Transform, { x, y }: Vector): Transform {
  return [
    [a, c, x],
    [b, d, y],
  ];
}

export function cornersOf({ x, y, width, height }: Rect): Vector[] {
  return [x, x + width].flatMap((across) => [y, y + height].map((down) => ({ x: across, y: down })));
}

export function boundsOf(points: readonly Vector[]): Rect {
  return plane.boundsOf(points.length === 0 ? [[0, 0]] : points.map(({ x, y }) => [x, y]));
}

/** The upright box round a transformed one. A plain shift keeps the size exact. */
export function mapBox(transform: Transform, box: Rect): Rect {
  const [[a, c], [b, d]] = transform;
  if (a === 1 && d === 1 && b === 0 && c === 0) return { ...box, ...mapPoint(transform, box) };
  return boundsOf(cornersOf(box).map((corner) => mapPoint(transform, corner)));
}

export function union(boxes: readonly Rect[]): Rect {
  return boundsOf(boxes.flatMap(cornersOf));
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;
}
