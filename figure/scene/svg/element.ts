// The part of a parsed XML element that the reader uses. A DOM's elements have it, in a browser or from a parser.

export interface XmlNode {
  readonly nodeType: number;
  readonly textContent: string | null;
}

export interface XmlElement extends XmlNode {
  readonly localName: string | null;
  readonly attributes: Iterable<{ readonly name: string; readonly value: string }>;
  readonly childNodes: Iterable<XmlNode>;
  getAttribute(name: string): string | null;
}

const ELEMENT_NODE = 1;

export function isElement(node: XmlNode): node is XmlElement {
  return node.nodeType === ELEMENT_NODE;
}

export function elementsIn(parent: XmlElement): XmlElement[] {
  return [...parent.childNodes].filter(isElement);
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

export function hrefOf(element: XmlElement): string | null {
  return element.getAttribute("href") || element.getAttribute("xlink:href");
}

export function numberOf(text: string | null | undefined, otherwise = 0): number {
  const value = parseFloat(text ?? "");
  return Number.isFinite(value) ? value : otherwise;
}
