export type Attributes = Record<string, string | number | undefined>;

/** An SVG element as plain data. The canvas mounts it, and an export writes it out. */
export interface SvgElement {
  tag: string;
  attributes: Attributes;
  children: (SvgElement | string)[];
}

export function element(tag: string, attributes: Attributes, children: SvgElement["children"] = []): SvgElement {
  return { tag, attributes, children };
}

export function serialize(content: SvgElement | string): string {
  if (typeof content === "string") return content.replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  let text = `<${content.tag}`;
  for (const name in content.attributes) {
    const value = content.attributes[name];
    if (value !== undefined) text += ` ${name}="${typeof value === "string" ? serialize(value) : value}"`;
  }
  return `${text}>${content.children.map(serialize).join("")}</${content.tag}>`;
}

export function matrixAttribute([[a, c, x], [b, d, y]]: Transform): string {
  return `matrix(${a}, ${b}, ${c}, ${d}, ${x}, ${y})`;
}
