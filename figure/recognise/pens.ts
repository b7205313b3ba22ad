// Groups lines by pen (colour and weight). Any one stroke may end near a text by chance, but a figure's leaders share a
// pen, and most lines of that pen start at a text.
import { bucket } from "../bucket.js";
import type { Color } from "../model/settings.js";
import { distanceToBox } from "../geometry.js";
import { attachAll, attachFromAfar } from "./attach.js";
import type { SceneText } from "../scene/scene.js";
import { lastOf, polylineLength, type Line, type Stroke } from "./strokes.js";
import { type Tipped, withTips } from "./tips.js";
import { growTree } from "./trees.js";

/** What was drawn in one colour and weight. */
export interface Pen {
  color: Color;
  trees: Tipped[];
  /** Lines that point from afar at a text with none. They count as strays. */
  distant: Tipped[];
  /** How many texts the trees start from. */
  named: number;
  /** How many of its lines belong to no text. */
  strays: number;
  /** The trees that may be a chart's grid, a table's rules or the arrows of links: alike, or level and ending in line. */
  rules: Tipped[];
}

function rulesAmong(trees: readonly Tipped[], em: number): Tipped[] {
  const span = ({ arms: [arm] }: Tipped): string =>
    [0, 1].map((axis) => Math.round((4 * (lastOf(arm)[axis] - arm[0][axis])) / em)).join();
  const stop = ({ arms: [[[, y], [endX, endY]]] }: Tipped): number | null =>
    Math.abs(endY - y) < em / 8 ? Math.round((4 * endX) / em) : null;
  const straight = trees.filter(({ arms, twigs }) => twigs[0] === arms[0] && arms[0].length === 2);
  const plain = straight.filter(({ tips }) => !tips[0]);
  const arrows = straight.filter(({ arms, tips }) => tips[0] && polylineLength(arms[0]) < 2.5 * em);
  const level = plain.filter((tree) => stop(tree) !== null);
  const families = [...bucket([...plain, ...arrows], span).values(), ...bucket(level, stop).values()];
  const rules = [...new Set(families.filter(({ length }) => length > 2).flat())];
  return rules.length > 0.7 * trees.length ? rules : [];
}

/** Whether nearly all of a pen's lines are leaders. */
export function isClean({ named, trees, strays }: Pen): boolean {
  return named > 2 && trees.length >= 4 * strays;
}

function readPen(lines: Line[], texts: readonly SceneText[], small: readonly Stroke[], em: number): Pen {
  const starts = attachAll(lines, texts);
  const read = (freely: boolean): Pen => {
    const loose = new Set(lines);
    for (const { line } of starts) loose.delete(line);
    // A line from one text to another is a link or a bracket, not a leader.
    const grown = starts
      .map((start) => growTree(start, loose, em, freely))
      .filter(({ twigs }) =>
        twigs.every((twig) => texts.every(({ box }) => distanceToBox(lastOf(twig), box) > em / 2)),
      );
    const trees = withTips(grown, small);
    const strays = [...loose].filter(({ points }) => polylineLength(points) > em);
    const named = new Set(trees.map(({ text }) => text));
    const isMostlyLeaders = named.size > 1 && trees.length >= 2 * strays.length;
    const distant = attachFromAfar(isMostlyLeaders ? strays : [], texts, named);
    return {
      color: lines[0].strokes[0].color,
      trees,
      distant: withTips(
        distant.map((start) => growTree(start, new Set(), em, false)),
        small,
      ),
      named: named.size,
      strays: strays.length,
      rules: rulesAmong(trees, em),
    };
  };
  const pen = read(true);
  return isClean(pen) ? pen : read(false);
}

/** The pens that drew a line from some text, the likeliest first. */
export function readPens(
  lines: readonly Line[],
  texts: readonly SceneText[],
  small: readonly Stroke[],
  em: number,
): Pen[] {
  const pens = bucket(lines, ({ weight, strokes }) => `${strokes[0].color} ${Math.round(2 * Math.log2(weight))}`);
  const merit = ({ named, trees, strays }: Pen): number => (named * trees.length) / (trees.length + strays);
  return [...pens.values()]
    .map((own) => readPen(own, texts, small, em))
    .filter(({ named }) => named > 0)
    .sort((a, b) => merit(b) - merit(a));
}
