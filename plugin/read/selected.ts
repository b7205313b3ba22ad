// The selection on the canvas, in the panel's terms and back.
import { lineageOf, present } from "../canvas/tree.js";
import { partName } from "../record/tags.js";
import type { Key } from "../../figure/model/settings.js";
import { anchorLayer, layersOfMember, type Member } from "./member.js";
import type { Scene } from "./scene.js";

/** The id that the panel gives the number of an item. */
function numberOf(key: Key): string {
  return partName("note", `number:${key}`);
}

function layersFor(member: Member, { parts }: Scene): SceneNode[] {
  const { key } = member;
  const drawn = [partName("leader", key), partName("halo", key), partName("tip", key), numberOf(key)];
  return [...layersOfMember(member), ...present(drawn.map((part) => parts.get(part)))];
}

/** The members that have a layer selected, or something within one. */
export function selectedKeys(scene: Scene): Key[] {
  const keys = new Map(scene.members.flatMap((member) => layersFor(member, scene).map((node) => [node, member.key])));
  const nearest = (node: SceneNode): Key | undefined => present(lineageOf(node).map((at) => keys.get(at)))[0];
  const selected = new Set(figma.currentPage.selection.map(nearest));
  return scene.members.map(({ key }) => key).filter((key) => selected.has(key));
}

export function layersToSelect({ members }: Scene, keys: readonly Key[]): SceneNode[] {
  const wanted = new Set(keys);
  return members.filter(({ key }) => wanted.has(key)).flatMap((member) => present([anchorLayer(member), member.label]));
}
