// Finds the leaders that a figure already has. figure/recognise does the work, and this maps its result back to layers.
import type { Color } from "../../figure/model/settings.js";
import { distance } from "../../figure/geometry.js";
import type { Point } from "../../src/problem/types.js";
import { recognise } from "../../figure/recognise/recognise.js";
import { angleOf, carry, rotation } from "../../figure/matrix.js";
import { ancestorsOf, isInFlow, isMask } from "../canvas/tree.js";
import { isUsers, readTag } from "../record/tags.js";
import { readScene } from "./scene.js";

/** The lines of one label. Points are on the page. */
export interface OldLeader {
  text: SceneNode;
  /** Text layers beneath `text` that go on with its name. */
  moreTexts: SceneNode[];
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

/** Figma's own dot or arrowhead, at the end of a line that is nearest to a point of the page. */
function capAt(line: SceneNode, point: Point): OldLeader["tip"] {
  let cap = "strokeCap" in line ? line.strokeCap : "NONE";
  if (typeof cap === "symbol" && line.type === "VECTOR") {
    const away = ({ x, y }: Vector): number => distance(point, carry(line.absoluteTransform, [x, y]));
    cap = line.vectorNetwork.vertices.reduce((a, b) => (away(b) < away(a) ? b : a)).strokeCap ?? "NONE";
  }
  return /^(CIRCLE|DIAMOND)/.test(String(cap)) ? "dot" : /^(ARROW|TRIANGLE)/.test(String(cap)) ? "arrow" : "none";
}

/** For each of these texts that has lines to the figure in `scope`, a frame or a picture. */
export function findOldLeaders(candidates: readonly SceneNode[], scope: SceneNode): OldLeader[] {
  if (candidates.length === 0 || candidates.length > MOST_TEXTS) return [];
  const angle = angleOf(candidates[0].absoluteTransform);
  const [toPage, fromPage] = [rotation(angle), rotation(-angle)];
  const scene = readScene(scope, candidates, fromPage);
  return recognise(scene).flatMap((found) => {
    const [text, ...moreTexts] = found.texts.map((at) => scene.texts[at].source);
    const own = [...new Set(found.strokes.map(({ layer }) => scene.shapes[layer].source))];
    const [anchors, points] = [found.anchors, found.points].map((list) => list.map((at) => carry(toPage, at)));
    const tip = found.tip?.kind ?? capAt(own[0], anchors[0]);
    const { weight, sure } = found;
    const leader = {
      text,
      moreTexts,
      anchors,
      layers: own,
      line: own[0],
      color: found.strokes[0].color,
      weight,
      tip,
      points,
      sure,
    };
    return own.every(isFree) ? [leader] : [];
  });
}
