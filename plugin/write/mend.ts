// Mends a drawing in its author's own layers. A layer that only moves is moved. One that has to change is hidden behind
// a copy, so that restoring it loses nothing.
import { count } from "../../src/explain/wording.js";
import type { Point } from "../../src/problem/types.js";
import { distance } from "../../figure/geometry.js";
import { carry, compose, invert, rotation, translation } from "../../figure/matrix.js";
import { findLayers } from "../canvas/look-up.js";
import { solid } from "../canvas/paint.js";
import type { Space } from "../canvas/space.js";
import { type Container, isInFlow, isInInstance, isLocked } from "../canvas/tree.js";
import type { LayerChange, Outcome, ToMain } from "../messages.js";
import type { LiveFigure } from "../read/live-figure.js";
import { mendedLayers, noteMended, readMended } from "../record/mended.js";
import { quote, Refusal } from "../wording.js";
import { fontFor, isEditable, type LoadedFonts, loadFonts } from "./fonts.js";
import { place } from "./place.js";
import { transaction } from "./transaction.js";

const ALIGNMENTS = { left: ["LEFT", 0], center: ["CENTER", 0.5], right: ["RIGHT", 1] } as const;

function shift(node: SceneNode, offset: Point, { toPage, fromPage }: Space): void {
  place(node, [toPage, translation(...offset), fromPage, node.absoluteTransform].reduce(compose));
}

function hide(node: SceneNode): void {
  if (readMended(node)?.is === "made") return node.remove();
  node.visible = false;
  noteMended(node, { is: "hidden" });
}

/** Puts `made` where `node` is among the layers. */
function substitute<Made extends SceneNode>(node: SceneNode, made: Made): Made {
  const [parent, toPage] = [node.parent as Container, node.absoluteTransform];
  parent.insertChild(parent.children.indexOf(node) + 1, made);
  place(made, toPage);
  noteMended(made, { is: "made" });
  hide(node);
  return made;
}

function changeable<Layer extends TextNode | VectorNode | LineNode>(node: Layer): Layer {
  return readMended(node)?.is === "made" ? node : substitute(node, node.clone() as Layer);
}

function reword(node: SceneNode, change: NonNullable<LayerChange["text"]>, space: Space, fonts: LoadedFonts): void {
  const { words, at, align, typography } = change;
  const isOwn = isEditable(node, fonts);
  const text = isOwn ? changeable(node) : figma.createText();
  if (!isOwn) {
    text.fontName = fontFor(typography, fonts);
    text.fontSize = Math.max(1, typography.size);
    text.fills = solid(typography.color);
    substitute(node, text);
  }
  const [horizontal, share] = ALIGNMENTS[align];
  text.textAutoResize = "WIDTH_AND_HEIGHT";
  text.characters = words;
  text.textAlignHorizontal = horizontal;
  text.lineHeight = { unit: "PIXELS", value: typography.lineHeight };
  place(text, compose(space.toPage, translation(at[0] - share * text.width, at[1])));
}

function stretchLine(line: LineNode, ends: NonNullable<LayerChange["ends"]>, { toPage, fromPage }: Space): void {
  const points = [0, line.width].map((x) => carry(compose(fromPage, line.absoluteTransform), [x, 0]));
  for (const { from, to } of ends) points[distance(points[0], from) < distance(points[1], from) ? 0 : 1] = to;
  const [[x, y], [u, v]] = points;
  line.resize(Math.max(0.01, distance(points[0], points[1])), 0);
  place(line, [toPage, translation(x, y), rotation(Math.atan2(v - y, u - x))].reduce(compose));
}

/** Handles go with their vertices, so a curve stays one. A line that is drawn as a thin shape has two corners at its end. */
async function stretchVector(line: VectorNode, ends: NonNullable<LayerChange["ends"]>, space: Space): Promise<void> {
  const toFigure = compose(space.fromPage, line.absoluteTransform);
  const network = line.vectorNetwork;
  const points = network.vertices.map(({ x, y }) => carry(toFigure, [x, y]));
  const moved = [...points];
  for (const { from, to } of ends) {
    const least = Math.min(...points.map((point) => distance(point, from)));
    points.forEach((point, at) => {
      if (distance(point, from) <= 1.5 * least + 0.01) moved[at] = [point[0] + to[0] - from[0], point[1] + to[1] - from[1]];
    });
  }
  const vertices = network.vertices.map((vertex, at) => {
    const [x, y] = carry(invert(toFigure), moved[at]);
    return { ...vertex, x, y };
  });
  await line.setVectorNetworkAsync({ ...network, vertices });
}

async function change(node: SceneNode, wanted: LayerChange, space: Space, fonts: LoadedFonts): Promise<void> {
  const { offset, ends, text } = wanted;
  if (wanted.hide) return hide(node);
  if (text) return reword(node, text, space, fonts);
  if (ends && node.type === "LINE") return stretchLine(changeable(node), ends, space);
  if (ends && node.type === "VECTOR") return stretchVector(changeable(node), ends, space);
  if (!offset) throw new Refusal(`${quote([node.name])} cannot be bent. Flatten it, or choose a look.`);
  const [x, y] = readMended(node)?.moved ?? [0, 0];
  shift(node, offset, space);
  noteMended(node, { moved: [x + offset[0], y + offset[1]] });
}

/** One undo step. `isCurrent` is asked after all the waiting, since the user may have gone on editing. */
export async function mendLayers(
  { boundary, space }: LiveFigure,
  { changes, leavesPage }: ToMain["mend"],
  isCurrent: () => boolean,
): Promise<Outcome> {
  if (changes.length === 0) return { state: "done", message: "There was nothing to mend, so nothing has changed." };
  const layers = await findLayers(changes.map(({ layer }) => layer));
  const nodes = [...layers.values()];
  const fonts = await loadFonts(
    nodes,
    changes.flatMap(({ text }) => text?.typography ?? []),
  );
  if (changes.some(({ layer }) => !layers.has(layer)) || !isCurrent()) return { state: "stale" };
  const names = (test: (node: SceneNode) => boolean): string[] => nodes.filter(test).map(({ name }) => name);
  const [locked, bound] = [names(isLocked), names((node) => isInInstance(node) || isInFlow(node))];
  if (locked.length > 0) throw new Refusal(`Unlock ${quote(locked)} first.`);
  if (bound.length > 0) throw new Refusal(`An instance or an auto-layout holds ${quote(bound)} in place.`);

  const unclips = leavesPage && "clipsContent" in boundary && boundary.clipsContent;
  await transaction(boundary, async () => {
    for (const one of changes) await change(layers.get(one.layer) as SceneNode, one, space, fonts);
    if (!unclips) return;
    boundary.clipsContent = false;
    noteMended(boundary, { is: "unclipped" });
  });
  const clipping = unclips ? " Some labels stand outside the frame, so it no longer clips them." : "";
  return { state: "done", message: `Mended the figure: ${count(changes.length, "layer")} changed.${clipping}` };
}

/** Takes back every mending. Call it within a transaction. */
export function restoreMended({ boundary, space }: LiveFigure): void {
  for (const node of mendedLayers(boundary).filter((layer) => !isInInstance(layer))) {
    const { moved, is } = readMended(node) ?? {};
    noteMended(node, null);
    if (is === "made") node.remove();
    else if (moved) shift(node, [-moved[0], -moved[1]], space);
    if (is === "hidden") node.visible = true;
    if (is === "unclipped" && "clipsContent" in node) node.clipsContent = true;
  }
}
