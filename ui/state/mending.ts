// A figure as its author laid it out: what is wrong with it, and what that means for its layers.
import { bucket } from "../../figure/bucket.js";
import { centre, contains, distance } from "../../figure/geometry.js";
import { translation } from "../../figure/matrix.js";
import type { Change } from "../../figure/mend/change.js";
import { endOf, tipMotion } from "../../figure/mend/follow.js";
import { mend } from "../../figure/mend/mend.js";
import { linesOf } from "../../figure/mend/settings.js";
import { DEFAULT_TYPOGRAPHY, type Typography } from "../../figure/model/figure.js";
import type { ReadLabel } from "../../figure/recognise/types.js";
import type { Measure } from "../../figure/text/measure.js";
import type { Drawn, LayerChange } from "../../plugin/messages.js";

export type Label = ReadLabel<string>;

export interface Mending {
  /** The labels that change. */
  changes: Change<string>[];
  layers: LayerChange[];
  page: Drawn["page"];
  leavesPage: boolean;
  notices: string[];
}

/** A label goes by its first layer. */
export function idOf({ texts, glyphs }: Label): string {
  return (texts.at(0) ?? glyphs[0]).source;
}

/** The layer that holds a line of a label. All lines of an outlined one go by its first glyph. */
function layerOfLine(label: Label, like: number): string {
  return label.texts.flatMap((text) => (text.lines ?? [text]).map(() => text.source)).at(like) ?? idOf(label);
}

function typeOf({ texts }: Drawn, label: Label, like: number): Typography {
  const layer = layerOfLine(label, like);
  const { size } = linesOf(label).at(like) ?? label;
  const outlined = {
    ...DEFAULT_TYPOGRAPHY,
    size,
    lineHeight: 1.2 * size,
    color: label.glyphs.at(0)?.fill ?? "#000000",
  };
  return texts.find(([id]) => id === layer)?.[1] ?? outlined;
}

function letteringOf(drawn: Drawn, { label, lines, offset, align, scale }: Change<string>): LayerChange[] {
  const letters = [...label.texts, ...label.glyphs];
  if (!lines)
    return [...letters, ...label.twins].map(({ source }) => ({ layer: source, motion: translation(...offset) }));
  const byLayer = bucket(lines, ({ like }) => layerOfLine(label, like));
  return letters.map(({ source: layer }) => {
    const own = byLayer.get(layer);
    if (!own) return { layer, hide: true };
    const type = typeOf(drawn, label, own[0].like);
    const lineHeight = own.length > 1 ? distance(own[0].at, own[1].at) : scale * type.lineHeight;
    const words = own.map((line) => line.words).join("\n");
    const typography = { ...type, size: scale * type.size, lineHeight };
    return { layer, text: { words, at: own[0].at, angle: label.texts.at(0)?.angle ?? 0, align, typography } };
  });
}

function leadersOf(labels: readonly Label[], changes: readonly Change<string>[]): LayerChange[] {
  const all = labels.flatMap((label) => {
    const ends = changes.find((change) => change.label === label)?.leaderEnds;
    return label.leaders.map((leader, at) => {
      const end = ends?.at(at) ?? endOf(leader);
      const bend = { leader: { ...leader, shapes: [], tips: [] }, end, anchors: label.anchors };
      return { leader, bend, moves: distance(end, endOf(leader)) > 0.01 };
    });
  });
  return all
    .filter(({ moves }) => moves)
    .flatMap(({ leader, bend: { end, anchors } }) => [
      ...leader.shapes.map((shape) => ({
        layer: shape.source,
        bends: all.filter((other) => other.leader.shapes.includes(shape)).map(({ bend }) => bend),
      })),
      ...leader.tips.map(({ source, box }) => ({
        layer: source,
        motion: tipMotion(centre(box), leader, end, anchors),
      })),
    ]);
}

/** `wording` has new words by the ids of labels. */
export function mendDrawn(
  drawn: Drawn,
  labels: readonly Label[],
  wording: ReadonlyMap<string, string>,
  measure: Measure,
): Mending {
  const { changes, page, notices } = mend(drawn.scene, labels, {
    page: drawn.page,
    reworded: new Map(labels.map((label) => [label, wording.get(idOf(label)) ?? ""])),
    measure: (line, label, like) => measure(line, typeOf(drawn, label, like)),
  });
  const all = [
    ...leadersOf(labels, changes),
    ...changes.flatMap((change) => [
      ...letteringOf(drawn, change),
      ...change.carried.map(({ source }) => ({ layer: source, motion: translation(...change.offset) })),
    ]),
  ];
  const layers = [...new Map(all.map((change) => [change.layer, change])).values()];
  return { changes, layers, page, leavesPage: !contains(drawn.page, page), notices };
}
