import * as v from "valibot";
import manifest from "../../../manifest.json";
import { ALL, type Layer } from "../model/layer.js";
import { byteLength } from "../session/plain-data.js";
import { action, method, type Member } from "./member.js";
import { NO_ARGUMENTS } from "./schemas.js";

const MAX_ENTRY_BYTES = 100_000;
const MAX_DESCRIPTION = 1000;

const text = v.string();
const namespace = v.pipe(text, v.regex(/^[a-z\d]{3,}$/i, "The namespace must be at least 3 alphanumeric characters"));
const relaunchData = v.record(
  v.picklist(manifest.relaunchButtons.map(({ command }) => command)),
  v.pipe(text, v.maxLength(MAX_DESCRIPTION)),
);

function dataOf({ source, store, pluginData }: Layer): Layer["pluginData"] {
  return source && store.environment.facts.instancesInheritPluginData
    ? { ...dataOf(source), ...pluginData }
    : pluginData;
}

export function dataKeysOf(layer: Layer, space: string): string[] {
  return Object.keys(dataOf(layer))
    .filter((entry) => entry.startsWith(`${space}/`))
    .map((entry) => entry.slice(space.length + 1));
}

function read(layer: Layer, space: string, key: string): string {
  return dataOf(layer)[`${space}/${key}`] ?? "";
}

function write(layer: Layer, space: string, key: string, value: string): void {
  if (byteLength((space || manifest.id) + key + value) > MAX_ENTRY_BYTES) {
    throw new Error("The entry is larger than the limit of 100 kB");
  }
  const entries = Object.entries({ ...layer.pluginData, [`${space}/${key}`]: value });
  layer.store.update(layer, { pluginData: Object.fromEntries(entries.filter(([, kept]) => kept !== "")) });
}

export const DATA_MEMBERS: Member[] = [
  method("getPluginData", ALL, v.tuple([text]), (layer, [key]) => read(layer, "", key)),
  method("getPluginDataKeys", ALL, NO_ARGUMENTS, (layer) => dataKeysOf(layer, "")),
  action("setPluginData", ALL, v.tuple([text, text]), (layer, args) => write(layer, "", ...args)),
  method("getSharedPluginData", ALL, v.tuple([namespace, text]), (layer, args) => read(layer, ...args)),
  method("getSharedPluginDataKeys", ALL, v.tuple([namespace]), (layer, args) => dataKeysOf(layer, ...args)),
  action("setSharedPluginData", ALL, v.tuple([namespace, text, text]), (layer, args) => write(layer, ...args)),
  method("getRelaunchData", ALL, NO_ARGUMENTS, (layer) => ({ ...layer.relaunchData })),
  action("setRelaunchData", ALL, v.tuple([relaunchData]), (layer, [data]) =>
    layer.store.update(layer, { relaunchData: data }),
  ),
];
