// Version 1, as it was released: what a file adds to the library's problem, and what it may leave out.
// The library checks the rest. Each message finishes the sentence "<field>: must be …".
import * as v from "valibot";
import type { Box, Group, Problem, Site } from "../../../src/problem/types.js";
import type { Size } from "../../geometry.js";
import type { Term, LineStyle } from "../../model/figure.js";
import { flag, oneOf, place, text } from "../../model/schema.js";
import type { Color, Look, Style } from "../../model/settings.js";
import { cssColor as color, extent as length, size } from "../schema.js";

/** How text is set. A label takes what it leaves out from the file. */
interface TextStyle {
  fontSize?: number;
  fontFamily?: string;
  /** Such as "Semi Bold Italic". */
  fontStyle?: string;
  lineHeight?: number;
  color?: Color;
}

interface FileLabel extends Partial<Site["label"]>, TextStyle {
  bold?: boolean;
  italic?: boolean;
  /** The text as it was wrapped. */
  lines?: string[];
  /** The size of the text itself. `width` and `height` are then those of its number, its balloon or its padded box. */
  textSize?: Size & { titleHeight?: number };
}

export interface FileSite extends Omit<Site, "label"> {
  label: FileLabel;
  /** Of the label and its leader. */
  color?: Color;
  stroke?: Partial<LineStyle>;
  /** What the site stands for in the artwork. */
  anchor?: Box & Pick<Term["anchor"], "kind" | "inside">;
}

interface FileGroup extends Group {
  color?: Color;
  /** The width of its name as a heading, in the file's own font. */
  nameWidth?: number;
}

type FileStyle = Pick<Style, keyof typeof STYLE_FIELDS>;

/** A problem as a file gives it: the frame and the labels' sizes may be missing. */
export interface ProblemFile extends Omit<Problem, "frame" | "sites" | "groups">, TextStyle {
  name?: string;
  frame?: Box;
  /** The box that the artwork covers, where that is not the frame. */
  canvas?: Box;
  sites: FileSite[];
  groups?: FileGroup[];
  background?: Color;
  look?: Look;
  style?: Partial<FileStyle>;
}

const OBJECT = "an object";

function someOf<Entries extends v.ObjectEntries>(entries: Entries): v.ObjectEntries {
  return v.partial(v.object(entries)).entries;
}

const TEXT_STYLE = { fontSize: size, fontFamily: text, fontStyle: text, lineHeight: size, color };

const STYLE_FIELDS = {
  weight: v.nullable(size),
  color: v.nullable(color),
  dash: oneOf("solid", "dashed", "dotted"),
  cornerRadius: v.nullable(length),
  tip: oneOf("auto", "dot", "arrow", "none"),
  dotSize: size,
  air: v.nullable(length),
  halo: flag,
  colorByGroup: flag,
  groupMarks: oneOf("none", "headings", "brackets"),
  wrapWidth: v.nullable(size),
  numbered: flag,
  balloons: flag,
};

const label = v.pipe(
  v.optional(v.unknown(), {}),
  v.transform((value) => (typeof value === "string" ? { text: value } : value)),
  v.looseObject(
    someOf({
      ...TEXT_STYLE,
      text,
      width: size,
      height: size,
      bold: flag,
      italic: flag,
      lines: v.array(text, "a list"),
      textSize: v.object({ width: size, height: size, titleHeight: v.optional(size) }, OBJECT),
    }),
    "text or an object",
  ),
);
const stroke = v.strictObject(
  someOf({ weight: length, color, dash: v.array(length, "a list"), cornerRadius: length }),
  OBJECT,
);
const anchor = v.object(
  {
    kind: oneOf("marker", "layer", "point"),
    x: place,
    y: place,
    width: length,
    height: length,
    inside: v.optional(v.array(v.tuple([place, place], "a point"), "a list")),
  },
  OBJECT,
);
const site = v.looseObject({ label, ...someOf({ color, stroke, anchor }) }, OBJECT);

export const FILE = v.object({
  sites: v.array(site, "a list"),
  ...someOf({
    ...TEXT_STYLE,
    name: text,
    frame: v.looseObject(someOf({ width: size, height: size }), OBJECT),
    canvas: v.object({ x: v.optional(place, 0), y: v.optional(place, 0), width: size, height: size }, OBJECT),
    groups: v.array(v.looseObject(someOf({ name: text, color, nameWidth: length }), OBJECT), "a list"),
    orders: v.unknown(),
    outline: v.unknown(),
    obstacles: v.unknown(),
    previous: v.unknown(),
    options: v.looseObject({}, OBJECT),
    background: color,
    look: oneOf("columns", "outline", "all-round", "pinout", "numbered"),
    style: v.strictObject(someOf(STYLE_FIELDS), OBJECT),
  }),
});
