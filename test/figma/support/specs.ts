// Layers for test documents.
import type { LayerSpec } from "../../../playground/stand-in/index.js";

type More = Partial<LayerSpec>;

export const MISSING_FONT = { family: "Missing", style: "Regular" };

export const paint = (r: number, g: number, b: number) => [{ type: "SOLID", color: { r, g, b } }];

export function dot(name: string, x: number, y: number, more: More = {}): LayerSpec {
  return { type: "ELLIPSE", name, x: x - 3, y: y - 3, width: 6, height: 6, ...more };
}

export function text(characters: string, x: number, y: number, more: More = {}): LayerSpec {
  return { type: "TEXT", characters, x, y, ...more };
}

export function box(name: string, x: number, y: number, width: number, height: number, more: More = {}): LayerSpec {
  return { type: "RECTANGLE", name, x, y, width, height, ...more };
}

export function frame(children: LayerSpec[], more: More = {}): LayerSpec {
  return { type: "FRAME", name: "Eye", x: 0, y: 0, width: 400, height: 300, children, ...more };
}

export function group(name: string, children: LayerSpec[], more: More = {}): LayerSpec {
  return { type: "GROUP", name, children, ...more };
}

export const PARTS: [name: string, x: number, y: number][] = [
  ["Cornea", 60, 140],
  ["Lens", 130, 152],
  ["Sclera", 230, 50],
  ["Retina", 310, 120],
  ["Optic nerve", 290, 230],
];

export const NAMES = PARTS.map(([name]) => name);

/** Each text's anchor, in the shape of `Panel.pairs`. */
export const PAIRS = Object.fromEntries(NAMES.map((name, at) => [name, `Ellipse ${at + 1}`]));

export const artwork = () => box("Drawing", 0, 0, 400, 300);
export const dots = () => PARTS.map(([, x, y], at) => dot(`Ellipse ${at + 1}`, x, y));
export const texts = (more: More = {}) => PARTS.map(([name, x, y]) => text(name, x + 8, y - 7, more));

/** A clipping frame at the origin with a drawing, five dots, and a name typed beside each. */
export const eye = (more: More = {}) => frame([artwork(), ...dots(), ...texts()], more);

/** The names of that frame's dots and texts. */
export const MARKS = [...Object.values(PAIRS), ...NAMES];
