// The figure as a PDF of one page: vector art, and text in embedded fonts.
import { isShownText } from "../../figure/model/drawing.js";
import { isQuiz } from "../../figure/model/uses.js";
import { messageOf } from "../../src/explain/wording.js";
import { InputError } from "../input-error.js";
import type { Labeled } from "../solve.js";
import { outputBox, type Paper, svgOf } from "./page.js";
import { artworkForPdf, flattened } from "./pdf-artwork.js";
import { typesetterFor } from "./pdf-text.js";

// The bundle would move a plain import to its top, and every run would wait for it.
const { default: PDFDocument } = await import("pdfkit");
const { default: drawSvg } = await import("svg-to-pdfkit");

const POINTS_PER_PIXEL = 72 / 96;

export async function pdfOf(labeled: Labeled, paper: Paper, notices: string[]): Promise<Buffer> {
  const { fonts, pixelsPerUnit = 1 } = paper;
  const { plan, drawing } = labeled;
  const page = outputBox(labeled, fonts);
  const scale = pixelsPerUnit * POINTS_PER_PIXEL;
  const [width, height] = [page.width * scale, page.height * scale];
  const artwork = paper.artwork && (await artworkForPdf(paper.artwork, labeled.canvas, paper, notices));
  const { name } = plan.figure.boundary;
  // A fixed date makes the same figure the same file.
  const info = {
    Creator: "Boundary Labels",
    CreationDate: new Date(0),
    ...(name && !isQuiz(plan.style) && { Title: name }),
  };
  const document = new PDFDocument({ size: [width, height], margin: 0, pdfVersion: "1.5", info });
  const typesetter = typesetterFor(document, fonts, plan.metrics.typography);
  const shapes = svgOf(
    labeled,
    { ...paper, artwork },
    { scale, outline: () => ({ tag: "g", attributes: {}, children: [] }) },
  );
  const texts = drawing.filter(isShownText);
  if (texts.some((text) => fonts.runsOf(text).some((runs) => runs.some(({ face }) => face?.isColored))))
    throw new InputError(
      "A PDF cannot hold the labels' coloured emoji. Give a plain emoji font with --font, or write a TIFF.",
    );
  const warnings = new Set<string>();
  try {
    drawSvg(document, flattened(shapes, typesetter.familiesOf), 0, 0, {
      ...{ width, height, assumePt: true, precision: 5 },
      fontCallback: typesetter.fontOf,
      // Any other address would be opened as a file on this machine.
      imageCallback: (link) => (link.startsWith("data:") ? link.replace(/\s+/g, "") : ""),
      documentCallback: () => [],
      warningCallback: (warning) => warnings.add(warning.replace(/^\w+: /, "").slice(0, 60)),
    });
    document.transform(scale, 0, 0, scale, -page.x * scale, -page.y * scale);
    for (const text of texts) typesetter.set(text);
    document.end();
  } catch (error) {
    throw new InputError(`The PDF cannot be written: ${messageOf(error)}`);
  }
  notices.push(...[...warnings].map((warning) => `The PDF may lack a part of the artwork: ${warning}.`));
  const chunks: Buffer[] = [];
  for await (const chunk of document) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}
