// From a stored record back to layers.
import type { Point } from "../../src/problem/types.js";
import { carry, centreOf, compose, distance } from "../canvas/geometry.js";
import { fillsOf } from "../canvas/paint.js";
import { ownSpace } from "../canvas/space.js";
import { ancestorsOf, childrenOf, present } from "../canvas/tree.js";
import type { Size } from "../../figure/model/figure.js";
import { findById, locateParts, type Parts } from "../record/locate.js";
import type { FigureRecord, Home, StoredLabel } from "../record/schema.js";
import { holdsSpare, readSpare } from "../record/spare.js";
import { readRecord } from "../record/store.js";
import { isArtwork, partName, readTag, type Role, ROOT } from "../record/tags.js";
import { notice } from "../wording.js";
import type { Member } from "./member.js";

export interface Recalled {
  /** The boundary, or the group of labels if the record is its spare. */
  holder: SceneNode;
  record: FigureRecord;
  parts: Parts;
  members: Member[];
  /** What is stored about each of the user's labels, whether or not it still has an anchor. */
  pasts: Map<SceneNode, StoredLabel>;
  /** Anchors whose label was deleted. */
  unlabeled: SceneNode[];
  notices: string[];
}

/** A picture stretches with its box, and so does a frame that keeps its shape. Any other frame was only cropped. */
function stretch([x, y]: Point, before: Size, now: Size, holder: SceneNode): Point {
  const [sx, sy] = [now.width / before.width, now.height / before.height];
  const picture = !("children" in holder) || fillsOf(holder).some(({ type }) => type === "IMAGE");
  return Number.isFinite(sx * sy) && (picture || Math.abs(sx - sy) < 0.002) ? [x * sx, y * sy] : [x, y];
}

/** Where the user has dragged a point's dot. If its leader and label moved too, the whole drawing was displaced. */
function draggedDot(dot: SceneNode | null, others: SceneNode[], holder: SceneNode): Point | null {
  const moved = (node: SceneNode): boolean => {
    const at = readTag(node)?.at;
    return at !== undefined && distance(centreOf(node), carry(holder.absoluteTransform, at)) > 0.25;
  };
  return dot?.type === "ELLIPSE" && moved(dot) && !others.every(moved) ? centreOf(dot) : null;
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

/** The labels that the figure has moved or made, and the group that holds them. */
export function drawnLayers(parts: Parts): SceneNode[] {
  return [...parts].filter(([name]) => !isArtwork(name)).map(([, node]) => node);
}

/** A record with its layers, and the way from what it stores to the page as that is now. */
interface Found extends Pick<Recalled, "record" | "parts"> {
  toPage: Transform;
  pointOf: (stored: Point, dot: SceneNode | null, others: SceneNode[]) => Point;
  pathOf: (home: Home, anchor: SceneNode | null) => Home["path"];
}

async function findOnBoundary(holder: SceneNode): Promise<Found> {
  const { owner, record } = readRecord(holder);
  const parts = await locateParts(holder, owner, record.parts);
  const own = ownSpace(holder, drawnLayers(parts));
  return {
    record,
    parts,
    toPage: own.toPage,
    pointOf: (point, dot, others) =>
      draggedDot(dot, others, holder) ?? carry(own.toPage, stretch(point, record.size, own, holder)),
    pathOf: (home, anchor) => (holder.id === owner ? home.path : copiedPath(home, owner, holder, anchor)),
  };
}

async function findSpare(root: SceneNode): Promise<Found> {
  const { owner, record, toPage } = readSpare(root);
  return {
    record,
    parts: await findById(owner, record.parts),
    toPage,
    pointOf: (point, dot) => (dot?.type === "ELLIPSE" ? centreOf(dot) : carry(toPage, point)),
    // The user did away with the boundary, so it is not among the groups that are made again.
    pathOf: ({ path }) => path.filter(({ id }) => id !== owner),
  };
}

export async function recall(holder: SceneNode): Promise<Recalled> {
  const { record, parts, toPage, pointOf, pathOf } = await (holdsSpare(holder) ? findSpare : findOnBoundary)(holder);
  const stored = new Set(record.parts.map(({ name }) => name));
  // With nothing left of what was drawn, this is a copy of the artwork alone, and its labels are made anew.
  const stripped = stored.has(ROOT) && drawnLayers(parts).length === 0;

  const recalled: Recalled = { holder, record, parts, members: [], pasts: new Map(), unlabeled: [], notices: [] };
  const [noAnchor, noLabel]: string[][] = [[], []];
  for (const { key, point, label: before } of record.items) {
    const part = (role: Role): SceneNode | null => parts.get(partName(role, key)) ?? null;
    const [layer, label, source] = [part("anchor"), part(before.made ? "label" : "text"), part("source")];
    const lost = (role: Role): boolean => stored.has(partName(role, key)) && part(role) === null;
    const home = before.home && {
      ...before.home,
      path: pathOf(before.home, layer),
      transform: compose(toPage, before.home.transform),
    };
    const past = { ...before, home, follows: before.follows && !lost("source") };
    if (label !== null && !before.made) recalled.pasts.set(label, past);

    const anchor = point === null ? layer : pointOf(point, part("tip"), present([part("leader"), label]));
    if (anchor === null) {
      noAnchor.push(before.words);
    } else if (label !== null) {
      recalled.members.push({ key, anchor, label, made: before.made, source, past });
    } else if (stripped || !(lost("label") || lost("text"))) {
      const remade = { ...past, made: true, unwrapped: null, home: null };
      recalled.members.push({ key, anchor, label, made: true, source, past: remade });
    } else {
      noLabel.push(before.words);
      recalled.unlabeled.push(...present([layer]));
    }
  }
  recalled.notices = [
    ...notice("No longer labeled, as the anchor was deleted", noAnchor),
    ...notice("No longer labeled, as the label was deleted", noLabel),
    ...(stripped ? ["This figure came without its labels, so it gets new ones."] : []),
  ];
  return recalled;
}
