// Tells leaders from the strokes of a drawing, by geometry alone.
import { bucket } from "../bucket.js";
import { median, toward, distanceToBox } from "../geometry.js";
import type { Point } from "../../src/problem/types.js";
import type { Scene, SceneText } from "../scene/scene.js";
import { joinCaptions } from "./captions.js";
import { standsClear } from "./clear.js";
import { lastOf, polylineLength, linesAmong, type Stroke, sizeOfStroke } from "./strokes.js";
import { isClean, type Pen, readPens } from "./pens.js";
import { strokesOf } from "./shapes.js";
import { LARGEST_TIP, type Tip, type Tipped } from "./tips.js";

/** One label's leaders: all those recognised with certainty, or else the likeliest uncertain one. */
export interface Recognised {
  /** Indices into the scene's texts, from the top line down. */
  texts: number[];
  anchors: Point[];
  /** The first is the line that meets the text. */
  strokes: Stroke[];
  tip: Tip | null;
  points: Point[];
  weight: number;
  sure: boolean;
}

type Verdict = "sure" | "unsure" | "artwork";

/** Whether a line is a stroke with no more than two bends. */
function isSimple({ line }: Tipped): boolean {
  return line.points.length <= 4 && line.strokes[0].weight > 0;
}

/** Whether a simple line runs straight at its text from close by. */
function isNeat(tree: Tipped): boolean {
  return tree.slack < 1.2 && isSimple(tree);
}

/** `pens` has the likeliest first. */
function judge(tree: Tipped, pen: Pen, pens: readonly Pen[], { words, box, size }: SceneText): Verdict {
  const [main] = pens;
  const hasTip = tree.tips[0] !== null;
  if (pen.rules.includes(tree)) {
    const [start, end] = tree.arms[0];
    const isDivider = distanceToBox(toward(start, end, size), box) < distanceToBox(start, box) + size / 4;
    const isScale = /\d/.test(words) && !/[a-z]{3}/i.test(words);
    return isDivider || isScale ? "artwork" : "unsure";
  }
  const isPlausible =
    isNeat(tree) || hasTip || (pen.strays === 0 && tree.slack < 1.2 && tree.line.strokes[0].weight > 0);
  const isLeaders = pen.named > (pen === main ? 1 : 2) && pen.trees.length >= 2 * pen.strays;
  // If the drawing uses the leaders' pen too, a simple line from a text is unsure, so that the user is asked.
  if (!isLeaders && !isPlausible) return pen === main && pen.named > 4 && isSimple(tree) ? "unsure" : "artwork";
  if (!(tree.inOneGo || isClean(pen)) || polylineLength(tree.arms[0]) < 0.7 * size) return "unsure";
  if (isLeaders && (pen === main || isPlausible)) return "sure";

  // Leaders may each have their own colour or weight. Accept them if several pens drew only neat lines from texts.
  const isTidy = (other: Pen): boolean => other.strays === 0 && other.trees.every(isNeat);
  const isOddOne = pen.strays === 0 && isClean(main) && main.color === pen.color;
  const isVouched = isOddOne || (isTidy(pen) && pens.filter(isTidy).length > 2);
  return isVouched || (isNeat(tree) && (hasTip || (pen === main && pen.named > 2))) ? "sure" : "unsure";
}

/**
 * The pens that may have drawn leaders: most of their texts stand clear of the drawing, or they reach most of the texts
 * and draw little else. A pen with no strays also counts if it has the colour of a clean one of those.
 */
function crediblePens(pens: readonly Pen[], texts: readonly SceneText[], strokes: readonly Stroke[]): Pen[] {
  const served = new Set(pens.flatMap(({ trees }) => trees.map(({ text }) => text)));
  const clear = new Set([...served].filter((text) => standsClear(texts[text], strokes)));
  const isCredible = (pen: Pen): boolean =>
    2 * pen.trees.filter(({ text }) => clear.has(text)).length > pen.trees.length ||
    (isClean(pen) && pen.named > 0.7 * texts.length);
  const colors = new Set(pens.filter((pen) => isClean(pen) && isCredible(pen)).map(({ color }) => color));
  return pens.filter((pen) => isCredible(pen) || (pen.strays === 0 && colors.has(pen.color)));
}

function recognisedOf(texts: number[], trees: readonly Tipped[], sure: boolean): Recognised {
  const [{ arms, twigs, tips, line }] = trees;
  const anchors = trees.flatMap((tree) => tree.twigs.map((twig, at) => tree.tips[at]?.point ?? lastOf(twig)));
  const points = twigs[0] === arms[0] ? arms[0] : [...arms[0], ...twigs[0]];
  return {
    texts,
    anchors,
    strokes: trees.flatMap(({ strokes }) => strokes),
    tip: tips[0],
    points,
    weight: line.weight,
    sure,
  };
}

/** The labels of a scene that have leaders. */
export function recognise({ shapes, texts, pictures }: Scene): Recognised[] {
  if (texts.length === 0) return [];
  const sizes = texts.map(({ size }) => size);
  const [em, largest] = [median(sizes), Math.max(...sizes)];
  const strokes = shapes.flatMap((shape, at) => strokesOf(shape, at, largest));
  const isOnArtwork = (point: Point, leader: readonly Stroke[]): boolean =>
    pictures.some(({ box }) => distanceToBox(point, box) < largest) ||
    shapes.some(({ box }, at) => distanceToBox(point, box) < largest && !leader.some(({ layer }) => layer === at));
  const small = strokes.filter((stroke) => sizeOfStroke(stroke) < LARGEST_TIP * em);
  const pens = crediblePens(readPens(linesAmong(strokes, em), texts, small, em), texts, strokes);

  const found: Record<Verdict, Tipped[]> = { sure: [], unsure: [], artwork: [] };
  for (const pen of pens) {
    // Skip texts that already have a leader from a likelier pen.
    const served = new Set(found.sure.map(({ text }) => text));
    const isWanted = ({ text, twigs, strokes }: Tipped): boolean =>
      !served.has(text) && twigs.some((twig) => isOnArtwork(lastOf(twig), strokes));
    for (const tree of pen.trees.filter(isWanted)) found[judge(tree, pen, pens, texts[tree.text])].push(tree);
    if (found.sure.some((tree) => pen.trees.includes(tree))) found.unsure.push(...pen.distant.filter(isWanted));
  }
  // If only a few texts have a sure leader, the figure was probably not labeled with leaders.
  if (new Set(found.sure.map(({ text }) => text)).size < Math.min(5, 0.3 * texts.length)) {
    found.unsure.push(...found.sure.splice(0).filter(({ strokes }) => strokes[0].weight > 0));
  }
  // A layer can only be hidden whole. So all leaders in a sure leader's layer are taken over with it, and a layer that
  // also holds strokes of the drawing is never taken over.
  const going = new Set(found.sure.map(({ strokes }) => strokes[0].layer));
  found.sure.push(...found.unsure.filter(({ strokes }) => going.has(strokes[0].layer)));
  const used = new Set([...found.sure, ...found.unsure].flatMap((tree) => tree.strokes));
  const mixed = new Set(strokes.filter((stroke) => !used.has(stroke)).map(({ layer }) => layer));
  const [sure, unsure] = [found.sure, found.unsure].map((trees) =>
    bucket(
      trees.filter((tree) => !tree.strokes.some(({ layer }) => mixed.has(layer))).sort((a, b) => a.slack - b.slack),
      ({ text }) => text,
    ),
  );
  return joinCaptions(texts, (text) => sure.has(text)).flatMap((caption) => {
    const [taken, doubted] = [sure, unsure].map((trees) => caption.flatMap((text) => trees.get(text) ?? []));
    if (taken.length > 0) return [recognisedOf(caption, taken, true)];
    return doubted.slice(0, 1).map((tree) => recognisedOf(caption, [tree], false));
  });
}
