import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { beforeAll, expect, it } from "vitest";
import { createEditor } from "../../playground/stand-in/index.js";
import { PACKAGE, PLUGIN_FILES, scratchFolder, shell } from "./project.js";

const folder = scratchFolder();
let files;
const bytesOf = (name) => Buffer.from(files[`boundary-labels/${name}`]);
const textOf = (name) => strFromU8(bytesOf(name));

beforeAll(() => {
  shell(`npm run release -- "${folder}"`);
  files = unzipSync(readFileSync(join(folder, `boundary-labels-${PACKAGE.version}.zip`)));
});

it("unpacks to one folder with the plugin, its instructions and its listing", () => {
  const others = ["README.txt", "LICENSE.txt", "listing/icon.png", "listing/cover.png", "listing/listing.md"];
  expect(Object.keys(files).sort()).toEqual(
    [...PLUGIN_FILES, ...others].map((name) => `boundary-labels/${name}`).sort(),
  );
});

it("holds a plugin that asks for no network and opens its panel", async () => {
  const manifest = JSON.parse(textOf("manifest.json"));
  expect(manifest.networkAccess).toEqual({ allowedDomains: ["none"] });

  const editor = createEditor();
  editor.launch({ main: textOf(manifest.main), ui: textOf(manifest.ui) });
  await editor.settle();
  expect(editor.errors).toEqual([]);
  expect(editor.ui.window.html).toContain(textOf(manifest.ui));
  editor.close();
});

it("holds a plugin of under 700 kB, whose main thread has no Unicode property escape", () => {
  expect(bytesOf("build/main.js").length + bytesOf("build/ui.js").length).toBeLessThan(700_000);
  expect(textOf("build/main.js").match(/.{0,40}\\p\{/i)).toBeNull();
});

it("has the icon and the cover at their sizes", () => {
  const sizeOf = (name) => [bytesOf(name).readUInt32BE(16), bytesOf(name).readUInt32BE(20)];
  expect([sizeOf("listing/icon.png"), sizeOf("listing/cover.png")]).toEqual([
    [128, 128],
    [1920, 1080],
  ]);
});

it.each(["preact", "papaparse", "valibot", "fflate", "d3-contour", "@create-figma-plugin/ui"])(
  "credits %s, which it bundles",
  (name) => {
    expect(textOf("build/licenses.txt")).toContain(`== ${name} `);
  },
);
