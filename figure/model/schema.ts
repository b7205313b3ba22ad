// The one schema of the settings, for a document's record and for a problem file. A new setting is added here.
// Each message finishes the sentence "<field>: must be …".
import * as v from "valibot";
import { SIDES } from "../../src/problem/sides.js";
import type { Point } from "../../src/problem/types.js";
import type { Run } from "../text/runs.js";
import { HIGHEST, NUMERALS, type Sequence } from "./numbers.js";
import type { Arrangement, Color, GroupSetting, OrderSetting, Pin, Settings, Shown, Sides, Style } from "./settings.js";
import type { Legend, Typography } from "./settings.js";
import type { Wording } from "./wording.js";

/** A schema drops the fields that it does not name, so the compiler checks that each field has one. */
export type Fields<Type> = { [Name in keyof Type]-?: v.GenericSchema<unknown, Type[Name]> };

export function oneOf<const Word extends string>(...words: Word[]): v.GenericSchema<Word> {
  return v.picklist(words, `one of ${words.map((word) => `"${word}"`).join(", ")}`);
}

export function listOf<Item>(item: v.GenericSchema<unknown, Item>): v.GenericSchema<unknown, Item[]> {
  return v.array(item, "a list");
}

export function objectOf<Type>(fields: Fields<Type>): v.GenericSchema<unknown, Type> {
  return v.object(fields, "an object") as unknown as v.GenericSchema<unknown, Type>;
}

/** An object that may leave out any of these fields. */
export function partOf<Type>(fields: Fields<Type>): v.GenericSchema<unknown, Partial<Type>> {
  return v.partial(v.object(fields, "an object")) as v.GenericSchema<unknown, Partial<Type>>;
}

export const text = v.string("text");
export const flag = v.boolean("true or false");
export const place = v.pipe(v.number("a number"), v.finite("finite"));
export const length = v.pipe(place, v.minValue(0, "0 or more"));
export const point: v.GenericSchema<Point> = v.tuple([place, place], "a point");
export const side = oneOf(...SIDES);
const look = oneOf("columns", "outline", "all-round", "pinout", "numbered");

const runs = listOf(
  objectOf<Run>({ text, bold: v.optional(flag), italic: v.optional(flag), script: v.optional(oneOf("sub", "sup")) }),
);

export const WORDING_FIELDS = {
  text,
  runs: v.optional(runs),
  detail: v.optional(runs),
  number: v.optional(text),
  fields: v.optional(listOf(v.tuple([text, text], "a column's name and a value"))),
} satisfies Fields<Wording>;

function count(least: number): v.GenericSchema<number> {
  const range = `a whole number from ${least} to ${HIGHEST}`;
  return v.pipe(place, v.integer(range), v.minValue(least, range), v.maxValue(HIGHEST, range));
}

const typeSize = v.pipe(place, v.gtValue(0, "above 0"));

const legendPlace = v.union(
  [oneOf("auto", "below", "right", "none"), point],
  '"auto", "below", "right", "none" or a point',
);

/** A record holds `#rrggbb`, and a file any CSS colour. */
type ColorSchema = v.GenericSchema<unknown, Color>;

export const ARRANGEMENT_FIELDS: Fields<Arrangement> = {
  sides: v.custom<Sides>(
    (sides) => typeof sides === "string" && sides.split("-").every((each) => v.is(side, each)),
    'sides joined by hyphens, such as "left-right"',
  ),
  objective: oneOf("length", "bends"),
  positions: oneOf("sliding", "even"),
  leader: oneOf("auto", "elbow", "straight", "angled", "curved", "wavy"),
  strict: flag,
  gap: v.nullable(length),
  margin: v.nullable(length),
  overhang: v.nullable(length),
  boundary: v.optional(oneOf("frame", "outline")),
  rows: v.optional(v.pipe(length, v.integer("a whole number"))),
  rotate: v.optional(flag),
  breakPrice: v.optional(length),
  keepClearOf: v.optional(listOf(text)),
  onArtboard: v.optional(flag),
};

export function styleFields(color: ColorSchema): Fields<Style> {
  return {
    type: v.optional(partOf({ family: text, size: v.pipe(place, v.minValue(1, "1 or more")), color })),
    weight: v.nullable(length),
    color: v.nullable(color),
    dash: oneOf("solid", "dashed", "dotted"),
    cornerRadius: v.nullable(length),
    tip: oneOf("auto", "dot", "arrow", "none"),
    air: v.nullable(length),
    halo: flag,
    plainLeaders: v.optional(flag),
    fine: v.optional(flag),
    colorByGroup: flag,
    groupMarks: oneOf("none", "headings", "brackets"),
    wrapWidth: v.nullable(length),
    detail: v.optional(partOf<Typography>({ family: text, style: text, size: typeSize, lineHeight: typeSize, color })),
    numbered: flag,
    numbering: v.optional(objectOf<Sequence>({ numerals: oneOf(...NUMERALS), start: count(0), step: count(1) })),
    legend: v.optional(objectOf<Legend>({ place: legendPlace, columns: v.optional(listOf(text)) })),
    connectors: flag,
    spans: v.optional(oneOf("bracket", "brace")),
    balloons: v.optional(flag),
    blanks: v.optional(flag),
    onParts: v.optional(flag),
    dotSize: v.optional(length),
    flushHeadings: v.optional(flag),
    labelLike: v.optional(text),
    leaderLike: v.optional(text),
  };
}

const rule = { id: text, enabled: flag, required: flag };
const step = v.union([v.object({ label: text }), v.object({ group: text })], 'an object with "label" or "group"');

export function settingsFields(color: ColorSchema): Fields<Omit<Settings, "stated">> {
  return {
    groups: listOf(objectOf<GroupSetting>({ ...rule, name: text, members: listOf(text), color: v.optional(color) })),
    orders: listOf(
      objectOf<OrderSetting>({ ...rule, name: v.optional(text), steps: listOf(step), withinSides: v.optional(flag) }),
    ),
    pins: listOf(
      objectOf<Pin>({
        label: text,
        side,
        port: v.nullable(place),
        at: v.optional(point),
        route: v.optional(listOf(point)),
        onPart: v.optional(point),
      }),
    ),
    shown: v.optional(listOf(objectOf<Shown>({ label: text, as: oneOf("leader", "part", "span") }))),
    colors: v.optional(listOf(v.object({ label: text, color }, "an object"))),
    arrangement: objectOf<Arrangement>(ARRANGEMENT_FIELDS),
    style: objectOf<Style>(styleFields(color)),
    look: v.optional(look),
    moreRows: v.optional(listOf(v.object(WORDING_FIELDS, "an object"))),
    waiting: v.optional(listOf(v.object({ key: text, ...WORDING_FIELDS }, "an object"))),
  };
}
