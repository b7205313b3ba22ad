// Sequences that a reader expects without anyone having asked: layers, and names that begin with numbers.
import type { Ground, Point } from "../../src/problem/types.js";
import { bucket } from "../bucket.js";
import { boundsOf, centre } from "../geometry.js";
import type { Term } from "../model/figure.js";
import type { Key } from "../model/settings.js";

/** A number that stands apart from the words after it, unlike those of "1,3-Bisphosphoglycerate" and "5′ end". */
const NUMBER = /^\(?((?:\d+\.)*)(\d+)([a-z]?)[.):]?(?:\s|$)/;

/** The share of its steps that go backward in a sequence that is meant to. */
const BACKWARD = 0.8;
/** So many parts, one on another, are a stack of layers. */
const FEWEST_LAYERS = 3;

/** Numbers say more than the picture does, so a numbered name is in no stack. */
export function naturalSequences(terms: readonly Term[], ground?: Ground): Key[][] {
  const numbered = numberedNames(terms);
  const taken = new Set(numbered.flat());
  const others = terms.filter(({ key }) => !taken.has(key));
  return ground ? [...numbered, ...stacksOfLayers(others, ground)] : numbered;
}

/** The keys of each set of numbered names with one prefix, in the order of their numbers. */
function numberedNames(terms: readonly Term[]): Key[][] {
  const numbered = terms.flatMap(({ key, text, anchor }) => {
    const [all, prefix, number, letter] = NUMBER.exec(text.trim()) ?? [];
    return all === undefined ? [] : { key, prefix, number: Number(number), letter, at: centre(anchor.box) };
  });
  return [...bucket(numbered, ({ prefix }) => prefix).values()]
    .filter(({ length }) => length > 1)
    .map((set) => set.sort((a, b) => a.number - b.number || (a.letter < b.letter ? -1 : 1)))
    .map((set) => (runsBackward(set.map(({ at }) => at)) ? set.reverse() : set).map(({ key }) => key));
}

/** Whether the picture itself counts upward or to the left, as floors and the pins of a board may. Its labels then do too. */
function runsBackward(points: readonly Point[]): boolean {
  const { width, height } = boundsOf(points);
  const axis = width > height ? 0 : 1;
  const back = points.filter((point, at) => at > 0 && point[axis] < points[at - 1][axis]).length;
  return back >= Math.max(2, BACKWARD * (points.length - 1));
}

/** Each from the top. One part lies on another if each reaches level to the other's anchor, and an edge parts them. */
function stacksOfLayers(terms: readonly Term[], { box, columns, detail }: Ground): Key[][] {
  const cell = box.width / columns;
  const isEven = ([x0, y0]: Point, [x1, y1]: Point): boolean => {
    for (let y = Math.min(y0, y1); y <= Math.max(y0, y1); y++)
      for (let x = Math.min(x0, x1); x <= Math.max(x0, x1); x++) if (detail[y * columns + x] !== 0) return false;
    return true;
  };
  const liesOn = (upper: Point, lower: Point): boolean =>
    isEven(upper, [lower[0], upper[1]]) && isEven(lower, [upper[0], lower[1]]) && !isEven(upper, [upper[0], lower[1]]);
  const parts = terms
    .map(({ key, anchor }) => {
      const [x, y] = centre(anchor.box);
      return { key, at: [Math.floor((x - box.x) / cell), Math.floor((y - box.y) / cell)] as Point };
    })
    .filter(({ at: [x] }) => x >= 0 && x < columns)
    .sort((a, b) => a.at[1] - b.at[1] || a.at[0] - b.at[0]);
  const stacks: (typeof parts)[] = [];
  for (const part of parts) {
    const stack = stacks.find((above) => liesOn(above[above.length - 1].at, part.at));
    if (stack) stack.push(part);
    else stacks.push([part]);
  }
  return stacks.filter(({ length }) => length >= FEWEST_LAYERS).map((stack) => stack.map(({ key }) => key));
}
