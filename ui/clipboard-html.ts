// The emphasis in what a spreadsheet or a word processor puts on the clipboard. The HTML is parsed and never shown.
import { type Emphasis, normalised, type Run, trimRuns } from "../figure/text/runs.js";

const TAGS: Partial<Record<string, Emphasis>> = {
  b: { bold: true },
  strong: { bold: true },
  i: { italic: true },
  em: { italic: true },
  sub: { script: "sub" },
  sup: { script: "sup" },
};
const BLOCKS = "p, div, li, tr, h1, h2, h3, h4, h5, h6";
/** The last is a bullet of Word's. */
const UNSEEN = 'style, script, title, [style*="mso-list:ignore" i]';
/** Beyond this the paste is read as plain text, at once. */
const MOST_CHARACTERS = 5_000_000;

function emphasisIn({ fontWeight, fontStyle, verticalAlign }: CSSStyleDeclaration): Emphasis {
  return {
    ...(fontWeight && { bold: fontWeight.startsWith("bold") || Number(fontWeight) >= 600 }),
    ...(fontStyle && { italic: /^(italic|oblique)/.test(fontStyle) }),
    ...(verticalAlign === "sub" && { script: "sub" }),
    ...(verticalAlign === "super" && { script: "sup" }),
  };
}

/** Excel styles its cells by class. */
function rulesOf(page: Document): CSSStyleRule[] {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync([...page.querySelectorAll("style")].map(({ textContent }) => textContent).join("\n"));
  return [...sheet.cssRules]
    .filter((rule) => rule instanceof CSSStyleRule)
    .filter(({ style }) => Object.keys(emphasisIn(style)).length > 0);
}

function runsIn(node: Node, rules: CSSStyleRule[], inherited: Emphasis): Run[] {
  if (node instanceof Text) return [{ ...inherited, text: node.data.replace(/[ \t\r\n]+/g, " ") }];
  if (!(node instanceof HTMLElement) || node.matches(UNSEEN)) return [];
  if (node.localName === "br") return [{ text: "\n" }];
  const styles = [...rules.filter(({ selectorText }) => node.matches(selectorText)), node].map(({ style }) => style);
  const own = styles.reduce((sum, style) => ({ ...sum, ...emphasisIn(style) }), {
    ...inherited,
    ...TAGS[node.localName],
  });
  const runs = [...node.childNodes].flatMap((child) => runsIn(child, rules, own));
  return node.matches(BLOCKS) ? [...runs, { text: "\n" }] : runs;
}

/** Without the spaces that a browser would not show, and without empty lines. */
function collapsed(runs: Run[]): Run[] {
  const kept: Run[] = [];
  for (const run of runs) {
    const before = kept.at(-1);
    const text = /[ \n]$/.test(before?.text ?? "\n") ? run.text.replace(/^ /, "") : run.text;
    if (before && text === "\n") before.text = before.text.replace(/[ \n]$/, "");
    if (text !== "") kept.push({ ...run, text });
  }
  return trimRuns(normalised(kept));
}

function parse(html: string): Document {
  return new DOMParser().parseFromString(html.length > MOST_CHARACTERS ? "" : html, "text/html");
}

/** All of a paste as one text, with a line for each paragraph. */
export function runsOfHtml(html: string): Run[] {
  const page = parse(html);
  return collapsed(runsIn(page.body, rulesOf(page), {}));
}

/** The rows of a pasted table, each with its cells. Where there is no table, the whole paste is one cell. */
export function styledCells({ clipboardData }: ClipboardEvent): Run[][][] {
  const html = clipboardData?.getData("text/html") ?? "";
  const page = parse(html);
  const rules = rulesOf(page);
  const rows = [...(page.querySelector("table")?.rows ?? [])];
  if (rows.length === 0) return [[runsOfHtml(html)]];
  return rows.map(({ cells }) =>
    [...cells].flatMap((cell) => [
      collapsed(runsIn(cell, rules, {})),
      ...Array.from({ length: cell.colSpan - 1 }, (): Run[] => []),
    ]),
  );
}
