// A figure that is already labeled: its text stands in the margin, and the far end of each line is the anchor.
import { bucket } from "../../figure/bucket.js";
import type { Style } from "../../figure/model/settings.js";
import { carry, invert } from "../../figure/matrix.js";
import { tidy } from "../canvas/geometry.js";
import { textsOf } from "../canvas/text.js";
import { isHidden, present } from "../canvas/tree.js";
import { isBeside } from "./evidence.js";
import type { Interpretation } from "./interpretation.js";
import { longerSideOf, isBlank, isInvisible, isMarker, isMovable } from "./kinds.js";
import { idsOfPair, type LayerPair } from "./propose.js";
import { layersOfTypes, looseTexts } from "./scan.js";
import { findOldLeaders, type OldLeader } from "./takeover.js";

/** Where this share of the texts has a marker right beside it, there are no leaders to look for. */
const WELL_MARKED = 0.8;

/** A name in several layers gets one label, and its layers are hidden like the lines. */
function pairOf({ text, moreTexts, trim, layers, anchors, points }: OldLeader, also: SceneNode[] = []): LayerPair {
  const fromPage = invert(layers[0].absoluteTransform);
  const hidden = [...layers, ...trim, ...also, ...(moreTexts.length > 0 ? [text, ...moreTexts] : [])];
  const [ends, route] = [anchors, points].map((list) => list.map((point) => carry(fromPage, point)));
  return { anchor: null, label: text, old: { layerIds: hidden.map(({ id }) => id), anchors: ends, route } };
}

function styleOf({ line, color, weight, tip, trim }: OldLeader): Partial<Style> {
  const [dash] = "dashPattern" in line ? line.dashPattern : [];
  const isBound = (paint: Paint): boolean => paint.type === "SOLID" && paint.boundVariables?.color !== undefined;
  const isShared = "strokes" in line && (line.strokeStyleId !== "" || line.strokes.some(isBound));
  return {
    color,
    weight: tidy(weight),
    tip,
    dash: dash === undefined ? "solid" : dash <= 1.5 * weight ? "dotted" : "dashed",
    ...(trim.length > 0 && { balloons: true }),
    ...(isShared && { leaderLike: line.id }),
  };
}

function usualStyle(leaders: readonly OldLeader[]): Partial<Style> {
  const alike = bucket(leaders.map(styleOf), ({ leaderLike, ...style }) => JSON.stringify(style));
  return [...alike.values()].sort((a, b) => b.length - a.length)[0][0];
}

/** A layer can only be hidden whole, so choosing one leader also chooses the others in its layer. */
function withFellows(chosen: readonly OldLeader[], all: readonly OldLeader[]): OldLeader[] {
  const layers = new Set(chosen.flatMap((leader) => leader.layers));
  return all.filter((leader) => leader.layers.some((layer) => layers.has(layer)));
}

/**
 * A heading that becomes a group is hidden along with the leader of one member. That member keeps its own layer, since
 * a label that is made takes its words from all the texts that are hidden with it.
 */
function headingsOf(leaders: readonly OldLeader[]): { name: string; members: OldLeader[]; bearer: OldLeader }[] {
  return [...bucket(leaders, ({ heading }) => heading)].flatMap(([heading, members]) => {
    const bearer = members.find(({ moreTexts }) => moreTexts.length === 0);
    return heading && bearer ? [{ name: heading.name.replace(/\s+/g, " "), members, bearer }] : [];
  });
}

/** Labels that are numbers, from the lowest, if most are. */
function numberingOf(leaders: readonly OldLeader[]): OldLeader[] {
  const numbered = leaders.filter(({ words }) => /^\d+[.)]?$/.test(words.trim()));
  return 2 * numbered.length > leaders.length ? numbered.sort((a, b) => parseInt(a.words) - parseInt(b.words)) : [];
}

/** The guess, with the leaders that these texts already have. Text without one stays put, unless it has a marker. */
export function withOldLeaders(
  guess: Interpretation,
  layers: readonly SceneNode[],
  scope: SceneNode,
  isWhole: boolean,
): Interpretation {
  const texts = new Set(layers.filter((node) => node.type === "TEXT" && !isBlank(node) && isMovable(node)));
  const marked = guess.pairs.filter(
    (pair) => pair.anchor !== null && isMarker(pair.anchor, longerSideOf(scope)) && isBeside(pair),
  );
  // A drawing that has no live text may have outlined text.
  const mayBeOutlined = isWhole && texts.size === 0 && !guess.pairs.some(({ anchor }) => anchor?.type === "ELLIPSE");
  if (!mayBeOutlined && marked.length >= WELL_MARKED * texts.size) return guess;

  const twins = layersOfTypes(scope, ["TEXT"]).filter((node) => isHidden(node) || isInvisible(node));
  const found = findOldLeaders([...new Set([...texts, ...looseTexts(scope), ...twins])], scope);
  const wanted = found.filter(
    ({ text, moreTexts }) =>
      [text, ...moreTexts].flatMap(textsOf).some((one) => texts.has(one)) || (isWhole && text.type !== "TEXT"),
  );
  const sure = withFellows(
    wanted.filter((leader) => leader.sure),
    found,
  );
  const doubts = withFellows(wanted, found)
    .filter((leader) => !sure.includes(leader))
    .map((leader) => ({ ...idsOfPair(pairOf(leader)), style: styleOf(leader) }));
  if (sure.length === 0) return { ...guess, doubts };

  const headings = headingsOf(sure);
  const borne = new Map(headings.map(({ bearer }) => [bearer, bearer.heading?.layers]));
  const taken = new Set<SceneNode | null>([
    ...sure.flatMap(({ text, moreTexts, layers, trim }) => [text, ...textsOf(text), ...moreTexts, ...layers, ...trim]),
    ...present([...borne.values()]).flat(),
  ]);
  const keysOf = (leaders: readonly OldLeader[]): string[] => leaders.map(({ text }) => text.id);
  const others = marked.filter(({ anchor, label }) => !taken.has(anchor) && !taken.has(label));
  const used = new Set([...taken, ...present(others.map(({ label }) => label))]);
  const unpaired = { anchors: [], labels: [...texts].filter((text) => !used.has(text)) };
  return {
    ...guess,
    boundary: scope,
    pairs: [...sure.map((leader) => pairOf(leader, borne.get(leader))), ...others],
    unpaired,
    doubts,
    style: usualStyle(sure),
    rules: {
      groups: headings.map(({ name, members }) => ({ name, members: keysOf(members) })),
      order: keysOf(numberingOf(sure)),
    },
  };
}
