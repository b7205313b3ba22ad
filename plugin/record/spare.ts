// Ungrouping or deleting a boundary takes its record with it. The group that holds the labels keeps a spare, which is
// read only then.
import { compose, invert } from "../../figure/matrix.js";
import { tidyTransform } from "../canvas/geometry.js";
import { eraseChunked, readChunked, writeChunked } from "./chunks.js";
import { findWithEntry, readEntry } from "./entries.js";
import { type FigureRecord, SpareSchema } from "./schema.js";
import { readTag } from "./tags.js";

const SPARE = "spare";

/** A copy of the group has the spare too, but that names the original's layers. */
export function holdsSpare(node: SceneNode): boolean {
  return readEntry(node, SPARE) !== "" && readTag(node)?.self === node.id;
}

/** The group on this page with the spare of the record that was written for `owner`. */
export function spareHolderOf(owner: string): SceneNode | null {
  const roots = findWithEntry(figma.currentPage, SPARE);
  return roots.find((root) => holdsSpare(root) && readTag(root)?.figure === owner) ?? null;
}

/** `toPage` leads from where the boundary's own coordinates were, as the group now stands. */
export function readSpare(root: SceneNode): { owner: string; record: FigureRecord; toPage: Transform } {
  const { header, record } = readChunked(root, SPARE, SpareSchema);
  return { owner: header.owner, record, toPage: compose(root.absoluteTransform, header.transform) };
}

export function writeSpare(root: SceneNode, owner: string, toPage: Transform, json: string): void {
  const transform = tidyTransform(compose(invert(root.absoluteTransform), toPage));
  writeChunked(root, SPARE, { owner, transform }, json);
}

export function eraseSpare(root: SceneNode): void {
  eraseChunked(root, SPARE);
}
