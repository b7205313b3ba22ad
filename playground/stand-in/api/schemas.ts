// The values that Figma accepts.
import * as v from "valibot";

export const NO_ARGUMENTS = v.tuple([]);
export const finite = v.pipe(v.number(), v.finite());
export const length = v.pipe(finite, v.minValue(0));
export const index = v.pipe(length, v.integer());
export const share = v.pipe(length, v.maxValue(1));
export const point = v.strictObject({ x: finite, y: finite });

const row = v.strictTuple([finite, finite, finite]);
export const transform = v.strictTuple([row, row]);

export const fontName = v.strictObject({
  family: v.string(),
  style: v.string(),
  variationSettings: v.optional(v.record(v.string(), finite)),
});

export const strokeJoin = v.picklist(["MITER", "BEVEL", "ROUND"]);
const HEADS = ["ARROW_LINES", "ARROW_EQUILATERAL", "DIAMOND_FILLED", "TRIANGLE_FILLED", "CIRCLE_FILLED"] as const;
export const strokeCap = v.picklist(["NONE", "ROUND", "SQUARE", ...HEADS]);
export const connectorCap = v.picklist(["NONE", ...HEADS]);

const rgb = { r: share, g: share, b: share };
const anyPaint = {
  visible: v.optional(v.boolean(), true),
  opacity: v.optional(share, 1),
  blendMode: v.optional(v.literal("NORMAL"), "NORMAL"),
};

const alias = v.strictObject({ type: v.literal("VARIABLE_ALIAS"), id: v.string() });
const boundVariables = v.optional(v.strictObject({ color: v.optional(alias) }));

export const paints = v.array(
  v.variant("type", [
    v.strictObject({ type: v.literal("SOLID"), color: v.strictObject(rgb), boundVariables, ...anyPaint }),
    v.strictObject({
      type: v.picklist(["GRADIENT_LINEAR", "GRADIENT_RADIAL", "GRADIENT_ANGULAR", "GRADIENT_DIAMOND"]),
      gradientTransform: transform,
      gradientStops: v.array(v.strictObject({ position: share, color: v.strictObject({ ...rgb, a: share }) })),
      ...anyPaint,
    }),
    v.strictObject({
      type: v.literal("IMAGE"),
      scaleMode: v.picklist(["FILL", "FIT", "CROP", "TILE"]),
      imageHash: v.nullable(v.string()),
      imageTransform: v.optional(transform),
      scalingFactor: v.optional(length),
      rotation: v.optional(finite),
      ...anyPaint,
    }),
  ]),
);

export const vectorPaths = v.array(
  v.strictObject({ windingRule: v.picklist(["NONZERO", "EVENODD", "NONE"]), data: v.string() }),
);

export const vectorNetwork = v.pipe(
  v.strictObject({
    vertices: v.array(
      v.strictObject({
        ...point.entries,
        strokeCap: v.optional(strokeCap),
        strokeJoin: v.optional(strokeJoin),
        cornerRadius: v.optional(length),
        handleMirroring: v.optional(v.picklist(["NONE", "ANGLE", "ANGLE_AND_LENGTH"])),
      }),
    ),
    segments: v.array(
      v.strictObject({ start: index, end: index, tangentStart: v.optional(point), tangentEnd: v.optional(point) }),
    ),
    regions: v.optional(
      v.array(
        v.strictObject({
          windingRule: v.picklist(["NONZERO", "EVENODD"]),
          loops: v.array(v.array(index)),
          fills: v.optional(paints),
        }),
      ),
      [],
    ),
  }),
  v.check(
    ({ vertices, segments }) => segments.every(({ start, end }) => Math.max(start, end) < vertices.length),
    "A segment names a vertex that does not exist",
  ),
  v.check(
    ({ segments, regions }) => regions.every(({ loops }) => loops.flat().every((at) => at < segments.length)),
    "A region names a segment that does not exist",
  ),
);
