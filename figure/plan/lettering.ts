// The text that the plugin writes itself: headings and numbers.
import { isUpright } from "../../src/problem/sides.js";
import type { Box, Side } from "../../src/problem/types.js";
import type { Size } from "../geometry.js";
import type { Align, Role, TextMark } from "../model/drawing.js";
import type { Typography } from "../model/figure.js";
import type { ActiveGroup } from "./constraints.js";
import { legible } from "../color.js";
import type { Setup } from "./setup.js";

/** A note that has yet to be placed. */
export interface Lettering extends Size {
  id: string;
  text: string;
  typography: Typography;
}

/** WCAG's least contrast for small text. */
export const TEXT_CONTRAST = 4.5;

export function lettering({ measure, sizes }: Setup, id: string, text: string, typography: Typography): Lettering {
  const measured = sizes.get(id);
  return {
    id,
    text,
    typography,
    width: Math.max(Math.ceil(measure(text, typography)), measured?.width ?? 0),
    height: Math.max(Math.ceil(typography.lineHeight), measured?.height ?? 0),
  };
}

/** The typography of the labels, in the group's colour where the style asks for that. */
export function noteTypography({ figure, style, metrics }: Setup, group: ActiveGroup | undefined): Typography {
  if (group === undefined || !style.colorByGroup) return metrics.typography;
  return { ...metrics.typography, color: legible(group.color, figure.background, TEXT_CONTRAST) };
}

function headingId(group: string, place: number | "legend"): string {
  return `heading:${group}:${place}`;
}

/** The ids of all the headings that a group may get: in the legend, and then for as many runs as it has members. */
export function headingIds(group: string, members: number): string[] {
  return [headingId(group, "legend"), ...Array.from({ length: members }, (_, run) => headingId(group, run))];
}

/** A group's name, for one of its runs or for the legend. */
export function headingOf(setup: Setup, group: ActiveGroup, place: number | "legend"): Lettering {
  const typography = { ...noteTypography(setup, group), style: "Bold" };
  return lettering(setup, headingId(group.id, place), group.name, typography);
}

/** How far a label is indented under each of its headings. A slanted leader would need a jog to follow it. */
export function indentOf({ look, arrangement, style, metrics }: Setup): number {
  const isSlanted = arrangement.boundary === "outline" || (look !== undefined && arrangement.leader === "straight");
  return style.groupMarks !== "headings" || style.flushHeadings || isSlanted ? 0 : Math.round(metrics.em);
}

/** How far out the line stands that shows where a heading's group ends. */
export function sidelineOf({ style, metrics }: Setup): number {
  return style.fine && style.groupMarks === "headings" && !style.flushHeadings ? Math.round(metrics.em / 2) : 0;
}

/** The space on either side of a bracket, and the length of its arms. The rule of a heading has none. */
export function bracketSpacing({ style, metrics: { em, weight } }: Setup, side: Side): { space: number; arm: number } {
  const space = Math.round(em * (isUpright(side) ? 0.5 : 0.3) + weight / 2);
  return { space, arm: style.groupMarks === "brackets" ? Math.round(em * 0.4) : 0 };
}

/** A note in its place. */
export function noteMark(role: Role, { id, text, typography }: Lettering, box: Box, align: Align): TextMark {
  return { kind: "text", id, role, owner: null, lines: [text], box, align, typography };
}
