/** A figure that is ready to be labeled. */
export interface Sample {
  id: string;
  name: string;
  /** Who made the artwork and the data, and under which licence. */
  credit: string;
  width: number;
  height: number;
  /** An SVG document of that width and height. */
  artwork: string;
  fontSize: number;
  anchors: { id: string; text: string; x: number; y: number }[];
  groups: { name: string; members: string[] }[];
  /** Each lists the ids of anchors, first to last. */
  orders: string[][];
}
