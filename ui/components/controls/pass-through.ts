import type { InputHTMLAttributes } from "preact";

/** Attributes that a toolkit component hands on to its `input`, though its types do not say so. */
export function passThrough(attributes: Pick<InputHTMLAttributes, "name" | "readOnly" | "list">): object {
  return attributes;
}
