import type { SvgElement } from "../../figure/draw/svg-tree.js";

/**
 * Repeats each style as presentation attributes, which editors favour when they import. The `style` stays, since it
 * alone outranks the artwork's CSS. An editor cannot use embedded fonts, so it is not given their names.
 */
export function withPresentation({ tag, attributes, children }: SvgElement): SvgElement {
  const declarations = String(attributes.style ?? "").matchAll(/([\w-]+):([^;]*)/g);
  const repeated = [...declarations].map(([, name, value]): [string, string] => [
    name,
    value.replace(/boundary-[\da-f]{8}-\d+,/g, ""),
  ]);
  return {
    tag,
    attributes: { ...attributes, ...Object.fromEntries(repeated) },
    children: children.map((child) => (typeof child === "string" ? child : withPresentation(child))),
  };
}
