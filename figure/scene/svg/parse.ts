// An SVG's text as elements.
import { SaxesParser } from "saxes";
import { SvgError, type XmlElement } from "./element.js";
import { allowance, refuseDepth, SVG_LIMITS } from "./limits.js";

const DECLARATION = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"]*)"|'([^']*)')\s*>/g;

/**
 * Teaches the parser the entities of a doctype, in which Illustrator keeps namespaces and styles. They are spelled out
 * on use, so offsets stay those of the file. Entities that name other files stay unknown.
 */
function declareEntities(doctype: string, known: Partial<Record<string, string>>): void {
  const spend = allowance(SVG_LIMITS.characters, "characters in its entities");
  const spelled = new Map<string, string>();
  let depth = 0;
  const referred = (reference: string, name: string): string => {
    const code = name.startsWith("#") ? Number(`0${name.slice(1)}`) : NaN;
    return code <= 0x10ffff ? String.fromCodePoint(code) : (known[name] ?? reference);
  };
  for (const [, name, double, single] of doctype.matchAll(DECLARATION)) {
    const written = double ?? single;
    const get = (): string => {
      if (written.includes("<")) throw new SvgError(`The entity &${name}; holds elements, which cannot be read.`);
      refuseDepth(++depth);
      const value = spelled.get(name) ?? written.replace(/&(#?[\w.-]+);/g, referred);
      depth--;
      spelled.set(name, value);
      spend(value.length);
      return value;
    };
    if (!(name in known)) Object.defineProperty(known, name, { get });
  }
}

/** The root element. It throws an `SvgError` for anything but a well formed SVG. */
export function parseSvg(text: string): XmlElement {
  // A byte order mark or a blank line may stand before the declaration.
  const skipped = text.length - text.trimStart().length;
  const parser = new SaxesParser();
  const count = allowance(SVG_LIMITS.elements, "elements");
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  let closed: XmlElement | null = null;
  const addText = (words: string): void => void open.at(-1)?.children.push(words);

  parser.on("error", ({ message }) => {
    const cause = message.replace(/^(\d+):\d+: (.*?)\.?$/s, "$2, at line $1").slice(0, 200);
    throw new SvgError(`The SVG is not well formed: ${cause}.`);
  });
  parser.on("doctype", (doctype) => declareEntities(doctype, parser.ENTITIES));
  parser.on("opentag", ({ name, attributes }) => {
    count();
    const end = skipped + parser.position;
    const parent = open.at(-1) ?? null;
    const prefix = name.slice(0, name.indexOf(":") + 1);
    // An editor's own elements keep their prefix, so that none is taken for a shape.
    const isSvg = !root || prefix === "svg:" || root.name.startsWith(prefix);
    const element: XmlElement = {
      name,
      localName: isSvg ? name.slice(prefix.length) : name,
      attributes,
      children: [],
      parent,
      previous: closed?.parent === parent ? closed : null,
      start: text.lastIndexOf("<", end - 1),
      contentStart: end,
      contentEnd: end,
      end,
    };
    root ??= element;
    if (root.localName !== "svg") throw new SvgError("This is XML, but not an SVG.");
    parent?.children.push(element);
    refuseDepth(open.push(element));
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", ({ isSelfClosing }) => {
    closed = open.pop() ?? null;
    if (closed === null || isSelfClosing) return;
    closed.end = skipped + parser.position;
    closed.contentEnd = text.lastIndexOf("<", closed.end - 1);
  });
  parser.write(text.slice(skipped)).close();
  if (root === undefined) throw new SvgError("The SVG is empty.");
  return root;
}
