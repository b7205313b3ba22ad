import { ALL, type LayerType } from "../model/layer.js";
import { CONNECTOR_MEMBERS } from "./connector-members.js";
import { DATA_MEMBERS } from "./data-members.js";
import { EXPORT_MEMBERS } from "./export-members.js";
import { GEOMETRY_MEMBERS } from "./geometry-members.js";
import { LAYOUT_MEMBERS } from "./layout-members.js";
import { LIBRARY_MEMBERS } from "./library-members.js";
import type { Member } from "./member.js";
import { PAINT_MEMBERS } from "./paint-members.js";
import { TEXT_MEMBERS } from "./text-members.js";
import { TREE_MEMBERS } from "./tree-members.js";

const MEMBERS = [
  ...TREE_MEMBERS,
  ...LAYOUT_MEMBERS,
  ...PAINT_MEMBERS,
  ...GEOMETRY_MEMBERS,
  ...TEXT_MEMBERS,
  ...CONNECTOR_MEMBERS,
  ...LIBRARY_MEMBERS,
  ...DATA_MEMBERS,
  ...EXPORT_MEMBERS,
];

export const MODELLED_NAMES = new Set(MEMBERS.map(({ name }) => name));

const BY_TYPE = new Map(
  ALL.map((type) => [type, new Map(MEMBERS.filter(({ types }) => types.includes(type)).map((m) => [m.name, m]))]),
);

export function memberOf(type: LayerType, name: string): Member | undefined {
  return BY_TYPE.get(type)?.get(name);
}
