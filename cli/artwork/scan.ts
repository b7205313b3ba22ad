// One pass over an SVG's text. It builds no tree, which for a file of many shapes would take gigabytes.
import { SaxesParser } from "saxes";
import { sizeInWords } from "../files.js";
import { InputError } from "../input-error.js";
import { ARTWORK_LIMITS } from "./artwork.js";

/** Places in the text. */
interface Span {
  start: number;
  end: number;
}

export interface Scanned {
  text: string;
  root: { name: string; attributes: Record<string, string> };
  /** What the root holds. */
  body: Span;
  /** What each `style` element holds. */
  sheets: (Span & { css: string })[];
  elements: number;
  /** Whether it shows HTML that has no SVG to stand in for it. */
  hasHtml: boolean;
  /** The colour of the page in Inkscape, if that is not clear. */
  pageColor?: string;
}

/** Illustrator declares namespaces and styles as entities, which the parser does not expand. */
export function expandEntities(text: string): string {
  const declarations = text.matchAll(/<!ENTITY\s+([\w.-]+)\s+(["'])(.*?)\2\s*>/gs);
  const entities = new Map([...declarations].map(([, name, , value]) => [name, value]));
  if (entities.size === 0) return text;
  let { length } = text;
  return text.replace(/&([\w.-]+);/g, (reference, name: string) => {
    const value = entities.get(name) ?? reference;
    length += value.length - reference.length;
    if (length <= ARTWORK_LIMITS.bytes) return value;
    throw new InputError(`With its entities, it is larger than ${sizeInWords(ARTWORK_LIMITS.bytes)}, the limit.`);
  });
}

export function scanSvg(text: string): Scanned {
  const root = { name: "", attributes: {} };
  const found: Scanned = {
    text,
    root,
    body: { start: 0, end: 0 },
    sheets: [],
    elements: 0,
    hasHtml: false,
  };
  const parser = new SaxesParser({ xmlns: true });
  /** Where the content of the element that has just been closed ends. */
  const contentEnd = (start: number): number => Math.max(start, text.lastIndexOf("</", parser.position - 1));
  const open: string[] = [];
  let sheet: Scanned["sheets"][number] | undefined;
  const addCss = (css: string): void => {
    if (sheet) sheet.css += css;
  };

  parser.on("error", ({ message }) => {
    if (found.elements === 0 && /<(!doctype )?html/i.test(text.slice(0, 1000))) refuseOtherXml();
    const cause = message.replace(/^(\d+):\d+: (.*?)\.?$/s, "$2, at line $1").slice(0, 200);
    throw new InputError(`The SVG is not well formed: ${cause}.`);
  });
  parser.on("opentag", ({ name, local, attributes, isSelfClosing }) => {
    if (open.push(local) > ARTWORK_LIMITS.depth)
      throw new InputError(`The SVG nests more than ${ARTWORK_LIMITS.depth} deep.`);
    const { position } = parser;
    if (found.elements++ === 0) {
      if (local !== "svg") refuseOtherXml();
      const values = Object.values(attributes).map(({ name, value }) => [name, value] as const);
      Object.assign(found, {
        root: { name, attributes: Object.fromEntries(values) },
        body: { start: position, end: position },
      });
    } else if (local === "style" && !isSelfClosing) {
      sheet = { start: position, end: position, css: "" };
    } else if (local === "foreignObject") {
      found.hasHtml ||= open.at(-2) !== "switch";
    } else if (local === "namedview" && Number(attributes["inkscape:pageopacity"]?.value) > 0.5) {
      found.pageColor = attributes.pagecolor?.value;
    }
  });
  parser.on("text", addCss);
  parser.on("cdata", addCss);
  parser.on("closetag", ({ local, isSelfClosing }) => {
    open.pop();
    if (open.length === 0 && !isSelfClosing) found.body.end = contentEnd(found.body.start);
    if (local !== "style" || sheet === undefined) return;
    found.sheets.push({ ...sheet, end: contentEnd(sheet.start) });
    sheet = undefined;
  });
  parser.write(text).close();
  return found;
}

function refuseOtherXml(): never {
  throw new InputError("Artwork must be SVG, PDF, PNG, JPEG, TIFF or WebP, and this is other XML or HTML.");
}
