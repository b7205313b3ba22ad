// LabelMe's annotations: each shape is a term, and one that encloses an area is that term's region.
import * as v from "valibot";
import type { Box, Point } from "../../src/problem/types.js";
import { boundsOf, centre, distance, type Size } from "../geometry.js";
import { insidePoints } from "../picture/inside.js";
import type { PlacedRow } from "./read-points.js";
import { TableError } from "./table-error.js";

const coordinate = v.pipe(v.number(), v.finite());
const SHAPE = v.object({
  label: v.pipe(v.union([v.string(), v.number()]), v.transform(String), v.trim(), v.nonEmpty()),
  points: v.pipe(v.array(v.tuple([coordinate, coordinate])), v.nonEmpty()),
  // The first versions drew only polygons.
  shape_type: v.nullish(v.string(), "polygon"),
});
const FILE = v.looseObject({ shapes: v.array(v.unknown()), imagePath: v.nullable(v.string()) });
const SIZE = v.object({ imageWidth: v.pipe(coordinate, v.gtValue(0)), imageHeight: v.pipe(coordinate, v.gtValue(0)) });

const CIRCLE_CORNERS = 32;

type Shape = v.InferOutput<typeof SHAPE>;

export interface Annotations {
  rows: PlacedRow[];
  /** Of the picture on which they were drawn. */
  size?: Size;
}

/** The edge of a shape that encloses an area. */
function ringOf({ shape_type: kind, points }: Shape): Point[] | undefined {
  const [[x, y], second] = points;
  if (points.length < 2 || /^(points?|line|linestrip)$/.test(kind)) return undefined;
  if (kind === "circle") {
    const radius = distance([x, y], second);
    const angles = Array.from({ length: CIRCLE_CORNERS }, (_, at) => (2 * Math.PI * at) / CIRCLE_CORNERS);
    return angles.map((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]);
  }
  if (points.length > 2) return points;
  // A mask is given by its box.
  return kind === "polygon" ? undefined : [[x, y], [second[0], y], second, [x, second[1]]];
}

/** Where leaders start, and the region if there is one. */
function placesOf(shape: Shape): { starts: Point[]; region?: Point[] } {
  const { shape_type: kind, points } = shape;
  if (kind.startsWith("point") || points.length === 1) return { starts: points };
  const ring = ringOf(shape);
  const box = boundsOf(ring ?? points);
  if (!ring || box.width * box.height === 0) {
    // The middle of the middle stretch lies on the line, however it bends.
    return { starts: [centre(boundsOf([points[(points.length - 1) >> 1], points[points.length >> 1]]))] };
  }
  if (kind !== "polygon") return { starts: [centre(box)], region: kind === "mask" ? undefined : ring };
  const [inside = ring[0]] = insidePoints({ regions: [{ rings: [ring], evenOdd: true }], lines: [] }, box, []);
  return { starts: [inside], region: ring };
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** Undefined for any other text. The shapes are scaled to `frame`, since the picture may have been exported at another size. */
export function readLabelMe(json: string, frame?: Box): Annotations | undefined {
  const file = json.includes('"imagePath"') ? parsed(json) : undefined;
  if (!v.is(FILE, file)) return undefined;
  if (file.shapes.length === 0) throw new TableError("The LabelMe file has no shapes.");
  const size = v.is(SIZE, file) ? { width: file.imageWidth, height: file.imageHeight } : undefined;
  const [across, down] = frame && size ? [frame.width / size.width, frame.height / size.height] : [1, 1];
  const place = ([x, y]: Point): Point => [
    +((frame?.x ?? 0) + x * across).toFixed(3),
    +((frame?.y ?? 0) + y * down).toFixed(3),
  ];
  const rows = file.shapes.flatMap((given, at) => {
    const { success, output: shape, issues } = v.safeParse(SHAPE, given);
    if (!success) {
      const field = issues[0].path?.[0].key;
      const wanted =
        field === "points"
          ? '"points" such as [[120, 150]]'
          : field === "shape_type"
            ? 'a "shape_type" in words'
            : 'a "label"';
      throw new TableError(`Shape ${at + 1} of the LabelMe file needs ${wanted}.`);
    }
    const { starts, region } = placesOf(shape);
    return starts.map(place).map(([x, y]): PlacedRow => {
      const row = { row: at + 1, label: shape.label, groups: [], order: null, side: undefined, x, y };
      return region ? { ...row, region: [region.map(place)] } : row;
    });
  });
  return { rows, size };
}
