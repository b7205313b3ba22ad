// A set of screens from opening to Apply, beside one screen alone. The stand-in is not Figma, so the ratios count.
import path from "node:path";
import { buildSync } from "esbuild";
import { createEditor } from "../../playground/stand-in/index.js";
import { wantApply } from "../../ui/state/writing.js";
import { chooseLook } from "../../ui/state/looks.js";
import { now } from "../clock.js";
import { duration, significant, table } from "../format.js";
import { launchWhole, screens } from "../whole-plugin.js";
import { announce, complain, type Section } from "./section.js";

/** Set by main.ts, since the bundle runs from another folder. */
declare const PROJECT_ROOT: string;

const NOTES = 10;

/** Opening and applying, and the main thread's longest turn in each. */
async function timesFor(count: number, main: string): Promise<number[]> {
  announce(`${count} × ${NOTES} notes`);
  const editor = createEditor();
  editor.user.select(screens(count, NOTES).map((spec) => editor.user.add(spec)));
  const start = now();
  const { session, run } = launchWhole(editor, main);
  const opening = await run();
  const opened = now();
  session.update((state) => wantApply(state.set ? state : chooseLook(state, "numbered")));
  const applying = await run(() => session.get().note !== null);
  const times = [opened - start, opening, now() - opened, applying];
  const leaders = editor.layers().filter(({ name }) => name.startsWith("Leader: ")).length;
  if (leaders !== count * NOTES) complain([`${leaders} leaders. ${session.get().note?.message}`]);
  editor.close();
  return times;
}

export async function setsPart(): Promise<Section> {
  const entryPoints = [path.join(PROJECT_ROOT, "plugin/main.ts")];
  const [{ text: main }] = buildSync({
    entryPoints,
    bundle: true,
    write: false,
    minify: true,
    target: "es2017",
    supported: { "regexp-unicode-property-escapes": true },
  }).outputFiles;
  // The first run pays for compiling the solver.
  await timesFor(1, main);
  const [one, twenty] = [await timesFor(1, main), await timesFor(20, main)];
  const rows = ["Open", "Longest turn in it", "Apply", "Longest turn in it"].map((name, at) => [
    name,
    duration(one[at]),
    duration(twenty[at]),
    significant(twenty[at] / one[at]),
  ]);
  return { text: table(["Ten notes a screen", "1 screen", "20 screens", "Ratio"], rows) };
}
