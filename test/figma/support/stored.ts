// Labeled documents as a release of the plugin left them, from test/figma/fixtures.
import { readFileSync } from "node:fs";
import type { LayerSpec } from "../../../playground/stand-in/index.js";
import type { Studio } from "./studio.js";

interface StoredLayer {
  id: string;
  spec: LayerSpec;
  ends?: Pick<ConnectorNode, "connectorStart" | "connectorEnd">;
  data?: Record<string, string>;
  relaunch?: Record<string, string>;
  children?: StoredLayer[];
}

const specOf = ({ spec, children }: StoredLayer): LayerSpec => ({ ...spec, children: children?.map(specOf) });

/** The layers get new ids. Those are put into their data too, unless the document is to be a pasted copy. */
export function restore(s: Studio, fixture: string, asCopy = false) {
  const layers: StoredLayer[] = JSON.parse(
    readFileSync(new URL(`../fixtures/${fixture}.json`, import.meta.url), "utf8"),
  );
  const built = new Map<string, [StoredLayer, SceneNode]>();
  const note = (layer: StoredLayer, node: SceneNode) => {
    built.set(layer.id, [layer, node]);
    layer.children?.forEach((child, at) => note(child, (node as GroupNode).children[at]));
  };
  for (const layer of layers) note(layer, s.user.add(specOf(layer)));
  const renumber = (json: string) => json.replace(/\b9:\d+\b/g, (id) => built.get(id)?.[1].id ?? id);
  s.user.edit(() => {
    for (const [{ ends = {}, data = {}, relaunch = {} }, node] of built.values()) {
      Object.assign(node, JSON.parse(renumber(JSON.stringify(ends)))).setRelaunchData(relaunch);
      for (const [key, json] of Object.entries(data)) {
        node.setSharedPluginData("boundarylabels", key, asCopy ? json : renumber(json));
      }
    }
  });
}
