import type { Box, Side } from "../../src/problem/types.js";
import type { Size } from "../geometry.js";
import type { Figure } from "../model/figure.js";
import type { Arrangement, Look, Style } from "../model/settings.js";
import type { Measure } from "../text/measure.js";
import type { ActiveGroup } from "./constraints.js";
import type { Metrics } from "./metrics.js";

/** What is known of a figure before its labels are sized. */
export interface Setup {
  figure: Figure;
  /** Without one, the artwork is not looked at. */
  look: Look | undefined;
  arrangement: Arrangement;
  style: Style;
  sides: Side[];
  /** What the labels stand round. It is usually the boundary. */
  frame: Box;
  metrics: Metrics;
  groups: ActiveGroup[];
  measure: Measure;
  /** Figma's own measurements, by key or note id. They overrule ours. */
  sizes: ReadonlyMap<string, Size>;
}
