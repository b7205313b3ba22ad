// Problems small enough for brute force, and dense with the coincidences that general position would rule out.
// Fractions are multiples of 1/8, so that sums are exact and no verdict hangs on a rounding error.
import fc from "fast-check";
import type { Box, Group, Options, Order, Problem, Side, Site } from "../../src/problem/types.js";
import { range } from "./permutations.js";

export const ONE_SIDE: readonly Side[][] = [["right"], ["left"], ["top"], ["bottom"]];
export const TWO_SIDES: readonly Side[][] = [
  ["left", "right"],
  ["top", "bottom"],
  ["right", "left"],
];

export interface Family {
  /** Default 1 and 5. The frame grows with the sites. */
  minSites?: number;
  maxSites?: number;
  /** Default: every side and both pairs. */
  sides?: readonly Side[][];
  /** Default: either. */
  ports?: "sliding" | "candidates";
  /** Each of these appears in some of the problems, unless it is false. */
  pins?: boolean;
  constraints?: boolean;
  headings?: boolean;
  /** Fixed options. By default leaders are elbows, the overhang is a number, and all else varies. */
  options?: Options;
}

/** A problem as seen from its side: x runs across and y along, from the frame's corner. */
interface Recipe {
  sides: Side[];
  count: number;
  length: number;
  depth: number;
  corner: [number, number];
  /** The step of coordinates and sizes. */
  grain: number;
  /** The share of coordinates that come from three fixed values, in quarters. */
  ties: number;
  sliding: boolean;
}

export function problems(family: Family = {}): fc.Arbitrary<Problem> {
  return recipes(family).chain((recipe) =>
    candidateLists(recipe).chain((candidates) => {
      const ids = range(recipe.count).map((i) => `s${i}`);
      const constrained = family.constraints !== false && ids.length > 0;
      return fc.record(
        {
          frame: fc.constant(frameOf(recipe)),
          sites: sites(recipe, ids, candidates, family.pins !== false),
          groups: constrained ? groups(ids, family.headings === false ? [] : [2, 3.5]) : fc.constant([]),
          orders: constrained ? orders(ids) : fc.constant([]),
          options: options(recipe).map((drawn) => ({ ...drawn, ...(candidates && { candidates }), ...family.options })),
        },
        { noNullPrototype: true },
      );
    }),
  );
}

function recipes({ minSites = 1, maxSites = 5, sides, ports }: Family): fc.Arbitrary<Recipe> {
  const count = fc.integer({ min: minSites, max: maxSites });
  return fc
    .record({
      sides: fc.constantFrom(...(sides ?? [...ONE_SIDE, ...TWO_SIDES])),
      // The larger of two draws, since more sites make more trouble.
      count: fc.tuple(count, count).map((counts) => Math.max(...counts)),
      roomEach: fc.integer({ min: 4, max: 8 }),
      depth: fc.constantFrom(20, 8, 40),
      corner: fc.constantFrom<[number, number]>([0, 0], [-30, 17], [1000.25, -7.625]),
      grain: fc.constantFrom(1, 1, 0.5, 0.125),
      ties: fc.constantFrom(0, 0, 1, 3),
      sliding: ports ? fc.constant(ports === "sliding") : fc.constantFrom(true, true, false),
    })
    .map(({ roomEach, ...recipe }) => {
      const length = 6 + Math.ceil((roomEach * recipe.count) / Math.sqrt(recipe.sides.length));
      return { ...recipe, length: recipe.grain === 0.125 ? length + 0.375 : length };
    });
}

function isFlat({ sides }: Recipe): boolean {
  return sides[0] === "top" || sides[0] === "bottom";
}

function frameOf(recipe: Recipe): Box {
  const [width, height] = isFlat(recipe) ? [recipe.length, recipe.depth] : [recipe.depth, recipe.length];
  return { x: recipe.corner[0], y: recipe.corner[1], width, height };
}

function steps(from: number, to: number, grain: number): fc.Arbitrary<number> {
  return fc.noBias(fc.nat(Math.floor((to - from) / grain))).map((step) => from + step * grain);
}

function portsAlong(recipe: Recipe): fc.Arbitrary<number> {
  const start = recipe.corner[isFlat(recipe) ? 0 : 1];
  return steps(start - 2, start + recipe.length + 2, recipe.grain);
}

function candidateLists(recipe: Recipe): fc.Arbitrary<Options["candidates"]> {
  if (recipe.sliding) return fc.constant(undefined);
  const list = fc.array(portsAlong(recipe), { minLength: 2 * recipe.count + 1, maxLength: 4 * recipe.count + 2 });
  return fc.tuple(list, list).map((lists) => Object.fromEntries(recipe.sides.map((side, i) => [side, lists[i]])));
}

function sites(recipe: Recipe, ids: string[], candidates: Options["candidates"], pins: boolean): fc.Arbitrary<Site[]> {
  const coordinate = (extent: number): fc.Arbitrary<number> =>
    fc.oneof(
      { weight: 4 - recipe.ties, arbitrary: steps(0, extent, recipe.grain) },
      { weight: recipe.ties, arbitrary: fc.constantFrom(extent >> 1, (extent >> 1) + 1, extent) },
    );
  const pin = fc.constantFrom(...recipe.sides).chain((side) => {
    const listed = candidates?.[side];
    const port = listed ? fc.constantFrom(...listed) : portsAlong(recipe);
    return fc.oneof(
      fc.constant({ side }),
      port.map((port) => (recipe.sides.length > 1 ? { side, port } : { port })),
    );
  });
  const { x, y, width, height } = frameOf(recipe);
  const site = fc.record({
    x: coordinate(width),
    y: coordinate(height),
    size: steps(1, 6, recipe.grain),
    pin: fc.oneof({ weight: 2, arbitrary: fc.constant({}) }, { weight: 1, arbitrary: pin }),
  });
  const all = fc.array(site, { minLength: ids.length, maxLength: ids.length });
  return fc.tuple(all, fc.boolean(), fc.constantFrom(false, false, false, pins)).map(([drawn, mixed, pinned]) =>
    drawn.map((site, i) => {
      const size = mixed ? site.size : drawn[0].size;
      const label = isFlat(recipe) ? { width: size, height: 9 } : { width: 9, height: size };
      return { id: ids[i], x: x + site.x, y: y + site.y, label, ...(pinned && site.pin) };
    }),
  );
}

export function groups(ids: string[], headings: readonly number[]): fc.Arbitrary<Group[]> {
  const members = fc.oneof(
    {
      weight: 4,
      arbitrary: fc.shuffledSubarray(ids, { minLength: Math.min(2, ids.length), maxLength: Math.min(4, ids.length) }),
    },
    { weight: 1, arbitrary: fc.array(fc.constantFrom(...ids), { maxLength: ids.length + 1 }) },
  );
  const extras = fc.constantFrom({}, {}, {}, { required: true });
  const heading =
    headings.length > 0
      ? fc.constantFrom({}, {}, {}, {}, ...headings.map((heading) => ({ heading })))
      : fc.constant({});
  const group = fc
    .tuple(members, extras, heading)
    .map(([sites, extras, heading]) => ({ sites, ...extras, ...heading }));
  return fc.array(group, { maxLength: 3 });
}

export function orders(ids: string[]): fc.Arbitrary<Order[]> {
  const id = fc.constantFrom(...ids);
  const step = fc.oneof(id, id, fc.array(id, { minLength: 1, maxLength: 2 }));
  const sequence = fc.record(
    { sequence: fc.array(step, { minLength: 2, maxLength: 3 }), required: fc.boolean() },
    { noNullPrototype: true },
  );
  return fc.array(fc.oneof(fc.tuple(id, id), fc.tuple(id, id), sequence), { maxLength: 3 });
}

function options({ sides }: Recipe): fc.Arbitrary<Options> {
  return fc.record({
    sides: fc.constant(sides),
    leader: fc.constant("elbow"),
    objective: fc.constantFrom("length", "length", "bends"),
    strict: fc.boolean(),
    gap: fc.constantFrom(0, 1, 2, 0.5),
    clearance: fc.constantFrom(1, 1, 2, 3, 0.5, 1.5, 6),
    margin: fc.constantFrom(4, 0, 1.5),
    overhang: fc.constantFrom(0, 3, 6, 2.5),
  });
}
