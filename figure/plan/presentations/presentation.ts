import type { Box, Side } from "../../../src/problem/types.js";
import type { Size } from "../../geometry.js";
import type { Align, Mark } from "../../model/drawing.js";
import type { Term } from "../../model/figure.js";
import type { LabelSize } from "../label-size.js";
import type { Setup } from "../setup.js";

/** A term, and the place at the end of its leader. */
export interface Stand {
  term: Term;
  /** Of its text, unturned. */
  size: LabelSize;
  side: Side;
  box: Box;
  align: Align;
  rotated?: boolean;
}

/** What stands at the ends of the leaders. The plan asks it for the room, and the drawing for the marks. */
export interface Presentation {
  /** Whether the terms' words stand in a legend, and not at their leaders. */
  hasLegend: boolean;
  /** Whether a callout has an outline, which its leader touches. */
  isEnclosed: boolean;
  /** The size of a callout, unturned, from that of its term's text. */
  sizer(setup: Setup): (text: Size) => Size;
  /** The marks of all callouts. With a legend, each term has its number, and they come in that order. */
  draw(setup: Setup, stands: readonly Stand[]): Mark[];
}
