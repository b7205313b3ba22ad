// Finds the leaders that a figure already has. figure/recognise does the work, and this maps its result back to layers.
import type { Color } from "../../figure/model/settings.js";
import type { Point } from "../../src/problem/types.js";
import { type ReadLabel, readLabels } from "../../figure/recognise/read-labels.js";
import { angleOf, carry, rotation } from "../../figure/matrix.js";
import { ancestorsOf, childrenOf, isInFlow, isMask, sharedAncestors } from "../canvas/tree.js";
import { isUsers, readTag } from "../record/tags.js";
import { isWrapper } from "./kinds.js";
import { capAt, readScene } from "./scene.js";

/** The lines of one label. Points are on the page. */
export interface OldLeader {
  /** A text, outlined text, or a group that holds just the label with its circle or box. */
  text: SceneNode;
  /** Text layers beneath `text` that go on with its name. */
  moreTexts: SceneNode[];
  words: string;
  /** A circle or box round `text` that cannot move with it, and is drawn anew. */
  trim: SceneNode[];
  /** The heading that it stands under, with that heading's bracket or box. */
  heading?: { name: string; layers: SceneNode[] };
  anchors: Point[];
  /** Its lines, dots and arrowheads. One vector may hold the leaders of several labels. */
  layers: SceneNode[];
  /** The layer that meets the text. It may be a thin shape with a fill and no stroke. */
  line: SceneNode;
  color: Color;
  weight: number;
  tip: "dot" | "arrow" | "none";
  points: Point[];
  sure: boolean;
}

const MOST_TEXTS = 300;

/** Whether a layer could be hidden without any change to the rest of the artwork. */
function isFree(node: SceneNode): boolean {
  const isBound = ({ type }: SceneNode): boolean => type === "INSTANCE" || type === "BOOLEAN_OPERATION";
  const part = readTag(node)?.part;
  return !isInFlow(node) && !isMask(node) && !ancestorsOf(node).some(isBound) && (part === undefined || isUsers(part));
}

function sourcesOf(...lists: { source: SceneNode }[][]): SceneNode[] {
  return [...new Set(lists.flat().map(({ source }) => source))];
}

/** The one layer that shows all of a label and nothing else. */
function wholeOf({ texts, glyphs, trim, twins }: ReadLabel<SceneNode>): SceneNode | undefined {
  const shown = sourcesOf(texts, glyphs, trim);
  if (shown.length === 1) return shown[0];
  const own = new Set([...shown, ...sourcesOf(twins)]);
  const isOwn = (node: SceneNode): boolean => own.has(node) || (isWrapper(node) && childrenOf(node).every(isOwn));
  return sharedAncestors(shown).slice(0, 1).find(isOwn);
}

/**
 * For each of these texts, and each outlined one, that has lines to the figure in `scope`, a frame or a picture. Spans
 * and names on their parts are not among them, and neither are outlines that could not move as one layer.
 */
export function findOldLeaders(candidates: readonly SceneNode[], scope: SceneNode): OldLeader[] {
  if (candidates.length > MOST_TEXTS) return [];
  const angle = angleOf((candidates[0] ?? scope).absoluteTransform);
  const [toPage, fromPage] = [rotation(angle), rotation(-angle)];
  const labels = readLabels(readScene(scope, candidates, fromPage));
  const headings = labels
    .filter(({ kind, words }) => kind === "heading" && words !== "")
    .map(({ words, members, texts, glyphs, trim }) => ({
      name: words,
      members,
      layers: sourcesOf(texts, glyphs, trim),
    }));
  return labels.flatMap((label, at): OldLeader[] => {
    const { kind, leaders, glyphs, words, isSure } = label;
    if (kind !== "point" || leaders.length === 0) return [];
    const whole = glyphs.length + label.trim.length > 0 ? wholeOf(label) : undefined;
    if (whole === undefined && glyphs.length > 0) return [];
    const [text, ...moreTexts] = whole ? [whole] : sourcesOf(label.texts);
    const trim = whole ? [] : sourcesOf(label.trim);
    const layers = sourcesOf(...leaders.flatMap(({ shapes, tips }) => [shapes, tips]));
    const [{ shapes, path, weight, tip }] = leaders;
    const [anchors, points] = [label.anchors, [...path].reverse()].map((list) => list.map((one) => carry(toPage, one)));
    const leader = {
      text,
      moreTexts,
      words,
      trim,
      heading: headings.find(({ members, layers }) => members.includes(at) && layers.every(isFree)),
      anchors,
      layers,
      line: layers[0],
      color: shapes[0].stroke ?? shapes[0].fill ?? "#000000",
      weight,
      tip: tip ?? capAt(layers[0], anchors[0]) ?? ("none" as const),
      points,
      sure: isSure,
    };
    return [...layers, ...trim].every(isFree) ? [leader] : [];
  });
}
