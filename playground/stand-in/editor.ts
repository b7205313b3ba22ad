import manifest from "../../manifest.json";
import { createFigma, type Notice } from "./api/figma.js";
import { createNode } from "./api/node.js";
import { LIKELY_FACTS, type Facts } from "./facts.js";
import { snapshotOf, viewsOf, type LayerView, type Snapshot } from "./inspect.js";
import { estimateWidth } from "./model/text.js";
import { blankPng } from "./render/png.js";
import { reportChanges } from "./session/changes.js";
import { Host, type Options } from "./session/host.js";
import { PluginWindow } from "./session/plugin-window.js";
import { PlainRegExp, runInSandbox } from "./session/sandbox.js";
import { User } from "./user.js";

export type EditorOptions = Partial<Omit<Options, "facts">> & { facts?: Partial<Facts> };

/** The built files. */
export interface Plugin {
  main: string;
  ui?: string;
}

/** A stand-in for Figma with one empty document: `figma` is the plugin's side of it, and `user` the person's. */
export class Editor {
  readonly host: Host;
  readonly figma: PluginAPI;
  readonly user: User;
  readonly ui: PluginWindow;
  readonly notifications: Notice[] = [];

  private readonly raiseEvents: () => void;
  private stopTimers: (() => void) | undefined;

  constructor(options: EditorOptions) {
    this.host = new Host(
      {
        editorType: options.editorType ?? "figma",
        facts: { ...LIKELY_FACTS, ...options.facts },
        measure: options.measure ?? estimateWidth,
        missingFonts: options.missingFonts ?? ["Missing"],
        rasterize: options.rasterize ?? ((_svg, width, height) => blankPng(width, height)),
      },
      createNode,
    );
    this.raiseEvents = reportChanges(this.host);
    this.user = new User(this.host);
    this.ui = new PluginWindow(this.host);
    this.figma = createFigma(this.host, {
      window: this.ui,
      notifications: this.notifications,
      close: () => this.close(),
    });
  }

  /** Starts the plugin afresh, with the command of a menu item or a relaunch button. */
  launch({ main, ui = "" }: Plugin, command = ""): void {
    const { host } = this;
    if (command && ![...manifest.menu, ...manifest.relaunchButtons].some((item) => item.command === command)) {
      throw new Error(`The manifest has no command "${command}".`);
    }
    this.close();
    // What happened before the plugin started is no news to it.
    this.raiseEvents();
    host.loadedFonts.clear();
    host.loadedPages.clear();
    host.loadedPages.add(host.page);
    host.command = command;
    host.isClosed = false;
    const language = host.options.facts.unicodePropertiesWork ? {} : { RegExp: PlainRegExp };
    this.stopTimers = runInSandbox(main, { figma: this.figma, __html__: ui, ...language }, host.tasks);
    if (host.isClosed) this.stopTimers();
    host.changed();
  }

  close(): void {
    const { host } = this;
    if (host.isClosed) return;
    host.events.emit("close");
    host.isClosed = true;
    host.events.clear();
    host.tasks.abandon();
    host.store.commit();
    this.stopTimers?.();
    this.ui.reset();
  }

  get running(): boolean {
    return this.stopTimers !== undefined && !this.host.isClosed;
  }

  /** Waits until no event, message, asynchronous call or timeout of the plugin is pending. */
  settle(): Promise<void> {
    return this.host.tasks.settle();
  }

  /** Uncaught errors of the plugin, and every use of something that is not modelled, caught or not. */
  get errors(): unknown[] {
    return this.host.tasks.errors;
  }

  /** What each `exportAsync` drew. */
  get exports(): Host["exports"] {
    return this.host.exports;
  }

  /** The most exports that were ever under way together. */
  get mostExportsAtOnce(): number {
    return this.host.exporting.most;
  }

  get undoSteps(): number {
    return this.host.store.undoSteps;
  }

  /** The plugin's reads of nodes, its writes, and the nodes that `findAllWithCriteria` went through for it. */
  get counts(): Host["counts"] {
    return { ...this.host.counts };
  }

  resetCounts(): void {
    Object.assign(this.host.counts, { reads: 0, writes: 0, searched: 0 });
  }

  /** Makes the plugin's n-th write from now throw, once. Null calls that off. */
  failWrite(n: number | null): void {
    this.host.writesUntilFailure = n ?? Infinity;
  }

  /** The whole document, to compare with another moment's. */
  snapshot(): Snapshot {
    return snapshotOf(this.host.store.root);
  }

  /** The current page's layers, bottom first. */
  layers(): LayerView[] {
    return viewsOf(this.host);
  }
}

export function createEditor(options: EditorOptions = {}): Editor {
  return new Editor(options);
}
