// Small figures that mix every rule of labeling round the artwork. The frame is 300 by 200 and text is 12 high.
import fc from "fast-check";
import type { Box, Ground, Options, Point, PreviousLabel, Problem, Side, Site } from "../../src/problem/types.js";
import { groups, orders } from "../support/arbitraries.js";
import { range } from "../support/permutations.js";
import { isUpright, SIDES } from "../support/rules.js";

const [WIDTH, HEIGHT] = [300, 200];

const polygon = (text: string): Point[] => text.split(" ").map((point) => point.split(",").map(Number) as Point);

const OUTLINES = {
  round: [
    range(16).map((i): Point => [150 + 130 * Math.cos((i * Math.PI) / 8), 100 + 90 * Math.sin((i * Math.PI) / 8)]),
  ],
  "with a bay": [polygon("10,10 290,10 290,45 90,45 90,155 290,155 290,190 10,190")],
  "with notches": [polygon("0,200 0,0 40,120 80,0 120,120 160,0 200,120 240,0 300,200")],
  "in pieces": [
    polygon("10,10 90,10 90,70 10,70"),
    polygon("200,120 290,100 250,195"),
    polygon("148,98 152,98 150,102"),
  ],
  "far from most sites": [polygon("130,80 170,80 170,120 130,120")],
  "past the frame": [polygon("-40,100 150,-30 340,100 150,230")],
  absent: [],
};

/** Side by side, and an inset on a drawing. */
const PANELS: Box[][] = [
  [
    { x: 0, y: 0, width: 130, height: 200 },
    { x: 170, y: 0, width: 130, height: 200 },
  ],
  [
    { x: 0, y: 0, width: 300, height: 200 },
    { x: 200, y: 10, width: 90, height: 70 },
  ],
];

/** For a point of the frame: 0 is quiet, 1 is a faint line, and 2 is solid. */
const GROUNDS: Record<string, (x: number, y: number) => number> = {
  blank: () => 0,
  "all detail": () => 2,
  "a disc on a faint grid": (x, y) => (Math.hypot(x - 150, y - 100) < 70 ? 2 : Number(x % 40 === 0 || y % 40 === 0)),
  "thin lines round a block": (x, y) => (x % 60 === 0 || (Math.abs(x - 150) < 50 && Math.abs(y - 100) < 50) ? 2 : 0),
};

function groundOf([x, y]: Point, paint: (x: number, y: number) => number): Ground {
  const [cell, columns] = [4, WIDTH / 4];
  const cells = range((columns * HEIGHT) / cell).map((at) =>
    paint((at % columns) * cell, Math.floor(at / columns) * cell),
  );
  const box = { x, y, width: WIDTH, height: HEIGHT };
  return { box, columns, detail: cells.map((value) => (value > 0 ? 255 : 0)), solid: cells.map((value) => value >> 1) };
}

/** What a figure may use. Each that is allowed appears in some of the figures. */
const FEATURES = [
  "outline",
  "obstacles",
  "starts",
  "pins",
  "points",
  "rules",
  "candidates",
  "page",
  "previous",
  "spans",
  "parts",
  "panels",
  "ground",
  "sequences",
] as const;
type Feature = (typeof FEATURES)[number];

export interface Family {
  maxSites?: number;
  /** These appear in no figure. */
  without?: readonly Feature[];
  /** These appear in every figure. */
  always?: readonly Feature[];
  /** Fixed options. All others vary. */
  options?: Options;
}

interface Recipe {
  features: Feature[];
  ids: string[];
  sides: Side[];
  corner: Point;
  grain: number;
}

export function figures({ maxSites = 8, without = [], always = [], options = {} }: Family = {}): fc.Arbitrary<Problem> {
  const recipes = fc.record({
    features: fc.subarray(FEATURES.filter((feature) => !without.includes(feature))).map((some) => [...some, ...always]),
    ids: between(1, maxSites).map((count) => range(count).map((i) => `s${i}`)),
    sides: options.sides ? fc.constant([...options.sides]) : fc.shuffledSubarray([...SIDES], { minLength: 1 }),
    corner: fc.constantFrom<Point>([0, 0], [0, 0], [-130, 47], [1000.25, -7.625]),
    grain: fc.constantFrom(1, 1, 0.125),
  });
  return fc.noBias(recipes.chain((recipe) => figureOf(recipe, options)));
}

function figureOf(recipe: Recipe, fixed: Options): fc.Arbitrary<Problem> {
  const { ids, corner, features } = recipe;
  const using = <Value>(feature: Feature, values: fc.Arbitrary<Value>): fc.Arbitrary<Value | undefined> =>
    features.includes(feature) ? values : fc.constant(undefined);
  const shifted = (rings: Point[][]): Point[][] =>
    rings.map((ring) => ring.map(([x, y]) => [x + corner[0], y + corner[1]]));
  const parts = fc.record({
    frame: fc.constant({ x: corner[0], y: corner[1], width: WIDTH, height: HEIGHT }),
    sites: fc.tuple(...ids.map((id) => siteOf(recipe, id))),
    groups: using("rules", groups(ids, [12, 20.5])),
    orders: using("rules", orders(ids)),
    outline: using("outline", fc.constantFrom(...Object.values(OUTLINES)).map(shifted)),
    obstacles: using("obstacles", fc.array(boxes(recipe, 60), { minLength: 1, maxLength: 6 })),
    covered: using("obstacles", fc.subarray(range(ids.length), { maxLength: Math.min(2, ids.length) })),
    previous: using(
      "previous",
      fc.subarray([...ids, "gone"]).chain((some) => fc.tuple(...some.map((id) => previousOf(recipe, id)))),
    ),
    panels: using(
      "panels",
      fc
        .constantFrom(...PANELS)
        .map((panels) => panels.map((box) => ({ ...box, x: box.x + corner[0], y: box.y + corner[1] }))),
    ),
    ground: using(
      "ground",
      fc.constantFrom(...Object.values(GROUNDS)).map((paint) => groundOf(corner, paint)),
    ),
    preferredOrders: using("sequences", fc.array(fc.shuffledSubarray(ids), { minLength: 1, maxLength: 2 })),
    options: optionsOf(recipe).map((options) => ({ ...options, ...fixed })),
  });
  return parts.map(({ covered = [], obstacles, ...problem }) => {
    const over = covered
      .map((i) => problem.sites[i])
      .map(({ x, y, within }) => within ?? { x: x - 9, y: y - 6, width: 30, height: 12 });
    // As a file would hold it: with nothing undefined, and no object shared.
    return JSON.parse(JSON.stringify({ ...problem, obstacles: obstacles && [...obstacles, ...over] }));
  });
}

function between(least: number, most: number, grain = 1): fc.Arbitrary<number> {
  return fc.nat(Math.floor((most - least) / grain)).map((steps) => least + steps * grain);
}

function sometimes<Value>(oneIn: number, values: fc.Arbitrary<Value>): fc.Arbitrary<Value | undefined> {
  return fc.oneof({ weight: oneIn - 1, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: values });
}

/** Points up to `beyond` outside the frame. Many share a line, or lie on the frame's edge. */
function points({ corner, grain }: Recipe, beyond = 0): fc.Arbitrary<Point> {
  const coordinate = (start: number, extent: number): fc.Arbitrary<number> =>
    fc
      .tuple(between(-beyond, extent + beyond, grain), sometimes(4, fc.constantFrom(0, 60, 60, 62, extent)))
      .map(([free, tied]) => start + (tied ?? free));
  return fc.tuple(coordinate(corner[0], WIDTH), coordinate(corner[1], HEIGHT));
}

function boxes(recipe: Recipe, beyond: number): fc.Arbitrary<Box> {
  const sizes = [between(4, 70, recipe.grain), between(4, 40, recipe.grain)] as const;
  return fc.tuple(points(recipe, beyond), ...sizes).map(([[x, y], width, height]) => ({ x, y, width, height }));
}

function siteOf(recipe: Recipe, id: string): fc.Arbitrary<Site> {
  const { features, sides, grain } = recipe;
  const rarely = <Value>(
    feature: Feature,
    oneIn: number,
    values: fc.Arbitrary<Value>,
  ): fc.Arbitrary<Value | undefined> =>
    features.includes(feature) ? sometimes(oneIn, values) : fc.constant(undefined);
  const some = fc.array(points(recipe), { minLength: 1, maxLength: 2 });
  const parts = fc.record({
    point: points(recipe),
    label: fc.record({
      width: between(12, 70, grain),
      height: fc.constantFrom(12, 12, 12, 26, 13.5),
      portY: rarely("starts", 4, fc.constant(6)),
    }),
    start: rarely("starts", 2, fc.oneof(fc.record({ orAt: some }), fc.record({ reach: between(2, 20, grain) }))),
    alsoAt: rarely("starts", 5, some),
    spanTo: rarely("spans", 3, points(recipe)),
    pin: rarely("pins", 3, fc.record({ side: fc.constantFrom(...sides), at: sometimes(2, points(recipe)) })),
    onPart: rarely("parts", 4, fc.tuple(between(-20, 20, grain), between(-12, 12, grain))),
    dragged: rarely(
      "points",
      4,
      fc.record({ side: fc.constantFrom(...SIDES), to: points(recipe, 60), via: sometimes(3, points(recipe)) }),
    ),
  });
  return parts.map(({ point: [x, y], label, start, alsoAt, spanTo, pin, onPart, dragged }): Site => {
    if (onPart) return { id, x, y, label, onPart: [x + onPart[0], y + onPart[1]] };
    const { orAt, reach } = { orAt: undefined, reach: undefined, ...start };
    const within = reach && { x: x - reach, y: y - reach / 2, width: 2 * reach, height: reach };
    const site = { id, x, y, label, ...(spanTo ? { spanTo } : { orAt, within: within || undefined, alsoAt }) };
    if (!dragged) return { ...site, side: pin?.side, port: pin?.at?.[isUpright(pin.side) ? 1 : 0] };
    return {
      ...site,
      side: dragged.side,
      portAt: dragged.to,
      route: dragged.via && !spanTo ? [[x, y], dragged.via, dragged.to] : undefined,
    };
  });
}

function previousOf(recipe: Recipe, id: string): fc.Arbitrary<PreviousLabel> {
  return fc.record({
    id: fc.constant(id),
    side: fc.constantFrom(...SIDES),
    leader: fc.tuple(points(recipe), points(recipe, 40)),
  });
}

function optionsOf({ features, sides, corner: [x, y] }: Recipe): fc.Arbitrary<Options> {
  const ports = (side: Side, step: number): number[] =>
    range(Math.floor((isUpright(side) ? HEIGHT : WIDTH) / step) + 1).map((i) => (isUpright(side) ? y : x) + i * step);
  const candidates = fc
    .tuple(fc.subarray(sides, { minLength: 1 }), fc.constantFrom(10, 17.5, 40))
    .map(([some, step]) => Object.fromEntries(some.map((side) => [side, ports(side, step)])));
  // From a page that is the frame itself to one with room for any label.
  const room = fc.constantFrom(0, 30, 60, 90, 120, 200);
  const page = fc.tuple(room, room, room, room).map(([left, top, right, bottom]) => ({
    x: x - left,
    y: y - top,
    width: left + WIDTH + right,
    height: top + HEIGHT + bottom,
  }));
  return fc.record({
    sides: fc.constant(sides),
    leader: fc.constantFrom("auto", "elbow", "straight", "angled", "curved", "wavy"),
    boundary: fc.constant(features.includes("outline") ? "outline" : "frame"),
    objective: fc.constantFrom("length", "length", "bends"),
    rows: fc.constantFrom(1, 1, 2, 3),
    rotate: fc.constantFrom(false, false, true),
    strict: fc.constantFrom(false, false, false, true),
    breakPrice: fc.constantFrom(undefined, undefined, 0, 150),
    ordersAcrossSides: fc.constantFrom("free", "break"),
    gap: fc.constantFrom(2, 0, 6.5),
    clearance: fc.constantFrom(3, 3, 0, 8),
    margin: fc.constantFrom(16, 16, 4, 0, 20.5),
    overhang: fc.constantFrom<Options["overhang"]>("auto", "auto", "auto", 0, 25),
    candidates: features.includes("candidates") ? candidates : fc.constant(undefined),
    sheet: features.includes("ground") ? sometimes(2, page) : fc.constant(undefined),
    page: features.includes("page") ? page : fc.constant(undefined),
  });
}
