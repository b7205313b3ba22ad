import * as v from "valibot";
import { absoluteBox, absoluteTransform, placementOf, renderBounds } from "../model/geometry.js";
import { FRAMES, GROUPS, is, isInsideInstance, SCENE, SHAPES, TEXTS, type Layer } from "../model/layer.js";
import { compose } from "../../../figure/matrix.js";
import { angleOf, originOf, rotation, withOrigin } from "../model/matrix.js";
import { fitText, hasMissingFont } from "../model/text.js";
import { resize, scale, tryToPlace } from "../model/transform.js";
import { NotModelled } from "../not-modelled.js";
import type { Host } from "../session/host.js";
import { checkFontsOf } from "./fonts.js";
import { action, property, readOnly, stored, type Member } from "./member.js";
import { finite, index, length, transform } from "./schemas.js";

const LAID_OUT = [...FRAMES, ...GROUPS, ...SHAPES, ...TEXTS] as const;
const LEAST_SIZE = 0.01;
const AXIS_TOLERANCE = 1e-4;

const constraint = v.picklist(["MIN", "CENTER", "MAX", "STRETCH", "SCALE"]);
const sizing = v.picklist(["FIXED", "AUTO"]);
const alignment = v.picklist(["MIN", "CENTER", "MAX"]);

const transformOf = (layer: Layer): Transform => placementOf(layer).relativeTransform;

function checkOverride(layer: Layer, host: Host): void {
  if (isInsideInstance(layer) && !host.options.facts.instanceSublayersMove) {
    throw new Error("This property cannot be overridden in an instance");
  }
}

function move(layer: Layer, wanted: Transform, host: Host): void {
  const [[a, c], [b, d]] = wanted;
  if ([Math.hypot(a, b), Math.hypot(c, d)].some((axis) => Math.abs(axis - 1) > AXIS_TOLERANCE)) {
    throw new Error("A transform must have unit axes: it cannot scale a node");
  }
  if (layer.type === "CONNECTOR") throw new NotModelled("moving a connector other than by its ends");
  if (layer.type === "SECTION" && (a !== 1 || d !== 1)) throw new Error("A section cannot be rotated or flipped");
  checkOverride(layer, host);
  if (host.options.facts.movingTextNeedsFont) checkFontsOf(host, layer);
  tryToPlace(layer, wanted);
}

function coordinate(axis: "x" | "y"): Member {
  return property(
    axis,
    SCENE,
    finite,
    (layer) => originOf(transformOf(layer))[axis],
    (layer, value, host) =>
      move(layer, withOrigin(transformOf(layer), { ...originOf(transformOf(layer)), [axis]: value }), host),
  );
}

function resizer(name: string, types: Member["types"], withConstraints: boolean): Member {
  return action(name, types, v.tuple([v.pipe(finite, v.minValue(LEAST_SIZE)), length]), (layer, size, host) => {
    const [width, height] = size;
    const { facts } = host.options;
    if (layer.type === "LINE" && height !== 0) throw new Error("A line's height must be 0");
    if (layer.type !== "LINE" && height < LEAST_SIZE) throw new Error(`The height must be at least ${LEAST_SIZE}`);
    checkOverride(layer, host);
    if (facts.resizingTextNeedsFont) checkFontsOf(host, layer);
    resize(layer, width, height, withConstraints);
    if (layer.layoutMode !== "NONE") {
      layer.store.update(layer, { primaryAxisSizingMode: "FIXED", counterAxisSizingMode: "FIXED" });
    }
    if (!is(layer, TEXTS)) return;
    if (facts.resizeResetsAutoResize) layer.store.update(layer, { textAutoResize: "NONE" });
    // Text that keeps hugging its width takes it back only when it is next laid out.
    if (layer.textAutoResize === "HEIGHT" && !hasMissingFont(layer)) fitText(layer);
  });
}

export const LAYOUT_MEMBERS: Member[] = [
  coordinate("x"),
  coordinate("y"),
  property("relativeTransform", SCENE, transform, transformOf, move),
  property(
    "rotation",
    [...LAID_OUT, "CONNECTOR", "SHAPE_WITH_TEXT"],
    finite,
    (layer) => angleOf(transformOf(layer)),
    (layer, degrees, host) => {
      const before = transformOf(layer);
      move(layer, withOrigin(compose(rotation(degrees - angleOf(before)), before), originOf(before)), host);
    },
  ),
  readOnly("width", SCENE, (layer) => placementOf(layer).width),
  readOnly("height", SCENE, (layer) => placementOf(layer).height),
  readOnly("absoluteTransform", SCENE, absoluteTransform),
  readOnly("absoluteBoundingBox", SCENE, absoluteBox),
  readOnly("absoluteRenderBounds", LAID_OUT, renderBounds),
  resizer("resize", [...LAID_OUT, "SECTION", "SHAPE_WITH_TEXT"], true),
  resizer("resizeWithoutConstraints", [...LAID_OUT, "SECTION"], false),
  action(
    "rescale",
    [...LAID_OUT, "SHAPE_WITH_TEXT"],
    v.tuple([v.pipe(finite, v.minValue(LEAST_SIZE))]),
    (layer, [by], host) => {
      checkOverride(layer, host);
      scale(layer, by, originOf(transformOf(layer)));
    },
  ),
  stored(
    "exportSettings",
    [...SCENE, "PAGE"],
    v.array(v.looseObject({ format: v.picklist(["JPG", "PNG", "SVG", "PDF"]) })),
  ),
  stored(
    "constraints",
    [...FRAMES, ...SHAPES, ...TEXTS],
    v.strictObject({ horizontal: constraint, vertical: constraint }),
  ),
  stored("clipsContent", FRAMES, v.boolean()),

  stored("layoutMode", FRAMES, v.picklist(["NONE", "HORIZONTAL", "VERTICAL", "GRID"])),
  stored("primaryAxisSizingMode", FRAMES, sizing),
  stored("counterAxisSizingMode", FRAMES, sizing),
  stored("primaryAxisAlignItems", FRAMES, alignment),
  stored("counterAxisAlignItems", FRAMES, alignment),
  stored("gridColumnCount", FRAMES, v.pipe(index, v.minValue(1))),
  stored("itemSpacing", FRAMES, finite),
  ...(["paddingLeft", "paddingRight", "paddingTop", "paddingBottom"] as const).map((side) =>
    stored(side, FRAMES, length),
  ),
  property(
    "layoutPositioning",
    LAID_OUT,
    v.picklist(["AUTO", "ABSOLUTE"]),
    (layer) => layer.layoutPositioning,
    (layer, layoutPositioning, host) => {
      if (layoutPositioning === "ABSOLUTE" && layer.parent?.layoutMode === "NONE") {
        throw new Error("Can only set layoutPositioning = ABSOLUTE if the parent node has layoutMode !== NONE");
      }
      checkOverride(layer, host);
      layer.store.update(layer, { layoutPositioning });
    },
  ),
];
