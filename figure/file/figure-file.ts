// What every source is read into: a problem file of either version, or a table.
import type { Box, Options } from "../../src/problem/types.js";
import type { Figure, Typography } from "../model/figure.js";
import type { Arrangement, Look, Settings, Style } from "../model/settings.js";
import type { Measured } from "../plan/label-size.js";
import type { Measure } from "../text/measure.js";

/** Settings as far as they are given. What a look sets depends on the artwork, so `settingsOf` fills in the rest later. */
export interface Choices extends Omit<Settings, "arrangement" | "style"> {
  /** A null `breakPrice` takes back that of the look. */
  arrangement: Partial<Omit<Arrangement, "breakPrice">> & { breakPrice?: number | null };
  style: Partial<Style>;
}

export interface FigureFile {
  figure: Figure;
  choices: Choices;
  /** The box that the artwork covers, where that is not the boundary. */
  canvas?: Box;
  /** What the panel measured, by key or note id, so that the drawing is the same where the font is missing. */
  sizes: ReadonlyMap<string, Measured>;
}

/** What has to be known before a source's labels can be set and checked. */
export interface Reading {
  measure: Measure;
  /** In place of the figure's usual type. */
  type?: Partial<Omit<Typography, "lineHeight">>;
  /** Whether the labels will be wrapped anew, so that the sizes given for them no longer hold. */
  rewraps?: boolean;
  /** The look and the options that will be laid over the source's own. */
  look?: Look;
  options?: Options;
}

/** Opens a source that has been parsed. It throws a `ProblemError` for what the library would refuse. */
export type Opener = (reading: Reading) => FigureFile;
