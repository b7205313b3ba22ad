// Mends a drawing in its author's own layers. A layer that only moves is moved. One that has to change is hidden behind
// a copy, so that restoring it loses nothing.
import { count } from "../../src/explain/wording.js";
import { distance } from "../../figure/geometry.js";
import { carry, compose, IDENTITY, invert, rotation, translation } from "../../figure/matrix.js";
import { type Bend, bent } from "../../figure/mend/bend.js";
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

function shift(node: SceneNode, motion: Transform, { toPage, fromPage }: Space): void {
  place(node, [toPage, motion, fromPage, node.absoluteTransform].reduce(compose));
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
  const { words, at, angle, align, typography } = change;
  const isOwn = isEditable(node, fonts);
  const text = isOwn ? changeable(node) : figma.createText();
  if (!isOwn) {
    text.fontName = fontFor(typography, fonts);
    text.fills = solid(typography.color);
    substitute(node, text);
  }
  const [horizontal, share] = ALIGNMENTS[align];
  text.textAutoResize = "WIDTH_AND_HEIGHT";
  text.characters = words;
  text.fontSize = Math.max(1, typography.size);
  text.textAlignHorizontal = horizontal;
  text.lineHeight = { unit: "PIXELS", value: typography.lineHeight };
  const corner = translation(-share * text.width, -typography.lineHeight / 2);
  place(text, [space.toPage, translation(...at), rotation(angle), corner].reduce(compose));
}

function bendLine(line: LineNode, bends: Bend[], { toPage, fromPage }: Space): void {
  const [from, to] = [0, line.width].map((x) => bent(carry(compose(fromPage, line.absoluteTransform), [x, 0]), bends));
  line.resize(Math.max(0.01, distance(from, to)), 0);
  place(line, [toPage, translation(...from), rotation(Math.atan2(to[1] - from[1], to[0] - from[0]))].reduce(compose));
}

/** Only vertices and handles move, so curves, caps and joins stay what they were. */
function bendVector(line: VectorNode, bends: Bend[], space: Space): Promise<void> {
  const toFigure = compose(space.fromPage, line.absoluteTransform);
  const network = line.vectorNetwork;
  const moved = (vertex: Vector, handle: Vector = { x: 0, y: 0 }): Vector => {
    const point = carry(toFigure, [vertex.x + handle.x, vertex.y + handle.y]);
    const [x, y] = carry(invert(toFigure), bent(point, bends, carry(toFigure, [vertex.x, vertex.y])));
    return { x, y };
  };
  const vertices = network.vertices.map((vertex) => ({ ...vertex, ...moved(vertex) }));
  const tangent = (at: number, handle: Vector | undefined): Vector => {
    const { x, y } = moved(network.vertices[at], handle);
    return { x: x - vertices[at].x, y: y - vertices[at].y };
  };
  const segments = network.segments.map(({ start, end, tangentStart, tangentEnd }) => ({
    start,
    end,
    tangentStart: tangent(start, tangentStart),
    tangentEnd: tangent(end, tangentEnd),
  }));
  return line.setVectorNetworkAsync({ ...network, vertices, segments });
}

async function change(node: SceneNode, wanted: LayerChange, space: Space, fonts: LoadedFonts): Promise<void> {
  const { motion, bends, text } = wanted;
  if (wanted.hide) return hide(node);
  if (text) return reword(node, text, space, fonts);
  if (bends && node.type === "LINE") return bendLine(changeable(node), bends, space);
  if (bends && node.type === "VECTOR") return bendVector(changeable(node), bends, space);
  if (!motion) throw new Refusal(`${quote([node.name])} cannot be bent. Flatten it, or choose a look.`);
  shift(node, motion, space);
  noteMended(node, { moved: compose(motion, readMended(node)?.moved ?? IDENTITY) });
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
    else if (moved) shift(node, invert(moved), space);
    if (is === "hidden") node.visible = true;
    if (is === "unclipped" && "clipsContent" in node) node.clipsContent = true;
  }
}
