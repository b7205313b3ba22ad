// Finds the drift: the offset that all labels share when the figure was moved, turned or scaled without them, or they
// without it. A label counts as moved by hand only if it differs from that drift.
import type { Point } from "../../src/problem/types.js";
import { distance } from "../../figure/geometry.js";
import { carry, compose, translation } from "../../figure/matrix.js";
import { centreOf } from "../canvas/geometry.js";
import { isWithin } from "../canvas/tree.js";
import type { Parts } from "../record/locate.js";
import type { FigureRecord } from "../record/schema.js";
import { hasRole, readTag, type Role, ROOT } from "../record/tags.js";

export interface Drift {
  /** Maps a part's expected position, relative to the boundary, to its actual position. */
  transform: Transform;
  scale: number;
  /** A part within this distance of its expected position counts as not moved. */
  tolerance: number;
}

interface Shift {
  from: Point;
  to: Point;
}

/** How many parts are tried as the source of the common drift. One of them has it, unless the user moved them all. */
const TRIED = 8;

export function isScaled({ scale }: Pick<Drift, "scale">): boolean {
  return Math.abs(scale - 1) > 1e-3;
}

function drift(transform: Transform): Drift {
  const scale = Math.hypot(transform[0][0], transform[1][0]);
  // Scaled text is rounded to whole pixels.
  return { transform, scale, tolerance: isScaled({ scale }) ? 2 * Math.max(1, scale) : 0.5 };
}

/** The turn, scaling and move that gives both shifts. */
function similarity(a: Shift, b: Shift): Transform {
  const [x, y, u, v] = [b.from[0] - a.from[0], b.from[1] - a.from[1], b.to[0] - a.to[0], b.to[1] - a.to[1]];
  const [cos, sin] = [(x * u + y * v) / (x * x + y * y), (x * v - y * u) / (x * x + y * y)];
  const turn: Transform = [
    [cos, -sin, a.to[0]],
    [sin, cos, a.to[1]],
  ];
  return compose(turn, translation(-a.from[0], -a.from[1]));
}

/** Whether Figma may have moved a layer by its constraints, when the frame was resized. */
export function followsItsFrame(
  node: SceneNode,
  { holder, record }: { holder: SceneNode; record: FigureRecord },
): boolean {
  const resized = Math.abs(holder.width - record.size.width) + Math.abs(holder.height - record.size.height) > 0.1;
  return resized && "constraints" in node && Object.values(node.constraints).some((rule) => rule !== "MIN");
}

/** The parts that move with the group of labels, lines first. A connector goes wherever its ends do. */
function votersAmong(parts: Parts): SceneNode[] {
  const root = parts.get(ROOT);
  const named = (...roles: Role[]): SceneNode[] =>
    [...parts].filter(([name]) => hasRole(name, ...roles)).map(([, node]) => node);
  return [...named("leader", "tip", "bracket"), ...named("text", "label", "note")].filter(
    (node) => node.type !== "CONNECTOR" && (root === undefined || isWithin(node, root)),
  );
}

/** The drift that at least half of a figure's lines and labels share, or null. On a tie the lines decide. */
export function driftOf(holder: SceneNode, parts: Parts): Drift | null {
  const toPage = holder.absoluteTransform;
  const shifts = votersAmong(parts).flatMap((node): Shift[] => {
    const at = readTag(node)?.at;
    return at === undefined ? [] : [{ from: carry(toPage, at), to: centreOf(node) }];
  });
  const votes = ({ transform, tolerance }: Drift): number =>
    shifts.filter(({ from, to }) => distance(carry(transform, from), to) <= tolerance).length;
  const none = drift(translation(0, 0));
  if (votes(none) > 0) return none;

  const tried = shifts.slice(0, TRIED);
  const moves = tried.map(({ from, to }) => translation(to[0] - from[0], to[1] - from[1]));
  // Any two shifts fit some turn and scaling, so a third shift must confirm it.
  const similarities = tried.flatMap((a, at) => tried.slice(at + 1).map((b) => similarity(a, b)));
  const candidates = [
    ...moves.map(drift).map((one) => ({ one, votes: votes(one) })),
    ...similarities
      .map(drift)
      .map((one) => ({ one, votes: votes(one) }))
      .filter((candidate) => candidate.votes > 2),
  ];
  const most = Math.max(shifts.length / 2, ...candidates.map((candidate) => candidate.votes));
  return candidates.find((candidate) => candidate.votes === most)?.one ?? null;
}
