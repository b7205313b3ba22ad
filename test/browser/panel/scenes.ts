import type { LayerSpec } from "../../../playground/stand-in/index.js";

export type Anchor = [text: string, x: number, y: number];

/** Far enough apart that, with no rules, each label stands level with its anchor on the nearer side. */
export const ANCHORS: Anchor[] = [
  ["Cornea", 60, 70],
  ["Iris", 90, 140],
  ["Lens", 120, 210],
  ["Sclera", 250, 40],
  ["Choroid", 280, 110],
  ["Retina", 310, 180],
  ["Fovea", 340, 250],
];

export const NAMES = ANCHORS.map(([name]) => name);

export const FRAME = { x: 200, y: 100, width: 400, height: 300 };

/** The same anchors as a problem file, for a test that starts with its rules made. All labels are on the right. */
export function oneSided(rules: object = {}) {
  const sites = ANCHORS.map(([id, x, y]) => ({ id, x, y }));
  return {
    name: "Eye",
    frame: { ...FRAME, x: 0, y: 0 },
    sites,
    look: "columns",
    options: { sides: ["right"] },
    ...rules,
  };
}

/** The order puts Choroid between the two labels that the group keeps together. */
export const CONFLICT = oneSided({
  groups: [{ name: "Ends", sites: ["Sclera", "Retina"] }],
  orders: [{ sequence: ["Sclera", "Choroid", "Retina"] }],
});

export function marker([name, x, y]: Anchor, color = { r: 0, g: 0, b: 0 }): LayerSpec {
  return { type: "ELLIPSE", name, x: x - 3, y: y - 3, width: 6, height: 6, fills: [{ type: "SOLID", color }] };
}

export function text([characters, x, y]: Anchor): LayerSpec {
  return { type: "TEXT", name: characters, characters, x: x + 8, y: y - 8 };
}

export function pairs(anchors: Anchor[]): LayerSpec[] {
  return anchors.flatMap((anchor) => [marker(anchor), text(anchor)]);
}

export function framed(children: LayerSpec[]): LayerSpec[] {
  return [{ type: "FRAME", name: "Eye", ...FRAME, children }];
}
