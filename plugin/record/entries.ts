// Shared plugin data, because private data is lost when the plugin's id changes.
import * as v from "valibot";
import type { Container } from "../canvas/tree.js";

const NAMESPACE = "boundarylabels";

export function readEntry(node: BaseNode, key: string): string {
  return node.getSharedPluginData(NAMESPACE, key);
}

/** An empty value deletes the entry. */
export function writeEntry(node: BaseNode, key: string, value: string): void {
  if (readEntry(node, key) !== value) node.setSharedPluginData(NAMESPACE, key, value);
}

export function findWithEntry(scope: Container, key: string): SceneNode[] {
  const found = scope.findAllWithCriteria({ sharedPluginData: { namespace: NAMESPACE, keys: [key] } });
  return found.filter((node) => readEntry(node, key) !== "");
}

/** Any plugin can write shared data, so none is trusted before it has passed its schema. */
export function decode<Schema extends v.GenericSchema>(schema: Schema, json: string): v.InferOutput<Schema> | null {
  if (json === "") return null;
  try {
    return v.parse(schema, JSON.parse(json), { abortEarly: true });
  } catch {
    return null;
  }
}
