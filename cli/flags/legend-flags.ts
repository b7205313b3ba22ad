// Where the legend stands, and its columns.
import type { Legend } from "../../figure/model/settings.js";
import { InputError } from "../input-error.js";
import { given, onlyGiven, type Values } from "./values.js";

export const LEGEND_VALUES = ["legend", "legend-columns"];

function asPlace(flag: string, text: string): Legend["place"] {
  const word = (["auto", "below", "right", "none"] as const).find((each) => each === text.toLowerCase());
  if (word) return word;
  const corner = text.split(",").map((part) => (part.trim() === "" ? NaN : Number(part)));
  if (corner.length === 2 && corner.every(Number.isFinite)) return [corner[0], corner[1]];
  throw new InputError(`--${flag} must be auto, below, right, none or a corner such as 420,0, not "${text}".`);
}

/** Only what was given. */
export function readLegend(values: Values): Partial<Legend> {
  return onlyGiven({
    place: given(values, "legend", asPlace),
    columns: given(values, "legend-columns", (_, text) => text.split(",").flatMap((name) => name.trim() || [])),
  });
}
