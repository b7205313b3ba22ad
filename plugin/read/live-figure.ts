import { carry, compose, rotation } from "../canvas/geometry.js";
import { findLayers, layersById } from "../canvas/look-up.js";
import { figureSpace, ownSpace, QUARTER, type Space } from "../canvas/space.js";
import { present } from "../canvas/tree.js";
import type { Parts } from "../record/locate.js";
import type { StoredLabel } from "../record/schema.js";
import { holdsSpare } from "../record/spare.js";
import { holdsRecord } from "../record/store.js";
import type { Key } from "../../figure/model/settings.js";
import { categoriesOf } from "./annotations.js";
import { type Intent, merge, type PairIds } from "./intent.js";
import { holdNotices, holdOn, holdsOnUnpaired, isOnFigure } from "./holds.js";
import { isMovable } from "./kinds.js";
import { anchorLayer, drawable, layersOfMember, type Member, newMember, oldTexts, withLayerNames } from "./member.js";
import { findModels, type Models, withModel } from "./models.js";
import { pastsOf, recall, type Recalled } from "./recall.js";
import { drawnLayers, oldLayers } from "./stored.js";

/** An open figure as layers of the document: its record, with the intent on top. Good only until the next edit. */
export interface LiveFigure {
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
  models: Models;
  /** By anchor. */
  categories: Map<SceneNode, string>;
  /** Whether the user is being told that all its text stays, as a design's. */
  isNewDesign: boolean;
  notices: string[];
}

function memberFor(pair: PairIds, layers: Map<string, SceneNode>, pasts: Map<SceneNode, StoredLabel>): Member | null {
  const { key, anchorId, labelId } = pair;
  const [anchor, label] = [anchorId, labelId].map((id) => (id === null ? null : layers.get(id)));
  if (anchor === undefined || label === undefined) return null;
  if (label === null) return anchor && newMember(key, anchor);
  if (anchor === null && !isMovable(label)) return newMember(key, label);
  const past = pasts.get(label) ?? null;
  const line = layers.get(pair.old?.layerIds[0] ?? "");
  if (pair.old !== undefined && line !== undefined) {
    const [first, ...more] = pair.old.anchors.map((point) => carry(line.absoluteTransform, point));
    const old = present(pair.old.layerIds.map((id) => layers.get(id)));
    return { ...newMember(key, first, old.includes(label) ? null : label), past, more, old };
  }
  const point = carry(past?.home?.transform ?? label.absoluteTransform, [label.width / 2, label.height / 2]);
  return drawable({ ...newMember(key, anchor ?? point, label), past });
}

/** A later member replaces an earlier one with its key, in place, and ousts any other that has one of its layers. */
function overlay(members: readonly Member[]): Member[] {
  const byKey = new Map<string, Member>();
  const byLayer = new Map<SceneNode, Member>();
  for (const member of members) {
    for (const layer of [...layersOfMember(member), ...oldTexts(member)]) {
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
  const layers = await findLayers(
    pairs.flatMap(({ anchorId, labelId, old }) => [anchorId, labelId, ...(old?.layerIds ?? [])]),
  );
  const pasts = pastsOf(stored);
  const added = present(pairs.map((pair) => memberFor(pair, layers, pasts)));
  // A label that Apply has filed is ours to move again, wherever the user has put its group.
  const folders = new Set<BaseNode | null | undefined>(drawn);
  const recalled = (stored?.members ?? []).map((member) =>
    folders.has(member.label?.parent) ? member : drawable(member),
  );
  return withLayerNames(overlay([...recalled, ...added]));
}

/** The layers that were offered, or that lost their partner, and are in no member. */
async function gatherUnpaired(
  intent: Intent,
  stored: Recalled | null,
  members: Member[],
): Promise<LiveFigure["unpaired"]> {
  const used = new Set(members.flatMap((member) => [...layersOfMember(member), ...member.old]));
  const unused = (nodes: SceneNode[]): SceneNode[] => [...new Set(nodes)].filter((node) => !used.has(node));
  const { anchors, texts } = merge(intent.chosen, intent.passing);
  return {
    anchors: unused([...(await layersById(anchors)), ...(stored?.unlabeled ?? [])]),
    texts: unused([...(await layersById(texts)), ...pastsOf(stored).keys()]),
  };
}

/** A label's axes, as they would be had Apply not turned it. */
export function uprightOf({ label, past }: Member): Transform | null {
  return label && compose(label.absoluteTransform, rotation(past?.turned ? QUARTER : 0));
}

/** Null once the boundary is gone. Refuses a figure whose record cannot be read. */
export async function loadLiveFigure(intent: Intent): Promise<LiveFigure | null> {
  const boundaries = await layersById(intent.boundaries);
  const [boundary] = boundaries;
  if (boundary === undefined) return null;
  const holder = boundaries.find(holdsRecord) ?? boundaries.find(holdsSpare);
  const stored = holder === undefined ? null : await recall(holder);
  const parts = stored?.parts ?? new Map<string, SceneNode>();
  const drawn = drawnLayers(parts);
  const all = await gatherMembers(intent, stored, drawn);
  const { anchors, texts } = await gatherUnpaired(intent, stored, all);

  const adrift = holdsSpare(boundary);
  const holds = new Map(all.map((member) => [member, adrift ? "adrift" : holdOn(member, parts)]));
  // A new label that is held stays in the artwork, and so counts toward the size of a group.
  const moving = all.filter((member) => member.past !== null || !holds.get(member));
  const own = ownSpace(boundary, [
    ...present(moving.flatMap(({ label, old }) => [label, ...old])),
    ...drawn,
    ...oldLayers(parts),
  ]);
  const space = figureSpace(own, present(moving.map(uprightOf)));
  for (const member of all) if (!isOnFigure(member, boundary, space)) holds.set(member, holds.get(member) ?? "outside");

  const looseHolds = holdsOnUnpaired(anchors, texts);
  const isFree = (node: SceneNode): boolean => !looseHolds.get(node);
  const active = all.filter((member) => !holds.get(member));
  const models = await findModels(intent.settings ?? stored?.record.settings, all);
  const categories = await categoriesOf(present(active.map(anchorLayer)));
  return {
    boundary,
    own,
    space,
    stored,
    parts,
    members: active.map((member) => withModel(member, models)),
    resting: all.filter((member) => holds.get(member) && member.past !== null),
    unpaired: { anchors: anchors.filter(isFree), texts: texts.filter(isFree) },
    models,
    categories,
    isNewDesign: stored === null && intent.origin?.text === "design",
    notices: [...(stored?.notices ?? []), ...models.notices, ...holdNotices(holds, looseHolds)],
  };
}

/** The key for a new member: its anchor's id, unless a member of a figure pasted from another file has that. */
export function freshKey(id: string, live: LiveFigure): Key {
  return [...live.members, ...live.resting].some(({ key }) => key === id) ? freshKey(`${id}+`, live) : id;
}

/** Every layer of the user's that the figure has a use for. */
export function userLayers({ members, resting, unpaired }: LiveFigure): SceneNode[] {
  return [...members, ...resting]
    .flatMap((member) => [...layersOfMember(member), ...member.old])
    .concat(unpaired.anchors, unpaired.texts);
}

/** The layers that are no part of the picture: labels, leaders old and new, and all else that Apply draws. */
export function labelingLayers({ members, parts }: LiveFigure): SceneNode[] {
  return [...present(members.flatMap(({ label, old }) => [label, ...old])), ...drawnLayers(parts)];
}
