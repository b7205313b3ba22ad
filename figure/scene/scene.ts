// What a drawing holds, as plain data in one coordinate space. Nothing here says what is a label or a leader.
// `Source` is what an element was read from, such as a layer, so that a host can change it in place.
import type { Box } from "../../src/problem/types.js";
import type { Align } from "../geometry.js";
import type { Color } from "../model/settings.js";
import type { Subpath } from "../picture/path.js";

export interface Scene<Source = unknown> {
  /** In the order of painting, from the bottom. */
  shapes: SceneShape<Source>[];
  texts: SceneText<Source>[];
  pictures: ScenePicture<Source>[];
}

export interface SceneShape<Source = unknown> {
  source: Source;
  box: Box;
  /** The longer side of the shape before it was turned. */
  size: number;
  /** Empty if only its box was read. */
  subpaths: Subpath[];
  fill: Color | null;
  stroke: Color | null;
  /** The width of its stroke, or 0 if it has none. */
  weight: number;
  /** Lengths of dash and space in turn. Missing or empty for a solid line. */
  dash?: number[];
  /** What its markers or caps draw at its two ends. */
  tips?: [start: Tip, end: Tip];
  /** Its own name, or else that of the nearest group that has one: an `aria-label`, a layer's name or an id. */
  name?: string;
  /** The words that it, or a group round it, says that it shows. Shapes of one outlined text share this object. */
  spoken?: { source: Source; words: string };
  /** The group that it lies in. */
  parent?: Source;
}

export type Tip = "dot" | "arrow" | null;

export interface SceneText<Source = unknown> {
  source: Source;
  words: string;
  /** The box of its letters. */
  box: Box;
  /** The font size. */
  size: number;
  /** Missing if the host cannot tell where its lines lie. */
  lines?: SceneLine<Source>[];
  align?: Align;
  color?: Color;
  /** Of its baseline, clockwise in radians. */
  angle?: number;
  /** It is in the file but draws nothing, as the twin of outlined text does. */
  isHidden?: boolean;
}

export interface SceneLine<Source = unknown> {
  source: Source;
  words: string;
  box: Box;
  size: number;
}

/** An area whose content was not read, such as a photo. */
interface ScenePicture<Source = unknown> {
  source: Source;
  box: Box;
}
