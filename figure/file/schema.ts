// Version 2 of the problem file: a figure and its settings, less what has a meaning only in a Figma document.
// Each message finishes the sentence "<field>: must be …".
import * as v from "valibot";
import { type FieldPath, ProblemError, shown } from "../../src/problem/error.js";
import { LIMITS } from "../../src/problem/limits.js";
import type { Box } from "../../src/problem/types.js";
import { readColor } from "../css-color.js";
import { squareAround } from "../geometry.js";
import type { Figure, LineStyle, Term, Typography } from "../model/figure.js";
import { ARRANGEMENT_FIELDS, type Fields, flag, length, listOf, objectOf, oneOf, partOf } from "../model/schema.js";
import { place, point, settingsFields, side, styleFields, text, WORDING_FIELDS } from "../model/schema.js";
import type { Stated, Style } from "../model/settings.js";
import type { Measured } from "../plan/label-size.js";
import type { Choices } from "./figure-file.js";
import { runs, type WrittenGround } from "./ground.js";

export const FILE_VERSION = 2;

export interface WrittenTerm extends Omit<Term, "anchor" | "label" | "path" | "layerOrder"> {
  anchor: Omit<Term["anchor"], "layer" | "color" | "on">;
  label?: Partial<Omit<Term["label"], "layer" | "typography" | "retyped"> & { typography: Partial<Typography> }>;
}

type OfDocument =
  | "unicodeScripts"
  | "id"
  | "revision"
  | "boundaries"
  | "unpaired"
  | "settings"
  | "labeled"
  | "notices"
  | "handPins"
  | "handLegend";
type Reworded = "boundary" | "background" | "terms" | "typography" | "ground";

export interface WrittenFigure extends Omit<Figure, OfDocument | Reworded> {
  name?: string;
  boundary: Box;
  background?: Figure["background"];
  typography?: Partial<Typography>;
  terms: WrittenTerm[];
  ground?: WrittenGround;
}

export interface WrittenFile {
  version: number;
  figure: WrittenFigure;
  settings?: Partial<Choices>;
  canvas?: Box;
  sizes?: (Measured & { id: string })[];
}

const COLOR = 'a colour such as black or "#1e1e1e"';
export const cssColor = v.pipe(
  v.string(COLOR),
  v.check((css) => readColor(css) !== undefined, COLOR),
  v.transform((css) => readColor(css) ?? css),
);
export const extent = v.pipe(length, v.maxValue(LIMITS.length, `at most ${LIMITS.length}`));
export const size = v.pipe(place, v.gtValue(0, "above 0"), v.maxValue(LIMITS.length, `at most ${LIMITS.length}`));

const corner = { x: v.optional(place, 0), y: v.optional(place, 0) };
const extents = { width: extent, height: extent };
const box = objectOf<Box>({ ...corner, ...extents });
const boxes = v.optional(listOf(box));
const points = listOf(point);
const polygon = v.pipe(points, v.minLength(3, "a list of at least three points"));
/** One polygon may stand for a list of them. */
const region = v.pipe(
  v.unknown(),
  v.transform((given) => (Array.isArray(given) && v.is(point, given[0]) ? [given] : given)),
  listOf(polygon),
);
const typography = partOf<Typography>({ family: text, style: text, size, lineHeight: size, color: cssColor });

/** An object that the library checks, along with the problem. */
function leftToLibrary<Value>(): v.GenericSchema<unknown, Value> {
  return v.looseObject({}, "an object") as unknown as v.GenericSchema<unknown, Value>;
}

const term = objectOf<WrittenTerm>({
  key: text,
  ...WORDING_FIELDS,
  anchor: v.pipe(
    v.unknown(),
    v.transform((at) => (v.is(point, at) ? { kind: "point", box: squareAround(at, 0) } : at)),
    v.check((anchor) => !Array.isArray(anchor), "a point such as [120, 150], or an object"),
    objectOf<WrittenTerm["anchor"]>({
      kind: oneOf("marker", "layer", "point"),
      box,
      inside: v.optional(points),
      region: v.optional(region),
    }),
  ),
  moreAnchors: v.optional(points),
  category: v.optional(text),
  label: v.optional(
    partOf<Required<NonNullable<WrittenTerm["label"]>>>({
      kind: oneOf("text", "object", "made"),
      size: v.nullable(v.object(extents, "an object")),
      typography,
      editable: flag,
      titleHeight: size,
      detail: partOf({ under: typography, own: typography }),
    }),
  ),
  restyled: v.optional(
    partOf<LineStyle>({ weight: extent, color: cssColor, dash: listOf(extent), cornerRadius: extent }),
  ),
});

const figure = objectOf<WrittenFigure>({
  name: v.optional(text),
  boundary: box,
  background: v.optional(cssColor),
  typography: v.optional(typography),
  terms: v.pipe(listOf(term), v.maxLength(LIMITS.sites, `a list of at most ${LIMITS.sites}`)),
  outline: v.optional(listOf(points)),
  ground: v.optional(objectOf<WrittenGround>({ box, columns: size, detail: runs, solid: runs })),
  reservedNumbers: v.optional(listOf(text)),
  words: boxes,
  obstacles: boxes,
  panels: boxes,
  neighbours: v.optional(listOf(v.object({ id: text, name: v.optional(text, ""), box }, "an object"))),
  artboard: v.optional(box),
  previous: v.optional(listOf(v.object({ id: text, side, leader: points }, "an object"))),
});

const named = listOf(v.looseObject({ id: text }, "an object"));

const settings = partOf<Choices>({
  ...settingsFields(cssColor),
  arrangement: partOf<Choices["arrangement"]>({ ...ARRANGEMENT_FIELDS, breakPrice: v.nullable(length) }),
  style: partOf<Style>(styleFields(cssColor)),
  stated: partOf<Stated>({
    options: leftToLibrary(),
    sites: named,
    groups: named,
    orders: listOf(v.any()),
    literal: flag,
    sized: flag,
    complete: flag,
    unstyled: flag,
  }),
});

export const WRITTEN_FILE = objectOf<WrittenFile>({
  version: v.number(),
  figure,
  settings: v.optional(settings),
  canvas: v.optional(objectOf<Box>({ ...corner, width: size, height: size })),
  sizes: v.optional(listOf(v.object({ id: text, ...extents, lines: v.optional(listOf(text)) }, "an object"))),
} satisfies Fields<WrittenFile>);

export function pathOf(issue: v.BaseIssue<unknown>): FieldPath {
  return (issue.path ?? []).map(({ key }) => key as string | number);
}

export function faultOf(issue: v.BaseIssue<unknown>): ProblemError {
  if (issue.expected === "never") return new ProblemError(pathOf(issue), "is not a known field");
  const complaint = issue.input === undefined ? "is missing" : `must be ${issue.message}, not ${shown(issue.input)}`;
  return new ProblemError(pathOf(issue), complaint);
}
