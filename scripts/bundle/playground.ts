import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { bundle, prune, ROOT, writeOutput } from "./output.js";

const FOLDER = join(ROOT, "build/playground");

export async function buildPlayground(): Promise<void> {
  const files = await bundle({
    entryPoints: ["playground/main.tsx", "playground/page/fonts.css", "playground/page/theme.css"],
    entryNames: "[name]",
    outdir: FOLDER,
    format: "esm",
    target: "es2022",
    loader: { ".woff2": "file", ".woff": "empty", ".svg": "text" },
  });
  const page = { path: join(FOLDER, "index.html"), contents: await readFile(join(ROOT, "playground/index.html")) };
  const outputs = [...files, page];
  for (const { path, contents } of outputs) await writeOutput(path, contents);
  await prune(
    FOLDER,
    outputs.map(({ path }) => path),
  );
}
