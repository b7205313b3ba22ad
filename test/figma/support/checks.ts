// Looks at the document itself, with none of the plugin's code.
import { expect } from "vitest";
import type { LayerView } from "../../../playground/stand-in/index.js";
import type { Point } from "../../../src/index.js";
import { clash } from "../../support/geometry.js";
import type { Studio } from "./studio.js";

export const middle = ({ x, y, width, height }: Rect): Point => [x + width / 2, y + height / 2];

export function near<Value>(value: Value, digits = 1): Value {
  if (typeof value === "number") return expect.closeTo(value, digits);
  if (Array.isArray(value)) return value.map((entry) => near(entry, digits)) as Value;
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, near(entry, digits)])) as Value;
}

export function overlap(a: Rect, b: Rect) {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function distanceTo([x, y]: Point, box: Rect) {
  return Math.hypot(Math.max(box.x - x, 0, x - box.x - box.width), Math.max(box.y - y, 0, y - box.y - box.height));
}

/** The labels that Apply has placed, bottom first. */
export function placedLabels({ editor }: Studio): LayerView[] {
  return editor.layers().filter(({ ancestors }) => ancestors.at(-1) === "Labels");
}

/** Each label stands outside the boundary, clear of the others and in full view, with one leader that crosses none. */
export function expectLabeled(studio: Studio, boundary: string, count: number) {
  const [labels, leaders] = [placedLabels(studio), studio.leaders()];
  expect([labels.length, leaders.length]).toEqual([count, count]);
  expect([...labels, ...leaders].filter(({ visible, clipped }) => !visible || clipped)).toEqual([]);
  for (const [at, label] of labels.entries()) {
    expect(overlap(label.box, studio.layer(boundary).box), label.name).toBe(false);
    expect(labels.slice(0, at).filter(({ box }) => overlap(box, label.box))).toEqual([]);
    const reaching = leaders.filter(({ points }) => distanceTo(points!.at(-1)!, label.box) < 12);
    expect(reaching.length, label.name).toBeGreaterThan(0);
  }
  for (const [at, { points }] of leaders.entries()) {
    expect(leaders.slice(0, at).filter((other) => clash(points!, other.points!, 1))).toEqual([]);
  }
}

/** Where the labels and leaders are, seen from a layer. */
export function resultIn(studio: Studio, from: { absoluteTransform: Transform }) {
  const [[a, c, e], [b, d, f]] = from.absoluteTransform;
  const local = ([x, y]: Point): Point => [a * (x - e) + b * (y - f), c * (x - e) + d * (y - f)];
  return {
    labels: Object.fromEntries(placedLabels(studio).map(({ characters, box }) => [characters, local(middle(box))])),
    leaders: Object.fromEntries(studio.leaders().map(({ name, points }) => [name, points!.map(local)])),
  };
}

export const PAGE = {
  absoluteTransform: [
    [1, 0, 0],
    [0, 1, 0],
  ] as Transform,
};

/** Where these layers are now. */
export function boxesOf({ editor }: Studio, ids: readonly { id: string }[]) {
  const boxes = new Map(editor.layers().map(({ id, box, ancestors }) => [id, { box, ancestors }]));
  return ids.map(({ id }) => boxes.get(id));
}
