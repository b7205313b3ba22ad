// A style sheet in SVG reaches the whole document, and so our labels too unless its rules are confined to the artwork.
import type { CssNode, Declaration, List, Rule } from "css-tree";
import generate from "css-tree/generator";
import parse from "css-tree/parser";
import { type Restyle, unescaped } from "./restyle.js";

export interface Sheet {
  css: string;
  /** What its rules declare for the root element, in order. */
  ofRoot: [property: string, value: string][];
  /** The sheets that it imported, which cannot be confined and so are left out. */
  imports: string[];
}

/** At-rules that hold ordinary rules. Those of `@keyframes` look like them, but select nothing. */
const GROUPING = /^(media|supports|layer|container|document|scope|starting-style)$/i;

const PARSING = { parseValue: false, parseAtrulePrelude: false, parseCustomProperty: false };

function pairsOf(nodes: List<CssNode>): Sheet["ofRoot"] {
  const declarations = nodes.toArray().filter((node): node is Declaration => node.type === "Declaration");
  return declarations.map(({ property, value }) => [property.toLowerCase(), generate(value).trim()]);
}

/** Restyles the declarations at any depth. */
function restyled(nodes: List<CssNode>, restyle: Restyle, isInFontFace = false): List<CssNode> {
  return nodes.filter((node) => {
    if (node.type === "Raw") return restyle("", node.value) !== undefined;
    if (node.type === "Declaration") {
      const value = restyle(node.property, generate(node.value), isInFontFace);
      if (value === undefined) return false;
      node.value = { type: "Raw", value };
    } else if ((node.type === "Rule" || node.type === "Atrule") && node.block) {
      const isFace = node.type === "Atrule" && /^font-face$/i.test(unescaped(node.name));
      node.block.children = restyled(node.block.children, restyle, isFace);
    }
    return true;
  });
}

export function restyleAttribute(style: string, restyle: Restyle): string {
  const list = parse(style, { ...PARSING, context: "declarationList" });
  return list.type === "DeclarationList" ? generate({ ...list, children: restyled(list.children, restyle) }) : "";
}

/** The declarations of a `style` attribute. */
export function declarationsOf(style: string): Sheet["ofRoot"] {
  const list = parse(style, { ...PARSING, context: "declarationList" });
  return list.type === "DeclarationList" ? pairsOf(list.children) : [];
}

/**
 * Makes each selector match only inside an element of the class `scope`, and `:root` match the class `scope-root`.
 * All gain the same specificity, so the same rules win as before. `rootNames` are the simple selectors of the root.
 */
export function confine(css: string, scope: string, rootNames: readonly string[], restyle: Restyle): Sheet {
  const sheet: Sheet = { css: "", ofRoot: [], imports: [] };
  const confineRule = (rule: Rule, isConditional: boolean): void => {
    if (rule.prelude.type !== "SelectorList") return;
    const selectors = rule.prelude.children.toArray().flatMap((node) => (node.type === "Selector" ? node : []));
    const isRoot = selectors.some(({ children }) =>
      children.toArray().every((part) => rootNames.includes(generate(part))),
    );
    if (isRoot && !isConditional) sheet.ofRoot.push(...pairsOf(rule.block.children));
    const confined = selectors.map((each) => `.${scope} ${generate(each).replace(/:root\b/g, `.${scope}-root`)}`);
    rule.prelude = { type: "Raw", value: confined.join(",") };
  };
  const kept = (nodes: List<CssNode>, isConditional: boolean): List<CssNode> =>
    nodes.filter((node) => {
      // A browser skips what does not parse. Were it kept, a more lenient one might apply it to everything.
      if (node.type === "Raw" || (node.type === "Rule" && node.prelude.type === "Raw")) return false;
      if (node.type === "Rule") confineRule(node, isConditional);
      if (node.type !== "Atrule") return true;
      if (node.block && GROUPING.test(node.name)) node.block.children = kept(node.block.children, true);
      const address = /^import$/i.test(unescaped(node.name)) && node.prelude ? generate(node.prelude) : undefined;
      if (address === undefined) return true;
      sheet.imports.push(address.slice(0, 100));
      return false;
    });

  const tree = parse(css, PARSING);
  if (tree.type === "StyleSheet")
    sheet.css = generate({ ...tree, children: kept(restyled(tree.children, restyle), false) });
  return sheet;
}
