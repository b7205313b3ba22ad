import { bucket } from "../../figure/bucket.js";
import { foldName } from "../../figure/text/names.js";
import { angleOf, carry, rotation } from "../../figure/matrix.js";
import { boxOf, centreOf, tidy } from "../canvas/geometry.js";
import { wordsOf } from "../canvas/text.js";
import { ancestorsOf } from "../canvas/tree.js";
import { isMarker, isNamed } from "./kinds.js";
import { matchNearest } from "./nearest.js";

export interface Candidates {
  anchors: SceneNode[];
  labels: SceneNode[];
}

/** Each anchor's label. */
type Matching = Map<SceneNode, SceneNode>;

function leftOver({ anchors, labels }: Candidates, matching: Matching): Candidates {
  const taken = new Set(matching.values());
  return { anchors: anchors.filter((node) => !matching.has(node)), labels: labels.filter((node) => !taken.has(node)) };
}

function byNearness({ anchors, labels }: Candidates, matching: Matching): void {
  if (labels.length === 0) return;
  // Measure along the direction of most of the text, so that a turned figure is matched like an upright one.
  const byAngle = bucket(labels, (label) => tidy(angleOf(label.absoluteTransform), 1e4));
  const [[angle]] = [...byAngle].sort((a, b) => b[1].length - a[1].length);
  const fromPage = rotation(-angle);
  const points = anchors.map((anchor) => carry(fromPage, centreOf(anchor)));
  const boxes = labels.map((label) => boxOf(label, fromPage));
  for (const [anchor, label] of matchNearest(points, boxes)) matching.set(anchors[anchor], labels[label]);
}

/** Matches by a label's words, then by its layer's name. Among equal names, the nearest wins. */
function byName(candidates: Candidates, matching: Matching): void {
  for (const nameOf of [wordsOf, (label: SceneNode) => label.name]) {
    const { anchors, labels } = leftOver(candidates, matching);
    const named = bucket(anchors.filter(isNamed), (anchor) => foldName(anchor.name));
    for (const [name, namesakes] of bucket(labels, (label) => foldName(nameOf(label)))) {
      byNearness({ anchors: named.get(name) ?? [], labels: namesakes }, matching);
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

/** Matching by shared group, then equal name, then nearness over all that are left. */
export function pairUp(candidates: Candidates, extent: number): { matching: Matching; left: Candidates } {
  const matching: Matching = new Map();
  for (const group of [...sharedGroups(candidates), candidates]) {
    byName(group, matching);
    const { anchors, labels } = leftOver(group, matching);
    // Where there are markers enough, larger shapes are artwork that was selected along with them.
    const markers = anchors.filter((anchor) => isMarker(anchor, extent));
    byNearness({ anchors: markers.length >= labels.length ? markers : anchors, labels }, matching);
  }
  return { matching, left: leftOver(candidates, matching) };
}
