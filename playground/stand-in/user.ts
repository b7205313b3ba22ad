import { copyLayers } from "./model/copy.js";
import { absoluteTransform, placementOf } from "./model/geometry.js";
import { descendantsOf, isInsideInstance, isRemoved, pageOf, topmost, type Layer } from "./model/layer.js";
import { originOf } from "./model/matrix.js";
import type { CharacterStyle } from "./model/properties.js";
import { moveOnPage, place, scale } from "./model/transform.js";
import { insert, remove } from "./model/tree.js";
import { addLayer, setProperties, type LayerProperties, type LayerSpec } from "./layer-spec.js";
import type { Host } from "./session/host.js";

/** A node, or its id. */
type Ref = string | { readonly id: string };

/** The person at the editor. Each edit is one undo step, and raises the events that Figma would. */
export class User {
  private isInGesture = false;

  constructor(private readonly host: Host) {}

  /** Makes any synchronous API calls as the user. */
  edit<T>(change: () => T): T {
    const { host } = this;
    if (host.isUser) return change();
    if (!this.isInGesture) host.store.commit();
    host.isUser = true;
    try {
      return host.write(change);
    } finally {
      host.isUser = false;
      if (!this.isInGesture) host.store.commit();
    }
  }

  /** The edits between `gesture(true)` and `gesture(false)` are one undo step, as in a drag. */
  gesture(isOn: boolean): void {
    this.host.store.commit();
    this.isInGesture = isOn;
  }

  /** The layers of that name on the current page, lowest first. Throws if there is none. */
  findAll(name: string): SceneNode[] {
    const layers = descendantsOf(this.host.page).filter((layer) => layer.name === name);
    if (layers.length === 0) throw new Error(`There is no layer named "${name}".`);
    return layers.map((layer) => this.host.nodeOf(layer) as SceneNode);
  }

  find<T extends SceneNode = SceneNode>(name: string): T {
    return this.findAll(name)[0] as T;
  }

  add<T extends SceneNode = SceneNode>(spec: LayerSpec, parent: Ref = this.host.page): T {
    return this.edit(() => this.host.nodeOf(addLayer(this.host, spec, this.layerOf(parent))) as T);
  }

  select(refs: readonly Ref[]): void {
    this.host.select(this.host.page, this.layersOf(refs));
  }

  /** By a distance on the page. As in Figma, layers in an instance or in an auto-layout flow stay put. */
  drag(refs: readonly Ref[], dx: number, dy: number): void {
    const free = this.layersOf(refs).filter((layer) => !isInsideInstance(layer));
    this.edit(() => free.forEach((layer) => moveOnPage(layer, dx, dy)));
  }

  /** With the scale tool, about the corner of the first. The layers must be siblings. */
  scale(refs: readonly Ref[], factor: number): void {
    const layers = this.layersOf(refs);
    const about = originOf(placementOf(layers[0]).relativeTransform);
    this.edit(() => layers.forEach((layer) => scale(layer, factor, about)));
  }

  /** Adds a text style, or a paint style if it has only `fills`. Returns its id. */
  addStyle(style: Partial<CharacterStyle>): string {
    const { styles } = this.host.store;
    const id = `S:${styles.size}`;
    styles.set(id, style);
    return id;
  }

  /** Adds a category for annotations, and returns its id. */
  addCategory(name: string): string {
    const { categories } = this.host.store;
    const id = `C:${categories.size}`;
    categories.set(id, name);
    return id;
  }

  set(ref: Ref, properties: LayerProperties): void {
    this.edit(() => setProperties(this.host, this.layerOf(ref), properties));
  }

  type(ref: Ref, characters: string): void {
    this.set(ref, { characters });
  }

  /** As in Figma, a layer in an instance is only hidden. */
  delete(refs: readonly Ref[]): void {
    this.edit(() => {
      for (const layer of this.layersOf(refs)) {
        if (isInsideInstance(layer)) layer.store.update(layer, { visible: false });
        else if (!isRemoved(layer)) remove(layer);
      }
    });
  }

  /** Puts each copy just above its original, and selects the copies. */
  duplicate(refs: readonly Ref[], dx = 0, dy = 0): SceneNode[] {
    return this.copy(refs, (copy, original) => {
      const parent = original.parent ?? this.host.page;
      insert(parent, copy, parent.children.indexOf(original) + 1);
      moveOnPage(copy, dx, dy);
    });
  }

  /** Puts copies into a layer or a page, at the coordinates that the originals have on theirs, and selects them. */
  paste(refs: readonly Ref[], into: Ref = this.host.page): SceneNode[] {
    const parent = this.layerOf(into);
    this.openPage(pageOf(parent) ?? this.host.page);
    return this.copy(refs, (copy, original) => {
      insert(parent, copy);
      place(copy, absoluteTransform(original));
    });
  }

  undo(): void {
    this.host.travel("undo");
  }

  redo(): void {
    this.host.travel("redo");
  }

  addPage(name: string): PageNode {
    const { store } = this.host;
    const page = store.create("PAGE", { name });
    this.edit(() => insert(store.root, page));
    return this.host.nodeOf(page) as PageNode;
  }

  openPage(page: Ref): void {
    this.host.openPage(this.layerOf(page));
  }

  private copy(refs: readonly Ref[], put: (copy: Layer, original: Layer) => void): SceneNode[] {
    return this.edit(() => {
      const originals = this.layersOf(refs);
      const copies = copyLayers(originals);
      copies.forEach((copy, at) => put(copy, originals[at]));
      this.select(copies);
      return this.host.nodesOf(copies) as SceneNode[];
    });
  }

  private layersOf(refs: readonly Ref[]): Layer[] {
    return topmost(refs.map((ref) => this.layerOf(ref)));
  }

  private layerOf(ref: Ref): Layer {
    const id = typeof ref === "string" ? ref : ref.id;
    const layer = this.host.store.find(id);
    if (!layer) throw new Error(`There is no layer with the id "${id}".`);
    return layer;
  }
}
