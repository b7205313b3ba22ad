import type { Plugin } from "../stand-in/editor.js";
import { createEditor, type Editor, type EditorOptions } from "../stand-in/index.js";
import { drawAlone } from "../stand-in/render/draw.js";
import { element, serialize } from "../stand-in/render/element.js";
import { contentBounds } from "./camera.js";
import { type Caption, type Contents, fillDocument } from "./fill-document.js";
import { createMeasure } from "./fonts.js";
import { rasterize } from "./rasterize.js";
import type { Theme } from "./theme.js";

declare global {
  interface Window {
    /** For tests and for the console. */
    playground: Workspace;
  }
}

/** What to open, and how, as plain data. */
export interface Source extends Contents, Pick<EditorOptions, "editorType" | "facts"> {
  /** What the visitor is told once it is open. */
  notices?: string[];
  /** False leaves the plugin closed. */
  launch?: boolean;
  /** False forbids workers in the panel. */
  workers?: boolean;
}

/** The open document, with the built plugin to run on it. */
export class Workspace {
  editor: Editor = createEditor();
  source: Source = {};
  sample: Caption | undefined;
  /** Rises with each document. */
  serial = 0;
  /** The page loads the panel afresh when this changes. */
  panelSerial = 0;
  theme: Theme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  /** Told when anything on the page may have changed. */
  onChange = (): void => {};

  private hasPanelWork = false;
  private opening: Promise<unknown> = Promise.resolve();

  constructor(private readonly plugin: Plugin) {}

  /** If the source is faulty, the document that is open stays so. */
  open(source: Source): Promise<void> {
    // One at a time, since each borrows the global `figma`.
    const opened = this.opening.then(() => this.replaceDocument(source));
    this.opening = opened.catch(() => {});
    return opened;
  }

  /** Whether the visitor has changed the document, or anything in the panel. The page stores neither. */
  get hasWork(): boolean {
    return this.hasPanelWork || this.editor.undoSteps > 0;
  }

  /** Opens what the visitor chose, unless they would rather keep their work. */
  async openAsked(source: Source): Promise<void> {
    if (!this.hasWork || confirm("Open it, and discard your work on this figure?")) return this.open(source);
    this.onChange();
  }

  /** Passes a message of the panel's on to the main thread. */
  fromPanel(message: unknown): void {
    const { editor } = this;
    this.hasPanelWork ||= Array.isArray(message) && message[0] === "keep";
    editor.host.tasks.run(() => editor.ui.send(message));
  }

  launch(command = ""): void {
    this.editor.launch(this.plugin, command);
  }

  setTheme(theme: Theme): void {
    this.theme = theme;
    this.onChange();
  }

  complain(error: unknown): void {
    console.error(error);
    this.editor.notifications.push({ message: error instanceof Error ? error.message : String(error), error: true });
    this.onChange();
  }

  /** A PNG of the page's layers alone. */
  async picture(scale: number, padding: number): Promise<Uint8Array> {
    const { page } = this.editor.host;
    const box = contentBounds(page, padding);
    const svg = drawAlone(page, box);
    svg.children.unshift(element("rect", { ...box, fill: "white" }));
    return rasterize(serialize(svg), Math.round(box.width * scale), Math.round(box.height * scale));
  }

  private async replaceDocument(source: Source): Promise<void> {
    const { editorType, facts, launch = true, notices = [] } = source;
    const editor = createEditor({ editorType, facts, measure: createMeasure(), rasterize });
    const { host } = editor;
    const sample = await fillDocument(editor, source);
    host.store.forgetHistory();
    host.revealed = null;
    editor.resetCounts();

    // The page is not drawn again until the documents have changed places.
    this.editor.host.watchers.clear();
    this.editor.close();
    Object.assign(this, { editor, source, sample, serial: this.serial + 1, hasPanelWork: false });
    editor.notifications.push(...notices.map((message) => ({ message, error: false })));
    host.tasks.onError = (error) => this.complain(error);
    if (launch) this.launch();
    this.panelSerial++;
    host.watchers.add(() => this.onChange());
    this.onChange();
  }
}
