// An XML element that knows its place in the text that it was read from.

export interface XmlElement {
  /** As it is written, with its prefix. */
  name: string;
  localName: string;
  attributes: Readonly<Partial<Record<string, string>>>;
  children: (XmlElement | string)[];
  parent: XmlElement | null;
  /** The element before it in its parent. */
  previous: XmlElement | null;
  /** Offsets in the text. Its start tag ends at `contentStart`. If it closes itself, all but `start` are the same. */
  start: number;
  contentStart: number;
  contentEnd: number;
  end: number;
}

export function elementsIn(parent: XmlElement): XmlElement[] {
  return parent.children.filter((child) => typeof child !== "string");
}

/** An element and all within it, in the order of the file. */
export function withDescendants(root: XmlElement): XmlElement[] {
  const all: XmlElement[] = [];
  for (let open = [root], next = open.pop(); next; next = open.pop()) {
    all.push(next);
    for (const child of elementsIn(next).reverse()) open.push(child);
  }
  return all;
}

export function textIn(element: XmlElement): string {
  return element.children.map((child) => (typeof child === "string" ? child : textIn(child))).join("");
}

export function hrefOf({ attributes }: XmlElement): string | undefined {
  return attributes.href ?? Object.entries(attributes).find(([name]) => name.endsWith(":href"))?.[1];
}

export function numberOf(text: string | undefined, otherwise = 0): number {
  const value = parseFloat(text ?? "");
  return Number.isFinite(value) ? value : otherwise;
}

/** A fault in an SVG, which its author can mend. */
export class SvgError extends Error {
  override name = "SvgError";
}
