import { carry, compose, invert } from "../../figure/matrix.js";
import { centreOf, sizeOf, tidyPoint, tidyTransform } from "../canvas/geometry.js";
import type { Space } from "../canvas/space.js";
import { routeOf } from "../canvas/route.js";
import { isInInstance } from "../canvas/tree.js";
import type { LiveTerm } from "../read/live-term.js";
import { storeAttachment } from "../record/attachments.js";
import { encodeRecord } from "../record/chunks.js";
import { writeMembership } from "../record/membership.js";
import type { Parts } from "../record/locate.js";
import type { Attachment, FigureRecord, StoredLabel, StoredPart } from "../record/schema.js";
import { eraseSpare, writeSpare } from "../record/spare.js";
import { eraseRecord, writeRecord } from "../record/store.js";
import { hasRole, isArtwork, isUsers, readTag, ROOT, writeTag } from "../record/tags.js";
import { drawingSizeOf } from "../read/stretch.js";
import type { Piece } from "./piece.js";

/** The commands are those of the manifest's relaunch buttons. */
export const RELAUNCH = { update: "", remove: "" };

export type Part = Pick<Piece, "part" | "node" | "style">;

/** A term of the record, with its point and its home still in page space. */
export interface UnsavedTerm extends Pick<LiveTerm, "key" | "anchor" | "on"> {
  more?: LiveTerm["more"];
  label: StoredLabel;
}

interface Contents extends Pick<FigureRecord, "complete" | "settings" | "previous" | "notes" | "reservedNumbers"> {
  terms: UnsavedTerm[];
  parts: Part[];
}

/** Stores a figure with its boundary, and tags its layers. `own` is the boundary's own space. */
export function saveFigure(boundary: SceneNode, own: Space, { terms, parts, notes = [], ...rest }: Contents): void {
  const fromPage = invert(boundary.absoluteTransform);
  const stored = parts.map(({ part, node, style }): StoredPart => {
    const at = tidyPoint(carry(fromPage, centreOf(node)));
    if (isInInstance(node)) return { name: part, id: node.id, looks: { name: node.name, type: node.type, at } };
    const route = hasRole(part, "leader") ? routeOf(node, fromPage)?.map(tidyPoint) : undefined;
    writeTag(node, { figure: boundary.id, part, self: node.id, at, style, route });
    return { name: part, id: node.id };
  });
  const inOwnSpace = ({ home, ...label }: StoredLabel): StoredLabel => ({
    ...label,
    home: home && { ...home, transform: tidyTransform(compose(own.fromPage, home.transform)) },
  });
  const ours = new Set(parts.filter(({ part }) => !isArtwork(part) && !hasRole(part, "old")).map(({ node }) => node));
  const attach = (layer: SceneNode | null | undefined, point: LiveTerm["anchor"]): Attachment | null =>
    layer && !layer.removed && Array.isArray(point) ? storeAttachment(layer, point, boundary, ours) : null;
  const json = encodeRecord({
    ...rest,
    ordersBindAcross: true,
    size: sizeOf(own),
    drawingSize: parts.some(({ part }) => isArtwork(part)) ? undefined : drawingSizeOf(boundary),
    parts: stored,
    items: terms.map(({ key, anchor, more = [], on = [], label }) => ({
      key,
      point: Array.isArray(anchor) ? tidyPoint(carry(own.fromPage, anchor)) : null,
      ...(more.length > 0 && { more: more.map((point) => tidyPoint(carry(own.fromPage, point))) }),
      ...(on.some(Boolean) && { on: [anchor, ...more].map((point, at) => attach(on[at], point)) }),
      label: inOwnSpace(label),
    })),
    ...(notes.length > 0 && { notes: notes.map((note) => ({ ...note, label: inOwnSpace(note.label) })) }),
  });
  writeRecord(boundary, json);
  const root = parts.find(({ part }) => part === ROOT)?.node;
  if (root === undefined) return;
  writeSpare(root, boundary.id, own.toPage, json);
  for (const node of [boundary, root]) node.setRelaunchData(RELAUNCH);
}

export function forgetFigure(holder: SceneNode): void {
  if (holder.removed) return;
  eraseRecord(holder);
  writeMembership(holder, null);
  holder.setRelaunchData({});
}

/** Lets go of the parts that are not kept: deletes those that we made, and gives the user theirs back as they were. */
export function discardParts(parts: Parts, kept: ReadonlySet<SceneNode>): void {
  const dropped = [...parts].filter(([, node]) => !kept.has(node));
  for (const [part, node] of dropped) {
    if (node.removed || hasRole(part, "folder")) continue;
    if (hasRole(part, "old")) node.visible = true;
    if (!isUsers(part)) node.remove();
    else if (readTag(node)?.part === part) writeTag(node, null);
  }
  // A folder that is still there holds something that the user put in it.
  for (const [part, node] of dropped) {
    if (node.removed || !hasRole(part, "folder")) continue;
    writeTag(node, null);
    eraseSpare(node);
    node.setRelaunchData({});
  }
}
