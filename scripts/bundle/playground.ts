import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { bundle, prune, ROOT, writeOutput } from "./output.js";

const FOLDER = join(ROOT, "build/playground");
const SUBSETS = ["latin", "latin-ext", "greek", "cyrillic"];
const WEIGHTS = ["400", "500", "600", "700"];

export async function buildPlayground(): Promise<void> {
  const files = await bundle({
    entryPoints: ["playground/main.tsx"],
    outdir: FOLDER,
    format: "esm",
    target: "es2022",
    // The panel's frame has a null origin and no network, so the page hands it these as text.
    define: {
      __INTER_FACES__: JSON.stringify(await interFaces()),
      __THEME_CSS__: JSON.stringify(String(await readPackageFile("@create-figma-plugin/ui/css/theme.css"))),
    },
  });
  const page = { path: join(FOLDER, "index.html"), contents: await readFile(join(ROOT, "playground/index.html")) };
  const outputs = [...files, page];
  for (const { path, contents } of outputs) await writeOutput(path, contents);
  await prune(
    FOLDER,
    outputs.map(({ path }) => path),
  );
}

function readPackageFile(name: string): Promise<Buffer> {
  return readFile(createRequire(import.meta.url).resolve(name));
}

async function interFaces(): Promise<object[]> {
  const ranges = JSON.parse(String(await readPackageFile("@fontsource/inter/unicode.json"))) as Record<string, string>;
  const faces = SUBSETS.flatMap((subset) =>
    WEIGHTS.map(async (weight) => {
      const file = await readPackageFile(`@fontsource/inter/files/inter-${subset}-${weight}-normal.woff2`);
      return { weight, unicodeRange: ranges[subset], base64: file.toString("base64") };
    }),
  );
  return Promise.all(faces);
}
