// From selected layers to pairs of anchor and label.
import { bucket } from "../../figure/bucket.js";
import { foldName } from "../../figure/text/names.js";
import { centreOf, covers } from "../canvas/geometry.js";
import { wordsOf } from "../canvas/text.js";
import { ancestorsOf, bottomFirst, childrenOf, isInFlow, present } from "../canvas/tree.js";
import type { OldLeaders, PairIds, Proposal } from "./intent.js";
import {
  longerSideOf,
  holdsText,
  isBlank,
  isCouple,
  isMarker,
  isMovable,
  isNamed,
  isWrapper,
  likenessOf,
} from "./kinds.js";
import { type Candidates, pairUp } from "./pair.js";

/** A wrapper with more layers than this is a drawing. */
const BUNDLE_LIMIT = 2500;

/** Whether a couple is an anchor and its label, rather than a part of a design, such as an icon and its caption. */
function isCallout(node: SceneNode, extent: number): boolean {
  if (!isCouple(node)) return false;
  const children = childrenOf(node);
  if (children.some((child) => isMarker(child, extent))) return !isInFlow(node);
  return children.filter(holdsText).every(isMovable) || (node.type === "GROUP" && !isNamed(node));
}

/** Opens the groups in which the user keeps anchors and labels: couples, all the text, or all the markers. */
export function unpack(node: SceneNode, extent: number): SceneNode[] {
  if (isCallout(node, extent)) return [...childrenOf(node)];
  const children = isWrapper(node) && !isMarker(node, extent) ? childrenOf(node) : [];
  if (children.length === 0 || children.length > BUNDLE_LIMIT) return [node];
  const layers: SceneNode[] = [];
  for (const child of children) {
    const inside = unpack(child, extent);
    if (inside[0] === child && !(child.type === "TEXT" ? isMovable(child) : isMarker(child, extent))) return [node];
    layers.push(...inside);
  }
  // Small shapes of many kinds are a drawing too.
  const shapes = layers.filter((layer) => layer.type !== "ELLIPSE" && isMarker(layer, extent));
  return bucket(shapes, likenessOf).size > 1 ? [node] : layers;
}

/** The selected layer that the others stand on: the frame that holds the figure, or its picture. */
export function underlayOf(layers: readonly SceneNode[], extent: number): SceneNode | null {
  const texts = layers.filter(({ type }) => type === "TEXT");
  const [largest, ...shapes] = layers
    .filter(({ type }) => type !== "TEXT")
    .sort((a, b) => longerSideOf(b) - longerSideOf(a));
  if (largest === undefined || isMarker(largest, extent)) return null;
  if (shapes.length > 0) {
    const markers = shapes.filter((shape) => isMarker(shape, longerSideOf(largest)));
    return markers.length > 0 && covers(largest, markers.map(centreOf)) ? largest : null;
  }
  if (texts.length === 0) return childrenOf(largest).length > 0 ? largest : null;
  return texts.length > 1 || covers(largest, texts.map(centreOf)) ? largest : null;
}

/**
 * Free text is a label, and a layer with no text in it is an anchor. A badge, or text that cannot move, could be
 * either: it is a label if it has a partner by group or by name, or if there are markers left for most of them.
 */
function sortLayers(layers: readonly SceneNode[], extent: number): Candidates {
  const shapes = new Set(layers.filter((node) => !holdsText(node)));
  const free = new Set(layers.filter((node) => node.type === "TEXT" && isMovable(node)));
  const doubtful = layers.length - shapes.size - free.size;
  const surplus = [...shapes].filter((shape) => isMarker(shape, extent) && !isInFlow(shape)).length - free.size;
  const names = new Set([...shapes].filter(isNamed).map(({ name }) => foldName(name)));
  const hasPartner = (node: SceneNode): boolean => {
    const [parent] = ancestorsOf(node);
    const coupled = parent !== undefined && isCallout(parent, extent) && parent.children.some((at) => shapes.has(at));
    return coupled || names.has(foldName(wordsOf(node)));
  };
  const isLabel = (node: SceneNode): boolean =>
    free.has(node) || (!shapes.has(node) && (2 * surplus > doubtful || hasPartner(node)));
  const sorted = bucket(layers, isLabel);
  return { anchors: sorted.get(false) ?? [], labels: sorted.get(true) ?? [] };
}

export interface LayerPair {
  anchor: SceneNode | null;
  label: SceneNode | null;
  old?: OldLeaders;
}

/** Sorts and pairs these layers. The result does not depend on their order. */
export function pairLayers(
  selected: readonly SceneNode[],
  extent: number,
): { pairs: LayerPair[]; unpaired: Candidates } {
  const layers = bottomFirst(selected.filter((node) => !isBlank(node)));
  const { anchors, labels } = sortLayers(layers, extent);
  // Text that is an anchor has words of its own, and needs no partner.
  const shapes = anchors.filter(({ type }) => type !== "TEXT");
  const { matching, left } = pairUp({ anchors: shapes, labels }, extent);
  const [isAnchor, mixed] = [new Set(anchors), matching.size > 0];
  const pairs = layers.flatMap((node): LayerPair[] => {
    if (!isAnchor.has(node)) return mixed ? [] : [{ anchor: null, label: node }];
    const label = matching.get(node) ?? null;
    return label !== null || !mixed || node.type === "TEXT" ? [{ anchor: node, label }] : [];
  });
  return { pairs, unpaired: mixed ? left : { anchors: [], labels: [] } };
}

/** Each layer as an anchor, with a label made from its name. */
export function asAnchors(layers: readonly SceneNode[]): LayerPair[] {
  return bottomFirst(layers.filter((node) => !isBlank(node))).map((anchor) => ({ anchor, label: null }));
}

export function layersOf({ anchor, label }: LayerPair): SceneNode[] {
  return present([anchor, label]);
}

export function idsOfPair(pair: LayerPair): PairIds {
  return {
    key: layersOf(pair)[0].id,
    anchorId: pair.anchor?.id ?? null,
    labelId: pair.label?.id ?? null,
    old: pair.old,
  };
}

/** Hidden and locked layers are paired like any other, so that their partners are not paired with the wrong layers. */
export function propose(pairs: readonly LayerPair[], unpaired: Candidates): Proposal {
  const ids = (nodes: SceneNode[]): string[] => nodes.map(({ id }) => id);
  return {
    pairs: pairs.map(idsOfPair),
    anchors: ids(unpaired.anchors),
    texts: ids(unpaired.labels),
  };
}
