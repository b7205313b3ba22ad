// An instance with all that lies round its sites, in the forms that let a placement be made and priced quickly.
import { clamp } from "../boundary/ports.js";
import { BoxIndex } from "../geometry/box-index.js";
import type { Rect } from "../geometry/plane.js";
import { Silhouette } from "../geometry/silhouette.js";
import { pathIn, rectIn } from "../instance/aspect.js";
import type { Instance } from "../instance/instance.js";
import { routingsOf } from "../leaders/kinds.js";
import type { Routing } from "../leaders/shape.js";
import { areParallel } from "../problem/plain.js";
import { textSizeOf } from "../problem/text-size.js";
import type { Box } from "../problem/types.js";
import { addEscapes, headersAlong, type Header } from "./escapes.js";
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
  readonly sheet: Rect | null;
  /** The length of a level leader, by the index of a site and that of a side. */
  readonly waysOut: readonly (readonly number[])[];
  /** The boxes of the sites that are boxes. */
  readonly controls: BoxIndex;
  /** The usual one first. */
  readonly routings: readonly Routing[];
  readonly headers: readonly Header[];
  /** By the index of a site: how far any leader should pass from it. A pin's pad takes a third of the pitch. */
  readonly pads: Float64Array;
}

/** It completes the aspects of the instance's sites, so an instance has one terrain. */
export function terrainOf(instance: Instance): Terrain {
  const { problem, sites, sides } = instance;
  const { frame, outline, options } = problem;
  const em = textSizeOf(problem.sites);
  const indexed = (boxes: readonly Box[]): BoxIndex =>
    new BoxIndex(
      boxes.map((box) => rectIn(frame, box)),
      rectIn(frame, frame),
    );
  const rings = outline.map((ring) => pathIn(frame, ring));
  const artwork = rings.length > 0 ? new Silhouette(rings, em / 6) : null;
  const room: Room = {
    problem,
    em,
    silhouette: options.boundary === "outline" ? artwork : null,
    obstacles: indexed(problem.obstacles),
    page: options.page ? rectIn(frame, options.page) : null,
  };
  const waysOut = sites.map((site) => sides.map((side) => wayOut(room, site, side)));
  const shortest = sites.map((site) => Math.min(...site.sides.map((side) => waysOut[site.index][side.index])));
  const usual = shortest.reduce((sum, length) => sum + length, 0) / Math.max(1, sites.length);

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
  return {
    ...instance,
    ...room,
    ...relationsOf(instance, em),
    unit: clamp(usual / 5.3, em / 3.5, 1.3 * em),
    wideness: Math.log2((frame.width + em) / (frame.height + em)),
    artwork,
    sheet: options.sheet ? rectIn(frame, options.sheet) : null,
    waysOut,
    controls: indexed(sites.flatMap(({ given }) => given.within ?? [])),
    routings,
    headers,
    pads,
  };
}
