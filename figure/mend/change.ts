// What mending tells a host to do. All coordinates are the scene's.
import type { Box, Ground, Point } from "../../src/problem/types.js";
import type { Align } from "../geometry.js";
import type { ReadLabel } from "../recognise/types.js";

export interface MendOptions<Source> {
  page: Box;
  /** New words. Their own line breaks are kept. */
  reworded?: ReadonlyMap<ReadLabel<Source>, string>;
  /** The width of a line in the type and size of the label's line `like`, counted from 0. */
  measure: (line: string, label: ReadLabel<Source>, like: number) => number;
  /** The picture without its texts. If missing, the edges of the scene's shapes stand for it. */
  ground?: Ground;
}

export interface SetLine {
  words: string;
  /** The label's old line whose type it takes. */
  like: number;
  /** The point that it is aligned to, half way up its letters. */
  at: Point;
}

export interface Change<Source = unknown> {
  label: ReadLabel<Source>;
  /** How far the label moves, with its twins and `carried`. */
  offset: Point;
  /** The trim that moves with it. */
  carried: ReadLabel<Source>["trim"];
  /** Its letters, afterwards. */
  box: Box;
  /** Only if it is reworded. */
  lines?: SetLine[];
  align: Align;
  /** Below 1 if its type had to be made smaller. */
  scale: number;
  /** Where each of its leaders now meets it. `follow` gives the rest of the leader. */
  leaderEnds: Point[];
}

export interface Mended<Source = unknown> {
  /** Labels that stay as they are have none. */
  changes: Change<Source>[];
  page: Box;
  notices: string[];
}
