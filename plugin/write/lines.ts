import { boundsOf } from "../../figure/geometry.js";
import type { Box, Point } from "../../src/problem/types.js";
import { arrowhead } from "../../figure/draw/arrowhead.js";
import { flattened } from "../../figure/draw/curves.js";
import { compose, translation } from "../../figure/matrix.js";
import { tidy } from "../canvas/geometry.js";
import { solid } from "../canvas/paint.js";
import { isSameShape, routeOf } from "../canvas/route.js";
import { type Path, type PathMark, ROLES } from "../../figure/model/drawing.js";
import { hullOf, pathData, rectangleOf } from "../../figure/model/paths.js";
import { type Appearance, takenOver } from "../record/restyled.js";
import { hasRole, partName } from "../record/tags.js";
import { type DrawContext, type Piece, restyle, reuse } from "./piece.js";
import { restyleLikeModel, strokeAppearance } from "./strokes.js";

/** Figma moves a vector to fit its path. A path that starts at the origin is where it should be either way. */
function fromOrigin(path: Path): { at: Transform; local: (point: Point) => Point } {
  const { x, y } = boundsOf(flattened(path));
  return { at: translation(x, y), local: (point) => [tidy(point[0] - x, 1e4), tidy(point[1] - y, 1e4)] };
}

/** Reshapes a line whose two ends the user has given different caps, such as one arrowhead. A path cannot say that. */
function reshapeWithCaps(line: VectorNode, { points, curves }: Path, local: (point: Point) => Point): Promise<void> {
  const before = line.vectorNetwork.vertices;
  const caps = new Map([
    [0, before[0].strokeCap],
    [points.length - 1, before[before.length - 1].strokeCap],
  ]);
  const tangent = (from: Point, to: Point): Vector => ({ x: to[0] - from[0], y: to[1] - from[1] });
  return line.setVectorNetworkAsync({
    vertices: points.map(local).map(([x, y], index) => ({ x, y, strokeCap: caps.get(index) ?? "NONE" })),
    segments: points.slice(1).map((end, index) => {
      const controls = curves?.[index];
      const tangents = controls && {
        tangentStart: tangent(points[index], controls[0]),
        tangentEnd: tangent(end, controls[1]),
      };
      return { start: index, end: index + 1, ...tangents };
    }),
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
async function reshape(node: VectorNode, line: Line, taken: Record<string, string>): Promise<Transform> {
  const { at, local } = fromOrigin(line);
  const { strokeCap, cornerRadius } = node;
  if (typeof strokeCap === "symbol") await reshapeWithCaps(node, line, local);
  else node.vectorPaths = [{ windingRule: line.fill ? "NONZERO" : "NONE", data: pathData(line, local) }];
  if ("strokeCap" in taken && typeof strokeCap !== "symbol") node.strokeCap = strokeCap;
  if ("cornerRadius" in taken)
    node.cornerRadius = typeof cornerRadius === "symbol" ? line.stroke.cornerRadius : cornerRadius;
  return at;
}

type Line = Pick<Piece, "part" | "folder"> & Path & Pick<PathMark, "name" | "stroke" | "fill">;

/** A line that is `bent` keeps its own geometry, curves and all. */
async function writeLine(context: DrawContext, line: Line, bent = false): Promise<Piece> {
  const box = rectangleOf(line);
  if (box) return writeRectangle(context, line, box);
  const { part, folder, name, points, stroke, fill } = line;
  const node = reuse(context, part, "VECTOR", () =>
    Object.assign(figma.createVector(), { strokeJoin: "ROUND" as const }),
  );
  const taken = takenOver(node);
  const at = (bent && placeOfBent(node, points, context.space.fromPage)) || (await reshape(node, line, taken));
  const appearance: Appearance = {
    name,
    ...(fill && { fills: solid(fill) }),
    ...strokeAppearance(stroke),
    strokeCap: "ROUND",
    cornerRadius: stroke.cornerRadius,
  };
  return { part, node, folder, at, style: await restyleLikeModel(context, node, appearance, taken) };
}

async function writeRectangle(
  context: DrawContext,
  { part, folder, name, stroke, fill }: Line,
  box: Box,
): Promise<Piece> {
  const node = reuse(context, part, "RECTANGLE", () =>
    Object.assign(figma.createRectangle(), { strokeAlign: "CENTER" as const }),
  );
  node.resize(box.width, box.height);
  const { cornerRadius } = stroke;
  const appearance = { name, fills: fill ? solid(fill) : [], ...strokeAppearance(stroke), cornerRadius };
  return {
    part,
    node,
    folder,
    at: translation(box.x, box.y),
    style: await restyleLikeModel(context, node, appearance),
  };
}

/** The part that a path's halo or tip is. A leader's go by its term's key. */
function partBeside({ id }: PathMark, role: "halo" | "tip"): string {
  return partName(role, hasRole(id, "leader") ? id.slice(partName("leader", "").length) : id);
}

export async function writeTip(context: DrawContext, mark: PathMark): Promise<Piece[]> {
  const { name, points, stroke, tip } = mark;
  if (!tip) return [];
  const part = partBeside(mark, "tip");
  const piece = async (node: VectorNode | EllipseNode, at: Transform, kind: string): Promise<Piece[]> => {
    const appearance = { name: `${kind}: ${name}`, fills: solid(tip.color ?? stroke.color), strokes: [] };
    return [{ part, node, folder: "Tips", at, style: await restyleLikeModel(context, node, appearance) }];
  };
  if (tip.kind === "dot") {
    const node = reuse(context, part, "ELLIPSE", () => figma.createEllipse());
    node.resize(tip.size, tip.size);
    return piece(node, translation(points[0][0] - tip.size / 2, points[0][1] - tip.size / 2), "Dot");
  }
  const node = reuse(context, part, "VECTOR", () => figma.createVector());
  const head = { points: arrowhead(hullOf(mark), tip.size), closed: true };
  const { at, local } = fromOrigin(head);
  node.vectorPaths = [{ windingRule: "NONZERO", data: pathData(head, local) }];
  return piece(node, at, "Arrow");
}

/** The stretches in another colour, as one vector over the line. It takes the place of a halo among the parts. */
function writeTurned(context: DrawContext, mark: PathMark): Piece[] {
  const { name, stroke, turned } = mark;
  if (!turned) return [];
  const part = partBeside(mark, "halo");
  const node = reuse(context, part, "VECTOR", () =>
    Object.assign(figma.createVector(), { strokeJoin: "ROUND" as const }),
  );
  const taken = takenOver(node);
  const { at, local } = fromOrigin({ points: turned.stretches.flat() });
  const data = turned.stretches.map((points) => pathData({ points }, local)).join(" ");
  node.vectorPaths = [{ windingRule: "NONE", data }];
  const appearance: Appearance = {
    name: `Over artwork: ${name}`,
    ...strokeAppearance({ ...stroke, color: turned.color }),
    strokeCap: "ROUND",
    cornerRadius: stroke.cornerRadius,
  };
  return [{ part, node, folder: "Tips", at, style: restyle(node, appearance, taken) }];
}

/** A path, and then its halo and tip. Its id is its part's name. */
export async function writePath(context: DrawContext, mark: PathMark, bent = false): Promise<Piece[]> {
  const { id, role, name, points, haloPoints = points, curves, closed, stroke } = mark;
  const { title, folder } = ROLES[role];
  const pieces = [await writeLine(context, { ...mark, part: id, folder, name: `${title}: ${name}` }, bent)];
  if (stroke.halo !== null) {
    const halo = { points: haloPoints, curves, closed, stroke: { ...stroke, ...stroke.halo, dash: [] } };
    pieces.push(
      await writeLine(context, { part: partBeside(mark, "halo"), folder: "Halos", name: `Halo: ${name}`, ...halo }),
    );
  }
  return [...pieces, ...writeTurned(context, mark), ...(await writeTip(context, mark))];
}
