import type { Point } from "../../src/problem/types.js";
import type { Key } from "./settings.js";

/** Changes to a figure's labels that were made in the panel. The document gets them with the next Apply. */
export interface Edits {
  added: { key: Key; text: string; point: Point }[];
  renamed: { key: Key; text: string }[];
  /** The new place of an item's first anchor. */
  moved: { key: Key; point: Point }[];
  /** All the further anchors that an item now has. */
  moreAnchors: { key: Key; points: Point[] }[];
  deleted: Key[];
}
