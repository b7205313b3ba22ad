// The labels that have leaders, by their places in the scene.
import type { Point } from "../../src/problem/types.js";
import type { Color } from "../model/settings.js";
import type { Scene } from "../scene/scene.js";
import { readLabels } from "./read-labels.js";

interface Recognised {
  texts: number[];
  anchors: Point[];
  strokes: { layer: number; color: Color }[];
  tip: { kind: "dot" | "arrow" } | null;
  points: Point[];
  weight: number;
  sure: boolean;
}

export function recognise(scene: Scene): Recognised[] {
  return readLabels(scene)
    .filter(({ kind, texts }) => kind === "point" && texts.length > 0)
    .sort((a, b) => a.box.y - b.box.y)
    .map(({ texts, anchors, leaders, isSure }) => ({
      texts: texts.map((text) => scene.texts.indexOf(text)),
      anchors,
      strokes: leaders
        .flatMap(({ shapes, tips }) => [...shapes, ...tips])
        .map((shape) => ({ layer: scene.shapes.indexOf(shape), color: shape.stroke ?? shape.fill ?? "#000000" })),
      tip: leaders[0].tip && { kind: leaders[0].tip },
      points: [...leaders[0].path].reverse(),
      weight: leaders[0].weight,
      sure: isSure,
    }));
}
