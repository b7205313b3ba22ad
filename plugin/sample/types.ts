import type { Box, Point } from "../../src/problem/types.js";

export interface SampleAnchor {
  id: string;
  text: string;
  x: number;
  y: number;
  /** For a control: its box, in place of a dot. */
  within?: Box;
  /** Further anchors of the same label. */
  more?: Point[];
}

/** A figure that is ready to be labeled. */
export interface Sample {
  id: string;
  name: string;
  /** Who made the artwork and the data, and under which licence. */
  credit: string;
  width: number;
  height: number;
  /** An SVG document. */
  artwork: string;
  /** The box that the artwork covers, where that is not the figure's own. */
  canvas?: Box;
  fontSize: number;
  anchors: SampleAnchor[];
  groups: { name: string; members: string[] }[];
  /** Each lists the ids of anchors, first to last. */
  orders: string[][];
}
