// Placing the legend, and choosing its columns.
import { enclose } from "../../figure/geometry.js";
import { isText } from "../../figure/model/drawing.js";
import type { Legend, Settings } from "../../figure/model/settings.js";
import type { Box } from "../../src/problem/types.js";
import type { State } from "./state.js";

export function withLegend(settings: Settings, change: Partial<Legend>): Settings {
  const { style } = settings;
  return { ...settings, style: { ...style, legend: { place: "auto", ...style.legend, ...change } } };
}

/** What the legend's table takes up in the preview. */
export function legendBox({ shown }: State): Box | undefined {
  const cells = shown?.drawing.filter(isText).filter(({ inTable }) => inTable) ?? [];
  return cells.length > 0 ? enclose(cells.map(({ box }) => box)) : undefined;
}
