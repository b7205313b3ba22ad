// What speaks for and against each line being a leader. weights.ts says what each item means and is worth.
import type { Point } from "../../src/problem/types.js";
import { bucket } from "../bucket.js";
import { contrast } from "../color.js";
import { centre, distance, distanceToBox, median, toward } from "../geometry.js";
import type { Scene } from "../scene/scene.js";
import { encloses } from "../segments.js";
import { slackOf } from "./attach.js";
import type { Nearby } from "./nearby.js";
import { isBracket } from "./spans.js";
import {
  distanceToLine,
  lastOf,
  type Line,
  penOf,
  polylineLength,
  sizeOfStroke,
  type Stroke,
  turningOf,
} from "./strokes.js";
import { markerAt, type Tipped } from "./tips.js";
import { touchOf } from "./trees.js";
import { type Evidence, type LEADER, ramp, shareOf } from "./weights.js";
import type { Writing } from "./writing.js";

/** A scene, prepared for questions about what lies near a point. */
export interface Survey {
  scene: Scene;
  /** The usual font size. */
  em: number;
  textCount: number;
  textsNear: Nearby<Writing>;
  strokesNear: Nearby<Stroke>;

  /** Pictures, and shapes of which only the box is known. */
  unreadNear: Nearby<unknown>;
  /** The strokes of each pen that are neither closed nor filled. */
  openOfPen: Map<string, Stroke[]>;
  strokesOfLayer: Map<number, Stroke[]>;
}

export interface Candidate extends Tipped {
  isSpan: boolean;
  evidence: Evidence<typeof LEADER>;
}

/** The slack, in font sizes, up to which a line counts for its pen. */
const CLOSE = 2.6;
const ATOMS = /^[+−-]?((C|H|O|N|S|P|R|F|Cl|Br|Me)[\d₀-₉]*){1,4}[+−-]?$/;
const QUANTITY = /^[^a-z]*\d[^a-z]*[a-z]{0,2}$/i;

export function strokesOfTree({ lines, tips, tails }: Tipped): Stroke[] {
  return [...lines.flatMap(({ strokes }) => strokes), ...[...tips, ...tails].flatMap((tip) => tip?.stroke ?? [])];
}

/** A white rectangle with no edge shows nothing. */
function isPaper({ filled, weight, points, color }: Stroke): boolean {
  return filled && weight === 0 && points.length <= 5 && contrast(color, "#ffffff") < 1.02;
}

/** Whether a painted part of the drawing lies under a point. A plain rectangle is a background. */
function isOnPart(point: Point, { strokesNear, em }: Survey): boolean {
  return strokesNear(point, em / 100).some(
    ({ filled, points, color, edged }) =>
      filled && points.length > 5 && (edged || contrast(color, "#ffffff") > 1.15) && encloses(points, point),
  );
}

/** The trees that are alike, or level and end in line, if nearly all of the pen's are. */
function rulesAmong(trees: readonly Tipped[], em: number): Set<Tipped> {
  const step = (length: number): number => Math.round((4 * length) / em);
  const straight = trees.filter(
    ({ ways, tips }) => ways[0].length === 2 && (!tips[0] || polylineLength(ways[0]) < 2.5 * em),
  );
  const alike = bucket(straight, ({ ways: [[from, to]] }) => `${step(to[0] - from[0])} ${step(to[1] - from[1])}`);
  const level = bucket(
    straight.filter(({ ways: [[from, to]] }) => step(to[1] - from[1]) === 0),
    ({ ways: [[, to]] }) => step(to[0]),
  );
  const rules = new Set([...alike.values(), ...level.values()].filter(({ length }) => length > 2).flat());
  return rules.size > 0.7 * trees.length ? rules : new Set();
}

type Own = Omit<
  Record<keyof typeof LEADER, number>,
  "company" | "common" | "network" | "ruled" | "icon" | "scale" | "onPart" | "buried" | "mixed" | "outdone"
>;

/** What a tree shows by itself. `wires` are the strokes of its pen that are no artwork. */
function ownEvidence(tree: Tipped, isSpan: boolean, wires: ReadonlySet<Stroke>, survey: Survey): Own {
  const {
    scene: { shapes },
    em,
    textsNear,
    strokesNear,
    unreadNear,
  } = survey;
  const { text, ways, line, tips, tails, slack } = tree;
  const [way] = ways;
  const own = new Set(strokesOfTree(tree));
  const length = Math.max(...ways.map(polylineLength)) / text.size;
  const touch = touchOf(line, em);
  const isOnArtwork = (end: Point): boolean => {
    const reach = (isSpan ? 5 : 1) * em;
    return (
      unreadNear(end, reach).length > 0 ||
      strokesNear(end, reach).some((stroke) => !own.has(stroke) && !wires.has(stroke) && !isPaper(stroke))
    );
  };
  const linkOf = (out: Point[]): number => {
    const back = [...out].reverse();
    const slacks = textsNear(back[0], 2 * em)
      .filter((other) => other !== text)
      .map((other) => slackOf(other, back));
    return ramp(Math.min(...slacks), 2, 1) * (isOnPart(back[0], survey) ? 0.3 : 1);
  };
  const isJoined = (end: Point): boolean =>
    strokesNear(end, touch).some(
      (other) => wires.has(other) && !own.has(other) && distanceToLine(other.points, end) < touch,
    );
  const runsAlong =
    distanceToBox(toward(way[0], way[1], text.size), text.reach) < distanceToBox(way[0], text.reach) + text.size / 4;
  const isLevel = way.length === 2 && Math.abs(way[0][1] - way[1][1]) < text.size / 8;
  return {
    start: 1,
    loose: ramp(slack, 0.8, 3),
    distant: ramp(slack, 2, 2.5),
    tipped: shareOf(ways, (out) => tips[ways.indexOf(out)] !== null || markerAt(tree, lastOf(out), shapes) !== null),
    bracket: Number(isSpan && way.length > 2),
    winding: isSpan ? 0 : ramp(turningOf(way), 1.7, 4) + ramp(way.length, 8, 30) / 2,
    sliver: Number(line.strokes[0].weight === 0),
    stub: ramp(length, 0.9, 0.3),
    nowhere: Number(!ways.some((out) => isOnArtwork(lastOf(out)))),
    link: shareOf(ways, linkOf),
    inbound: Number(tails.some(({ kind }) => kind === "arrow") || markerAt(tree, way[0], shapes) === "arrow"),
    joined: shareOf(ways, (out) => isJoined(lastOf(out)) && !isOnPart(lastOf(out), survey)),
    divider: Number(
      isLevel &&
        runsAlong &&
        Math.abs(way[0][1] - centre(text.box)[1]) > text.box.height / 2 &&
        way[0][0] < text.box.x + text.size === way[0][0] < way[1][0],
    ),
    bond: Number(ATOMS.test(text.words.replace(/\s/g, "")) && distance(way[0], way[1]) < 2.5 * text.size),
  };
}

/**
 * The evidence on the trees of one pen, whose lines are `pen` in the order of drawing. Any one stroke may end near a
 * text by chance, but a figure's leaders share a pen or were drawn together.
 */
export function weighPen(trees: readonly Tipped[], pen: readonly Line[], survey: Survey): Candidate[] {
  const { em, textCount, openOfPen, strokesOfLayer } = survey;

  const close = trees.filter(({ slack }) => slack < CLOSE);
  const named = new Set(close.map(({ text }) => text));
  const used = new Set(trees.flatMap(strokesOfTree));
  const drawn = new Set([...pen.map(({ strokes }) => strokes[0]), ...(openOfPen.get(penOf(pen[0].strokes[0])) ?? [])]);
  const strays = [...drawn].filter((stroke) => !used.has(stroke) && sizeOfStroke(stroke) > em).length;
  const purity = close.length / (close.length + (trees.length - close.length) / 2 + strays || 1);
  // A pen that mostly draws lines from texts draws no artwork with its other lines.
  const wires = purity > 0.4 ? drawn : new Set<Stroke>();
  const seen = trees.map((tree) => {
    const isSpan = isBracket(tree.ways) && !tree.tips.some((tip) => tip?.kind === "dot");
    return { tree, isSpan, own: ownEvidence(tree, isSpan, wires, survey) };
  });
  const network = ramp(
    shareOf(
      seen.filter(({ tree }) => tree.slack < CLOSE),
      ({ own }) => Math.max(own.link, own.joined, own.nowhere),
    ),
    0.25,
    0.6,
  );
  const rules = rulesAmong(trees, em);
  const weight = median((close.length > 0 ? close : trees).map(({ line }) => line.weight));
  const isCovered = ({ box, trim }: Writing): boolean => trim.length === 0 && isOnPart(centre(box), survey);
  const covered = shareOf([...named], isCovered);
  const buried = ramp(covered, 0.3, 0.65) * (1 - named.size / textCount) * ramp(named.size, 6, 3);
  return seen.map(({ tree, isSpan, own }) => {
    const company =
      ramp(purity, 0.15, 0.7) * ramp(named.size, 1, 3) * ramp(Math.abs(Math.log2(tree.line.weight / weight)), 1.2, 0.6);
    const siblings = strokesOfLayer.get(tree.line.strokes[0].layer) ?? [];
    const isForeign = (stroke: Stroke): boolean => !used.has(stroke) && sizeOfStroke(stroke) > em;
    const foreign = siblings.filter(isForeign);
    const ruled = rules.has(tree) && !tree.ways.some((way) => isOnPart(lastOf(way), survey));
    const evidence = {
      ...own,
      company,
      common: ramp(strays, 0, 4),
      network,
      ruled,
      icon: ruled && own.tipped,
      scale: ruled && QUANTITY.test(tree.text.words),
      onPart: isCovered(tree.text) ? 1 - covered : 0,
      buried: buried * (1 - own.tipped),
      mixed: foreign.some(({ closed }) => closed) ? 1 : foreign.length / siblings.length,
      outdone: false,
    };
    return { ...tree, isSpan, evidence };
  });
}
