// The artwork as rasters, each made once for as long as the picture stays the same.
import { Silhouette } from "../geometry/silhouette.js";
import { pathIn } from "../instance/aspect.js";
import type { Instance } from "../instance/instance.js";
import { GroundMap } from "./ground.js";
import { latest } from "./latest.js";

/** In ems: how far from its anchor a part is taken to reach, if no edge ends it. */
const PART_REACH = 14;
/** In ems: a stroke of the picture is thin if it fills little of a square of this size. */
const THIN = 1.2;

const LATEST = {
  artwork: latest<Silhouette>(),
  ground: latest<GroundMap>(),
  taken: latest<Silhouette>(),
  bold: latest<Silhouette>(),
};

/** The area within the outline. */
export function artworkOf({ problem: { frame, outline } }: Instance, em: number): Silhouette | null {
  const rings = outline.map((ring) => pathIn(frame, ring));
  return rings.length > 0 ? LATEST.artwork([[em], ...rings], () => Silhouette.within(rings, em / 6)) : null;
}

export function groundOf({ problem: { frame, ground } }: Instance): GroundMap | null {
  if (!ground) return null;
  const { box, columns, detail, solid } = ground;
  const place = [box.x - frame.x, box.y - frame.y, box.width, box.height, columns];
  return LATEST.ground([place, detail, solid], () => new GroundMap(frame, ground));
}

/** Where no label may stand. */
export function takenOn(ground: GroundMap, artwork: Silhouette, { problem, sites }: Instance, em: number): Silhouette {
  const anchors = sites.flatMap(({ x, y, given }) => [
    { x, y },
    ...(given.alsoAt ?? []).map((point) => ({ x: point[0] - problem.frame.x, y: point[1] - problem.frame.y })),
  ]);
  const inputs = [ground, artwork, [em], anchors.flatMap(({ x, y }) => [x, y])];
  return LATEST.taken(inputs, () => ground.taken(anchors, artwork, PART_REACH * em));
}

export function withoutThinLines(taken: Silhouette, em: number): Silhouette {
  return LATEST.bold([taken, [em]], () => taken.withoutLines(THIN * em));
}
