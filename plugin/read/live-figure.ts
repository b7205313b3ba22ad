import { carry, compose, rotation } from "../../figure/matrix.js";
import { findLayers, layersById } from "../canvas/look-up.js";
import { figureSpace, ownSpace, QUARTER, type Space } from "../canvas/space.js";
import { present } from "../canvas/tree.js";
import type { Parts } from "../record/locate.js";
import type { StoredLabel } from "../record/schema.js";
import { holdsSpare } from "../record/spare.js";
import { holdsRecord } from "../record/store.js";
import type { Key, Settings } from "../../figure/model/settings.js";
import { categoriesOf } from "./annotations.js";
import { type Intent, merge, type PairIds } from "./intent.js";
import { holdNotices, holdOn, holdsOnUnpaired, isOnFigure } from "./holds.js";
import { isMovable } from "./kinds.js";
import {
  anchorLayer,
  drawable,
  layersOfLiveTerm,
  type LiveTerm,
  newLiveTerm,
  oldTexts,
  withLayerNames,
} from "./live-term.js";
import { findModels, type Models, withModel } from "./models.js";
import { pastsOf, recall, type Recalled } from "./recall.js";
import { drawnLayers, oldLayers } from "./stored.js";

/** An open figure as layers of the document: its record, overridden by the intent. Valid only until the next edit. */
export interface LiveFigure {
  /** While a figure has lost its boundary and no other is in sight, its group of labels stands in. */
  boundary: SceneNode;
  own: Space;
  space: Space;
  stored: Recalled | null;
  parts: Parts;
  liveTerms: LiveTerm[];
  /** Stored terms that are left as they are for now: hidden, locked or outside the boundary. */
  resting: LiveTerm[];
  unpaired: { anchors: SceneNode[]; texts: SceneNode[] };
  /** The panel's, or else the stored ones. */
  settings: Settings | undefined;
  models: Models;
  /** By anchor. */
  categories: Map<SceneNode, string>;
  /** Whether the user is being told that all its text stays, as a design's. */
  isNewDesign: boolean;
  notices: string[];
}

function liveTermFor(
  pair: PairIds,
  layers: Map<string, SceneNode>,
  pasts: Map<SceneNode, StoredLabel>,
): LiveTerm | null {
  const { key, anchorId, labelId } = pair;
  const [anchor, label] = [anchorId, labelId].map((id) => (id === null ? null : layers.get(id)));
  if (anchor === undefined || label === undefined) return null;
  if (label === null) return anchor && newLiveTerm(key, anchor);
  if (anchor === null && !isMovable(label)) return newLiveTerm(key, label);
  const past = pasts.get(label) ?? null;
  const line = layers.get(pair.old?.layerIds[0] ?? "");
  if (pair.old !== undefined && line !== undefined) {
    const [first, ...more] = pair.old.anchors.map((point) => carry(line.absoluteTransform, point));
    const old = present(pair.old.layerIds.map((id) => layers.get(id)));
    return { ...newLiveTerm(key, first, old.includes(label) ? null : label), past, more, old };
  }
  const point = carry(past?.home?.transform ?? label.absoluteTransform, [label.width / 2, label.height / 2]);
  return drawable({ ...newLiveTerm(key, anchor ?? point, label), past });
}

/**
 * A later term replaces an earlier one with the same key, in place, and removes any other term that uses one of its
 * layers.
 */
function overlay(liveTerms: readonly LiveTerm[]): LiveTerm[] {
  const byKey = new Map<string, LiveTerm>();
  const byLayer = new Map<SceneNode, LiveTerm>();
  for (const liveTerm of liveTerms) {
    for (const layer of [...layersOfLiveTerm(liveTerm), ...oldTexts(liveTerm)]) {
      const rival = byLayer.get(layer);
      if (rival !== undefined && rival.key !== liveTerm.key && byKey.get(rival.key) === rival) byKey.delete(rival.key);
      byLayer.set(layer, liveTerm);
    }
    byKey.set(liveTerm.key, liveTerm);
  }
  return [...byKey.values()];
}

async function gatherLiveTerms(
  intent: Intent,
  stored: Recalled | null,
  drawn: readonly SceneNode[],
): Promise<LiveTerm[]> {
  const pairs = [...(stored === null ? intent.written : []), ...intent.chosen.pairs, ...intent.passing.pairs];
  const layers = await findLayers(
    pairs.flatMap(({ anchorId, labelId, old }) => [anchorId, labelId, ...(old?.layerIds ?? [])]),
  );
  const pasts = pastsOf(stored);
  const added = present(pairs.map((pair) => liveTermFor(pair, layers, pasts)));
  // A label that Apply put in one of our groups can be moved again, wherever the user has put that group.
  const folders = new Set<BaseNode | null | undefined>(drawn);
  const recalled = (stored?.liveTerms ?? []).map((liveTerm) =>
    folders.has(liveTerm.label?.parent) ? liveTerm : drawable(liveTerm),
  );
  return withLayerNames(overlay([...recalled, ...added]));
}

/** The layers that were offered, or that lost their partner, and are in no term. */
async function gatherUnpaired(
  intent: Intent,
  stored: Recalled | null,
  liveTerms: LiveTerm[],
): Promise<LiveFigure["unpaired"]> {
  const used = new Set(liveTerms.flatMap((liveTerm) => [...layersOfLiveTerm(liveTerm), ...liveTerm.old]));
  const unused = (nodes: SceneNode[]): SceneNode[] => [...new Set(nodes)].filter((node) => !used.has(node));
  const { anchors, texts } = merge(intent.chosen, intent.passing);
  return {
    anchors: unused([...(await layersById(anchors)), ...(stored?.unlabeled ?? [])]),
    texts: unused([...(await layersById(texts)), ...pastsOf(stored).keys()]),
  };
}

/** A label's axes, as they would be had Apply not turned it. */
export function uprightOf({ label, past }: LiveTerm): Transform | null {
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
  const all = await gatherLiveTerms(intent, stored, drawn);
  const { anchors, texts } = await gatherUnpaired(intent, stored, all);

  const adrift = holdsSpare(boundary);
  const holds = new Map(all.map((liveTerm) => [liveTerm, adrift ? "adrift" : holdOn(liveTerm, parts)]));
  // A new label that is held stays in the artwork, and so counts toward the size of a group.
  const moving = all.filter((liveTerm) => liveTerm.past !== null || !holds.get(liveTerm));
  const own = ownSpace(boundary, [
    ...present(moving.flatMap(({ label, old }) => [label, ...old])),
    ...drawn,
    ...oldLayers(parts),
  ]);
  const space = figureSpace(own, present(moving.map(uprightOf)));
  for (const liveTerm of all)
    if (!isOnFigure(liveTerm, boundary, space)) holds.set(liveTerm, holds.get(liveTerm) ?? "outside");

  const looseHolds = holdsOnUnpaired(anchors, texts);
  const isFree = (node: SceneNode): boolean => !looseHolds.get(node);
  const active = all.filter((liveTerm) => !holds.get(liveTerm));
  const settings = intent.settings ?? stored?.record.settings;
  const models = await findModels(settings, all);
  const categories = await categoriesOf(present(active.map(anchorLayer)));
  return {
    boundary,
    own,
    space,
    stored,
    parts,
    liveTerms: active.map((liveTerm) => withModel(liveTerm, models)),
    resting: all.filter((liveTerm) => holds.get(liveTerm) && liveTerm.past !== null),
    unpaired: { anchors: anchors.filter(isFree), texts: texts.filter(isFree) },
    settings,
    models,
    categories,
    isNewDesign: stored === null && intent.origin?.text === "design",
    notices: [...(stored?.notices ?? []), ...models.notices, ...holdNotices(holds, looseHolds)],
  };
}

/** The key for a new term: its anchor's id, unless a term of a figure pasted from another file has that. */
export function freshKey(id: string, live: LiveFigure): Key {
  return [...live.liveTerms, ...live.resting].some(({ key }) => key === id) ? freshKey(`${id}+`, live) : id;
}

/** All of the user's layers that the figure refers to. */
export function userLayers({ liveTerms, resting, unpaired }: LiveFigure): SceneNode[] {
  return [...liveTerms, ...resting]
    .flatMap((liveTerm) => [...layersOfLiveTerm(liveTerm), ...liveTerm.old])
    .concat(unpaired.anchors, unpaired.texts);
}

/** The layers that are no part of the picture: labels, leaders old and new, and all else that Apply draws. */
export function labelingLayers({ liveTerms, parts }: LiveFigure): SceneNode[] {
  return [...present(liveTerms.flatMap(({ label, old }) => [label, ...old])), ...drawnLayers(parts)];
}
