import type { Point } from "../../src/problem/types.js";
import { arrowhead } from "../../figure/draw/arrowhead.js";
import { boundsOf, tidy } from "../canvas/geometry.js";
import { solid } from "../canvas/paint.js";
import type { BracketMark, LeaderMark, Stroke } from "../../figure/model/drawing.js";
import { type Appearance, takenOver } from "../record/restyled.js";
import { partName } from "../record/tags.js";
import { restyle, type DrawContext, type Piece, reuse } from "./piece.js";

/** Figma moves a vector to fit its path. A path that starts at the origin is where it should be either way. */
function fromOrigin(points: readonly Point[]): { at: Point; vertices: Point[] } {
  const { x, y } = boundsOf(points);
  return { at: [x, y], vertices: points.map((point) => [tidy(point[0] - x, 1e4), tidy(point[1] - y, 1e4)]) };
}

function pathThrough(vertices: readonly Point[]): string {
  return vertices.map(([x, y], index) => `${index === 0 ? "M" : "L"} ${x} ${y}`).join(" ");
}

/** Reshapes a line whose two ends the user has given different caps, such as one arrowhead. A path cannot say that. */
function reshapeWithCaps(line: VectorNode, vertices: readonly Point[]): Promise<void> {
  const before = line.vectorNetwork.vertices;
  const caps = new Map([
    [0, before[0].strokeCap],
    [vertices.length - 1, before[before.length - 1].strokeCap],
  ]);
  return line.setVectorNetworkAsync({
    vertices: vertices.map(([x, y], index) => ({ x, y, strokeCap: caps.get(index) ?? "NONE" })),
    segments: vertices.slice(1).map((_, index) => ({ start: index, end: index + 1 })),
  });
}

export function strokeAppearance({ color, weight, dash }: Stroke): Appearance {
  return { strokes: solid(color), strokeWeight: weight, dashPattern: dash };
}

type Line = Pick<Piece, "part" | "folder"> & { name: string; points: readonly Point[]; stroke: Stroke };

async function drawLine(context: DrawContext, { part, folder, name, points, stroke }: Line): Promise<Piece> {
  const node = reuse(context, part, "VECTOR", () =>
    Object.assign(figma.createVector(), { strokeJoin: "ROUND" as const }),
  );
  const { at, vertices } = fromOrigin(points);
  // Caps and radii belong to the vertices, so the user's are read before those are replaced.
  const taken = takenOver(node);
  const { strokeCap, cornerRadius } = node;
  if (typeof strokeCap === "symbol") await reshapeWithCaps(node, vertices);
  else node.vectorPaths = [{ windingRule: "NONE", data: pathThrough(vertices) }];
  if ("strokeCap" in taken && typeof strokeCap !== "symbol") node.strokeCap = strokeCap;
  if ("cornerRadius" in taken)
    node.cornerRadius = typeof cornerRadius === "symbol" ? stroke.cornerRadius : cornerRadius;
  const appearance: Appearance = {
    name,
    ...strokeAppearance(stroke),
    strokeCap: "ROUND",
    cornerRadius: stroke.cornerRadius,
  };
  return { part, node, folder, at, style: restyle(node, appearance, taken) };
}

export function drawTip(context: DrawContext, { key, points, stroke, tip }: LeaderMark, name: string): Piece[] {
  if (tip === null) return [];
  const part = partName("tip", key);
  const paint = { fills: solid(stroke.color), strokes: [] };
  if (tip.kind === "dot") {
    const node = reuse(context, part, "ELLIPSE", () => figma.createEllipse());
    node.resize(tip.size, tip.size);
    const at: Point = [points[0][0] - tip.size / 2, points[0][1] - tip.size / 2];
    return [{ part, node, folder: "Tips", at, style: restyle(node, { name: `Dot: ${name}`, ...paint }) }];
  }
  const node = reuse(context, part, "VECTOR", () => figma.createVector());
  const { at, vertices } = fromOrigin(arrowhead(points, tip.size));
  node.vectorPaths = [{ windingRule: "NONZERO", data: `${pathThrough(vertices)} Z` }];
  return [{ part, node, folder: "Tips", at, style: restyle(node, { name: `Arrow: ${name}`, ...paint }) }];
}

/** A leader with its halo and tip. */
export async function drawLeader(context: DrawContext, mark: LeaderMark, name: string): Promise<Piece[]> {
  const { key, points, haloPoints = points, stroke } = mark;
  const lines: Line[] = [{ part: partName("leader", key), folder: "Leaders", name: `Leader: ${name}`, points, stroke }];
  if (stroke.halo !== null) {
    const halo = { ...stroke, ...stroke.halo, dash: [] };
    lines.push({
      part: partName("halo", key),
      folder: "Halos",
      name: `Halo: ${name}`,
      points: haloPoints,
      stroke: halo,
    });
  }
  const pieces = [];
  for (const line of lines) pieces.push(await drawLine(context, line));
  return [...pieces, ...drawTip(context, mark, name)];
}

export async function drawBrackets(context: DrawContext, marks: readonly BracketMark[]): Promise<Piece[]> {
  const pieces = [];
  for (const [index, { name, points, stroke }] of marks.entries()) {
    const run = marks.slice(0, index).filter((other) => other.name === name).length;
    const part = partName("bracket", `${run}:${name}`);
    pieces.push(await drawLine(context, { part, folder: "Brackets", name: `Bracket: ${name}`, points, stroke }));
  }
  return pieces;
}
