import { sizeOf } from "../canvas/geometry.js";
import { type Container, isHidden, present } from "../canvas/tree.js";
import type { Item } from "../../figure/model/figure.js";
import type { ToMain } from "../messages.js";
import { strayMarkers } from "../read/add.js";
import { anchorLayer, type Member } from "../read/member.js";
import type { Scene } from "../read/scene.js";
import { withResting } from "../record/prune.js";
import type { Home } from "../record/schema.js";
import { hasRole, partName, readTag, type Role, ROOT } from "../record/tags.js";
import type { Key } from "../../figure/model/settings.js";
import { drawLines, drawText, lookUp, placePieces, reachOf, type Subject } from "./draw.js";
import { fileAway } from "./folders.js";
import type { Fonts } from "./fonts.js";
import { homesOf, sendHome } from "./home.js";
import { chooseHost } from "./host.js";
import type { LabelPiece } from "./lettering.js";
import { discardParts, type Entry, forgetFigure, type Part, saveFigure } from "./save.js";

/** A request, with everything that had to be waited for. */
export interface Job {
  scene: Scene;
  /** What the panel was told of the scene's members. */
  items: Item[];
  request: ToMain["apply"];
  fonts: Fonts;
  containers: Map<string, Container>;
}

function partsOf(key: Key, layers: [Role, SceneNode | null | undefined][]): Part[] {
  return present(
    layers.map(([role, node]) => node && { part: partName(role, key), node, style: readTag(node)?.style }),
  );
}

function artworkOf(member: Member): Part[] {
  return partsOf(member.key, [
    ["anchor", anchorLayer(member)],
    ["source", member.source],
  ]);
}

/** A resting member keeps what it has, but for the line to a label that is hidden. */
function restingParts({ resting, parts }: Scene): Part[] {
  return resting.flatMap((member) => {
    const { key, label, made } = member;
    const lines: Role[] = label === null || isHidden(label) ? [] : ["leader", "halo", "tip"];
    const drawn = lines.map((role): [Role, SceneNode | undefined] => [role, parts.get(partName(role, key))]);
    return [...artworkOf(member), ...partsOf(key, [[made ? "label" : "text", label], ...drawn])];
  });
}

/** The folders that hold only resting parts. */
function restingFolders({ parts }: Scene, resting: readonly Part[], inUse: readonly Part[]): Part[] {
  const parents = new Set<BaseNode | null>(resting.map(({ node }) => node.parent));
  return [...parts]
    .filter(([part, node]) => hasRole(part, "folder") && parents.has(node) && !inUse.some((used) => used.part === part))
    .map(([part, node]) => ({ part, node, style: readTag(node)?.style }));
}

function entryOf(subject: Subject, { node, unwrapped }: LabelPiece, home: Home | null, measured: boolean): Entry {
  const { member, item, follows } = subject;
  const { size, typography } = item.label;
  const drawn = sizeOf(node);
  const planned = size ?? (measured && unwrapped === null ? drawn : null);
  const label = { made: member.made, follows, words: item.text, typography, planned, drawn, unwrapped, home };
  return { key: member.key, anchor: member.anchor, label };
}

/** Every write of an Apply: draws, files and places the pieces, lets go of the rest, and stores the record. */
export async function writeFigure(job: Job, subjects: ReadonlyMap<Key, Subject>): Promise<void> {
  const { scene, request, fonts, containers } = job;
  const { boundary, space, stored, parts, resting } = scene;
  const { drawing, settings, measured } = request;
  const context = { space, parts, fonts };
  const homes = homesOf(scene);
  const complete = strayMarkers(scene).length === 0;
  const host = chooseHost(boundary, parts.get(ROOT), reachOf(drawing, space));

  const text = drawText(context, drawing, subjects);
  const connectors = settings.style.connectors && figma.editorType === "figjam";
  const lines = await drawLines(context, drawing, subjects, connectors ? text : null);
  const pieces = [...text.labels.values(), ...text.notes.values(), ...lines];
  const folders = fileAway(pieces, parts, host, boundary.name);
  placePieces(pieces, space);

  const untouched = restingParts(scene);
  const artwork = [...subjects.values()].flatMap(({ member }) => artworkOf(member));
  const kept = [...artwork, ...pieces, ...untouched, ...folders, ...restingFolders(scene, untouched, folders)];
  const keptNodes = new Set(kept.map(({ node }) => node));
  const released = [...(stored?.pasts ?? [])].filter(([label]) => !keptNodes.has(label));
  sendHome(released, containers, fonts);
  discardParts(parts, keptNodes);
  if (stored !== null && stored.holder !== boundary) forgetFigure(stored.holder);

  const entries = [...subjects].map(([key, subject]) => {
    const label = lookUp(text.labels, key);
    return entryOf(subject, label, homes.get(label.node) ?? null, measured);
  });
  const restingKeys = new Set(resting.map(({ key }) => key));
  saveFigure(boundary, scene.own, {
    complete,
    items: [...entries, ...present(resting.map(({ key, anchor, past }) => past && { key, anchor, label: past }))],
    parts: kept,
    settings: withResting(settings, stored?.record.settings ?? settings, new Set(subjects.keys()), restingKeys),
  });
}
