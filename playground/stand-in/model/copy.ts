import { attachedId, ENDS } from "./connector.js";
import { isInsideInstance, lineageOf, type Layer } from "./layer.js";
import { propertiesOf, type Properties } from "./properties.js";

/** Plugin data is not mirrored, but looked up in the component when it is read. */
const NEVER_MIRRORED: (keyof Properties)[] = ["pluginData"];
const OWN_TO_AN_INSTANCE: (keyof Properties)[] = ["relativeTransform", "layoutPositioning", "constraints", "visible"];

/** Copies with new ids, in no tree yet. A connector copied together with its ends attaches to their copies. */
export function copyLayers(layers: Layer[]): Layer[] {
  const copies = new Map<string | undefined, Layer>();
  const copy = (layer: Layer, parent: Layer | null): Layer => {
    const { store, type } = layer;
    const { copiesKeepPluginData } = store.environment.facts;
    const properties = propertiesOf(layer, (name) => name !== "pluginData" || copiesKeepPluginData);
    const sublayerId = parent && layer.source ? idInside(parent, layer.source) : undefined;
    // Copied out of its instance, a sublayer mirrors nothing any more.
    const source = sublayerId || !isInsideInstance(layer) ? layer.source : type === "INSTANCE" ? mainOf(layer) : null;
    const created = Object.assign(store.create(type, properties, source, sublayerId), { overrides: layer.overrides });
    copies.set(layer.id, created);
    if (parent) store.link(created, parent);
    for (const child of layer.children) copy(child, created);
    return created;
  };
  const roots = layers.map((layer) => copy(layer, null));
  for (const layer of copies.values()) {
    for (const end of ENDS) {
      const target = copies.get(attachedId(layer[end]));
      if (target) layer.store.derive(layer, { [end]: { ...layer[end], endpointNodeId: target.id } });
    }
  }
  return roots;
}

/** The id of a mirror of `source` under `parent`, if that is in an instance. */
function idInside(parent: Layer, source: Layer): string | undefined {
  const [outermost] = lineageOf(parent)
    .filter(({ type }) => type === "INSTANCE")
    .slice(-1);
  return outermost && `I${outermost.id};${source.id.replace(/^I/, "")}`;
}

export function mainOf(instance: Layer): Layer {
  return instance.source ? mainOf(instance.source) : instance;
}

export function instantiate(component: Layer): Layer {
  const instance = component.store.create("INSTANCE", {}, component);
  mirror(instance);
  return instance;
}

/** Brings an instance, or one of its sublayers, up to date with its source. */
export function mirror(layer: Layer): void {
  const { source, store, overrides } = layer;
  if (!source) return;
  const own = [...overrides, ...NEVER_MIRRORED, ...(source.type === "COMPONENT" ? OWN_TO_AN_INSTANCE : [])];
  store.derive(
    layer,
    propertiesOf(source, (name) => !own.includes(name)),
  );
  source.children.forEach((original, index) => {
    const child =
      layer.children.find((candidate) => candidate.source === original) ??
      store.create(original.type, {}, original, idInside(layer, original));
    if (layer.children[index] !== child) store.link(child, layer, index);
    mirror(child);
  });
  for (const left of layer.children.slice(source.children.length)) store.link(left, null);
}
