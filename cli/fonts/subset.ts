// A font cut down to some characters, by HarfBuzz's subsetter. It comes as bare WebAssembly.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { once } from "./face.js";

type Calls = Record<string, (...values: number[]) => number>;

/** Node's types leave it out. */
declare const WebAssembly: {
  Module: new (code: Buffer) => object;
  Instance: new (module: object) => { exports: Calls & { memory: { buffer: ArrayBuffer } } };
};

const [WRITABLE, NO_HINTING] = [2, 1];

const compiled = once(
  () =>
    new WebAssembly.Module(
      readFileSync(createRequire(import.meta.url).resolve("harfbuzzjs/dist/harfbuzz-subset.wasm")),
    ),
);

/** It keeps the glyphs and the rules that shaping these characters can reach. Undefined if the font cannot be cut. */
export function subsetOf(font: Buffer, codes: readonly number[]): Buffer | undefined {
  // Each font gets a memory of its own, so nothing has to be freed.
  const { exports: hb } = new WebAssembly.Instance(compiled());
  hb._initialize();
  const start = hb.malloc(font.length);
  if (start === 0) return undefined;
  new Uint8Array(hb.memory.buffer).set(font, start);
  const face = hb.hb_face_create(hb.hb_blob_create(start, font.length, WRITABLE, 0, 0), 0);
  const input = hb.hb_subset_input_create_or_fail();
  hb.hb_subset_input_set_flags(input, NO_HINTING);
  for (const code of codes) hb.hb_set_add(hb.hb_subset_input_unicode_set(input), code);
  const subset = hb.hb_subset_or_fail(face, input);
  if (subset === 0) return undefined;
  const blob = hb.hb_face_reference_blob(subset);
  const [data, length] = [hb.hb_blob_get_data(blob, 0), hb.hb_blob_get_length(blob)];
  return Buffer.from(hb.memory.buffer.slice(data, data + length));
}
