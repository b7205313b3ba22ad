// Lengths and viewports.
import type { Box } from "../../../src/problem/types.js";
import type { Size } from "../../geometry.js";
import { compose, type Matrix, scaling, translation } from "../../matrix.js";
import type { XmlElement } from "./element.js";

export const PIXELS_PER: Readonly<Record<string, number>> = {
  "": 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
};

/** In user units. Undefined if it is missing or cannot be read, or is relative to something that is not given. */
export function lengthOf(text: string | undefined, em = NaN, whole = NaN): number | undefined {
  if (text === undefined) return undefined;
  const unit = /(?:[a-z]{2,3}|%)?$/.exec(text.trim().slice(-3).toLowerCase())?.[0] ?? "";
  const relative: Partial<Record<string, number>> = { em, ex: em / 2, rem: 16, "%": whole / 100 };
  const length = parseFloat(text) * (relative[unit] ?? PIXELS_PER[unit]);
  return Number.isFinite(length) ? length : undefined;
}

export function listOf(text: string | undefined): string[] {
  return text?.match(/[^\s,]+/g) ?? [];
}

export function viewBoxOf({ attributes }: XmlElement): Box | undefined {
  const [x, y, width, height] = listOf(attributes.viewBox).map(Number);
  return width > 0 && height > 0 && Number.isFinite(x + y + width + height) ? { x, y, width, height } : undefined;
}

/** From an element's view box to a viewport of this size at the origin. */
export function fitting(element: XmlElement, { width, height }: Size): Matrix {
  const view = viewBoxOf(element) ?? { x: 0, y: 0, width, height };
  const rule = element.attributes.preserveAspectRatio ?? "";
  const ratios = [width / view.width, height / view.height];
  const even = rule.includes("slice") ? Math.max(...ratios) : Math.min(...ratios);
  const [across, down] = rule.includes("none") ? ratios : [even, even];
  const share = (axis: string): number => (rule.includes(`${axis}Min`) ? 0 : rule.includes(`${axis}Max`) ? 1 : 0.5);
  const x = share("x") * (width - across * view.width) - across * view.x;
  const y = share("Y") * (height - down * view.height) - down * view.y;
  return compose(translation(x, y), scaling(across, down));
}
