// Text in a PDF. It stays text, in embedded fonts, and is set in the very glyphs that measured it.
import type { Font, GlyphRun } from "fontkit";
import { setLines } from "../../figure/draw/svg-text.js";
import { centre, sum } from "../../figure/geometry.js";
import type { TextMark } from "../../figure/model/drawing.js";
import type { Typography } from "../../figure/model/figure.js";
import type { Fonts } from "../font.js";
import type { Face } from "../fonts/face.js";
import type { FontRun } from "../fonts/shape.js";
import { EMBOLDENING, outlineOf, SLANT } from "./glyphs.js";

// The bundle would move a plain import to its top, and every run would wait for it.
const { create } = await import("fontkit");

export interface Typesetter {
  set: (text: TextMark) => void;
  /** The artwork's text in pieces that one face can set, each with a name by which `fontOf` finds that face. */
  familiesOf: (text: string) => { text: string; family: string }[];
  fontOf: (family: string, isBold: boolean, isItalic: boolean) => string;
}

/** A run as pdfkit expects it of its own shaper. The first glyph of a cluster stands for all its characters. */
function glyphRunOf(font: Font, { glyphs, text, width, typography }: FontRun): GlyphRun {
  const units = font.unitsPerEm / typography.size;
  const starts = [...new Set(glyphs.map(({ cluster }) => cluster)), text.length].sort((a, b) => a - b);
  const stoodFor = (cluster: number): string => text.slice(cluster, starts[starts.indexOf(cluster) + 1]);
  return {
    glyphs: glyphs.map(({ id, cluster }, at) => ({
      id,
      advanceWidth: font.getGlyph(id).advanceWidth,
      codePoints: Array.from(glyphs[at - 1]?.cluster === cluster ? "\u200B" : stoodFor(cluster), (each) =>
        each.codePointAt(0),
      ),
    })),
    positions: glyphs.map(({ x, y }, at) => ({
      xAdvance: ((glyphs[at + 1]?.x ?? width) - x) * units,
      yAdvance: 0,
      xOffset: 0,
      yOffset: -y * units,
    })),
    advanceWidth: width * units,
  } as GlyphRun;
}

/** The artwork's own text is set in the family of `usual`. */
export function typesetterFor(document: PDFKit.PDFDocument, fonts: Fonts, usual: Typography): Typesetter {
  const names = new Map<Face, string>();
  let setting: FontRun | undefined;
  const nameOf = (face: Face): string => {
    const known = names.get(face);
    if (known) return known;
    const [name, font] = [`face-${names.size}`, create(face.bytes()) as Font];
    const ownLayout = font.layout.bind(font);
    font.layout = (text) => (setting ? glyphRunOf(font, setting) : ownLayout(text));
    document.registerFont(name, font as unknown as Buffer);
    names.set(face, name);
    return name;
  };

  /** With its left end at the origin. */
  const setRun = (run: FontRun): void => {
    const { face, glyphs, text, typography, needsBold, needsSlant } = run;
    if (!face || glyphs.length === 0) return;
    const color = inkOf(typography.color);
    document
      .fillColor(...color)
      .strokeColor(...color)
      .lineWidth(EMBOLDENING * typography.size);
    if (!face.mayEmbed) return void document.path(outlineOf(run)).fill();
    if (needsSlant) document.transform(1, 0, -SLANT, 1, 0, 0);
    // Glyphs that were joined or reordered do not spell the text for a reader that copies it.
    const isSpelt =
      run.isRightToLeft || (glyphs.length === text.length && glyphs.every(({ cluster }, at) => cluster === at));
    if (!isSpelt) document.markContent("Span", { actual: text });
    setting = run;
    // With features, pdfkit lays out the run whole, and not word by word.
    const options = { lineBreak: false, baseline: "alphabetic" as const, features: [], fill: true, stroke: needsBold };
    document.font(nameOf(face)).fontSize(typography.size).text(text, glyphs[0].x, 0, options);
    setting = undefined;
    if (isSpelt) return;
    // Poppler places the span by the state at its end, so that must be the one in which pdfkit set the text.
    const { id } = (document as unknown as { _font: { id: string } })._font;
    document.transform(1, 0, 0, -1, 0, document.page.height).addContent(`/${id} ${typography.size} Tf`);
    document.endMarkedContent();
  };

  const set = (mark: TextMark): void => {
    const { x, share, ys } = setLines(mark);
    const lines = fonts.runsOf(mark);
    const forEachRun = (draw: (run: FontRun) => void): void =>
      lines.forEach((runs, at) => {
        let pen = x - share * sum(runs.map(({ width }) => width));
        for (const run of runs) {
          document.save().translate(pen, ys[at] - run.rise);
          draw(run);
          document.restore();
          pen += run.width;
        }
      });
    document.save().lineJoin("round");
    if (mark.rotated) document.rotate(-90, { origin: [...centre(mark.box)] });
    if (mark.halo) {
      document.strokeColor(...inkOf(mark.halo.color)).lineWidth(2 * mark.halo.reach);
      forEachRun((run) => void document.path(outlineOf(run)).stroke());
    }
    forEachRun(setRun);
    document.restore();
  };

  const runsIn = (text: string, style: Typography["style"]): FontRun[] =>
    fonts.runsOf({ lines: [text], typography: { ...usual, style } } as TextMark).flat();
  const pieces: string[] = [];
  const familiesOf: Typesetter["familiesOf"] = (whole) =>
    runsIn(whole, "Regular").map(({ text }) => ({ text, family: `piece-${pieces.push(text) - 1}` }));
  const fontOf: Typesetter["fontOf"] = (family, isBold, isItalic) => {
    const style = `${isBold ? "Bold" : "Regular"}${isItalic ? " Italic" : ""}`;
    const runs = [pieces[Number(family.replace("piece-", ""))] ?? "", "a"].flatMap((text) => runsIn(text, style));
    return nameOf(runs.flatMap(({ face }) => (face?.mayEmbed && !face.isColored ? face : []))[0]);
  };
  return { set, familiesOf, fontOf };
}

/** A colour and its opacity. On paper, `currentColor` is black. */
function inkOf(color: string): [color: string, opacity: number] {
  return color.startsWith("#") ? [color.slice(0, 7), parseInt(color.slice(7) || "ff", 16) / 255] : ["#000000", 1];
}
