// What recognition makes of a scene. Shapes and texts are the scene's own objects.
import type { Box, Point } from "../../src/problem/types.js";
import type { Align } from "../geometry.js";
import type { SceneShape, SceneText } from "../scene/scene.js";

export interface ReadLeader<Source = unknown> {
  /** Its pieces and their halos. The first meets the label. One shape may hold the leaders of several labels. */
  shapes: SceneShape<Source>[];
  /** Dots and arrowheads that are shapes of their own. */
  tips: SceneShape<Source>[];
  /** What those at the anchor look like. */
  tip: "dot" | "arrow" | null;
  /** From the anchor to the label. A fork has a leader for each prong, and they share their last stretch. */
  path: Point[];
  /** The width of the line, also if it is drawn as a thin filled shape. */
  weight: number;
}

export interface ReadLabel<Source = unknown> {
  /** A point has a leader, a span a bracket or bar over the artwork, and a heading stands over other labels. */
  kind: "point" | "span" | "heading" | "text";
  /** Its lines, joined by line breaks. Empty for outlines whose words the drawing does not hold. */
  words: string;
  /** The box of its letters, without its trim. */
  box: Box;
  /** The font size of its first line. */
  size: number;
  align: Align;
  /** Its visible texts, from the top. */
  texts: SceneText<Source>[];
  /** Its letters that are outlines. */
  glyphs: SceneShape<Source>[];
  /** Invisible texts that hold the words of its outlines. */
  twins: SceneText<Source>[];
  /** Its circle, box or bracket. */
  trim: SceneShape<Source>[];
  leaders: ReadLeader<Source>[];
  /** One for each leader, or the two ends of a span. */
  anchors: Point[];
  /** The labels under a heading, by their places in the list. */
  members: number[];
  /** False if its leaders may be part of the drawing. */
  isSure: boolean;
}
