// A laid-out figure in its style, ready for the canvas or for SVG. Plain data, in figure space.
import type { Box, Point, Side } from "../../src/problem/types.js";
import type { Align } from "../geometry.js";
import type { LineStyle, Typography } from "./figure.js";
import type { Color, Key } from "./settings.js";

export type { Align };

/** Where a term's label goes. In a numbered figure that is its line of the legend. */
export interface LabelMark {
  key: Key;
  box: Box;
  align: Align;
  /** Whether the text is wrapped to the width of `box`. */
  wrapped: boolean;
  /** The text as it is set in `box`. */
  lines: string[];
  typography: Typography;
  /** Turned a quarter anticlockwise, so that it reads upward. `box` is the turned one; `align` is as it reads. */
  rotated?: boolean;
}

export interface Stroke extends LineStyle {
  /** A wider line beneath. */
  halo: { weight: number; color: Color } | null;
}

export interface LeaderMark {
  key: Key;
  /** For a leader from one of the term's `moreAnchors`: that anchor's place in the list. */
  branch?: number;
  side: Side;
  /** As drawn: from the anchor, or a layer's edge, to just short of the text. */
  points: Point[];
  /** The halo's path where it differs: it stops short of a marker, which it would wipe out. */
  haloPoints?: Point[];
  stroke: Stroke;
  /** At the first point. `size` is a dot's diameter or an arrow's length. */
  tip: { kind: "dot" | "arrow"; size: number } | null;
}

/** Text that the plugin writes, on one line. */
export interface NoteMark {
  /** Unique in the drawing and the same from one Apply to the next. Never equal to a key. */
  id: string;
  role: "heading" | "number" | "legend";
  /** For a number: the term whose leader ends at it. */
  key: Key | null;
  text: string;
  box: Box;
  align: Align;
  typography: Typography;
  /** As for a label. */
  rotated?: boolean;
}

/** A circle round a number or a label, or round a longer label a box with fully round ends. The leader ends on it. */
export interface BalloonMark {
  key: Key;
  box: Box;
  stroke: Stroke;
  fill: Color;
}

export interface BracketMark {
  name: string;
  points: Point[];
  stroke: Stroke;
}

/** What the preview shows and Apply draws. */
export interface Drawing {
  labels: LabelMark[];
  leaders: LeaderMark[];
  notes: NoteMark[];
  brackets: BracketMark[];
  balloons?: BalloonMark[];
}
