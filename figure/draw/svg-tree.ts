/** An SVG element as plain data. The panel turns it into nodes, and the command line into markup. */
export interface SvgElement {
  tag: string;
  attributes: Record<string, string | number>;
  /** A string is text, never markup. */
  children: (SvgElement | string)[];
}

type Values = Record<string, string | number | undefined>;

export function round(value: number): number {
  return Math.round(value * 100) / 100;
}

function entriesOf(values: Values): [string, string | number][] {
  return Object.entries(values).flatMap(([name, value]): [string, string | number][] =>
    value === undefined ? [] : [[name, typeof value === "number" ? round(value) : value]],
  );
}

export function element(tag: string, attributes: Values, children: SvgElement["children"] = []): SvgElement {
  return { tag, attributes: Object.fromEntries(entriesOf(attributes)), children };
}

/** A `style` attribute. Unlike a presentation attribute, it is not overridden by the style sheet of a page. */
export function styleOf(declarations: Values): string {
  return entriesOf(declarations)
    .map(([name, value]) => `${name}:${value}`)
    .join(";");
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Also drops what XML cannot hold at all: control characters and halves of surrogate pairs. */
function escape(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "").replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

export function startTag({ tag, attributes }: SvgElement, end: ">" | "/>" = ">"): string {
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${escape(String(value))}"`);
  return `<${tag}${pairs.join("")}${end}`;
}

/** Each child of a group gets a line. Elsewhere a line break would be part of the text. */
export function markupOf(node: SvgElement | string): string {
  if (typeof node === "string") return escape(node);
  if (node.children.length === 0) return startTag(node, "/>");
  const parts = [startTag(node), ...node.children.map(markupOf), `</${node.tag}>`];
  return parts.join(node.tag === "g" ? "\n" : "");
}
