// A PDF's page is painted by PDFium, the engine of Chrome's viewer. It runs as WebAssembly, apart from files and network.
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { WrappedPdfiumModule } from "@embedpdf/pdfium";
import type { Size } from "../../figure/geometry.js";
import { PIXELS_PER } from "../../figure/scene/svg/lengths.js";
import { InputError } from "../input-error.js";
import { type Artwork, ARTWORK_LIMITS } from "./artwork.js";
import { imageMarkup, sharp } from "./raster.js";

/** What journals ask of line art with tones. A large page gets fewer. */
const DOTS_PER_INCH = 600;
const MOST_PIXELS = 16e6;
const LONGEST_SIDE = 16_000;
/** PDFium's flags for drawing annotations, and for red before blue. */
const [WITH_ANNOTATIONS, AS_RGBA] = [0x01, 0x10];
const NEEDS_PASSWORD = 4;
const DAMAGED = "The PDF is damaged or cut short.";

type Engine = WrappedPdfiumModule & { pdfium: { HEAPU8: Uint8Array } };

async function startEngine(): Promise<Engine> {
  const { init } = await import("@embedpdf/pdfium");
  const wasmBinary = await readFile(createRequire(import.meta.url).resolve("@embedpdf/pdfium/pdfium.wasm"));
  const engine = (await init({ wasmBinary: new Uint8Array(wasmBinary).buffer })) as Engine;
  engine.PDFiumExt_Init();
  return engine;
}

/** The handle of the only page. Nothing is freed, since an engine serves one file. */
function openPage(engine: Engine, bytes: Buffer): number {
  // PDFium would show what it can of half a file, in silence.
  if (!bytes.includes("%%EOF", -2048)) throw new InputError(DAMAGED);
  const address = engine.pdfium.wasmExports.malloc(bytes.length);
  engine.pdfium.HEAPU8.set(bytes, address);
  const document = engine.FPDF_LoadMemDocument(address, bytes.length, "");
  if (!document) {
    const isLocked = engine.FPDF_GetLastError() === NEEDS_PASSWORD;
    throw new InputError(isLocked ? "The PDF needs a password. Save a copy without one." : DAMAGED);
  }
  const pages = engine.FPDF_GetPageCount(document);
  if (pages > 1) throw new InputError(`The PDF has ${pages} pages. Save the page of the figure as a file of its own.`);
  const page = engine.FPDF_LoadPage(document, 0);
  if (!page) throw new InputError(DAMAGED);
  return page;
}

/** The page on a clear ground. */
function paintPage(engine: Engine, page: number, { width, height }: Size): Uint8Array {
  const bitmap = engine.FPDFBitmap_Create(width, height, 1);
  engine.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, 0);
  engine.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, WITH_ANNOTATIONS | AS_RGBA);
  const start = engine.FPDFBitmap_GetBuffer(bitmap);
  return engine.pdfium.HEAPU8.subarray(start, start + 4 * width * height);
}

/** Without loss, unless the page is a photograph that would then be too large to paint. */
async function encoded(pixels: Uint8Array, size: Size): Promise<[Buffer, string]> {
  const picture = sharp(pixels, { raw: { ...size, channels: 4 } });
  const png = await picture.clone().png().toBuffer();
  if (png.length < 0.7 * ARTWORK_LIMITS.paintedBytes) return [png, "png"];
  return [await picture.flatten({ background: "white" }).jpeg({ quality: 90 }).toBuffer(), "jpeg"];
}

export async function readPdf(bytes: Buffer): Promise<Artwork> {
  const engine = await startEngine();
  try {
    const page = openPage(engine, bytes);
    const [width, height] = [engine.FPDF_GetPageWidthF(page), engine.FPDF_GetPageHeightF(page)].map(
      (points) => +(points * PIXELS_PER.pt).toFixed(3),
    );
    const largest = Math.min(Math.sqrt(MOST_PIXELS / (width * height)), LONGEST_SIDE / Math.max(width, height));
    const scale = Math.min(DOTS_PER_INCH / PIXELS_PER.in, largest);
    const size = { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
    const [data, type] = await encoded(paintPage(engine, page, size), size);
    const dots = Math.round(scale * PIXELS_PER.in);
    return {
      width,
      height,
      markup: imageMarkup(data, type, { width, height }),
      pixelsPerInch: PIXELS_PER.in,
      notices: [`The page is drawn as pixels, ${dots} to the inch. To keep its vectors, export it as SVG.`],
    };
  } catch (error) {
    // This is how WebAssembly stops.
    throw error instanceof Error && error.name === "RuntimeError" ? new InputError(DAMAGED) : error;
  }
}
