// What is stored in a boundary's coordinates has to follow when the figure is scaled.
import { isUpright } from "../../src/problem/sides.js";
import type { Pin, Settings } from "../../figure/model/settings.js";
import { distance, type Size } from "../../figure/geometry.js";
import type { Point } from "../../src/problem/types.js";
import { carry, compose, translation } from "../../figure/matrix.js";
import { centreOf, sizeOf, tidy, tidyPoint } from "../canvas/geometry.js";
import { hasImage } from "../canvas/paint.js";
import { textsOf, typographyOf } from "../canvas/text.js";
import { childrenOf } from "../canvas/tree.js";
import type { Parts } from "../record/locate.js";
import type { FigureRecord, StoredLabel } from "../record/schema.js";
import { isArtwork, partName, readTag, ROOT } from "../record/tags.js";

/** The factors across and down. */
export type Stretch = Point;

export const NO_STRETCH: Stretch = [1, 1];

/** Whether a part has left the place where Apply saw it, as seen from the boundary. */
function hasMoved(node: SceneNode, holder: SceneNode): boolean {
  const at = readTag(node)?.at;
  return at !== undefined && distance(centreOf(node), carry(holder.absoluteTransform, at)) > 0.25;
}

/** The largest of this many layers at the bottom of a frame is taken as its drawing. */
const BOTTOM_LAYERS = 20;

/** The size of the drawing in a frame. It tells a frame that was scaled from one that was only given more room. */
export function drawingSizeOf(frame: SceneNode): Size | undefined {
  const isDrawing = (node: SceneNode): boolean => node.type !== "TEXT" && readTag(node)?.part !== ROOT;
  const sizes = childrenOf(frame).slice(0, BOTTOM_LAYERS).filter(isDrawing).map(sizeOf);
  return sizes.sort((a, b) => b.width * b.height - a.width * a.height).find(({ width, height }) => width * height > 0);
}

/** A picture stretches with its box. So does a frame whose anchors, or else whose drawing, were scaled with it. */
export function stretchOf(holder: SceneNode, { size, drawingSize }: FigureRecord, now: Size, parts: Parts): Stretch {
  const [sx, sy] = [now.width / size.width, now.height / size.height];
  if (!Number.isFinite(sx * sy) || (sx === 1 && sy === 1)) return NO_STRETCH;
  if (!("children" in holder) || hasImage(holder)) return [sx, sy];
  const drawing = drawingSize && drawingSizeOf(holder);
  if (drawingSize && drawing) {
    const [across, down] = [drawing.width / drawingSize.width, drawing.height / drawingSize.height];
    return Math.abs(across / sx - 1) + Math.abs(down / sy - 1) < 0.01 ? [sx, sy] : NO_STRETCH;
  }
  const anchors = [...parts].filter(([name, node]) => isArtwork(name) && readTag(node) !== null);
  const stayed = anchors.filter(([, node]) => !hasMoved(node, holder));
  return Math.abs(sx - sy) < 0.002 && 2 * stayed.length <= anchors.length ? [sx, sy] : NO_STRETCH;
}

export function stretched([x, y]: Readonly<Point>, [sx, sy]: Stretch): Point {
  return [x * sx, y * sy];
}

/** How much a label's text has grown since it was stored. */
function growthOf({ typography }: StoredLabel, label: SceneNode | null | undefined): number {
  const [text] = label ? textsOf(label) : [];
  return text === undefined ? 1 : typographyOf(text).size / typography.size;
}

/** A label's home keeps its middle on the same part of the picture, whether or not its text was scaled too. */
export function stretchLabel(past: StoredLabel, label: SceneNode | null, stretch: Stretch): StoredLabel {
  const { home, unwrapped, drawn } = past;
  if (stretch === NO_STRETCH) return past;
  const growth = growthOf(past, label);
  const { width, height } = unwrapped ?? drawn ?? { width: 0, height: 0 };
  const moved = (transform: Transform): Transform => {
    const [x, y] = stretched(carry(transform, [width / 2, height / 2]), stretch);
    const [grownX, grownY] = carry(transform, [(growth * width) / 2, (growth * height) / 2]);
    return compose(translation(x - grownX, y - grownY), transform);
  };
  return {
    ...past,
    home: home && { ...home, transform: moved(home.transform) },
    unwrapped: unwrapped && { ...unwrapped, width: growth * width, height: growth * height },
  };
}

/** The settings with the lengths that the user has set grown by this much. */
function withGrownLengths(settings: Settings, growth: number): Settings {
  const grown = <Values extends object>(values: Values, names: readonly (keyof Values)[]): Values => {
    const set = names.flatMap((name) =>
      typeof values[name] === "number" ? [[name, tidy(values[name] * growth)]] : [],
    );
    return { ...values, ...(Object.fromEntries(set) as Partial<Values>) };
  };
  const { type } = settings.style;
  return {
    ...settings,
    arrangement: grown(settings.arrangement, ["gap", "margin", "overhang", "breakPrice"]),
    style: {
      ...grown(settings.style, ["weight", "cornerRadius", "dotSize", "air", "wrapWidth"]),
      ...(type && { type: { ...type, size: type.size && Math.max(1, tidy(type.size * growth)) } }),
    },
  };
}

/** The record with its pins and its last layout stretched. Its lengths follow if the labels were scaled as well. */
export function stretchLayout(record: FigureRecord, parts: Parts, stretch: Stretch): FigureRecord {
  if (stretch === NO_STRETCH) return record;
  const move = (point: Point): Point => tidyPoint(stretched(point, stretch));
  const movePin = ({ port, at, route, onPart, ...pin }: Pin): Pin => ({
    ...pin,
    port: port && tidy(port * stretch[isUpright(pin.side) ? 1 : 0]),
    ...(at && { at: move(at) }),
    ...(onPart && { onPart: move(onPart) }),
    ...(route && { route: route.map(move) }),
  });
  const { items, previous } = record;
  const wasScaled = items.some(({ key, label }) => {
    const growth = growthOf(label, parts.get(partName(label.made ? "label" : "text", key)));
    return Math.abs(growth / stretch[0] - 1) < 0.01;
  });
  const settings = wasScaled ? withGrownLengths(record.settings, stretch[0]) : record.settings;
  return {
    ...record,
    settings: { ...settings, pins: settings.pins.map(movePin) },
    previous: previous?.map((label) => ({ ...label, leader: label.leader.map(move) })),
  };
}
