import { bucket } from "../bucket.js";
import { angleOf, boxOf, carry, centreOf, rotation, tidy } from "../canvas/geometry.js";
import { wordsOf } from "../canvas/text.js";
import { ancestorsOf } from "../canvas/tree.js";
import { fold, isMarker, isNamed } from "./kinds.js";
import { matchNearest } from "./nearest.js";

export interface Candidates {
  anchors: SceneNode[];
  labels: SceneNode[];
}

/** Each anchor's label. */
type Pairs = Map<SceneNode, SceneNode>;

function unpaired({ anchors, labels }: Candidates, pairs: Pairs): Candidates {
  const taken = new Set(pairs.values());
  return { anchors: anchors.filter((node) => !pairs.has(node)), labels: labels.filter((node) => !taken.has(node)) };
}

function byNearness({ anchors, labels }: Candidates, pairs: Pairs): void {
  if (labels.length === 0) return;
  // Along the lines of most of the text, so that a turned figure pairs as an upright one does.
  const byAngle = bucket(labels, (label) => tidy(angleOf(label.absoluteTransform), 1e4));
  const [[angle]] = [...byAngle].sort((a, b) => b[1].length - a[1].length);
  const fromPage = rotation(-angle);
  const points = anchors.map((anchor) => carry(fromPage, centreOf(anchor)));
  const boxes = labels.map((label) => boxOf(label, fromPage));
  for (const [anchor, label] of matchNearest(points, boxes)) pairs.set(anchors[anchor], labels[label]);
}

/** By a label's words, then by its layer's name. Nearness decides among namesakes. */
function byName(candidates: Candidates, pairs: Pairs): void {
  for (const nameOf of [wordsOf, (label: SceneNode) => label.name]) {
    const { anchors, labels } = unpaired(candidates, pairs);
    const named = bucket(anchors.filter(isNamed), (anchor) => fold(anchor.name));
    for (const [name, namesakes] of bucket(labels, (label) => fold(nameOf(label)))) {
      byNearness({ anchors: named.get(name) ?? [], labels: namesakes }, pairs);
    }
  }
}

/** The containers that hold as many of the anchors as of the labels, but not all, smallest first. */
function sharedGroups({ anchors, labels }: Candidates): Candidates[] {
  const groups = new Map<SceneNode, Candidates>();
  const enter = (node: SceneNode, kind: keyof Candidates): void => {
    for (const ancestor of ancestorsOf(node)) {
      const group = groups.get(ancestor) ?? { anchors: [], labels: [] };
      group[kind].push(node);
      groups.set(ancestor, group);
    }
  };
  for (const anchor of anchors) enter(anchor, "anchors");
  for (const label of labels) enter(label, "labels");
  return [...groups.values()]
    .filter((group) => group.anchors.length === group.labels.length)
    .filter((group) => group.anchors.length < anchors.length || group.labels.length < labels.length)
    .sort((a, b) => a.anchors.length - b.anchors.length);
}

/** Pairs by shared group, then equal name, then nearness over all that are left. */
export function pairUp(candidates: Candidates, extent: number): { pairs: Pairs; left: Candidates } {
  const pairs: Pairs = new Map();
  for (const group of [...sharedGroups(candidates), candidates]) {
    byName(group, pairs);
    const { anchors, labels } = unpaired(group, pairs);
    // Where there are markers enough, larger shapes are artwork that was selected along with them.
    const markers = anchors.filter((anchor) => isMarker(anchor, extent));
    byNearness({ anchors: markers.length >= labels.length ? markers : anchors, labels }, pairs);
  }
  return { pairs, left: unpaired(candidates, pairs) };
}
