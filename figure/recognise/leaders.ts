// Tells leaders from the strokes of a drawing: match lines to texts, follow them to their ends, and score the evidence.
import { bucket } from "../bucket.js";
import { boundsOf, median } from "../geometry.js";
import type { Scene, SceneShape } from "../scene/scene.js";
import { matchLines } from "./attach.js";
import { dottedLinesAmong } from "./dotted.js";
import { type Candidate, type Survey, weighPen } from "./evidence.js";
import { nearby } from "./nearby.js";
import { strokesOf } from "./shapes.js";
import { type Line, linesAmong, penOf, polylineLength } from "./strokes.js";
import { withTips } from "./tips.js";
import { growTrees } from "./trees.js";
import { LEADER, LIKELY, ramp, scoreOf, shareOf, SURE } from "./weights.js";
import type { Writing } from "./writing.js";

export interface Scored extends Candidate {
  score: number;
}

/** How many lines before and after one count as drawn with it. */
const COMPANIONS = 3;

/** Leaders may each have a pen of their own. Then a line's company is the likely leaders drawn just before and after it. */
function withCompanions(candidates: readonly Candidate[], lines: readonly Line[], em: number): Candidate[] {
  const owners = new Map(candidates.flatMap((own) => own.lines.map((line) => [line, own] as const)));
  const order = lines
    .filter((line) => (owners.has(line) ? owners.get(line)?.line === line : polylineLength(line.points) > em))
    .sort((a, b) => a.strokes[0].layer - b.strokes[0].layer);
  const places = new Map(order.map((line, at) => [line, at]));
  return candidates.map((own) => {
    const at = places.get(own.line) ?? 0;
    const around = order.slice(Math.max(0, at - COMPANIONS), at + COMPANIONS + 1).filter((line) => line !== own.line);
    const likely = shareOf(around, (line) => {
      const other = owners.get(line);
      return (
        other !== undefined && other.text !== own.text && scoreOf(LEADER, { ...other.evidence, common: 0 }) >= LIKELY
      );
    });
    const company = Math.max(Number(own.evidence.company), 0.75 * ramp(likely, 0.3, 0.8) * ramp(around.length, 0, 2));
    return { ...own, evidence: { ...own.evidence, company, common: Number(own.evidence.common) * (1 - company) } };
  });
}

/** A text's lines that are likely leaders, the best first: all that are sure, or else the likeliest. */
function chosenOf(candidates: readonly Candidate[]): Scored[] {
  const scored = candidates
    .map((own) => ({ ...own, score: scoreOf(LEADER, own.evidence) }))
    .sort((a, b) => b.score - a.score);
  const [best, ...rest] = scored;
  if (best.score < LIKELY) return [];
  const isAlsoSure = ({ evidence, line, isSpan }: Scored): boolean =>
    !isSpan &&
    !best.isSpan &&
    scoreOf(LEADER, { ...evidence, outdone: penOf(line.strokes[0]) !== penOf(best.line.strokes[0]) }) >=
      Math.max(SURE, best.score - 1.5);
  return [best, ...rest.filter(isAlsoSure)];
}

/** The leaders of each text that has some. */
export function leadersIn(scene: Scene, texts: readonly Writing[]): Map<Writing, Scored[]> {
  const em = median(texts.map(({ size }) => size));
  const lettering = new Set<SceneShape>(texts.flatMap(({ glyphs, trim }) => [...glyphs, ...trim]));
  const strokes = scene.shapes.flatMap((shape, at) => (lettering.has(shape) ? [] : strokesOf(shape, at, em)));
  const dotted = dottedLinesAmong(strokes, em);
  const dots = new Set(dotted.flatMap((line) => line.strokes));
  const lines = [
    ...dotted,
    ...linesAmong(
      strokes.filter((stroke) => !dots.has(stroke)),
      em,
    ),
  ];
  const survey: Survey = {
    scene,
    em,
    textCount: texts.length,
    textsNear: nearby(texts, ({ reach }) => reach),
    strokesNear: nearby(strokes, ({ box }) => box),

    unreadNear: nearby(
      [...scene.pictures, ...scene.shapes.filter(({ subpaths }) => subpaths.length === 0)],
      ({ box }) => box,
    ),
    openOfPen: bucket(
      strokes.filter(({ closed, filled }) => !closed && !filled),
      penOf,
    ),
    strokesOfLayer: bucket(strokes, ({ layer }) => layer),
  };
  const linesNear = nearby(lines, ({ points }) => boundsOf(points));
  const weighed = [...bucket(lines, (line) => penOf(line.strokes[0])).values()].flatMap((pen) => {
    const trees = growTrees(matchLines(pen, survey.textsNear, em), pen, linesNear, em);
    return weighPen(withTips(trees, survey.strokesNear, em), pen, survey);
  });
  const candidates = withCompanions(weighed, lines, em);
  const chosen = [...bucket(candidates, ({ text }) => text)].map(([text, own]) => [text, chosenOf(own)] as const);
  return new Map(chosen.filter(([, own]) => own.length > 0));
}
