// Each term's own words stand at its leader.
import type { LabelMark } from "../../model/drawing.js";
import type { Presentation, Stand } from "./presentation.js";

export function labelMark({ term, size, box, align, rotated }: Omit<Stand, "side">): LabelMark {
  const { key, label } = term;
  const set = { lines: size.lines, wrapped: size.wrapped, typography: label.typography, ...(rotated && { rotated }) };
  const styles = { ...(size.runs && { runs: size.runs }), ...(size.detail && { detail: size.detail }) };
  return { kind: "text", id: key, role: "label", owner: key, box, align, ...set, ...styles };
}

export const NAMES: Presentation = {
  hasLegend: false,
  isEnclosed: false,
  sizer: () => (text) => text,
  draw: (_, stands) => stands.map((stand) => ({ ...labelMark(stand), isCallout: true })),
};
