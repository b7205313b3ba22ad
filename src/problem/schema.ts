// The shape of a problem. Each message finishes the sentence "<field>: must be …".
import * as v from "valibot";
import { LIMITS } from "./limits.js";
import type { Point, Problem } from "./types.js";

function numberFrom(least: number, most: number, message: string): v.GenericSchema<number> {
  return v.custom<number>((value) => typeof value === "number" && value >= least && value <= most, message);
}

function listOf<Item>(item: v.GenericSchema<Item>, most: number, least = 0): v.GenericSchema<Item[]> {
  // The length comes first, so that a huge list is refused without being read.
  const short = v.custom<Item[]>(
    (value) => Array.isArray(value) && value.length >= least && value.length <= most,
    `a list of ${least > 0 ? `${least} to` : "at most"} ${most}`,
  );
  return v.pipe(short, v.array(item));
}

function oneOf<const Word extends string>(...words: Word[]): v.GenericSchema<Word> {
  return v.picklist(words, `one of ${words.map((word) => `"${word}"`).join(", ")}`);
}

const OBJECT = "an object";
const text = v.string("text");
const flag = v.optional(v.boolean("true or false"));
const side = oneOf("left", "right", "top", "bottom");
const coordinate = numberFrom(-LIMITS.coordinate, LIMITS.coordinate, `a number within ±${LIMITS.coordinate}`);
const size = numberFrom(Number.MIN_VALUE, LIMITS.length, `a positive number up to ${LIMITS.length}`);
const distance = numberFrom(0, LIMITS.length, `a number from 0 to ${LIMITS.length}`);
const ids = v.array(text, "a list of ids");

const isCoordinate = (value: unknown): boolean => typeof value === "number" && Math.abs(value) <= LIMITS.coordinate;
const point = v.custom<Point>(
  (value) => Array.isArray(value) && value.length === 2 && isCoordinate(value[0]) && isCoordinate(value[1]),
  `a pair of numbers within ±${LIMITS.coordinate}`,
);
const morePoints = v.optional(listOf(point, LIMITS.morePoints));
const box = v.object({ x: coordinate, y: coordinate, width: distance, height: distance }, OBJECT);
const area = v.object({ x: coordinate, y: coordinate, width: size, height: size }, OBJECT);

const site = v.object(
  {
    id: text,
    x: coordinate,
    y: coordinate,
    label: v.object({ text: v.optional(text), width: size, height: size, portY: v.optional(distance) }, OBJECT),
    side: v.optional(side),
    port: v.optional(coordinate),
    portAt: v.optional(point),
    route: v.optional(listOf(point, LIMITS.leaderPoints, 2)),
    within: v.optional(box),
    orAt: morePoints,
    alsoAt: morePoints,
    spanTo: v.optional(point),
    onPart: v.optional(point),
  },
  OBJECT,
);

const group = v.object(
  {
    name: v.optional(text),
    sites: ids,
    required: flag,
    heading: v.optional(distance),
    headingWidth: v.optional(distance),
    bracket: v.optional(v.object({ width: distance, height: distance }, OBJECT)),
  },
  OBJECT,
);

const pair = v.custom<[string, string]>(
  (value) => Array.isArray(value) && value.length === 2 && typeof value[0] === "string" && typeof value[1] === "string",
  "a pair of ids",
);
const steps = v.array(v.union([text, ids], "an id or a list of ids"), "a list");
const sequence = v.object({ name: v.optional(text), sequence: steps, required: flag }, "a pair of ids or a sequence");
const order = v.lazy((value) => (Array.isArray(value) ? pair : sequence));

const ports = v.optional(listOf(coordinate, LIMITS.candidates));
const options = v.strictObject(
  {
    sides: v.optional(v.array(side, "a list of sides")),
    objective: v.optional(oneOf("length", "bends")),
    leader: v.optional(oneOf("auto", "elbow", "straight", "angled", "curved", "wavy")),
    strict: flag,
    gap: v.optional(distance),
    clearance: v.optional(distance),
    margin: v.optional(distance),
    overhang: v.optional(v.union([v.literal("auto"), distance], `"auto" or a number from 0 to ${LIMITS.length}`)),
    candidates: v.optional(v.strictObject({ left: ports, right: ports, top: ports, bottom: ports }, OBJECT)),
    boundary: v.optional(oneOf("frame", "outline")),
    rows: v.optional(
      v.custom<number>(
        (rows) => Number.isInteger(rows) && Number(rows) >= 1 && Number(rows) <= LIMITS.rows,
        `a whole number from 1 to ${LIMITS.rows}`,
      ),
    ),
    rotate: flag,
    breakPrice: v.optional(distance),
    ordersAcrossSides: v.optional(oneOf("free", "break")),
    nearSides: flag,
    page: v.optional(area),
    sheet: v.optional(area),
    pageName: v.optional(text),
    reroute: flag,
    berth: v.optional(distance),
    exhaustive: flag,
  },
  OBJECT,
);

const cells = v.custom<ArrayLike<number>>(
  (value) => (Array.isArray(value) || ArrayBuffer.isView(value)) && (value as unknown[]).length <= LIMITS.groundCells,
  `a list of at most ${LIMITS.groundCells} numbers`,
);
const columns = v.custom<number>((value) => Number.isInteger(value) && Number(value) > 0, "a whole number above 0");

export const PROBLEM: v.GenericSchema<Problem> = v.object(
  {
    frame: area,
    sites: listOf(site, LIMITS.sites),
    groups: v.optional(listOf(group, LIMITS.groups)),
    orders: v.optional(listOf(order, LIMITS.orders)),
    outline: v.optional(listOf(listOf(point, LIMITS.outlinePoints, 3), LIMITS.rings)),
    ground: v.optional(v.object({ box: area, columns, detail: cells, solid: cells }, OBJECT)),
    panels: v.optional(listOf(box, LIMITS.panels)),
    preferredOrders: v.optional(listOf(ids, LIMITS.groups)),
    obstacles: v.optional(listOf(box, LIMITS.obstacles)),
    previous: v.optional(
      listOf(
        v.object(
          {
            id: text,
            side,
            leader: listOf(point, LIMITS.leaderPoints, 1),
            moreLeaders: v.optional(listOf(listOf(point, LIMITS.leaderPoints), LIMITS.morePoints)),
            on: v.optional(v.literal("part", '"part"')),
          },
          OBJECT,
        ),
        LIMITS.previous,
      ),
    ),
    options: v.optional(options),
  },
  OBJECT,
);
