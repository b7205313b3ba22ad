// Reads the labels of a drawing: what is written, which lines lead from it, and what belongs together.
import type { Point } from "../../src/problem/types.js";
import { type Align, centre, enclose } from "../geometry.js";
import type { Scene, SceneShape } from "../scene/scene.js";
import { alignmentOf, joinCaptions } from "./captions.js";
import { strokesOfTree } from "./evidence.js";
import { headingsAmong } from "./headings.js";
import { leadersIn, type Scored } from "./leaders.js";
import { lastOf, type Stroke } from "./strokes.js";
import { markerAt } from "./tips.js";
import type { ReadLabel, ReadLeader } from "./types.js";
import { SURE } from "./weights.js";
import { type Writing, writingIn } from "./writing.js";

export type { ReadLabel } from "./types.js";

function anchorsOf({ ways, tips }: Scored): Point[] {
  return ways.map((way, at) => tips[at]?.point ?? lastOf(way));
}

function leadersOf<Source>(tree: Scored, all: readonly SceneShape<Source>[]): ReadLeader<Source>[] {
  const shapesOf = (strokes: Stroke[]): SceneShape<Source>[] => [...new Set(strokes.map(({ layer }) => all[layer]))];
  const shapes = shapesOf(tree.lines.flatMap(({ strokes }) => strokes));
  return tree.ways.map((way, at) => ({
    shapes,
    tips: shapesOf([tree.tips[at], ...tree.tails].flatMap((tip) => tip?.stroke ?? [])).filter(
      (tip) => !shapes.includes(tip),
    ),
    tip: tree.tips[at]?.kind ?? markerAt(tree, lastOf(way), all),
    path: [...way].reverse(),
    weight: tree.line.weight,
  }));
}

/** As its lines show, or as its one text says. Outlines are aligned toward their leader. */
function alignOf([first, second]: readonly Writing[], start: Point | undefined): Align {
  if (second) return alignmentOf(first.box, second.box).align;
  if (first.texts.length > 0) return first.texts[0].align ?? "left";
  const off = start ? (start[0] - centre(first.box)[0]) / first.box.width : 0;
  return Math.abs(off) < 0.3 ? "center" : off > 0 ? "right" : "left";
}

/** A label for every visible text and every run of outlined letters. */
export function readLabels<Source>(scene: Scene<Source>): ReadLabel<Source>[] {
  const texts = writingIn(scene);
  if (texts.length === 0) return [];
  const found = leadersIn(scene, texts);
  const sureOf = (text: Writing): Scored[] => (found.get(text) ?? []).filter(({ score }) => score >= SURE);
  const used = new Set([
    ...texts.flatMap(({ glyphs, trim }) => [...glyphs, ...trim]),
    ...texts
      .flatMap(sureOf)
      .flatMap(strokesOfTree)
      .map(({ layer }) => scene.shapes[layer]),
  ]);
  const headings = headingsAmong(
    texts,
    scene.shapes.filter((shape) => !used.has(shape)),
    (text) => sureOf(text).flatMap(anchorsOf),
  );
  const captions = [
    ...joinCaptions(
      texts.filter((text) => !headings.has(text)),
      (text) => found.get(text)?.[0],
    ),
    ...texts.filter((text) => headings.has(text)).map((text) => [text]),
  ];
  const placeOf = new Map(captions.flatMap((lines, at) => lines.map((line) => [line, at] as const)));
  return captions.map((lines) => {
    const heading = headings.get(lines[0]);
    const sure = lines.flatMap(sureOf);
    const trees = heading || sure.length > 0 ? sure : lines.flatMap((line) => found.get(line) ?? []).slice(0, 1);
    return {
      kind: heading ? "heading" : trees.length === 0 ? "text" : trees[0].isSpan ? "span" : "point",
      words: lines
        .map(({ words }) => words)
        .join("\n")
        .trim(),
      box: enclose(lines.map(({ box }) => box)),
      size: lines[0].size,
      align: alignOf(lines, trees[0]?.ways[0][0]),
      texts: lines.flatMap((line) => line.texts),
      glyphs: lines.flatMap(({ glyphs }) => glyphs),
      twins: lines.flatMap(({ twins }) => twins),
      trim: [...lines.flatMap(({ trim }) => trim), ...(heading ? [heading.trim] : [])],
      leaders: trees.flatMap((tree) => leadersOf(tree, scene.shapes)),
      anchors: trees.flatMap(anchorsOf),
      members: [...new Set(heading?.members.flatMap((member) => placeOf.get(member) ?? []))],
      isSure: trees.every(({ score, evidence }) => score >= SURE && !evidence.mixed),
    };
  });
}
