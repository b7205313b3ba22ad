// What is typed into a field. Null is "automatic"; as in Figma, what cannot be read leaves the value as it was.
import type { Color } from "../../figure/model/settings.js";

export interface FieldLimits {
  least: number;
  most: number;
  step: number;
}

const AUTOMATIC = /^(auto|none)?$/i;

function clamp(length: number, { least, most }: FieldLimits): number {
  return Math.min(Math.max(Math.round(length * 100) / 100, least), most);
}

/** The family that was typed, or the first that begins so. With no list to go by, it is taken at its word. */
export function parseFamily(text: string, families: readonly string[]): string | undefined {
  const typed = text.trim().toLowerCase();
  if (families.length === 0) return text.trim();
  return (
    families.find((name) => name.toLowerCase() === typed) ??
    families.find((name) => name.toLowerCase().startsWith(typed))
  );
}

/** In Figma a point is a pixel. */
export function parseLength(text: string, range: FieldLimits, current: number | null): number | null {
  if (AUTOMATIC.test(text.trim())) return null;
  const number = /^(-?(?:\d+[.,]?\d*|[.,]\d+))\s*(?:px|pt)?$/i.exec(text.trim())?.[1];
  return number === undefined ? current : clamp(Number(number.replace(",", ".")), range);
}

export function stepLength(length: number, steps: number, range: FieldLimits): number {
  return clamp(length + steps * range.step, range);
}

export function parseColor(text: string, current: Color | null): Color | null {
  if (AUTOMATIC.test(text.trim())) return null;
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/.exec(text.trim().toLowerCase())?.[1];
  if (digits === undefined) return current;
  return `#${digits.length === 3 ? digits.replace(/./g, "$&$&") : digits}`;
}
