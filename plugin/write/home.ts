// Remembers where the user's labels stood, and puts them back.
import { finishOf } from "../canvas/paint.js";
import type { Key } from "../../figure/model/settings.js";
import { layersById } from "../canvas/look-up.js";
import {
  ancestorsOf,
  childrenOf,
  compareStacking,
  type Container,
  isInInstance,
  stackIndexer,
} from "../canvas/tree.js";
import type { LiveFigure } from "../read/live-figure.js";
import { drawnLayers } from "../read/stored.js";
import type { Home, HomeStep, StoredLabel } from "../record/schema.js";
import { type LoadedFonts, isEditable, isStuck, type Tactic } from "./fonts.js";
import { setAlignment } from "./lettering.js";
import { type Collections, keepModes, type Modes, modesOf } from "./modes.js";
import { aim, keepOutOfFlow, place } from "./place.js";
import { setSizing } from "./remake.js";

/** All that a write has to wait for, and how it treats text in a missing font. */
export interface Supplies {
  fonts: LoadedFonts;
  /** The layers that labels came from, by id. */
  containers: Map<string, Container>;
  collections: Collections;
  tactic: Tactic;
}

/** A group vanishes if it held only labels, so what the user gave it is kept with them. */
export function stepTo(node: SceneNode, index: number): HomeStep {
  const step = { id: node.id, name: node.name, index };
  const look = node.type === "GROUP" ? finishOf(node) : {};
  return { ...step, group: node.type === "GROUP", ...(Object.keys(look).length > 0 && { look }) };
}

/** The home of each of the user's labels, by key and in page space. Call it before any of them moves. */
export function homesOf({ liveTerms, parts }: LiveFigure): Map<Key, Home | null> {
  const indexOf = stackIndexer();
  const ours = new Set(drawnLayers(parts));
  // A text that began among the labels, as a copy of one does, has no home.
  const hasHome = (label: SceneNode): boolean => !ancestorsOf(label).some((node) => ours.has(node));
  const here = (label: SceneNode): Home => ({
    path: ancestorsOf(label)
      .reverse()
      .map((node) => stepTo(node, indexOf(node))),
    index: indexOf(label),
    transform: label.absoluteTransform,
    align: label.type === "TEXT" ? { horizontal: label.textAlignHorizontal, vertical: label.textAlignVertical } : null,
  });
  return new Map(
    liveTerms.map(({ key, label, made, past }) => [
      key,
      made ? null : (past?.home ?? (label && hasHome(label) ? here(label) : null)),
    ]),
  );
}

/** The containers of these labels' homes that can still take a layer, by id. */
export async function findContainers(pasts: readonly StoredLabel[]): Promise<Map<string, Container>> {
  const ids = new Set(pasts.flatMap(({ home }) => home?.path.map(({ id }) => id) ?? []));
  const nodes = await layersById([...ids]);
  const open = nodes.flatMap((node) => ("children" in node && node.type !== "INSTANCE" ? [node] : []));
  return new Map(open.filter((node) => !isInInstance(node)).map((node) => [node.id, node]));
}

/** The modes at a label's home. Where that was a group that has vanished, the label keeps those that it shows. */
export function modesAt({ path }: Home, label: SceneNode, containers: Supplies["containers"]): Modes {
  const container = path.length === 0 ? figma.currentPage : containers.get(path[path.length - 1].id);
  return modesOf(container?.removed === false ? container : label);
}

/** A home with its indices counted without the labels that stay away, and the groups that vanished with those. */
function closingGaps(home: Home, away: readonly Home[], containers: Supplies["containers"]): Home {
  const { path } = home;
  const without = (index: number, depth: number): number => {
    const gaps = away.flatMap((other) => {
      const step: HomeStep | undefined = other.path[depth];
      const isSibling = other.path[depth - 1]?.id === path[depth - 1]?.id;
      return isSibling && (step === undefined || containers.get(step.id)?.removed !== false)
        ? [(step ?? other).index]
        : [];
    });
    return index - new Set(gaps.filter((gap) => gap < index)).size;
  };
  const steps = path.map((step, depth) => ({ ...step, index: without(step.index, depth) }));
  return { ...home, path: steps, index: without(home.index, path.length) };
}

/** A home that names the groups which were made again, in place of those that vanished. */
export function renewed(home: Home, containers: Supplies["containers"]): Home {
  return { ...home, path: home.path.map((step) => ({ ...step, id: containers.get(step.id)?.id ?? step.id })) };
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

export interface Homecoming extends Pick<StoredLabel, "unwrapped" | "modes"> {
  label: SceneNode;
  home: Home;
}

/**
 * Gives labels back their place, their alignment and their sizing. `away` are the homes of those that stay labels.
 * Returns the ones that a missing font held up.
 */
export function sendHome(labels: readonly Homecoming[], away: readonly Home[], supplies: Supplies): SceneNode[] {
  const { fonts, containers, collections, tactic } = supplies;
  const stackOf = ({ home }: Homecoming): number[] => [...home.path.map(({ index }) => index), home.index];
  const stuck = labels.filter(({ label }) => isStuck(label, supplies));
  // From the bottom up, so that each finds the layers beneath it already back.
  for (const { label, home, unwrapped, modes = [] } of [...labels].sort((a, b) =>
    compareStacking(stackOf(a), stackOf(b)),
  )) {
    if (isEditable(label, fonts)) {
      if (unwrapped !== null && label.textAutoResize === "HEIGHT") setSizing(label, unwrapped);
      if (home.align !== null) setAlignment(label, home.align.horizontal, home.align.vertical);
    }
    if (!isStuck(label, supplies)) {
      const wanted = modesAt(home, label, containers);
      moveIn(label, closingGaps(home, away, containers), containers);
      keepModes(label, wanted, modes, collections);
    } else if (tactic === "leave") {
      continue;
    }
    if (label.type !== "CONNECTOR") place(label, home.transform);
  }
  const isAway = ({ label, home }: Homecoming): boolean =>
    tactic === "leave" || label.parent?.id !== (home.path[home.path.length - 1] ?? figma.currentPage).id;
  return stuck.filter(isAway).map(({ label }) => label);
}
