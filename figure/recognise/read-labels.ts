// Reads the labels of a drawing.
import { enclose } from "../geometry.js";
import type { Scene } from "../scene/scene.js";
import { recognise } from "./recognise.js";
import type { ReadLabel } from "./types.js";

export type { ReadLabel, ReadLeader } from "./types.js";

/** A label for every visible text. */
export function readLabels<Source>(scene: Scene<Source>): ReadLabel<Source>[] {
  const found = recognise(scene);
  return scene.texts.flatMap((text, at): ReadLabel<Source>[] => {
    const own = found.find(({ texts }) => texts.includes(at));
    if (own && own.texts[0] !== at) return [];
    const texts = own?.texts.map((index) => scene.texts[index]) ?? [text];
    const shapes = [...new Set(own?.strokes.map(({ layer }) => scene.shapes[layer]))];
    const leaders = own
      ? [{ shapes, tips: [], tip: own.tip?.kind ?? null, path: [...own.points].reverse(), weight: own.weight }]
      : [];
    const words = texts.map((line) => line.words).join("\n");
    const box = enclose(texts.map((line) => line.box));
    return [
      {
        kind: own ? "point" : "text",
        words,
        box,
        size: text.size,
        align: "left",
        texts,
        glyphs: [],
        twins: [],
        trim: [],
        leaders,
        anchors: own?.anchors ?? [],
        members: [],
        isSure: own?.sure ?? true,
      },
    ];
  });
}
