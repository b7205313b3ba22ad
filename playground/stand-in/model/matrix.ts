export const IDENTITY = translation(0, 0);

export function translation(x: number, y: number): Transform {
  return [
    [1, 0, x],
    [0, 1, y],
  ];
}

/** Figma's angles are in degrees, and run anticlockwise. */
export function rotation(degrees: number): Transform {
  const radians = (degrees * Math.PI) / 180;
  return [
    [Math.cos(radians), Math.sin(radians), 0],
    [-Math.sin(radians), Math.cos(radians), 0],
  ];
}

export function angleOf([[a], [b]]: Transform): number {
  return (Math.atan2(0 - b, a) * 180) / Math.PI;
}

/** Applies `inner` first. */
export function multiply(outer: Transform, inner: Transform): Transform {
  const row = ([x, y, shift]: Transform[0]): Transform[0] => [
    x * inner[0][0] + y * inner[1][0] + 0,
    x * inner[0][1] + y * inner[1][1] + 0,
    x * inner[0][2] + y * inner[1][2] + shift,
  ];
  return [row(outer[0]), row(outer[1])];
}

export function invert([[a, c, x], [b, d, y]]: Transform): Transform {
  const determinant = a * d - b * c;
  return [
    [d / determinant, -c / determinant, (c * y - d * x) / determinant],
    [-b / determinant, a / determinant, (b * x - a * y) / determinant],
  ];
}

export function mapPoint([[a, c, x], [b, d, y]]: Transform, point: Vector): Vector {
  return { x: a * point.x + c * point.y + x, y: b * point.x + d * point.y + y };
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
  if (points.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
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

export function grow({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

export function contains(outer: Rect, inner: Rect): boolean {
  return cornersOf(inner).every(
    ({ x, y }) => x >= outer.x && x <= outer.x + outer.width && y >= outer.y && y <= outer.y + outer.height,
  );
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;
}
