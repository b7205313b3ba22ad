// Finds a record's layers, and maps its stored coordinates to the page as it is now.
import type { Point } from "../../src/problem/types.js";
import { carry } from "../../figure/matrix.js";
import { centreOf } from "../canvas/geometry.js";
import { findLayers } from "../canvas/look-up.js";
import { ownSpace } from "../canvas/space.js";
import { ancestorsOf, childrenOf, isWithin } from "../canvas/tree.js";
import { findAgain } from "../record/attachments.js";
import { findById, locateParts, type Parts } from "../record/locate.js";
import type { Attachment, FigureRecord, Home } from "../record/schema.js";
import { holdsSpare, readSpare } from "../record/spare.js";
import { readRecord } from "../record/store.js";
import { hasRole, isArtwork } from "../record/tags.js";
import { anchorFollower, type AnchorFollower, UNMOVED } from "./dragged-anchors.js";
import { NO_STRETCH, type Stretch, stretched, stretchOf } from "./stretch.js";

export interface Found {
  record: FigureRecord;
  parts: Parts;
  toPage: Transform;
  stretch: Stretch;
  /** Where a stored point is now, unless the user has dragged it. */
  pointOf: (stored: Point) => Point;
  follow: AnchorFollower;
  /** The layer that a point is attached to. Null if that was deleted, and undefined if there is no telling. */
  layerOf: (attachment: Attachment) => SceneNode | null | undefined;
  pathOf: (home: Home, anchor: SceneNode | null) => Home["path"];
}

/** The labels that the figure has moved or made, its lines, and the groups that hold them. */
export function drawnLayers(parts: Parts): SceneNode[] {
  return [...parts].filter(([name]) => !isArtwork(name) && !hasRole(name, "old")).map(([, node]) => node);
}

/** The user's layers that are hidden until Remove labels. */
export function oldLayers(parts: Parts): SceneNode[] {
  return [...parts].filter(([name]) => hasRole(name, "old")).map(([, node]) => node);
}

/** The path of a home in a copied figure: its containers within the boundary are found again by name. */
function copiedPath({ path }: Home, owner: string, holder: SceneNode, anchor: SceneNode | null): Home["path"] {
  const outer = ancestorsOf(holder).reverse();
  const stepTo = ({ id, name, type }: SceneNode): Home["path"][0] => ({ id, name, index: 0, group: type === "GROUP" });
  const depth = path.findIndex(({ id }) => id === owner);
  if (depth === -1) return outer.map(stepTo);
  const aroundAnchor = anchor === null ? [] : ancestorsOf(anchor);
  let parent: SceneNode | undefined = holder;
  const inner = path.slice(depth + 1).map((step) => {
    const siblings: readonly SceneNode[] = parent === undefined ? [] : childrenOf(parent);
    const candidates = [...aroundAnchor.filter((node) => node.parent === parent), ...siblings];
    parent = candidates.find((node) => node.name === step.name && "children" in node);
    return { ...step, id: parent?.id ?? `${step.id} in ${holder.id}` };
  });
  return [...outer.map(stepTo), stepTo(holder), ...inner];
}

function attachedLayers({ items }: FigureRecord): Promise<Map<string, SceneNode>> {
  return findLayers(items.flatMap(({ on = [] }) => on.map((attachment) => attachment?.id)));
}

async function findOnBoundary(holder: SceneNode): Promise<Found> {
  const { owner, record } = readRecord(holder);
  const parts = await locateParts(holder, owner, record.parts);
  const own = ownSpace(holder, [...drawnLayers(parts), ...oldLayers(parts)]);
  const stretch = stretchOf(holder, record, own, parts);
  const [attached, ours] = [await attachedLayers(record), new Set(drawnLayers(parts))];
  return {
    layerOf(attachment): SceneNode | null {
      const layer = attached.get(attachment.id);
      return layer && (holder.id === owner || isWithin(layer, holder)) ? layer : findAgain(attachment, holder, ours);
    },
    record,
    parts,
    stretch,
    toPage: own.toPage,
    pointOf: (point) => carry(own.toPage, stretched(point, stretch)),
    follow: anchorFollower(holder, record, own, parts),
    pathOf: (home, anchor) => (holder.id === owner ? home.path : copiedPath(home, owner, holder, anchor)),
  };
}

async function findSpare(root: SceneNode): Promise<Found> {
  const { owner, record, toPage } = readSpare(root);
  const attached = await attachedLayers(record);
  return {
    layerOf: ({ id }) => attached.get(id),
    record,
    parts: await findById(owner, record.parts),
    toPage,
    stretch: NO_STRETCH,
    pointOf: (point) => carry(toPage, point),
    follow: { ...UNMOVED, point: (point, { tip }) => ({ anchor: tip?.type === "ELLIPSE" ? centreOf(tip) : point }) },
    // The user removed the boundary, so it is left out of the groups to be made again.
    pathOf: ({ path }) => path.filter(({ id }) => id !== owner),
  };
}

export function findStored(holder: SceneNode): Promise<Found> {
  return holdsSpare(holder) ? findSpare(holder) : findOnBoundary(holder);
}
