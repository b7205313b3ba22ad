// A heading is a text with no leader, at a box or bracket that gathers labels which have leaders.
import type { Box, Point } from "../../src/problem/types.js";
import { centre, distanceToBox, grow, intersect } from "../geometry.js";
import type { SceneShape } from "../scene/scene.js";
import { segmentsOf } from "../segments.js";
import { nearby } from "./nearby.js";
import { shareOf } from "./weights.js";
import type { Writing } from "./writing.js";

export interface Heading<Source> {
  trim: SceneShape<Source>;
  members: Writing<Source>[];
}

/** Whether a shape is a stroke that keeps to the edges of its box, as a frame, a bracket and a bar do. */
function isFrame({ subpaths, box, stroke }: SceneShape, em: number): boolean {
  const inside = grow(box, -em / 2);
  const isAtEdge = ([a, b]: [Point, Point]): boolean =>
    distanceToBox([(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], inside) > 0;
  const isBar = Math.min(box.width, box.height) <= em;
  return (
    subpaths.length > 0 &&
    subpaths.length <= 4 &&
    (isBar || (stroke !== null && subpaths.every(({ points }) => segmentsOf(points).every(isAtEdge))))
  );
}

/** The room in which a frame's members stand: inside it, or along it if it is a bar. */
function roomOf(box: Box, em: number): Box {
  if (box.width <= em) return { ...box, x: box.x - 2 * em, width: box.width + 4 * em };
  return box.height <= em ? { ...box, y: box.y - 2 * em, height: box.height + 4 * em } : box;
}

/** `shapes` are those that no label uses yet, and `anchorsOf` is empty for a text with no leader. */
export function headingsAmong<Source>(
  texts: readonly Writing<Source>[],
  shapes: readonly SceneShape<Source>[],
  anchorsOf: (text: Writing) => Point[],
): Map<Writing, Heading<Source>> {
  const [textsNear, shapesNear] = [nearby(texts, ({ box }) => box), nearby(shapes, ({ box }) => box)];
  const headings = new Map<Writing, Heading<Source>>();
  const taken = new Set<unknown>();
  for (const text of texts.filter((own) => anchorsOf(own).length === 0)) {
    const { box, size } = text;
    const found = shapesNear(text.reach, size).flatMap((trim) => {
      if (taken.has(trim) || trim.size < 1.5 * size || !isFrame(trim, size)) return [];
      const room = roomOf(trim.box, size);
      const members = textsNear(room, size).filter(
        (other) =>
          anchorsOf(other).length > 0 && !taken.has(other) && intersect(grow(other.box, -0.3 * other.size), room),
      );
      const levels = members.map((other) => centre(other.box)[1]);
      const isAtEnd = levels.every((y) => y > box.y + box.height) || levels.every((y) => y < box.y);
      // A frame round a panel holds the anchors too, and a stroke of the drawing is much longer than the labels beside it.
      const leadOut = shareOf(members.flatMap(anchorsOf), (anchor) => distanceToBox(anchor, trim.box) > 0) > 0.7;
      const isFilled = trim.box.height < (members.length + 1) * 3 * size;
      return members.length >= (room === trim.box ? 1 : 2) && isAtEnd && leadOut && isFilled ? [{ trim, members }] : [];
    });
    const [best] = found.sort((a, b) => b.members.length - a.members.length);
    if (best === undefined) continue;
    headings.set(text, best);
    for (const part of [best.trim, ...best.members]) taken.add(part);
  }
  return headings;
}
