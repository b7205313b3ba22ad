// A laid-out figure in its style, as texts and paths. Plain data, in figure space. A host writes each mark by its kind.
import type { Box, Point, Side } from "../../src/problem/types.js";
import type { Align } from "../geometry.js";
import type { Run } from "../text/runs.js";
import type { LineStyle, Typography } from "./figure.js";
import type { Color, Key } from "./settings.js";

export type { Align };

/**
 * What a mark can be for, from the bottom up. `title` begins the name of its layer, `folder` is its group on the canvas,
 * and `group` its group in an SVG. Documents and users' style sheets hold these names.
 */
export const ROLES = {
  leader: { title: "Leader", folder: "Leaders", group: "leaders" },
  bracket: { title: "Bracket", folder: "Brackets", group: "brackets" },
  balloon: { title: "Balloon", folder: "Balloons", group: "balloons" },
  blank: { title: "Blank", folder: "Blanks", group: "blanks" },
  heading: { title: "Heading", folder: "Headings", group: "labels" },
  legend: { title: "Legend", folder: "Legend", group: "labels" },
  number: { title: "Number", folder: "Numbers", group: "labels" },
  label: { title: "Label", folder: "Labels", group: "labels" },
} as const;

export type Role = keyof typeof ROLES;

interface Marked {
  /** Unique in the drawing and the same from one Apply to the next. A label's is its term's key. */
  id: string;
  role: Role;
  /** The term that it belongs to. */
  owner: Key | null;
  /** Whether it stands at the end of its owner's leader, so that dragging it moves the leader too. */
  isCallout?: boolean;
}

export interface TextMark extends Marked {
  kind: "text";
  /** The text as it is set in `box`. */
  lines: string[];
  /** Each line as it is drawn, where the text is not all in one style. */
  runs?: Run[][];
  /** The first line of the detail, and how its type differs from `typography`. */
  detail?: { from: number; type: Partial<Typography> };
  box: Box;
  align: Align;
  typography: Typography;
  /** Whether the text is wrapped to the width of `box`. */
  wrapped?: boolean;
  /** Turned a quarter anticlockwise, so that it reads upward. `box` is the turned one; `align` is as it reads. */
  rotated?: boolean;
  /** Whether it is part of the legend's table, which is dragged as one. */
  inTable?: boolean;
  /** A label that is not shown. A document keeps it as a hidden layer, since it holds the user's words. */
  hidden?: boolean;
  /** An edge round the letters, which reaches so far past them. */
  halo?: { color: Color; reach: number };
}

/** A term's own words, wherever they stand. On the canvas this may be a layer of the user's. */
export interface LabelMark extends TextMark {
  role: "label";
  owner: Key;
}

export interface Stroke extends LineStyle {
  /** A wider line beneath. */
  halo: { weight: number; color: Color } | null;
}

export interface Path {
  points: Point[];
  /** For the segment from each point to the next, the two control points that make it a cubic curve. */
  curves?: ([Point, Point] | null)[];
  /** Whether a straight segment leads from the last point back to the first. */
  closed?: boolean;
}

export interface PathMark extends Marked, Path {
  kind: "path";
  /** What it is about, for the name of its layer. */
  name: string;
  stroke: Stroke;
  fill?: Color;
  /** The halo's path where it differs: it stops short of a marker, which it would wipe out. */
  haloPoints?: Point[];
  /** At the first point. `size` is a dot's diameter or an arrow's length. */
  tip?: { kind: "dot" | "arrow"; size: number; color?: Color } | null;
  /** The stretches that are drawn over in another colour, since the artwork would hide them. Never with a halo. */
  turned?: { color: Color; stretches: Point[][] };
}

/** It runs from an anchor, or a layer's edge, to just short of its owner's callout. */
export interface LeaderMark extends PathMark {
  role: "leader";
  owner: Key;
  side: Side;
  /** For a leader from one of the term's `moreAnchors`: that anchor's place in the list. */
  branch?: number;
  /** Whether it is one half of the bracket of a span. */
  isSpan?: boolean;
}

export type Mark = TextMark | PathMark;

/** What the preview shows and Apply draws. Marks of one role come in reading order. */
export type Drawing = Mark[];

export function isText(mark: Mark): mark is TextMark {
  return mark.kind === "text";
}

export function isShownText(mark: Mark): mark is TextMark {
  return isText(mark) && !mark.hidden;
}

export function isPath(mark: Mark): mark is PathMark {
  return mark.kind === "path";
}

export function isLabel(mark: Mark): mark is LabelMark {
  return mark.role === "label";
}

export function isLeader(mark: Mark): mark is LeaderMark {
  return mark.role === "leader";
}

/** The number that each term shows at its leader. */
export function numbersIn(drawing: Drawing): Map<Key, string> {
  const marks = drawing.filter(isText).filter(({ role }) => role === "number");
  return new Map(marks.flatMap(({ owner, lines }) => (owner === null ? [] : [[owner, lines.join(" ")] as const])));
}
