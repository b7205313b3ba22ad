// A labeled SVG as a Scene.
import type { Scene } from "../../figure/scene/scene.js";
import { withDescendants, type XmlElement } from "../../figure/scene/svg/element.js";
import { parseSvg } from "../../figure/scene/svg/parse.js";
import { sceneOfSvg } from "../../figure/scene/svg/scene.js";
import type { SvgSource } from "../../figure/scene/svg/source.js";
import { isSameLanguage, languagesOf, readSvg } from "../../figure/scene/svg/tree.js";
import { decodeText } from "../../figure/table/decode-text.js";
import type { Measure } from "../../figure/text/measure.js";
import type { Box } from "../../src/index.js";
import { declaredEncoding, formatOf, unzipped } from "../artwork/read.js";
import type { Flags } from "../flags/flags.js";
import type { Fonts } from "../font.js";
import { InputError } from "../input-error.js";

export interface OpenDrawing {
  /** The file, ready to be written as UTF-8. The offsets of elements are places in this. */
  text: string;
  root: XmlElement;
  /** In the root's user units, as the scene is. */
  page: Box;
  scene: Scene<SvgSource>;
  measure: Measure;
  notices: string[];
}

function decode(bytes: Buffer, encoding: string | undefined): { text: string; notice?: string } {
  const { text, notice } = decodeText(bytes, encoding ?? declaredEncoding(bytes));
  const mark = bytes.toString("utf8", 0, 3) === "\uFEFF" ? "\uFEFF" : "";
  return { text: mark + text.replace(/^(\s*<\?xml[^>]*encoding=["'])(?!utf-8)[^"']*/i, "$1UTF-8"), notice };
}

function refuseMissingLanguage(root: XmlElement, language: string): void {
  const offered = [...new Set(withDescendants(root).flatMap(languagesOf))].sort();
  // What names no language is English, as a rule.
  if ([...offered, "en"].some((each) => isSameLanguage(each, language))) return;
  const others = offered.length > 0 ? `It has ${offered.join(", ")}.` : "It names no languages.";
  throw new InputError(`The drawing has no text for --lang ${language}. ${others}`);
}

export function openDrawing(
  file: Buffer,
  { encoding, language }: Pick<Flags, "encoding" | "language">,
  { measure }: Pick<Fonts, "measure">,
): OpenDrawing {
  const bytes = formatOf(file) === "gzip" ? unzipped(file) : file;
  const format = bytes.length === 0 ? "an empty file" : formatOf(bytes);
  if (format !== undefined) throw new InputError(`A labeled drawing must be an SVG, and this is ${format}.`);
  const { text, notice } = decode(bytes, encoding);
  if (!/^\s*</.test(text)) throw new InputError("A labeled drawing must be an SVG, and this is other text.");
  const root = parseSvg(text);
  if (language !== undefined) refuseMissingLanguage(root, language);
  const tree = readSvg(root, { measure, language });
  return { text, root, page: tree.page, scene: sceneOfSvg(tree), measure, notices: notice ? [notice] : [] };
}
