// Remembers where the user's labels stood, and puts them back.
import {
  ancestorsOf,
  childrenOf,
  compareStacking,
  type Container,
  isInInstance,
  layersById,
  stackIndexer,
} from "../canvas/tree.js";
import { drawnLayers } from "../read/recall.js";
import type { Scene } from "../read/scene.js";
import type { Home, Step, StoredLabel } from "../record/schema.js";
import { type Fonts, isEditable } from "./fonts.js";
import { setAlignment, setSizing } from "./lettering.js";
import { aim, keepOutOfFlow, place } from "./place.js";

/** A group vanishes if it held only labels, so what the user gave it is kept with them. */
function lookOf({ opacity, blendMode, effects }: GroupNode): Pick<Step, "look"> {
  const look = {
    ...(opacity === 1 ? {} : { opacity }),
    ...(blendMode === "PASS_THROUGH" ? {} : { blendMode }),
    ...(effects.length === 0 ? {} : { effects: effects.map((effect) => ({ ...effect })) }),
  };
  return Object.keys(look).length > 0 ? { look } : {};
}

function stepTo(node: SceneNode, index: number): Step {
  const step = { id: node.id, name: node.name, index };
  return node.type === "GROUP" ? { ...step, group: true, ...lookOf(node) } : { ...step, group: false };
}

/** The home of each of the user's labels, in page space. Call it before any of them moves. */
export function homesOf({ members, parts }: Scene): Map<SceneNode, Home> {
  const indexOf = stackIndexer();
  const ours = new Set(drawnLayers(parts));
  const here = (label: SceneNode): Home => ({
    path: ancestorsOf(label)
      .filter((node) => !ours.has(node))
      .reverse()
      .map((node) => stepTo(node, indexOf(node))),
    index: indexOf(label),
    transform: label.absoluteTransform,
    align: label.type === "TEXT" ? { horizontal: label.textAlignHorizontal, vertical: label.textAlignVertical } : null,
  });
  return new Map(
    members.flatMap(({ label, made, past }) => (label === null || made ? [] : [[label, past?.home ?? here(label)]])),
  );
}

/** The containers of these labels' homes that can still take a layer, by id. */
export async function findContainers(pasts: Iterable<StoredLabel>): Promise<Map<string, Container>> {
  const ids = new Set([...pasts].flatMap(({ home }) => home?.path.map(({ id }) => id) ?? []));
  const nodes = await layersById([...ids]);
  const open = nodes.flatMap((node) => ("children" in node && node.type !== "INSTANCE" ? [node] : []));
  return new Map(open.filter((node) => !isInInstance(node)).map((node) => [node.id, node]));
}

/** Puts a label in its container. Groups that vanished when their text left are made again. */
function moveIn(label: SceneNode, { path, index, transform }: Home, containers: Map<string, Container>): void {
  const depth = path.map(({ id }) => containers.get(id)?.removed === false).lastIndexOf(true);
  const parent = containers.get(path[depth]?.id) ?? figma.currentPage;
  const missing = path.slice(depth + 1).filter(({ group }) => group);
  if (label.parent === parent && missing.length === 0) return;
  const at = Math.min(missing[0]?.index ?? index, childrenOf(parent).length);
  if (parent.type === "GROUP") aim(label, parent, transform);
  parent.insertChild(at, label);
  let outermost = label;
  for (const { id, name, look } of missing.reverse()) {
    const group = Object.assign(figma.group([outermost], parent, at), { name }, look);
    containers.set(id, group);
    outermost = group;
  }
  keepOutOfFlow(outermost, parent);
}

/** Gives labels back their place, their alignment and their sizing. */
export function sendHome(labels: [SceneNode, StoredLabel][], containers: Map<string, Container>, fonts: Fonts): void {
  const leaving = labels.flatMap(([label, { home, unwrapped }]) =>
    home === null ? [] : [{ label, home, unwrapped, stack: [...home.path.map(({ index }) => index), home.index] }],
  );
  // From the bottom up, so that each finds the layers beneath it already back.
  for (const { label, home, unwrapped } of leaving.sort((a, b) => compareStacking(a.stack, b.stack))) {
    if (isEditable(label, fonts)) {
      if (unwrapped !== null && label.textAutoResize === "HEIGHT") setSizing(label, unwrapped);
      if (home.align !== null) setAlignment(label, home.align.horizontal, home.align.vertical);
    }
    moveIn(label, home, containers);
    place(label, home.transform);
  }
}
