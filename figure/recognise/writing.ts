// All that is written on a drawing, live or in outlines, before anything is known of its leaders.
import type { Box } from "../../src/problem/types.js";
import { bucket } from "../bucket.js";
import { areaOf, centre, contains, distance, enclose, grow, intersection, sum } from "../geometry.js";
import type { Scene, SceneShape, SceneText } from "../scene/scene.js";
import { type GlyphRun, glyphRunsAmong } from "./glyphs.js";
import { type Nearby, nearby } from "./nearby.js";
import { distanceToLine } from "./strokes.js";
import type { ReadLabel } from "./types.js";

export interface Writing<Source = unknown> extends Pick<
  ReadLabel<Source>,
  "words" | "box" | "size" | "texts" | "glyphs" | "twins" | "trim"
> {
  /** What a leader starts from: its circle or box, or else its letters. */
  reach: Box;
}

/** The names that programs give to shapes. */
const AUTOMATIC =
  /^(path|g|text|tspan|flowroot|use|glyph|vector|group|layer|shape|union|frame|svg|xmlid)?[\s\d_-]*$|\d{3}/i;

/** The name that all of a run's shapes have, if it has about as many letters as the run. */
function nameOf({ glyphs, letters }: GlyphRun<unknown>): string {
  const name = (glyphs[0].name ?? "").replace(/_/g, " ").trim();
  const fits = Math.abs(name.replace(/\s/g, "").length - letters) <= 0.2 * letters;
  return fits && !AUTOMATIC.test(name) && glyphs.every((glyph) => glyph.name === glyphs[0].name) ? name : "";
}

function outlinedIn<Source>({ shapes, texts }: Scene<Source>): Writing<Source>[] {
  const hiddenNear = nearby(
    texts.filter(({ isHidden }) => isHidden),
    ({ box }) => box,
  );
  const twinOf = ({ box, size, letters, isEvident }: GlyphRun<Source>): SceneText<Source> | undefined => {
    const cover = (text: SceneText<Source>): number => areaOf(intersection(text.box, box)) / areaOf(box);
    const fits = (text: SceneText<Source>): boolean =>
      cover(text) > 0.3 && (isEvident || (Math.abs(text.size - size) < 0.3 * size && text.words.length <= letters + 1));
    return hiddenNear(box, size)
      .filter(fits)
      .sort((a, b) => cover(b) - cover(a))[0];
  };
  const runs = glyphRunsAmong(shapes).map((run) => ({ ...run, twin: twinOf(run), spoken: run.glyphs[0].spoken }));
  // An `aria-label` may also describe a whole drawing, and then has not as many letters as the runs.
  const said = bucket(runs, ({ spoken }) => spoken);
  const told = new Set(
    [...said].flatMap(([spoken, own]) => {
      const letters = sum(own.map((run) => run.letters));
      return spoken && Math.abs(spoken.words.replace(/\s/g, "").length - letters) <= 0.3 * letters ? [spoken] : [];
    }),
  );
  const spokenOf = ({ spoken }: (typeof runs)[number]): typeof spoken =>
    spoken && told.has(spoken) ? spoken : undefined;
  const written = runs.filter((run) => run.isEvident || run.twin || spokenOf(run));
  // A name that several runs share is that of their layer, such as "Labels".
  const named = bucket(written, ({ glyphs }) => glyphs[0].name);
  const ownName = (run: GlyphRun<Source>): string => (named.get(run.glyphs[0].name)?.length === 1 ? nameOf(run) : "");
  return [...bucket(written, (run) => spokenOf(run) ?? run.twin ?? run).values()].map((own) => {
    const box = enclose(own.map((run) => run.box));
    const twins = [...new Set(own.flatMap(({ twin }) => twin ?? []))];
    const words = spokenOf(own[0])?.words ?? twins[0]?.words ?? ownName(own[0]);
    return {
      words,
      box,
      reach: box,
      size: own[0].size,
      texts: [],
      glyphs: own.flatMap(({ glyphs }) => glyphs),
      twins,
      trim: [],
    };
  });
}

/** The circle or box that fits closely round a text and round no other, with its shadow or backing. */
function trimOf<Source>(
  writing: Writing<Source>,
  shapesNear: Nearby<SceneShape<Source>>,
  others: Nearby<Writing<Source>>,
): SceneShape<Source>[] {
  const { box, size, glyphs } = writing;
  return shapesNear(centre(box), size / 100).filter((shape) => {
    const isClose = shape.box.height < box.height + 1.8 * size && shape.box.width < box.width + 2.5 * size;
    if (!isClose || shape.subpaths.length === 0 || shape.subpaths.length > 2 || glyphs.includes(shape)) return false;
    const [{ points, closed }] = shape.subpaths;
    const isRing = closed || distance(points[0], points[points.length - 1]) < size / 4;
    const isAround =
      contains(grow(shape.box, 0.35 * size), box) && distance(centre(shape.box), centre(box)) < 0.7 * size;
    const isShared = (other: Writing<Source>): boolean =>
      other !== writing && contains(shape.box, grow(other.box, -other.size / 3));
    return isRing && isAround && isRegular(shape) && !others(shape.box, size).some(isShared);
  });
}

/** Whether a shape is the same when turned upside down, as a circle or a box is and a part of a drawing is not. */
function isRegular({ box, size, subpaths: [{ points }] }: SceneShape): boolean {
  const [x, y] = centre(box);
  return (
    points.length < 200 &&
    points.every((point) => distanceToLine([...points, points[0]], [2 * x - point[0], 2 * y - point[1]]) < 0.04 * size)
  );
}

export function writingIn<Source>(scene: Scene<Source>): Writing<Source>[] {
  const live = scene.texts
    .filter(({ isHidden }) => !isHidden)
    .map((text): Writing<Source> => ({
      words: text.words,
      box: text.box,
      reach: text.box,
      size: text.size,
      texts: [text],
      glyphs: [],
      twins: [],
      trim: [],
    }));
  const all = [...live, ...outlinedIn(scene)];
  const [shapesNear, others] = [nearby(scene.shapes, ({ box }) => box), nearby(all, ({ box }) => box)];
  return all.map((writing) => {
    const trim = trimOf(writing, shapesNear, others);
    return { ...writing, trim, reach: enclose([writing, ...trim].map(({ box }) => box)) };
  });
}
