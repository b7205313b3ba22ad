// Moves elements of an SVG, and bends its leaders.
import svgpath from "svgpath";
import { centre, distance, sum } from "../../../figure/geometry.js";
import { carry, compose, invert, type Matrix, rotation, scaling, translation } from "../../../figure/matrix.js";
import type { Change } from "../../../figure/mend/change.js";
import { endOf, follow, minus, tipMotion } from "../../../figure/mend/follow.js";
import type { ReadLabel, ReadLeader } from "../../../figure/recognise/types.js";
import { bucket } from "../../../figure/bucket.js";
import { elementsIn, numberOf } from "../../../figure/scene/svg/element.js";
import type { SvgSource } from "../../../figure/scene/svg/source.js";
import { apart, segmentsOf } from "../../../figure/segments.js";
import type { Point } from "../../../src/index.js";
import { digits, type Splices } from "./splices.js";

/** A leader, and where it is to end. */
interface Pull {
  label: ReadLabel<SvgSource>;
  leader: ReadLeader<SvgSource>;
  end: Point;
}

export function transformText([[a, c, e], [b, d, f]]: Matrix): string {
  const linear = [a, b, c, d].map(digits).join(" ");
  const shift = `${digits(e)} ${digits(f)}`;
  return linear === "1 0 0 1" ? `translate(${shift})` : `matrix(${linear} ${shift})`;
}

/** `motion` is in the root's units. The other languages of a `switch` go along, so that they stay by their leader. */
export function move(splices: Splices, { element, outer }: SvgSource, motion: Matrix): void {
  const local = transformText(compose(invert(outer), compose(motion, outer)));
  if (local === "translate(0 0)") return;
  for (const each of element.parent?.localName === "switch" ? elementsIn(element.parent) : [element]) {
    splices.set(each, "transform", `${local} ${each.attributes.transform ?? ""}`.trim());
  }
}

function isMoved({ leader, end }: Pull): boolean {
  return distance(endOf(leader), end) > 0;
}

export function bendLeaders(
  splices: Splices,
  labels: readonly ReadLabel<SvgSource>[],
  changes: readonly Change<SvgSource>[],
): void {
  const ends = new Map(changes.map(({ label, leaderEnds }) => [label, leaderEnds]));
  const pulls = labels.flatMap((label) =>
    label.leaders.map((leader, at): Pull => ({ label, leader, end: ends.get(label)?.[at] ?? endOf(leader) })),
  );
  const pieces = pulls.flatMap((pull) =>
    [...pull.leader.shapes, ...pull.leader.tips].map((shape) => ({ pull, shape })),
  );
  for (const sharing of bucket(pieces, ({ shape }) => shape.source.element).values()) {
    const own = sharing.map(({ pull }) => pull);
    if (!own.some(isMoved)) continue;
    const [{ pull, shape }] = sharing;
    const { label, leader, end } = pull;
    if (sharing.every((piece) => piece.pull.leader.tips.includes(piece.shape))) {
      // Tips that share an element stay: each is still on its anchor.
      if (own.every((each) => each.label === label) && shape.size < 3 * label.size) {
        move(splices, shape.source, tipMotion(centre(shape.box), leader, end, label.anchors));
      }
    } else if (!bend(splices, shape.source, own)) move(splices, shape.source, swing(pull));
  }
}

/** Turns a leader about its anchor and stretches it along its length, for an element that has no points to edit. */
function swing({ leader, end }: Pull): Matrix {
  const [anchor] = leader.path;
  const [before, after] = [minus(endOf(leader), anchor), minus(end, anchor)];
  return [
    translation(...anchor),
    rotation(Math.atan2(after[1], after[0])),
    scaling(Math.hypot(...after) / Math.hypot(...before), 1),
    rotation(-Math.atan2(before[1], before[0])),
    translation(-anchor[0], -anchor[1]),
  ].reduce((outer, inner) => compose(outer, inner));
}

function pairsOf(numbers: readonly number[]): Point[] {
  return numbers.flatMap((x, at): Point[] => (at % 2 === 0 && at + 1 < numbers.length ? [[x, numbers[at + 1]]] : []));
}

/** Edits the points themselves, so that the stroke, its dashes and its markers stay as they are. */
function bend(splices: Splices, { element, transform }: SvgSource, pulls: readonly Pull[]): boolean {
  const back = invert(transform);
  /** One element may hold several leaders, and artwork too. Each stroke follows the leader that it lies on, if any. */
  const mapFor = (stroke: readonly Point[]): ((point: Point) => string[]) => {
    const points = stroke.map((point) => carry(transform, point));
    const gaps = pulls.map(({ leader }) =>
      sum(points.map((point) => Math.min(...segmentsOf(leader.path).map((each) => apart(each, [point, point]))))),
    );
    const least = Math.min(...gaps);
    const { label, leader, end } = pulls[gaps.indexOf(least)];
    if (least > points.length * label.size) return (point) => point.map(digits);
    return (point) => carry(back, follow(carry(transform, point), leader, end, label.anchors)).map(digits);
  };
  const { attributes, localName } = element;

  if (localName === "line") {
    const names = ["x1", "y1", "x2", "y2"];
    const points = pairsOf(names.map((name) => numberOf(attributes[name])));
    points.flatMap(mapFor(points)).forEach((value, at) => {
      if (value !== digits(points.flat()[at])) splices.set(element, names[at], value);
    });
  } else if (localName === "polyline" || localName === "polygon") {
    const points = pairsOf((attributes.points?.match(/[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/gi) ?? []).map(Number));
    splices.set(element, "points", points.map(mapFor(points)).join(" "));
  } else if (localName === "path") {
    const strokes = strokesOf(attributes.d ?? "").flatMap((commands) => {
      const map = mapFor(commands.flatMap(({ points }) => points.slice(-1)));
      return commands.map(({ letter, points }) => letter + points.map(map).join(" "));
    });
    splices.set(element, "d", strokes.join(" "));
  } else return false;
  return true;
}

/** Each subpath, in commands that hold only absolute points. */
function strokesOf(data: string): { letter: string; points: Point[] }[][] {
  const strokes: ReturnType<typeof strokesOf> = [];
  svgpath(data)
    .abs()
    .unarc()
    .unshort()
    .iterate(([letter, ...values], _index, x, y) => {
      const numbers: number[] = values;
      if (letter === "M") strokes.push([]);
      const straight = letter === "H" ? [numbers[0], y] : letter === "V" ? [x, numbers[0]] : undefined;
      strokes.at(-1)?.push({ letter: straight ? "L" : letter, points: pairsOf(straight ?? numbers) });
    });
  return strokes;
}
