import { carry } from "../canvas/geometry.js";
import { figureSpace, ownSpace, type Space } from "../canvas/space.js";
import { layerById, layersById, present } from "../canvas/tree.js";
import type { Parts } from "../record/locate.js";
import { holdsSpare } from "../record/spare.js";
import { holdsRecord } from "../record/store.js";
import type { Key } from "../../figure/model/settings.js";
import { type Intent, merge, type PairIds } from "./intent.js";
import { holdNotices, holdOn, holdOnLayer, isOnFigure } from "./holds.js";
import { isMovable } from "./kinds.js";
import { drawable, layersOfMember, type Member, withLayerNames } from "./member.js";
import { drawnLayers, recall, type Recalled } from "./recall.js";

/** An open figure as layers of the document: its record, with the intent on top. Good only until the next edit. */
export interface Scene {
  /** While a figure has lost its boundary and no other is in sight, its group of labels stands in. */
  boundary: SceneNode;
  own: Space;
  space: Space;
  stored: Recalled | null;
  parts: Parts;
  members: Member[];
  /** Stored members that are left as they are for now: hidden, locked or outside the boundary. */
  resting: Member[];
  unpaired: { anchors: SceneNode[]; texts: SceneNode[] };
  notices: string[];
}

async function memberFor(pair: PairIds, stored: Recalled | null): Promise<Member | null> {
  const { key } = pair;
  const [anchor, label] = await Promise.all([layerById(pair.anchorId), layerById(pair.labelId)]);
  if ((anchor === null) !== (pair.anchorId === null) || (label === null) !== (pair.labelId === null)) return null;
  if (label === null) return anchor && { key, anchor, label, made: true, source: null, past: null };
  if (anchor === null && !isMovable(label)) {
    return { key, anchor: label, label: null, made: true, source: null, past: null };
  }
  const past = stored?.pasts.get(label) ?? null;
  const point = carry(past?.home?.transform ?? label.absoluteTransform, [label.width / 2, label.height / 2]);
  return drawable({ key, anchor: anchor ?? point, label, made: false, source: null, past });
}

/** A later member replaces an earlier one with its key, in place, and ousts any other that has one of its layers. */
function overlay(members: readonly Member[]): Member[] {
  const byKey = new Map<string, Member>();
  const byLayer = new Map<SceneNode, Member>();
  for (const member of members) {
    for (const layer of layersOfMember(member)) {
      const rival = byLayer.get(layer);
      if (rival !== undefined && rival.key !== member.key && byKey.get(rival.key) === rival) byKey.delete(rival.key);
      byLayer.set(layer, member);
    }
    byKey.set(member.key, member);
  }
  return [...byKey.values()];
}

async function gatherMembers(intent: Intent, stored: Recalled | null, drawn: readonly SceneNode[]): Promise<Member[]> {
  const pairs = [...(stored === null ? intent.written : []), ...intent.chosen.pairs, ...intent.passing.pairs];
  const added = present(await Promise.all(pairs.map((pair) => memberFor(pair, stored))));
  // A label that Apply has filed is ours to move again, wherever the user has put its group.
  const folders = new Set<BaseNode | null | undefined>(drawn);
  const recalled = (stored?.members ?? []).map((member) =>
    folders.has(member.label?.parent) ? member : drawable(member),
  );
  return withLayerNames(overlay([...recalled, ...added]));
}

/** The layers that were offered, or that lost their partner, and are in no member. */
async function gatherSpare(intent: Intent, stored: Recalled | null, members: Member[]): Promise<Scene["unpaired"]> {
  const used = new Set(members.flatMap(layersOfMember));
  const unused = (nodes: SceneNode[]): SceneNode[] => [...new Set(nodes)].filter((node) => !used.has(node));
  const { anchors, texts } = merge(intent.chosen, intent.passing);
  return {
    anchors: unused([...(await layersById(anchors)), ...(stored?.unlabeled ?? [])]),
    texts: unused([...(await layersById(texts)), ...(stored?.pasts.keys() ?? [])]),
  };
}

/** Null once the boundary is gone. Refuses a figure whose record cannot be read. */
export async function loadScene(intent: Intent): Promise<Scene | null> {
  const boundaries = await layersById(intent.boundaries);
  const [boundary] = boundaries;
  if (boundary === undefined) return null;
  const holder = boundaries.find(holdsRecord) ?? boundaries.find(holdsSpare);
  const stored = holder === undefined ? null : await recall(holder);
  const parts = stored?.parts ?? new Map<string, SceneNode>();
  const drawn = drawnLayers(parts);
  const all = await gatherMembers(intent, stored, drawn);
  const { anchors, texts } = await gatherSpare(intent, stored, all);

  const adrift = holdsSpare(boundary);
  const holds = new Map(all.map((member) => [member, adrift ? "adrift" : holdOn(member, parts)]));
  // A new label that is held stays in the artwork, and so counts toward the size of a group.
  const labels = present(all.map((member) => (member.past === null && holds.get(member) ? null : member.label)));
  const own = ownSpace(boundary, [...labels, ...drawn]);
  const space = figureSpace(own, labels);
  for (const member of all) if (!isOnFigure(member, boundary, space)) holds.set(member, holds.get(member) ?? "outside");

  const isFree = (node: SceneNode): boolean => holdOnLayer(node) === null;
  return {
    boundary,
    own,
    space,
    stored,
    parts,
    members: all.filter((member) => !holds.get(member)),
    resting: all.filter((member) => holds.get(member) && member.past !== null),
    unpaired: { anchors: anchors.filter(isFree), texts: texts.filter(isFree) },
    notices: [...(stored?.notices ?? []), ...holdNotices(holds, [...anchors, ...texts])],
  };
}

/** The key for a new member: its anchor's id, unless a member of a figure pasted from another file has that. */
export function freshKey(id: string, scene: Scene): Key {
  return [...scene.members, ...scene.resting].some(({ key }) => key === id) ? freshKey(`${id}+`, scene) : id;
}

/** Every layer of the user's that the figure has a use for. */
export function userLayers({ members, resting, unpaired }: Scene): SceneNode[] {
  return [...[...members, ...resting].flatMap(layersOfMember), ...unpaired.anchors, ...unpaired.texts];
}
