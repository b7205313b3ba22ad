// An instance with all that lies round its sites, in the forms that let a placement be made and priced quickly.
import { extentOf } from "../boundary/extent.js";
import { clamp } from "../boundary/ports.js";
import { BoxIndex } from "../geometry/box-index.js";
import { hasPoint, type Rect } from "../geometry/plane.js";
import type { Silhouette } from "../geometry/silhouette.js";
import { rectIn } from "../instance/aspect.js";
import type { IndexedSite, Instance } from "../instance/instance.js";
import { routingsOf } from "../leaders/kinds.js";
import type { Routing } from "../leaders/shape.js";
import { areParallel } from "../problem/plain.js";
import { textSizeOf } from "../problem/text-size.js";
import type { Box } from "../problem/types.js";
import type { ValidProblem } from "../problem/validate.js";
import { addEscapes, headersAlong, type Header } from "./escapes.js";
import type { GroundMap } from "./ground.js";
import { artworkOf, groundOf, takenOn, withoutThinLines } from "./rasters.js";
import { relationsOf, type Relations } from "./relations.js";
import { wayOut, type Room } from "./room.js";

export interface Terrain extends Instance, Room, Relations {
  /**
   * The length of leader that one unit of a price for looks is worth: about an em. Where leaders are short, an em more
   * on each would be a large share of them, so there it is less.
   */
  readonly unit: number;
  /** How many times the frame's height doubles to make its width. */
  readonly wideness: number;
  /** The area within the outline, whether or not the labels follow it. */
  readonly artwork: Silhouette | null;
  readonly ground: GroundMap | null;
  /** The room of a label that would else leave the sheet. It may lie over thin lines of the picture, at their price. */
  readonly lastResort: Room | null;
  readonly sheet: Rect | null;
  /** From 0 to 1: how strongly the sheet holds labels. It is weak where most of them have no place on it anyway. */
  readonly sheetHold: number;
  /** By the index of a site: the panels that it points into, and the others. */
  readonly panels: readonly { readonly own: readonly Rect[]; readonly foreign: readonly Rect[] }[];
  /** The length of a level leader, by the index of a site and that of a side. */
  readonly waysOut: readonly (readonly number[])[];
  /** By the index of a site: the least of those on the sides that are open to it. */
  readonly shortest: readonly number[];
  /** The boxes of the sites that are boxes. */
  readonly controls: BoxIndex;
  /** The usual one first. */
  readonly routings: readonly Routing[];
  readonly headers: readonly Header[];
  /** By the index of a site: how far any leader should pass from it. A pin's pad takes a third of the pitch. */
  readonly pads: Float64Array;
  /** If it is set, all that a label pays for leaving its earlier place, however far it goes. */
  readonly movePrice: number | null;
}

/** It completes the aspects of the instance's sites, so an instance has one terrain. */
export function terrainOf(instance: Instance): Terrain {
  const { problem, sites, sides } = instance;
  const { frame, options } = problem;
  const em = textSizeOf(problem.sites);
  const indexed = (boxes: readonly Box[]): BoxIndex => new BoxIndex(boxes.map((box) => rectIn(frame, box)));
  const [artwork, ground] = [artworkOf(instance, em), groundOf(instance)];
  const [obstacles, page] = [indexed(problem.obstacles), options.page ? rectIn(frame, options.page) : null];
  const roomBeside = (silhouette: Silhouette | null): Room => ({ problem, em, silhouette, obstacles, page });
  const room = roomBeside(
    options.boundary === "outline" && artwork ? (ground ? takenOn(ground, artwork, instance, em) : artwork) : null,
  );
  const waysOut = sites.map((site) => sides.map((side) => wayOut(room, site, side)));
  const shortest = sites.map((site) => Math.min(...site.sides.map((side) => waysOut[site.index][side.index])));
  const usual = shortest.reduce((sum, length) => sum + length, 0) / Math.max(1, sites.length);

  const sheet = options.sheet ? rectIn(frame, options.sheet) : null;
  const hasPlaceOnSheet = ({ index, sides, aspects }: IndexedSite): boolean =>
    sheet !== null &&
    sides.some((side) => {
      const { starts, thickness } = aspects[side.index];
      return starts[0].front + waysOut[index][side.index] + thickness <= extentOf(side, sheet).front;
    });

  const routings = routingsOf(problem);
  const hasHeaders = options.reroute && !room.silhouette && areParallel(options.sides);
  const headers = hasHeaders
    ? headersAlong(
        instance,
        sides.find(({ name }) => name === options.sides[0])!,
      )
    : [];
  const pads = new Float64Array(sites.length);
  for (const header of headers) {
    for (const { inner, outer } of header.pairs) pads[inner.index] = pads[outer.index] = header.pitch / 3;
    // With the opposite side on offer, the inner line has a way out of its own.
    if (options.sides.length === 1 && routings.length > 1) addEscapes(instance, header);
  }
  // The spreads come last, or each terrain would have a shape of its own (see instance/one-shape.ts).
  return {
    unit: clamp(usual / 5.3, em / 3.5, 1.3 * em),
    wideness: Math.log2((frame.width + em) / (frame.height + em)),
    artwork,
    ground,
    panels: sites.map((site) => panelsOf(problem, site)),
    lastResort: ground && sheet && room.silhouette && roomBeside(withoutThinLines(room.silhouette, em)),
    sheet,
    sheetHold: (sites.filter(hasPlaceOnSheet).length / Math.max(1, sites.length)) ** 2,
    waysOut,
    shortest,
    controls: indexed(sites.flatMap(({ given }) => given.within ?? [])),
    routings,
    headers,
    pads,
    movePrice: null,
    ...instance,
    ...room,
    ...relationsOf(instance, em),
  };
}

/** A point belongs to the smallest panel that holds it. A panel round that one, as round an inset, is not foreign. */
function panelsOf({ frame, panels = [] }: ValidProblem, { given }: IndexedSite): Terrain["panels"][number] {
  const bySize = [...panels].sort((a, b) => a.width * a.height - b.width * b.height).map((box) => rectIn(frame, box));
  const holders = [[given.x, given.y], ...(given.alsoAt ?? [])].map(([x, y]) =>
    bySize.filter((panel) => hasPoint(panel, x - frame.x, y - frame.y)),
  );
  const own = holders.flatMap((holding) => holding.slice(0, 1));
  return { own, foreign: own.length > 0 ? bySize.filter((panel) => !holders.flat().includes(panel)) : [] };
}
