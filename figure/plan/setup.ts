import type { Box, Side } from "../../src/problem/types.js";
import type { Size } from "../geometry.js";
import type { Figure, Typography } from "../model/figure.js";
import type { Arrangement, Color, Key, Look, Stated, Style } from "../model/settings.js";
import type { Wording } from "../model/wording.js";
import type { Measure } from "../text/measure.js";
import type { ActiveGroup } from "./constraints.js";
import type { Measured } from "./label-size.js";

/** The lengths and the colour in force: the user's where set, and otherwise in proportion to the text. */
export interface Metrics {
  /** The size of the figure's usual text. */
  em: number;
  /** That text's typography, in a colour that shows on the background. */
  typography: Typography;
  /** On the first side, as `air` is. */
  gap: number;
  /** From the frame to the labels, air included. */
  margin: number;
  air: number;
  /** What the solver's boxes have to spare round the callouts. */
  padding: Size;
  clearance: number;
  weight: number;
  cornerRadius: number;
  color: Color;
}

/** What is known of a figure before its labels are sized. */
export interface Setup {
  figure: Figure;
  /** Without one, the artwork is not looked at. */
  look: Look | undefined;
  arrangement: Arrangement;
  style: Style;
  stated: Stated;
  sides: Side[];
  /** What the labels stand round. It is usually the boundary. */
  frame: Box;
  metrics: Metrics;
  groups: ActiveGroup[];
  /** Of the labels that have one of their own. */
  colors: ReadonlyMap<Key, Color>;
  /** The rows of other figures that the legend lists too. */
  moreRows: readonly Wording[];
  measure: Measure;
  /** Figma's own measurements, by key or note id. They overrule ours. */
  sizes: ReadonlyMap<string, Measured>;
}
