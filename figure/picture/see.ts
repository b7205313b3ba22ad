// All that is read off a picture's pixels. The panel and the command line paint the raster, each in its own way.
import type { Box, Point } from "../../src/problem/types.js";
import type { Figure } from "../model/figure.js";
import type { Color } from "../model/settings.js";
import { backdropOf } from "./backdrop.js";
import { groundMapOf } from "./ground-map.js";
import { traceOutline } from "./outline.js";
import type { Raster } from "./raster.js";
import { findWords } from "./words.js";

/** Pixels along the longer side of the raster: enough for the outline, and to tell dark from light along a leader. */
export const SEEN_PIXELS = 800;

export interface Seen extends Required<Pick<Figure, "outline" | "words" | "ground">> {
  /** The picture's colour at a point of the figure. */
  backdrop: (point: Point) => Color;
}

/** For a raster that covers `box`, in front of a page of this colour, and for labels in `ink`. */
export function seePicture(raster: Raster, box: Box, page: Color, ink?: Color): Seen {
  return {
    outline: traceOutline(raster, box, page, ink),
    words: findWords(raster, box, page),
    ground: groundMapOf(raster, box, page),
    backdrop: backdropOf(raster, box, page),
  };
}

/** The figure with what its pictures show, where it does not say so itself. */
export function withSeen(figure: Figure, seen: Partial<Seen> | null): Figure {
  const { outline = seen?.outline, words = seen?.words, ground = seen?.ground } = figure;
  return { ...figure, outline, words, ground };
}
