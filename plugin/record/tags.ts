// A record names its layers by id, and each of those bears a tag that names the record. Copies get new ids, so the
// tags are what holds a copied figure together.
import { type Container, isInInstance } from "../canvas/tree.js";
import { decode, findWithEntry, readEntry, writeEntry } from "./entries.js";
import { type Tag, TagSchema } from "./schema.js";

const TAG = "tag";

/**
 * What a layer is to its figure. `source` is text that stays in the artwork and lends a label its words. `text` is the
 * user's own label, and `label` one that we made. `old` is a layer of the user's that is hidden until Remove labels:
 * a leader that ours replace, or what is left of a deleted label.
 */
export type Role =
  "anchor" | "source" | "text" | "old" | "label" | LineRole | "balloon" | "blank" | "note" | "bracket" | "folder";

/** The layers of one leader. */
export const LINE_ROLES = ["leader", "halo", "tip"] as const;
type LineRole = (typeof LINE_ROLES)[number];

export function partName(role: Role, key: string): string {
  return `${role}:${key}`;
}

/** Tells apart the parts of which a term has several. The first leader has no number. */
export function numberedKey(key: string, number: number | undefined): string {
  return number === undefined ? key : `${key}#${number}`;
}

/** The hidden layers of deleted labels belong to no term, so their key is empty. */
export function shelvedPart(number: number): string {
  return partName("old", numberedKey("", number));
}

/** The note that shows a term's number. */
export function numberPart(key: string): string {
  return partName("note", `number:${key}`);
}

/** The group that holds everything that Apply draws. */
export const ROOT = partName("folder", "");

export function hasRole(part: string, ...roles: Role[]): boolean {
  return roles.some((role) => part.startsWith(partName(role, "")));
}

/** Whether the part is the user's artwork, which we only ever read. */
export function isArtwork(part: string): boolean {
  return hasRole(part, "anchor", "source");
}

/** Whether the user made the part, so that it must never be deleted. */
export function isUsers(part: string): boolean {
  return isArtwork(part) || hasRole(part, "text", "old");
}

/** A tag inside an instance may be inherited from its component, so it is ignored. */
export function readTag(node: SceneNode): Tag | null {
  const tag = decode(TagSchema, readEntry(node, TAG));
  return tag === null || isInInstance(node) ? null : tag;
}

export function writeTag(node: SceneNode, tag: Tag | null): void {
  writeEntry(node, TAG, tag === null ? "" : JSON.stringify(tag));
}

export function taggedLayers(scope: Container): SceneNode[] {
  return findWithEntry(scope, TAG);
}
