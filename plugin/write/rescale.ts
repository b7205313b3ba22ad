// An Apply that first scales the artwork, in the same undo step. The labels keep their size.
import { carry, compose, invert, translation } from "../../figure/matrix.js";
import type { Figure } from "../../figure/model/figure.js";
import { scaledFigure } from "../../figure/plan/scale.js";
import type { Point } from "../../src/problem/types.js";
import type { Space } from "../canvas/space.js";
import { childrenOf, type Container, isInFlow, isInInstance, isLocked, isWithin, present } from "../canvas/tree.js";
import type { ToMain } from "../messages.js";
import type { LiveFigure } from "../read/live-figure.js";
import { anchorLayer, type LiveTerm } from "../read/live-term.js";
import { ROOT } from "../record/tags.js";
import { quote, Refusal } from "../wording.js";
import { applyDrawing, type Written } from "./apply.js";
import { loadFonts } from "./fonts.js";
import type { Supplies } from "./home.js";
import { keepOutOfFlow, place } from "./place.js";
import { transaction } from "./transaction.js";

type Scalable = SceneNode & LayoutMixin;

/** The boundary, and the markers and parts that lie over it without being in it. */
function artworkOf({ boundary, liveTerms, resting, parts }: LiveFigure): Scalable[] {
  const root = parts.get(ROOT);
  const anchors = present([...liveTerms, ...resting].flatMap((term) => [anchorLayer(term), ...(term.on ?? [])]));
  const all = [...new Set([boundary, ...anchors.filter((layer) => !root || !isWithin(layer, root))])];
  const layers = all.filter((layer) => !all.some((other) => other !== layer && isWithin(layer, other)));
  const held = layers.filter(
    (layer) => !("rescale" in layer) || isLocked(layer) || isInFlow(layer) || isInInstance(layer),
  );
  if (held.length === 0) return layers as Scalable[];
  const names = quote(held.map(({ name }) => name));
  throw new Refusal(`${names} cannot be scaled: it is a section, is locked, or is in an auto layout or an instance.`);
}

/** Scales about the figure's top left corner. Returns the figure as it then is. */
function rescale(live: LiveFigure, layers: Scalable[], by: number): LiveFigure {
  const [left, top] = carry(live.space.toPage, [0, 0]);
  const moved = ([x, y]: Point): Point => [left + (x - left) * by, top + (y - top) * by];
  const shifted = (toPage: Transform): Transform => {
    const [x, y] = carry(toPage, [0, 0]);
    return compose(translation((x - left) * (by - 1), (y - top) * (by - 1)), toPage);
  };
  // The labels stand aside, since scaling them back would not give their sizes exactly.
  const root = live.parts.get(ROOT);
  const isInside = root !== undefined && layers.some((layer) => isWithin(root, layer));
  const home = isInside && {
    parent: root.parent as Container,
    index: childrenOf(root.parent as Container).indexOf(root),
    toPage: root.absoluteTransform,
  };
  if (home) figma.currentPage.appendChild(root);
  for (const layer of layers) {
    const before = layer.absoluteTransform;
    layer.rescale(by);
    place(layer, shifted(before));
  }
  if (home) {
    home.parent.insertChild(home.index, root);
    keepOutOfFlow(root, home.parent);
    place(root, home.toPage);
  }
  const scaledTerm = (term: LiveTerm): LiveTerm => ({
    ...term,
    anchor: Array.isArray(term.anchor) ? moved(term.anchor) : term.anchor,
    more: term.more.map(moved),
  });
  const grown = ({ width, height, toPage }: Space): Space => ({
    width: width * by,
    height: height * by,
    toPage: shifted(toPage),
    fromPage: invert(shifted(toPage)),
  });
  const [liveTerms, resting] = [live.liveTerms.map(scaledTerm), live.resting.map(scaledTerm)];
  return { ...live, space: grown(live.space), own: grown(live.own), liveTerms, resting };
}

export async function applyScaled(
  { live, figure }: { live: LiveFigure; figure: Figure },
  request: ToMain["apply"],
  by: number,
  supplies: Supplies,
): Promise<Written> {
  const layers = artworkOf(live);
  await loadFonts(layers, []);
  return transaction(live.boundary, () =>
    applyDrawing({ live: rescale(live, layers, by), figure: scaledFigure(figure, by) }, request, supplies, "write"),
  );
}
