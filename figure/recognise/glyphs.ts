// Text that was turned into outlines: shapes drawn one after another, of thin ink, that stand on a baseline.
import type { Box, Point } from "../../src/problem/types.js";
import { bucket } from "../bucket.js";
import { boundsOf, centre, contains, distanceToBox, enclose, median } from "../geometry.js";
import type { SceneShape } from "../scene/scene.js";
import { areaWithin, polylineLength } from "./strokes.js";
import { shareOf } from "./weights.js";

export interface GlyphRun<Source> {
  glyphs: SceneShape<Source>[];
  box: Box;
  /** The font size. */
  size: number;
  letters: number;
  /** Whether its shapes alone show that it is text. */
  isEvident: boolean;
}

interface Letter {
  box: Box;
  /** The mean width of its ink. */
  stem: number;
  corners: number;
}

/** The height of a capital, in font sizes. */
const CAPITAL = 0.72;
/** A shape with more rings is a texture, and a longer run a pattern. */
const MOST_LETTERS = 400;

function bottomOf({ y, height }: Box): number {
  return y + height;
}

/** The rings of a shape that are no holes, each measured with its holes. */
function lettersOf({ subpaths }: SceneShape): Letter[] {
  const rings = subpaths.map(({ points }) => ({ points, box: boundsOf(points), area: areaWithin(points) }));
  const around = (points: Point[]): number => polylineLength([...points, points[0]]);
  const outermost = (ring: (typeof rings)[number]): typeof ring =>
    rings.reduce((outer, other) => (other.area > outer.area && contains(other.box, ring.box) ? other : outer), ring);
  return [...bucket(rings, outermost)].map(([outer, all]) => {
    const area = all.reduce((ink, ring) => (ring === outer ? ink : ink - ring.area), outer.area);
    const edge = all.reduce((length, { points }) => length + around(points), 0);
    return { box: outer.box, stem: (2 * area) / (edge || 1), corners: outer.points.length };
  });
}

/** Whether a shape could be the next letter or word of a row, in either direction. */
function goesOn(row: Box, next: Box): boolean {
  const height = Math.max(row.height, next.height);
  const gap = Math.max(next.x - row.x - row.width, row.x - next.x - next.width);
  const shared = Math.min(bottomOf(row), bottomOf(next)) - Math.max(row.y, next.y);
  const isSmall = Math.max(next.width, next.height) < 0.4 * row.height;
  const isLevel = shared > (isSmall ? -0.4 : 0.4) * Math.min(row.height, next.height);
  return isLevel && gap < 0.9 * height && (isSmall || gap > -0.5 * height) && next.height < 2.4 * row.height;
}

function rowsOf<Source>(shapes: readonly SceneShape<Source>[]): SceneShape<Source>[][] {
  const rows: { glyphs: SceneShape<Source>[]; box: Box }[] = [];
  for (const shape of shapes) {
    if (shape.fill === null || shape.subpaths.length === 0 || shape.subpaths.length > MOST_LETTERS) continue;
    const row = rows[rows.length - 1];
    if (row?.glyphs[0].fill === shape.fill && row.glyphs[0].spoken === shape.spoken && goesOn(row.box, shape.box)) {
      row.glyphs.push(shape);
      row.box = enclose([row.box, shape.box]);
    } else rows.push({ glyphs: [shape], box: shape.box });
  }
  return rows.map(({ glyphs }) => glyphs).filter(({ length }) => length <= MOST_LETTERS);
}

function runOf<Source>(glyphs: SceneShape<Source>[]): GlyphRun<Source>[] {
  const all = glyphs.flatMap(lettersOf);
  if (all.length > MOST_LETTERS) return [];
  const heights = all.map(({ box }) => box.height).sort((a, b) => a - b);
  const tall = heights[Math.floor(0.8 * heights.length)];
  const letters = all.filter(({ box }) => box.height > 0.45 * tall);
  const isInked = ({ box, stem }: Letter): boolean => stem > 0.04 * tall && stem < 0.26 * tall && box.width < 2 * tall;
  if (shareOf(letters, isInked) < 0.8 || heights[heights.length - 1] > 1.7 * tall) return [];
  const hasNeighbour = ({ box }: Letter): boolean =>
    letters.some(
      ({ box: other }) =>
        other !== box && Math.abs(bottomOf(other) - bottomOf(box)) < 0.04 * tall && goesOn(box, other),
    );
  const stem = median(letters.map((letter) => letter.stem));
  const isEvident =
    shareOf(letters, hasNeighbour) >= 0.5 &&
    shareOf(letters, ({ box }) =>
      letters.some((other) => other.box !== box && distanceToBox(centre(other.box), box) === 0),
    ) < 0.2 &&
    shareOf(letters, (letter) => Math.abs(letter.stem - stem) < 0.3 * stem) >= 0.75 &&
    new Set(letters.map(({ corners }) => corners)).size >= 3 &&
    letters.some(({ box, stem: own }) => box.width > 3.5 * own);
  return [
    { glyphs, box: enclose(glyphs.map(({ box }) => box)), size: tall / CAPITAL, letters: letters.length, isEvident },
  ];
}

/** Every row of shapes that may be text. */
export function glyphRunsAmong<Source>(shapes: readonly SceneShape<Source>[]): GlyphRun<Source>[] {
  const runs = rowsOf(shapes).flatMap(runOf);
  // A number or a letter is too short to tell. A series of them shows by one ink and height, in several forms.
  const short = runs.filter(({ isEvident, letters }) => !isEvident && letters <= 3);
  for (const inked of bucket(short, ({ glyphs }) => glyphs[0].fill).values()) {
    const size = median(inked.map((run) => run.size));
    const series = inked.filter(
      (run) => Math.abs(run.size - size) < 0.04 * size && run.box.width < run.letters * 0.8 * size,
    );
    const forms = new Set(series.map(({ glyphs }) => glyphs[0].subpaths[0].points.length));
    if (forms.size >= 4 && series.length >= 0.6 * inked.length) for (const run of series) run.isEvident = true;
  }
  return runs;
}
