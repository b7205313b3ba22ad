// The separate drawings and insets of a plate: those that the figure names, and the large pieces of its outline.
import { LIMITS } from "../../src/problem/limits.js";
import type { Box, Point } from "../../src/problem/types.js";
import { areaOf, boundsOf, contains, enclose, grow, squareAround } from "../geometry.js";
import type { Figure } from "../model/figure.js";
import { isRectilinear } from "./rectilinear.js";

/** A drawing of its own has at least this share of the largest one's box, and of the box round them all. */
const LEAST = { ofLargest: 1 / 10, ofAll: 1 / 50 };

interface Piece {
  box: Box;
  points: Point[];
}

function reachesInto({ points }: Piece, { box }: Piece): boolean {
  return points.some((point) => contains(box, squareAround(point, 0)));
}

/** Two pieces that reach into each other's boxes have no gutter between them. An inset in a free corner has one. */
function joined(pieces: readonly Piece[]): Piece[] {
  for (const a of pieces) {
    const b = pieces.find((other) => other !== a && reachesInto(a, other) && reachesInto(other, a));
    if (!b) continue;
    const both = { box: enclose([a.box, b.box]), points: [...a.points, ...b.points] };
    return joined([both, ...pieces.filter((other) => other !== a && other !== b)]);
  }
  return [...pieces];
}

/** Arrows, letters and loose cells are too small to count. */
function drawingsIn(outline: readonly Point[][]): Box[] {
  const pieces = outline.filter(({ length }) => length > 2).map((points) => ({ box: boundsOf(points), points }));
  if (pieces.length === 0) return [];
  const boxes = pieces.map(({ box }) => box);
  const least = Math.max(LEAST.ofLargest * Math.max(...boxes.map(areaOf)), LEAST.ofAll * areaOf(enclose(boxes)));
  return joined(pieces.filter(({ box }) => areaOf(box) > least)).map(({ box }) => box);
}

/** None for a single drawing, nor for a screen or a board, whose cards and chips are parts of one thing. */
export function panelsOf(figure: Figure, em: number): Box[] {
  if (isRectilinear(figure)) return [];
  const { panels = [], outline = [] } = figure;
  const seen = drawingsIn(outline).filter((box) => !panels.some((panel) => contains(grow(panel, em), box)));
  const all = [...panels, ...seen].slice(0, LIMITS.panels);
  return all.length > 1 ? all : [];
}
