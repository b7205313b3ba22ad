// What mending did to a layer is noted on that layer, so that a copy of the figure can be restored too.
import * as v from "valibot";
import { present } from "../canvas/tree.js";
import { decode, findWithEntry, readEntry, writeEntry } from "./entries.js";

const MENDED = "mended";

const Finite = v.pipe(v.number(), v.finite());
const Row = v.tuple([Finite, Finite, Finite]);

const MendedSchema = v.object({
  /** How it has moved, in figure space. */
  moved: v.optional(v.tuple([Row, Row])),
  /** The author's layer is `hidden`, and one that we `made` stands in for it. A frame is `unclipped`. */
  is: v.optional(v.picklist(["hidden", "made", "unclipped"])),
});

type Mended = v.InferOutput<typeof MendedSchema>;

export function readMended(node: SceneNode): Mended | null {
  return decode(MendedSchema, readEntry(node, MENDED));
}

/** Adds to what is noted, or with null forgets it all. */
export function noteMended(node: SceneNode, note: Mended | null): void {
  writeEntry(node, MENDED, note === null ? "" : JSON.stringify({ ...readMended(node), ...note }));
}

export function mendedLayers(boundary: SceneNode): SceneNode[] {
  const inside = "children" in boundary ? findWithEntry(boundary, MENDED) : [];
  return present([readMended(boundary)?.is === "unclipped" ? boundary : null, ...inside]);
}
