import { insertSample } from "../../plugin/insert-sample.js";
import type { Sample } from "../../plugin/sample/types.js";
import type { Settings } from "../../figure/model/settings.js";
import { SAMPLES } from "../samples/index.js";
import type { Plugin } from "../stand-in/editor.js";
import { createEditor, type Editor, type EditorOptions, type LayerSpec } from "../stand-in/index.js";
import { drawAlone } from "../stand-in/render/draw.js";
import { element, serialize } from "../stand-in/render/element.js";
import { contentBounds } from "./camera.js";
import { createMeasure } from "./fonts.js";
import { readProblem } from "./problem-file.js";
import { sampleOfProblem } from "./problem-sample.js";
import { settingsOfProblem } from "./problem-settings.js";
import { rasterize } from "./rasterize.js";
import type { Theme } from "./theme.js";

declare global {
  interface Window {
    /** For tests and for the console. */
    playground: Workspace;
  }
}

/** Labels stand outside their frame, so a sample looks as it would print only on a white page. */
const PAPER: Paint[] = [{ type: "SOLID", color: { r: 1, g: 1, b: 1 } }];

/** What to open, as plain data: a sample by its id, a problem file, or layers. */
export interface Source extends Pick<EditorOptions, "editorType" | "facts"> {
  sample?: string;
  problem?: unknown;
  /** The problem's SVG. */
  artwork?: string;
  scene?: LayerSpec[];
  /** The names of the layers to select. By default, a sample's anchors or a scene's top level. */
  select?: string[];
  /** False leaves the plugin closed. */
  launch?: boolean;
  /** False forbids workers in the panel. */
  workers?: boolean;
}

/** The open document, with the built plugin to run on it. */
export class Workspace {
  editor: Editor = createEditor();
  source: Source = {};
  sample: Sample | undefined;
  /** Rises with each document. */
  serial = 0;
  theme: Theme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  /** Told when anything on the page may have changed. */
  onChange = (): void => {};

  private opening: Promise<unknown> = Promise.resolve();

  constructor(private readonly plugin: Plugin) {}

  /** If the source is faulty, the document that is open stays so. */
  open(source: Source): Promise<void> {
    // One at a time, since each borrows the global `figma`.
    const opened = this.opening.then(() => this.replaceDocument(source));
    this.opening = opened.catch(() => {});
    return opened;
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
    const { editorType, facts, scene, select, launch = true } = source;
    const editor = createEditor({ editorType, facts, measure: createMeasure(), rasterize });
    const { user, host } = editor;
    const problem = source.problem === undefined ? undefined : readProblem(source.problem);
    const sample = problem ? sampleOfProblem(problem, source.artwork) : sampleById(source.sample);
    if (sample) {
      user.set(host.page, { backgrounds: PAPER });
      await insertWith(editor, sample, problem && settingsOfProblem(problem));
    }
    if (scene) user.select(scene.map((spec) => user.add(spec)));
    if (select) user.select(select.flatMap((name) => user.findAll(name)));
    host.store.forgetHistory();
    host.revealed = null;
    editor.resetCounts();

    this.editor.close();
    Object.assign(this, { editor, source, sample, serial: this.serial + 1 });
    host.watchers.add(() => this.onChange());
    host.tasks.onError = (error) => this.complain(error);
    if (launch) this.launch();
    this.onChange();
  }
}

function sampleById(id: string | undefined): Sample | undefined {
  const sample = SAMPLES.find((candidate) => candidate.id === id);
  if (id !== undefined && !sample) {
    throw new Error(`There is no sample "${id}". Choose from ${SAMPLES.map((known) => known.id).join(", ")}.`);
  }
  return sample;
}

/** Lends the plugin's own code its global, so that a sample is built exactly as "Insert sample" builds one. */
async function insertWith({ figma }: Editor, sample: Sample, settings?: Settings): Promise<void> {
  Reflect.set(globalThis, "figma", figma);
  await insertSample(sample, settings).finally(() => Reflect.deleteProperty(globalThis, "figma"));
}
