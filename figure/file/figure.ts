// A written figure as a whole one, with what it leaves out filled in.
import type { Size } from "../geometry.js";
import type { Figure, Term, Typography } from "../model/figure.js";
import { LINE_HEIGHT } from "../text/measure.js";
import { ownLines } from "../text/wrap.js";
import { groundOf } from "./ground.js";
import type { WrittenFigure } from "./schema.js";

export const DEFAULT_FAMILY = "Arial";

/** In ems: what a label of one line takes of a column. */
const PITCH = 1.7;

/** A size that is legible on a printed page, or a smaller one in which two columns of so many labels fit that page. */
export function typeSizeFor({ width, height }: Size, labels = 0): number {
  return Math.max(12, Math.round(Math.max(width, height) / Math.max(60, (PITCH * labels) / 2)));
}

/** The usual type of a figure. */
export function typographyFor(given: Partial<Typography>, boundary: Size): Typography {
  const { family = DEFAULT_FAMILY, style = "Regular", color = "#1e1e1e" } = given;
  const { size = typeSizeFor(boundary), lineHeight = LINE_HEIGHT * size } = given;
  return { family, style, size, lineHeight, color };
}

/** The usual type with these changes. Its line height follows its size. */
export function retyped(usual: Typography, changes: Partial<Typography> = {}): Typography {
  const { family = usual.family, style = usual.style, size = usual.size, color = usual.color } = changes;
  return { family, style, size, lineHeight: changes.lineHeight ?? usual.lineHeight * (size / usual.size), color };
}

/** Without the spaces that an SVG would not show. */
export function tidyLines(text: string): string[] {
  return ownLines(text).map((line) => line.replace(/[ \t]+/g, " ").trim());
}

export function figureOf({ name = "", boundary, background, terms, ground, ...rest }: WrittenFigure): Figure {
  const typography = typographyFor(rest.typography ?? {}, boundary);
  return {
    ...rest,
    id: name,
    revision: "",
    boundary: { ...boundary, id: name, name },
    boundaries: [],
    background: background ?? "#ffffff",
    ...(ground && { ground: groundOf(ground) }),
    typography,
    terms: terms.map(({ anchor, label, ...term }, layerOrder): Term => ({
      ...term,
      anchor: { ...anchor, layer: null, color: null },
      label: {
        kind: "made",
        size: null,
        editable: true,
        ...label,
        layer: null,
        typography: retyped(typography, label?.typography),
      },
      path: [],
      layerOrder,
    })),
    unpaired: { anchors: [], texts: [] },
    settings: null,
    labeled: false,
    notices: [],
  };
}
