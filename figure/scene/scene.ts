// What a drawing holds, as plain data in one coordinate space. Nothing here says what is a label or a leader.
// `Source` is what an element was read from, such as a layer, so that a host can change it in place.
import type { Box } from "../../src/problem/types.js";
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
}

export interface SceneText<Source = unknown> {
  source: Source;
  words: string;
  /** The box of its letters. */
  box: Box;
  /** The font size. */
  size: number;
}

/** An area whose content was not read, such as a photo. */
interface ScenePicture<Source = unknown> {
  source: Source;
  box: Box;
}
