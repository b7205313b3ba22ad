import { checkExists, isRemoved, pageOf, topmost, type Layer } from "../model/layer.js";
import { reflow } from "../model/reflow.js";
import { Store, type Environment } from "../model/store.js";
import { Emitter } from "./emitter.js";
import { Tasks } from "./tasks.js";

export interface Options extends Environment {
  editorType: "figma" | "figjam";
  /** Turns an SVG into a PNG of that size. */
  rasterize(svg: string, width: number, height: number): Uint8Array | Promise<Uint8Array>;
}

/** Milliseconds that an undo takes when it is not immediate. */
const UNDO_DELAY = 120;

/** The state of the editor round the document, and the gate that every write passes. */
export class Host {
  readonly store: Store;
  readonly tasks = new Tasks();
  readonly events = new Emitter(this.tasks);
  readonly counts = { reads: 0, writes: 0, searched: 0 };
  readonly exports: { id: string; svg: string }[] = [];
  readonly exporting = { now: 0, most: 0 };
  readonly loadedFonts = new Set<string>();
  readonly loadedPages = new Set<Layer>();
  /** Told when anything that the editor shows may have changed. */
  readonly watchers = new Set<() => void>();
  /** Nodes that count as removed, whatever has become of their layers. */
  readonly outdated = new WeakSet<object>();
  page: Layer;
  center: Vector = { x: 0, y: 0 };
  /** What the plugin last asked to bring into view. */
  revealed: Rect | null = null;
  command = "";
  isClosed = false;
  /** The user needs no fonts or pages loaded, and is neither counted nor made to fail. */
  isUser = false;
  writesUntilFailure = Infinity;

  private readonly selections = new Map<Layer, Layer[]>();
  /** The selections that `triggerUndo` can go back to, each with the number of undo steps that came before it. */
  private clicks: { steps: number; page: Layer; before: Layer[] }[] = [];
  private readonly nodes = new Map<Layer, BaseNode>();
  private readonly layers = new Map<unknown, Layer>();

  constructor(
    readonly options: Options,
    private readonly createNode: (host: Host, layer: Layer) => BaseNode,
  ) {
    this.store = new Store(options);
    this.page = this.store.create("PAGE", { name: "Page 1" });
    this.store.link(this.page, this.store.root);
    this.store.forgetHistory();
    this.loadedPages.add(this.page);
  }

  /** The same object every time. */
  nodeOf(layer: Layer): BaseNode {
    const known = this.nodes.get(layer);
    if (known) return known;
    const node = this.createNode(this, layer);
    this.nodes.set(layer, node);
    this.layers.set(node, layer);
    return node;
  }

  /** Handing the plugin a list of nodes costs a read for each. */
  nodesOf(layers: readonly Layer[]): BaseNode[] {
    this.countReads(layers.length);
    return layers.map((layer) => this.nodeOf(layer));
  }

  layerOf(node: unknown): Layer {
    const layer = this.layers.get(node);
    if (!layer) throw new Error("Expected a node");
    checkExists(layer, this.outdated.has(node as object));
    return layer;
  }

  countReads(count: number): void {
    if (!this.isUser) this.counts.reads += count;
  }

  write<T>(change: () => T): T {
    if (!this.isUser) {
      if (this.isClosed) throw new Error("The plugin has closed");
      this.counts.writes++;
      if (--this.writesUntilFailure === 0) throw new Error("The write failed, as the test asked");
    }
    const result = change();
    reflow(this.store);
    this.changed();
    return result;
  }

  changed(): void {
    for (const watcher of this.watchers) watcher();
  }

  selectionOn(page: Layer): Layer[] {
    return topmost((this.selections.get(page) ?? []).filter((layer) => pageOf(layer) === page));
  }

  select(page: Layer, layers: Layer[]): void {
    if (layers.some((layer) => layer === page || pageOf(layer) !== page)) {
      throw new Error("The selection of a page can only include nodes in that page");
    }
    const before = this.selectionOn(page);
    // Figma promises no order. This one is neither that of the clicks nor that of the layers.
    const scrambled = ({ id }: Layer): string => [...id].reverse().join("");
    this.selections.set(
      page,
      topmost(layers).sort((a, b) => (scrambled(a) < scrambled(b) ? -1 : 1)),
    );
    const isStep = this.options.facts.selectionIsUndoStep && this.store.isCommitted;
    if (isStep && String(before.map(scrambled)) !== String(this.selectionOn(page).map(scrambled))) {
      this.clicks.push({ steps: this.store.undoSteps, page, before });
    }
    this.changed();
  }

  openPage(page: Layer): void {
    if (page.type !== "PAGE") throw new Error("Expected a page");
    this.page = page;
    this.loadedPages.add(page);
    this.changed();
  }

  travel(direction: "undo" | "redo"): void {
    this.store[direction]();
    this.clicks = this.clicks.filter(({ steps }) => steps <= this.store.undoSteps);
    if (isRemoved(this.page)) this.openPage(this.store.root.children[0]);
    this.changed();
  }

  /** The plugin's own undo, of which less is known than of the user's. */
  triggerUndo(): void {
    const { undoNeedsCommit, undoIsImmediate, undoRevivesNodes } = this.options.facts;
    if (undoNeedsCommit && !this.store.isCommitted) return;
    const undo = (): void => {
      const click = this.clicks.at(-1);
      if (click?.steps === this.store.undoSteps) {
        this.clicks.pop();
        this.selections.set(click.page, click.before);
        return this.changed();
      }
      for (const [layer, node] of this.nodes) {
        if (undoRevivesNodes || !isRemoved(layer)) continue;
        this.nodes.delete(layer);
        this.outdated.add(node);
      }
      this.travel("undo");
    };
    if (undoIsImmediate) undo();
    else this.tasks.schedule(undo, UNDO_DELAY);
  }

  checkLoaded(layer: Layer): void {
    const pages = layer.type === "DOCUMENT" ? layer.children : layer.type === "PAGE" ? [layer] : [];
    if (!this.isUser && !pages.every((page) => this.loadedPages.has(page))) {
      throw new Error("Cannot access a page that has not been loaded. Call page.loadAsync() first");
    }
  }
}
