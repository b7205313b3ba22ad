// Puts a sample, a problem file, an SVG or a list of layers into an empty document.
import { parseProblemFile } from "../../figure/file/read.js";
import type { Settings } from "../../figure/model/settings.js";
import { insertSample } from "../../plugin/insert-sample.js";
import type { Sample } from "../../plugin/sample/types.js";
import { DESIGNS, SAMPLES } from "../samples/index.js";
import type { Editor, LayerSpec } from "../stand-in/index.js";
import { frameOfSvg } from "../stand-in/svg/layers.js";
import { obstaclesOfProblem, sampleOfProblem, settingsOfProblem } from "./problem-sample.js";

/** Labels stand outside their frame, so a sample looks as it would print only on a white page. */
const PAPER: Paint[] = [{ type: "SOLID", color: { r: 1, g: 1, b: 1 } }];

/** As plain data. */
export interface Contents {
  /** The id of a sample. */
  sample?: string;
  /** The text of a problem file, or the value that it holds. */
  problem?: unknown;
  /** An SVG that stays one picture: the problem's, or else a bare one. */
  artwork?: string;
  /** An SVG to take apart into text, vectors and groups, */
  drawing?: string;
  /** The name of the layer that holds a drawing or a bare picture. */
  name?: string;
  scene?: LayerSpec[];
  /** The names of the layers to select. By default, a sample's anchors or a scene's top level. */
  select?: string[];
}

export type Caption = Pick<Sample, "name" | "credit">;

/** Lends the plugin's own code its global, so that a sample is built exactly as "Insert sample" builds one. */
async function insertWith({ figma }: Editor, sample: Sample, settings?: Settings): Promise<FrameNode> {
  Reflect.set(globalThis, "figma", figma);
  return insertSample(sample, settings).finally(() => Reflect.deleteProperty(globalThis, "figma"));
}

function addLayers({ user }: Editor, { scene, select }: Contents): void {
  if (scene) user.select(scene.map((spec) => user.add(spec)));
  if (select) user.select(select.flatMap((name) => user.findAll(name)));
}

async function addSample(editor: Editor, id: string): Promise<Caption> {
  const offered = [...SAMPLES, ...DESIGNS];
  const sample = offered.find((candidate) => candidate.id === id);
  if (!sample) throw new Error(`There is no sample "${id}". Choose from ${offered.map((one) => one.id).join(", ")}.`);
  if ("scene" in sample) addLayers(editor, sample);
  else await insertWith(editor, sample);
  return sample;
}

async function addProblem(editor: Editor, { problem, artwork }: Contents): Promise<Caption> {
  const { open, notices } = parseProblemFile(problem);
  const file = open({ measure: (line, { size, ...font }) => editor.host.options.measure(line, font, size) });
  editor.notifications.push(...notices.map((message) => ({ message, error: false })));
  const sample = sampleOfProblem(file, artwork);
  const frame = await insertWith(editor, sample, settingsOfProblem(file));
  for (const obstacle of obstaclesOfProblem(file)) editor.user.add(obstacle, frame);
  return sample;
}

function addPicture(editor: Editor, layer: LayerSpec, name = "Picture"): Caption {
  addLayers(editor, { scene: [{ ...layer, name }] });
  return { name, credit: "" };
}

export async function fillDocument(editor: Editor, contents: Contents): Promise<Caption | undefined> {
  const { sample, problem, artwork, drawing, name } = contents;
  let caption: Caption | undefined;
  if (problem !== undefined) caption = await addProblem(editor, contents);
  else if (drawing !== undefined) caption = addPicture(editor, frameOfSvg(drawing, editor.host.options.measure), name);
  else if (artwork !== undefined) caption = addPicture(editor, { type: "SVG", svg: artwork }, name);
  else if (sample !== undefined) caption = await addSample(editor, sample);
  if (caption) editor.user.set(editor.host.page, { backgrounds: PAPER });
  addLayers(editor, contents);
  return caption;
}
