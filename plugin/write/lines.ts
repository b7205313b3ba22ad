import { boundsOf } from "../../figure/geometry.js";
import type { Point } from "../../src/problem/types.js";
import { arrowhead } from "../../figure/draw/arrowhead.js";
import { compose, translation } from "../../figure/matrix.js";
import { tidy } from "../canvas/geometry.js";
import { solid } from "../canvas/paint.js";
import { isSameShape, routeOf } from "../canvas/route.js";
import type { BalloonMark, BracketMark, LeaderMark, Stroke } from "../../figure/model/drawing.js";
import { type Appearance, takenOver } from "../record/restyled.js";
import { numberedKey, partName } from "../record/tags.js";
import { type DrawContext, type Piece, reuse } from "./piece.js";
import { restyleLikeModel, strokeAppearance } from "./strokes.js";

/** Figma moves a vector to fit its path. A path that starts at the origin is where it should be either way. */
function fromOrigin(points: readonly Point[]): { at: Transform; vertices: Point[] } {
  const { x, y } = boundsOf(points);
  return { at: translation(x, y), vertices: points.map((point) => [tidy(point[0] - x, 1e4), tidy(point[1] - y, 1e4)]) };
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

/** Where a line that the user has bent must stand to run through these points, or null if it has another shape. */
function placeOfBent(line: VectorNode, points: readonly Point[], fromPage: Transform): Transform | null {
  const route = routeOf(line, fromPage) ?? [];
  // Its last point may have been drawn in or out, to keep its distance from the text.
  const match = [route, [...route].reverse()].find(
    (one) => one.length > 2 && isSameShape(one.slice(0, -1), points.slice(0, -1), 1),
  );
  if (match === undefined) return null;
  const shift = translation(points[0][0] - match[0][0], points[0][1] - match[0][1]);
  return compose(shift, compose(fromPage, line.absoluteTransform));
}

/** Caps and radii belong to the vertices, so the user's are read before those are replaced. */
async function reshape(
  node: VectorNode,
  { points, stroke }: Polyline,
  taken: Record<string, string>,
): Promise<Transform> {
  const { at, vertices } = fromOrigin(points);
  const { strokeCap, cornerRadius } = node;
  if (typeof strokeCap === "symbol") await reshapeWithCaps(node, vertices);
  else node.vectorPaths = [{ windingRule: "NONE", data: pathThrough(vertices) }];
  if ("strokeCap" in taken && typeof strokeCap !== "symbol") node.strokeCap = strokeCap;
  if ("cornerRadius" in taken)
    node.cornerRadius = typeof cornerRadius === "symbol" ? stroke.cornerRadius : cornerRadius;
  return at;
}

type Polyline = Pick<Piece, "part" | "folder"> & { name: string; points: readonly Point[]; stroke: Stroke };

/** A line that is `bent` keeps its own geometry, curves and all. */
async function writeLine(context: DrawContext, line: Polyline, bent = false): Promise<Piece> {
  const { part, folder, name, points, stroke } = line;
  const node = reuse(context, part, "VECTOR", () =>
    Object.assign(figma.createVector(), { strokeJoin: "ROUND" as const }),
  );
  const taken = takenOver(node);
  const at = (bent && placeOfBent(node, points, context.space.fromPage)) || (await reshape(node, line, taken));
  const appearance: Appearance = {
    name,
    ...strokeAppearance(stroke),
    strokeCap: "ROUND",
    cornerRadius: stroke.cornerRadius,
  };
  return { part, node, folder, at, style: await restyleLikeModel(context, node, appearance, taken) };
}

export async function writeTip(context: DrawContext, mark: LeaderMark, name: string): Promise<Piece[]> {
  const { key, branch, points, stroke, tip } = mark;
  if (tip === null) return [];
  const part = partName("tip", numberedKey(key, branch));
  const piece = async (node: VectorNode | EllipseNode, at: Transform, kind: string): Promise<Piece[]> => {
    const appearance = { name: `${kind}: ${name}`, fills: solid(stroke.color), strokes: [] };
    return [{ part, node, folder: "Tips", at, style: await restyleLikeModel(context, node, appearance) }];
  };
  if (tip.kind === "dot") {
    const node = reuse(context, part, "ELLIPSE", () => figma.createEllipse());
    node.resize(tip.size, tip.size);
    return piece(node, translation(points[0][0] - tip.size / 2, points[0][1] - tip.size / 2), "Dot");
  }
  const node = reuse(context, part, "VECTOR", () => figma.createVector());
  const { at, vertices } = fromOrigin(arrowhead(points, tip.size));
  node.vectorPaths = [{ windingRule: "NONZERO", data: `${pathThrough(vertices)} Z` }];
  return piece(node, at, "Arrow");
}

/** A leader with its halo and tip. */
export async function writeLeader(
  context: DrawContext,
  mark: LeaderMark,
  name: string,
  bent: boolean,
): Promise<Piece[]> {
  const { points, haloPoints = points, stroke } = mark;
  const key = numberedKey(mark.key, mark.branch);
  const leader: Polyline = {
    part: partName("leader", key),
    folder: "Leaders",
    name: `Leader: ${name}`,
    points,
    stroke,
  };
  const pieces = [await writeLine(context, leader, bent)];
  if (stroke.halo !== null) {
    const halo = { points: haloPoints, stroke: { ...stroke, ...stroke.halo, dash: [] } };
    pieces.push(
      await writeLine(context, { part: partName("halo", key), folder: "Halos", name: `Halo: ${name}`, ...halo }),
    );
  }
  return [...pieces, ...(await writeTip(context, mark, name))];
}

export async function writeBalloon(
  context: DrawContext,
  { key, box, stroke, fill }: BalloonMark,
  name: string,
): Promise<Piece> {
  const part = partName("balloon", key);
  const node = reuse(context, part, "RECTANGLE", () =>
    Object.assign(figma.createRectangle(), { strokeAlign: "CENTER" as const }),
  );
  node.resize(box.width, box.height);
  const cornerRadius = Math.min(box.width, box.height) / 2;
  const appearance = { name: `Balloon: ${name}`, fills: solid(fill), ...strokeAppearance(stroke), cornerRadius };
  const style = await restyleLikeModel(context, node, appearance);
  return { part, node, folder: "Balloons", at: translation(box.x, box.y), style };
}

export async function writeBrackets(context: DrawContext, marks: readonly BracketMark[]): Promise<Piece[]> {
  const pieces = [];
  for (const [index, { name, points, stroke }] of marks.entries()) {
    const run = marks.slice(0, index).filter((other) => other.name === name).length;
    const part = partName("bracket", `${run}:${name}`);
    pieces.push(await writeLine(context, { part, folder: "Brackets", name: `Bracket: ${name}`, points, stroke }));
  }
  return pieces;
}
