// A layer takes its variable modes from the frames round it. A label that leaves a frame set to Dark or French is
// given those modes itself, for as long as it is away.
import { inTime } from "../canvas/look-up.js";
import { present } from "../canvas/tree.js";

export type Collections = ReadonlyMap<string, VariableCollection>;

/** Mode ids, by collection id. */
export type Modes = Readonly<Record<string, string>>;

/** FigJam is said to have neither variables nor modes, whatever the typings promise. */
export function modesOf(node: SceneNode | PageNode): Modes {
  if (figma.variables === undefined) return {};
  return (node.type === "PAGE" ? node.explicitVariableModes : node.resolvedVariableModes) ?? {};
}

/** The collections that have a mode at any of these layers. One that Figma cannot load is left out. */
export async function loadCollections(layers: readonly (SceneNode | PageNode)[]): Promise<Collections> {
  const ids = [...new Set(layers.flatMap((node) => Object.keys(modesOf(node))))];
  const found = await Promise.all(ids.map((id) => inTime(() => figma.variables.getVariableCollectionByIdAsync(id))));
  return new Map(present(found).map((collection) => [collection.id, collection]));
}

/** Has a label show the wanted modes where it now is. `ours` are the collections that we have set; so is the result. */
export function keepModes(
  label: SceneNode,
  wanted: Modes,
  ours: readonly string[],
  collections: Collections,
): string[] {
  if (collections.size === 0) return [...ours];
  const [own, inherited] = [label.explicitVariableModes, modesOf(label.parent as SceneNode | PageNode)];
  return [...collections].flatMap(([id, collection]) => {
    if (id in own && !ours.includes(id)) return [];
    if (!(id in wanted) || wanted[id] === inherited[id]) {
      if (id in own) label.clearExplicitVariableModeForCollection(collection);
      return [];
    }
    if (own[id] !== wanted[id]) label.setExplicitVariableModeForCollection(collection, wanted[id]);
    return [id];
  });
}
