// The selection on the canvas, in the panel's terms and back.
import { lineageOf, figmaPageOf, present } from "../canvas/tree.js";
import { numberPart } from "../record/tags.js";
import type { Key } from "../../figure/model/settings.js";
import { anchorLayer, layersOfMember, lineParts, type Member } from "./member.js";
import type { LiveFigure } from "./live-figure.js";

function layersFor(member: Member, { parts }: LiveFigure): SceneNode[] {
  const drawn = [...lineParts(member), numberPart(member.key)];
  return [...layersOfMember(member), ...member.old, ...present(drawn.map((part) => parts.get(part)))];
}

/** The members that have a layer selected, or something within one. */
export function selectedKeys(live: LiveFigure): Key[] {
  const keys = new Map(live.members.flatMap((member) => layersFor(member, live).map((node) => [node, member.key])));
  const nearest = (node: SceneNode): Key | undefined => present(lineageOf(node).map((at) => keys.get(at)))[0];
  const selected = new Set(figma.currentPage.selection.map(nearest));
  return live.members.map(({ key }) => key).filter((key) => selected.has(key));
}

export function layersToSelect({ members }: LiveFigure, keys: readonly Key[]): SceneNode[] {
  const wanted = new Set(keys);
  return members
    .filter(({ key }) => wanted.has(key))
    .flatMap((member) => present([anchorLayer(member), member.label]))
    .filter((node) => figmaPageOf(node) === figma.currentPage);
}
