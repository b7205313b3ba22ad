// The properties that are declared for an element: by its attributes, the style sheets and its `style`.
import type { CssNode, List } from "css-tree";
import parse from "css-tree/parser";
import { bucket } from "../../bucket.js";
import { textIn, type XmlElement } from "./element.js";
import { allowance, SVG_LIMITS } from "./limits.js";
import { keysOf, type Matcher, matcherOf } from "./selectors.js";

export type Properties = Partial<Record<string, string>>;
export type Cascade = (element: XmlElement) => Properties;

interface Declared {
  normal: Properties;
  important: Properties;
}

/** The attributes that are properties too, as far as they are read. */
const PRESENTATION =
  /^(fill|stroke|font|marker|stop|text-anchor|color$|opacity|display|visibility|direction|writing-mode|.*-spacing|.*baseline)/;
const FONT = /^(.*?)([\d.]+(?:[a-z]+|%))(?:\s*\/\s*\S+)?\s+(.+)$/;

function longhands(name: string, value: string): Properties {
  if (name === "marker") return { "marker-start": value, "marker-end": value };
  const font = name === "font" ? FONT.exec(value.slice(0, 200)) : null;
  if (font === null) return { [name]: value };
  const weight = /bold|[1-9]00/.exec(font[1])?.[0] ?? "normal";
  const slant = /italic|oblique/.exec(font[1])?.[0] ?? "normal";
  return { "font-weight": weight, "font-style": slant, "font-size": font[2], "font-family": font[3] };
}

function declared(pairs: [name: string, value: string, isImportant: boolean][]): Declared {
  const found: Declared = { normal: {}, important: {} };
  for (const [name, value, isImportant] of pairs) {
    Object.assign(isImportant ? found.important : found.normal, longhands(name.toLowerCase(), value.trim()));
  }
  return found;
}

function declaredIn(nodes: List<CssNode>): Declared {
  const declarations = nodes.toArray().filter((node) => node.type === "Declaration");
  return declared(
    declarations.map(({ property, value, important }) => [
      property,
      value.type === "Raw" ? value.value.replace(/\/\*.*?\*\//gs, "") : "",
      important !== false,
    ]),
  );
}

const PARSING = { parseValue: false, parseAtrulePrelude: false, parseCustomProperty: false };

/** Rules for print, a dark theme or some width of window are left out. */
function rulesIn(nodes: List<CssNode>, spend: () => void): (Matcher & Declared)[] {
  return nodes.toArray().flatMap((node) => {
    if (node.type === "Atrule" && node.block) {
      const condition = node.prelude?.type === "Raw" ? node.prelude.value.trim() : "";
      const holds = node.name === "media" ? /^(all|screen)?$/.test(condition) : /^(layer|supports)$/.test(node.name);
      return holds ? rulesIn(node.block.children, spend) : [];
    }
    if (node.type !== "Rule" || node.prelude.type !== "SelectorList") return [];
    const properties = declaredIn(node.block.children);
    const selectors = node.prelude.children.toArray().filter((each) => each.type === "Selector");
    return selectors.map((selector) => ({ ...matcherOf(selector, spend), ...properties }));
  });
}

/** `sheets` are the `style` elements. Rules are looked up by key, so an element meets only those that may match it. */
export function cascadeOf(sheets: readonly XmlElement[]): Cascade {
  const spend = allowance(SVG_LIMITS.selectorSteps, "steps in matching its CSS selectors");
  const texts = sheets.map(textIn);
  allowance(SVG_LIMITS.styleRules, "CSS rules")(texts.join("").split("{").length - 1);
  const rules = texts
    .map((css) => parse(css, PARSING))
    .flatMap((sheet) => (sheet.type === "StyleSheet" ? rulesIn(sheet.children, spend) : []))
    .sort((a, b) => a.specificity - b.specificity)
    .map((rule, rank) => ({ ...rule, rank }));
  const byKey = bucket(rules, ({ key }) => key);

  // Editors repeat a few styles many times.
  const inline = new Map<string, Declared>();
  const inlineOf = (style: string): Declared => {
    const known = inline.get(style);
    if (known) return known;
    const list = parse(style, { ...PARSING, context: "declarationList" });
    const found = list.type === "DeclarationList" ? declaredIn(list.children) : declared([]);
    inline.set(style, found);
    return found;
  };

  return (element) => {
    const { attributes } = element;
    const own: Properties = {};
    for (const name in attributes) if (PRESENTATION.test(name)) own[name] = attributes[name]?.trim();
    const candidates = rules.length > 0 ? keysOf(element).flatMap((key) => byKey.get(key) ?? []) : [];
    spend(candidates.length);
    const layers: Declared[] = candidates.filter(({ matches }) => matches(element)).sort((a, b) => a.rank - b.rank);
    if (attributes.style) layers.push(inlineOf(attributes.style));
    for (const { normal } of layers) Object.assign(own, normal);
    for (const { important } of layers) Object.assign(own, important);
    return own;
  };
}
