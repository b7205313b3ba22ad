// Where something in a Scene came from in an SVG's text, so that it can be changed there.
import type { Point } from "../../../src/problem/types.js";
import type { Matrix } from "../../matrix.js";
import type { Typography } from "../../model/figure.js";
import type { XmlElement } from "./element.js";

export interface SvgSource {
  /** For what a `use` draws, the outermost `use`: its original may be drawn elsewhere too. */
  element: XmlElement;
  /** From the space that the element's own `transform` leads to, to the root's user units. */
  outer: Matrix;
  /** From the element's own coordinates to the root's user units. */
  transform: Matrix;
  /** Its properties, with those that it inherits and those from style sheets. A font size is in its own units. */
  style: Readonly<Partial<Record<string, string>>>;
  /** For a text or a line: its type, and the point on its (first) baseline that it is aligned to, in the root's units. */
  typography?: Typography;
  origin?: Point;
}
