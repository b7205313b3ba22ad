import type { Facts } from "../facts.js";
import type { LayerType } from "./layer-types.js";
import { defaultsOf, isEqual, propertiesOf, type CharacterStyle, type Properties } from "./properties.js";

/** The width of a run of text in one style. */
export type Measure = (text: string, fontName: FontName, fontSize: number) => number;

export interface Environment {
  facts: Facts;
  measure: Measure;
  /** The families that are not installed. */
  missingFonts: readonly string[];
}

/** The stand-in's own record of a node. Only the store changes it; the plugin sees it only through a proxy. */
export interface Layer extends Readonly<Properties> {
  readonly store: Store;
  readonly id: string;
  readonly type: LayerType;
  readonly parent: Layer | null;
  readonly children: Layer[];
  /** For an instance and its sublayers: the layer that this one mirrors, but for its `overrides`. */
  readonly source: Layer | null;
  readonly overrides: readonly string[];
}

export function isRemoved(layer: Layer): boolean {
  return layer.parent ? isRemoved(layer.parent) : layer.type !== "DOCUMENT";
}

/** The layers that one undo step touched, each as it was before. */
type Step = Map<Layer, Layer>;

/** Told of a change before it happens. With no properties, the change raises no event. */
export type Observer = (layer: Layer, properties: string[]) => void;

/** The document's layers, and their history. Every change goes through here. */
export class Store {
  readonly root: Layer;
  readonly instances = new Set<Layer>();
  readonly connectors = new Set<Layer>();
  /** PNG files, by hash. */
  readonly images = new Map<string, Uint8Array>();
  /** Text styles, and paint styles as their `fills`, by id. */
  readonly styles = new Map<string, Partial<CharacterStyle>>();
  /** The names of the annotations' categories, by id. */
  readonly categories = new Map<string, string>();
  /** Changed since auto-layout and instances last caught up. */
  readonly stale = new Set<Layer>();
  /** Rises with every change. */
  revision = 0;
  observer: Observer | undefined;

  private readonly layers = new Map<string, Layer>();
  private step: Step = new Map();
  /** Whether the open step holds more than plugin data. */
  private changesLayers = false;
  private readonly past: Step[] = [];
  private readonly future: Step[] = [];

  constructor(readonly environment: Environment) {
    this.root = this.create("DOCUMENT", {}, null, "0:0");
  }

  /** A layer that is in no tree yet. */
  create(type: LayerType, properties: Partial<Properties> = {}, source: Layer | null = null, id?: string): Layer {
    const place = { id: id ?? `1:${this.layers.size}`, parent: null, children: [], store: this };
    // An object that begins with a spread gets a shape of its own in V8, and thousands of shapes slow every read.
    const layer: Layer = { type, source, overrides: [], ...place, ...defaultsOf(type), ...properties };
    this.layers.set(layer.id, layer);
    if (type === "INSTANCE") this.instances.add(layer);
    if (type === "CONNECTOR") this.connectors.add(layer);
    return layer;
  }

  find(id: string): Layer | undefined {
    const layer = this.layers.get(id);
    return layer && !isRemoved(layer) ? layer : undefined;
  }

  /** In an instance, what is set here no longer follows the component. */
  update(layer: Layer, patch: Partial<Properties>): void {
    const names = Object.keys(patch);
    this.touch(layer, names);
    Object.assign(layer, patch, layer.source && { overrides: [...new Set([...layer.overrides, ...names])] });
  }

  /** A change that follows from another, which Figma does not report. */
  derive(layer: Layer, patch: Partial<Properties>): void {
    const names = Object.keys(patch) as (keyof Properties)[];
    if (names.every((name) => isEqual(layer[name], patch[name]))) return;
    this.touch(layer, []);
    Object.assign(layer, patch);
  }

  /** `index` counts the parent's children without this one. With no parent, the layer is removed. */
  link(layer: Layer, parent: Layer | null, index = Infinity): void {
    this.touch(layer, ["parent"]);
    if (layer.parent) {
      this.touch(layer.parent, []);
      layer.parent.children.splice(layer.parent.children.lastIndexOf(layer), 1);
    }
    if (parent) {
      this.touch(parent, []);
      parent.children.splice(index, 0, layer);
    }
    Object.assign(layer, { parent });
  }

  get isCommitted(): boolean {
    return this.step.size === 0;
  }

  get undoSteps(): number {
    return this.past.length + (this.isCommitted ? 0 : 1);
  }

  commit(): void {
    if (this.isCommitted) return;
    if (this.changesLayers || this.environment.facts.pluginDataMakesUndoStep) this.past.push(this.step);
    this.beginStep();
    this.future.length = 0;
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  forgetHistory(): void {
    this.commit();
    this.past.length = this.future.length = 0;
  }

  private travel(from: Step[], to: Step[]): void {
    this.commit();
    const step = from.pop();
    if (!step) return;
    for (const [layer, before] of step) {
      const changed = Object.keys(propertiesOf(layer, (name) => layer[name] !== before[name]));
      this.touch(layer, layer.parent === before.parent ? changed : [...changed, "parent"]);
    }
    for (const [layer, before] of step) Object.assign(layer, before);
    to.push(this.step);
    this.beginStep();
    this.stale.clear();
    this.revision++;
  }

  private beginStep(): void {
    this.step = new Map();
    this.changesLayers = false;
  }

  private touch(layer: Layer, properties: string[]): void {
    this.changesLayers ||= String(properties) !== "pluginData";
    this.observer?.(layer, properties);
    if (!this.step.has(layer)) this.step.set(layer, { ...layer, children: [...layer.children] });
    this.stale.add(layer);
    this.revision++;
  }
}
