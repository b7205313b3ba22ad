import { NotModelled } from "../not-modelled.js";
import { containerTransform, placementOf } from "./geometry.js";
import { FRAMES, GROUPS, is, isInFlow, type Layer } from "./layer.js";
import { invert, compose, translation } from "../../../figure/matrix.js";
import { mapPoint, originOf, withOrigin } from "./matrix.js";
import { fitText } from "./text.js";
import { scaleNetwork } from "./vector.js";

/** Sets a layer's relative transform. A group takes its children along. */
export function place(layer: Layer, relativeTransform: Transform): void {
  if (is(layer, GROUPS)) {
    const change = compose(relativeTransform, invert(placementOf(layer).relativeTransform));
    for (const child of layer.children) carry(child, change);
  }
  layer.store.update(layer, { relativeTransform });
}

function carry(layer: Layer, change: Transform): void {
  layer.store.derive(layer, { relativeTransform: compose(change, layer.relativeTransform) });
  if (is(layer, GROUPS)) for (const child of layer.children) carry(child, change);
}

/** As `place`, but auto-layout silently keeps its say over the position. */
export function tryToPlace(layer: Layer, wanted: Transform): void {
  place(layer, isInFlow(layer) ? withOrigin(wanted, originOf(placementOf(layer).relativeTransform)) : wanted);
}

export function moveOnPage(layer: Layer, dx: number, dy: number): void {
  const step = mapPoint(withOrigin(invert(containerTransform(layer)), { x: 0, y: 0 }), { x: dx, y: dy });
  tryToPlace(layer, compose(translation(step.x, step.y), placementOf(layer).relativeTransform));
}

export function resize(layer: Layer, width: number, height: number, withConstraints: boolean): void {
  if (is(layer, GROUPS)) throw new NotModelled("resizing a group");
  if (withConstraints && is(layer, FRAMES)) {
    for (const child of layer.children) if (!isInFlow(child)) constrain(child, layer, width, height);
  }
  if (layer.type === "VECTOR") {
    const [across, down] = [width / (layer.width || width), height / (layer.height || height)];
    layer.store.update(layer, { vectorNetwork: scaleNetwork(layer.vectorNetwork, across, down) });
  }
  layer.store.update(layer, { width, height });
}

/** As the scale tool does: sizes, strokes and text all grow. `about` is in the coordinates of the layer's x and y. */
export function scale(layer: Layer, factor: number, about: Vector): void {
  const isGroup = is(layer, GROUPS);
  for (const child of layer.children) scale(child, factor, isGroup ? about : { x: 0, y: 0 });
  if (isGroup) return;
  const { x, y } = originOf(layer.relativeTransform);
  const origin = { x: about.x + (x - about.x) * factor, y: about.y + (y - about.y) * factor };
  layer.store.update(layer, {
    relativeTransform: withOrigin(layer.relativeTransform, origin),
    width: layer.width * factor,
    height: layer.height * factor,
    strokeWeight: layer.strokeWeight * factor,
    vectorNetwork: scaleNetwork(layer.vectorNetwork, factor, factor),
  });
  if (layer.type !== "TEXT") return;
  const characterStyles = layer.characterStyles.map(({ fontSize, lineHeight, ...style }) => ({
    ...style,
    fontSize: fontSize * factor,
    lineHeight: lineHeight.unit === "PIXELS" ? { ...lineHeight, value: lineHeight.value * factor } : lineHeight,
  }));
  layer.store.update(layer, { characterStyles });
  fitText(layer);
}

/** Follows a frame that is about to take a new size. A group has no constraints, but its children do. */
function constrain(layer: Layer, frame: Layer, frameWidth: number, frameHeight: number): void {
  if (is(layer, GROUPS)) {
    for (const child of layer.children) constrain(child, frame, frameWidth, frameHeight);
    return;
  }
  const origin = originOf(layer.relativeTransform);
  const [x, width] = follow(layer.constraints.horizontal, origin.x, layer.width, frame.width, frameWidth);
  const [y, height] = follow(layer.constraints.vertical, origin.y, layer.height, frame.height, frameHeight);
  layer.store.derive(layer, { relativeTransform: withOrigin(layer.relativeTransform, { x, y }) });
  if (width !== layer.width || height !== layer.height) resize(layer, width, height, true);
}

function follow(rule: ConstraintType, start: number, size: number, before: number, after: number): number[] {
  const growth = after - before;
  return {
    MIN: [start, size],
    CENTER: [start + growth / 2, size],
    MAX: [start + growth, size],
    STRETCH: [start, size + growth],
    SCALE: [(start * after) / before, (size * after) / before],
  }[rule];
}
