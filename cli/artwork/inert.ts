// Our SVG is put into web pages and sent to publishers, so the artwork in it must run nothing and fetch nothing.
import { SaxesParser, type SaxesTagNS } from "saxes";
import { listed } from "../../src/explain/wording.js";
import { element, markupOf, startTag } from "../../figure/draw/svg-tree.js";
import { restyleAttribute } from "./css.js";
import type { Restyle } from "./restyle.js";

export interface Dropped {
  /** Elements that run code or embed a page, by name. */
  active: Set<string>;
  handlers: Set<string>;
  links: Set<string>;
}

// Names are compared without case or namespace, as they are when the SVG stands in HTML.
const ACTIVE = /^(script|handler|listener|iframe|frame|frameset|object|embed|applet|link|meta|base)$/i;
const HANDLER = /^on[a-z]+$/i;
const ADDRESS = /^(href|src|srcset|srcdoc|action|formaction|poster|background|ping|base)$/i;
/** A browser runs nothing in what these show. */
const PICTURE = /^(image|img|feImage)$/i;
/** Notes, which no program fetches. */
const NOTE = /^(data-|aria-|content$|id$|class$)|:/;

/** Why an element has to go, with all that it holds. */
function faultOf({ local, attributes }: SaxesTagNS, parent: string | undefined): string | undefined {
  // HTML would take <STYLE> for a sheet, which XML does not, and so it would not be confined.
  if (ACTIVE.test(local) || parent === "style" || (local !== "style" && /^style$/i.test(local))) return `<${local}>`;
  const animated = Object.values(attributes).find(({ name }) => /^attributeName$/i.test(name));
  const target = animated?.value.trim().replace(/.*:/, "") ?? "";
  return ADDRESS.test(target) || HANDLER.test(target) ? `<${local}> of ${target}` : undefined;
}

/** draw.io ends a file with an empty group for browsers, and a line of apology for every other program. */
function isBrowsersBlank({ local, attributes, isSelfClosing }: SaxesTagNS): boolean {
  return local === "g" && isSelfClosing && attributes.requiredFeatures?.value.endsWith("#Extensibility");
}

/** The tag's attributes as they may stay, or undefined if all of them may. */
function revised(tag: SaxesTagNS, restyle: Restyle, dropped: Dropped): Record<string, string | undefined> | undefined {
  const valueOf = (name: string, local: string, value: string): string | undefined => {
    if (name.startsWith("xmlns")) return value;
    if (HANDLER.test(local)) return void dropped.handlers.add(local);
    if (ADDRESS.test(local)) {
      const isEmbedded = PICTURE.test(tag.local) && /^(href|src)$/.test(local) && /^\s*data:/i.test(value);
      return isEmbedded || /^\s*(#\S*\s*)?$/.test(value) ? value : void dropped.links.add(value);
    }
    if (!/^style$/i.test(name)) return NOTE.test(name) ? value : restyle(name, value);
    // Few styles call for the parser.
    if (!/font|--/i.test(value) && restyle(name, value) === value) return value;
    return restyleAttribute(value, restyle);
  };
  const own = Object.values(tag.attributes);
  const values = own.map(({ name, local, value }) => valueOf(name, local, value));
  if (values.every((value, at) => value === own[at].value)) return undefined;
  return Object.fromEntries(own.map(({ name }, at) => [name, values[at]]));
}

/** The text of a well-formed SVG without what runs or fetches, which is added to `dropped`. Sheets are left to `confine`. */
export function inert(text: string, restyle: Restyle, dropped: Dropped): string {
  const parser = new SaxesParser({ xmlns: true });
  const pieces: string[] = [];
  let copied = 0;
  /** Replaces the text from `start` to where the parser is. */
  const replace = (start: number, by: string, end = parser.position): void => {
    pieces.push(text.slice(copied, start), by);
    copied = end;
  };
  const open: { local: string; start: number; isCut: boolean; isSettled?: boolean }[] = [];
  const isInCut = (): boolean => open.at(-1)?.isCut === true;

  parser.on("opentag", (tag) => {
    const start = text.lastIndexOf("<", parser.position - 1);
    const parent = open.at(-1);
    const fault = isInCut() ? undefined : faultOf(tag, parent?.local);
    if (fault) dropped.active.add(fault);
    const isCut = isInCut() || fault !== undefined || parent?.isSettled === true;
    if (parent?.local === "switch" && isBrowsersBlank(tag)) parent.isSettled = true;
    open.push({ local: tag.local, start, isCut });
    const attributes = isCut ? undefined : revised(tag, restyle, dropped);
    if (attributes)
      replace(start, startTag(element(tag.name, attributes)).replace(/>$/, tag.isSelfClosing ? "/>" : ">"));
  });
  parser.on("closetag", () => {
    const closed = open.pop();
    if (closed?.isCut && !isInCut()) replace(closed.start, "");
  });
  parser.write(text).close();
  return withoutHiddenMarkup(pieces.join("") + text.slice(copied));
}

/** HTML ends comments, instructions and CDATA sooner than XML does, and would take the rest of one for elements. */
function withoutHiddenMarkup(text: string): string {
  const root = text.search(/<(?:[^\s:<>!?]+:)?svg[\s>/]/);
  return text.replace(
    /<!--(.*?)-->|<\?(.*?)\?>|<!\[CDATA\[(.*?)\]\]>/gs,
    (all, comment?: string, note?: string, data?: string, at = 0) => {
      if (data !== undefined) return markupOf(data);
      return at > root && /[<>]/.test(comment ?? note ?? "") ? "" : all;
    },
  );
}

export function noticesOf({ active, handlers, links }: Dropped): string[] {
  const named = (names: Set<string>): string => listed([...names], (name) => name.trim().slice(0, 60));
  return [
    active.size > 0 && `Its scripts and embedded pages are left out: ${named(active)}.`,
    handlers.size > 0 && `Its event handlers are left out: ${named(handlers)}.`,
    links.size > 0 &&
      `Its outside links are left out: ${named(links)}. To keep a picture or font, embed it in the SVG.`,
  ].filter((notice) => notice !== false);
}
