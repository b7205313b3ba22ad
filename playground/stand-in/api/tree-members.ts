import * as v from "valibot";
import { copyLayers, instantiate, mainOf } from "../model/copy.js";
import {
  ALL,
  descendantsOf,
  FRAMES,
  GROUPS,
  SHAPES,
  is,
  isRemoved,
  PARENTS,
  SCENE,
  TEXTS,
  type Layer,
} from "../model/layer.js";
import { insert, remove } from "../model/tree.js";
import { NotModelled } from "../not-modelled.js";
import type { Host } from "../session/host.js";
import { dataKeysOf } from "./data-members.js";
import { checkReparenting } from "./fonts.js";
import { action, method, parse, property, readOnly, refuseUnderDynamicPage, stored, type Member } from "./member.js";
import { index, NO_ARGUMENTS, paints } from "./schemas.js";

const keys = v.optional(v.array(v.string()));
const criteria = v.pipe(
  v.strictObject({
    types: keys,
    pluginData: v.optional(v.strictObject({ keys })),
    sharedPluginData: v.optional(v.strictObject({ namespace: v.string(), keys })),
  }),
  v.check((given) => Object.values(given).some(Boolean), "At least one criterion is needed"),
);

function adopt(parent: Layer, node: unknown, at: number | undefined, host: Host): void {
  const child = host.layerOf(node);
  if (parent.type === "PAGE") host.checkLoaded(parent);
  checkReparenting(host, [child]);
  insert(parent, child, at);
}

function childrenOf(layer: Layer, host: Host): Layer[] {
  if (layer.type === "PAGE") host.checkLoaded(layer);
  return layer.children;
}

function contentsOf(layer: Layer, host: Host): Layer[] {
  host.checkLoaded(layer);
  return descendantsOf(layer);
}

function search(name: string, scope: typeof contentsOf, many: boolean): Member {
  return method(name, PARENTS, v.tuple([v.optional(v.function())]), (layer, [test = () => true], host) => {
    const passes = (candidate: Layer): unknown => test(host.nodesOf([candidate])[0]);
    if (many) return host.nodesOf(scope(layer, host).filter(passes));
    const found = scope(layer, host).find(passes);
    return found ? host.nodeOf(found) : null;
  });
}

function hasData(layer: Layer, namespace: string, wanted: string[] | undefined): boolean {
  return dataKeysOf(layer, namespace).some((key) => wanted?.includes(key) ?? true);
}

function addToPage(layer: Layer, host: Host): BaseNode {
  insert(host.page, layer);
  return host.nodeOf(layer);
}

export const TREE_MEMBERS: Member[] = [
  readOnly("id", ALL, ({ id }) => id),
  readOnly("type", ALL, ({ type }) => type),
  readOnly("removed", ALL, isRemoved),
  readOnly("parent", ALL, ({ parent }, host) => parent && host.nodeOf(parent)),
  method("toString", ALL, NO_ARGUMENTS, ({ id }) => `[Node ${id}]`),
  property(
    "name",
    ALL,
    v.string(),
    ({ name }) => name,
    (layer, name) => layer.store.update(layer, is(layer, TEXTS) ? { name, autoRename: false } : { name }),
  ),
  stored("visible", SCENE, v.boolean()),
  stored("locked", SCENE, v.boolean()),
  stored("expanded", [...FRAMES, ...GROUPS], v.boolean()),
  action("remove", ALL, NO_ARGUMENTS, (layer, _args, host) => {
    if (layer === host.page || layer.type === "DOCUMENT") throw new Error("Removing this node is not allowed");
    remove(layer);
  }),
  action("clone", [...SCENE, "PAGE"], NO_ARGUMENTS, (layer, _args, host) => {
    if (layer.type === "PAGE") throw new NotModelled("cloning a page");
    return addToPage(copyLayers([layer])[0], host);
  }),

  readOnly("children", PARENTS, (layer, host) => host.nodesOf(childrenOf(layer, host))),
  action("appendChild", PARENTS, v.tuple([v.unknown()]), (layer, [node], host) => adopt(layer, node, undefined, host)),
  action("insertChild", PARENTS, v.tuple([index, v.unknown()]), (layer, [at, node], host) =>
    adopt(layer, node, at, host),
  ),
  search("findChildren", childrenOf, true),
  search("findChild", childrenOf, false),
  search("findAll", contentsOf, true),
  search("findOne", contentsOf, false),
  method("findAllWithCriteria", PARENTS, v.tuple([criteria]), (layer, [wanted], host) => {
    const { types, pluginData, sharedPluginData: shared } = wanted;
    const contents = contentsOf(layer, host);
    if (!host.isUser) host.counts.searched += contents.length;
    const matches = (candidate: Layer): boolean =>
      (!types || types.includes(candidate.type)) &&
      (!pluginData || hasData(candidate, "", pluginData.keys)) &&
      (!shared || hasData(candidate, shared.namespace, shared.keys));
    return host.nodesOf(contents.filter(matches));
  }),

  action("createInstance", ["COMPONENT"], NO_ARGUMENTS, (layer, _args, host) => addToPage(instantiate(layer), host)),
  readOnly("mainComponent", ["INSTANCE"], () => refuseUnderDynamicPage("getMainComponentAsync")),
  method("getMainComponentAsync", ["INSTANCE"], NO_ARGUMENTS, (layer, _args, host) =>
    host.tasks.later(() => host.nodeOf(mainOf(layer))),
  ),

  {
    ...readOnly("selection", ["PAGE"], (page, host) => host.nodesOf(host.selectionOn(page))),
    set: (page, nodes, host) =>
      host.select(
        page,
        parse(v.array(v.unknown()), nodes).map((node) => host.layerOf(node)),
      ),
  },
  stored("backgrounds", ["PAGE"], paints),
  readOnly("reactions", ["FRAME", "COMPONENT", "INSTANCE", ...GROUPS, ...TEXTS, ...SHAPES], () => []),
  stored("flowStartingPoints", ["PAGE"], v.array(v.strictObject({ nodeId: v.string(), name: v.string() }))),
  readOnly("backgrounds", [...FRAMES, "GROUP"], ({ fills }) => fills),
  method("loadAsync", ["PAGE"], NO_ARGUMENTS, (page, _args, host) =>
    host.tasks.later(() => void host.loadedPages.add(page)),
  ),
  ...(["on", "once", "off"] as const).map((name) =>
    method(name, ["PAGE"], v.tuple([v.literal("nodechange"), v.function()]), (page, [event, callback], host) =>
      host.events.methods(() => `${event} ${page.id}`)[name](event, callback),
    ),
  ),
];
