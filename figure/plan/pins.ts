import { isUpright } from "../../src/problem/sides.js";
import type { Options, Point, Side, Site } from "../../src/problem/types.js";
import { positionAlong, distance, grow, contains, outwardOf, pointAt, squareAround } from "../geometry.js";
import type { Term } from "../model/figure.js";
import type { Pin } from "../model/settings.js";
import { airOn } from "./metrics.js";
import { type Demand, headingsOf, lengthTaken } from "./room.js";
import type { Setup } from "./setup.js";

/** A leader that the user bent is kept for as long as it starts on its anchor. */
function standsOn({ anchor }: Term, [start]: readonly Point[], em: number): boolean {
  return contains(grow(anchor.box, em / 2), squareAround(start, 0));
}

/** The pins, less the bent leaders whose anchors have moved away. */
export function standingPins({ figure, metrics }: Setup, pins: readonly Pin[]): Pin[] {
  return pins.map(({ route, ...pin }) => {
    const term = route && pin.at && route.length > 1 ? figure.terms.find(({ key }) => key === pin.label) : undefined;
    return route && term && standsOn(term, route, metrics.em) ? { ...pin, route } : pin;
  });
}

/** The port that has a site's callout drawn at `at`. */
export function portFor(setup: Setup, { label }: Site, side: Side, at: Point): Point {
  const { height, portY = height / 2 } = label;
  const along = positionAlong(side, at) + (isUpright(side) ? portY - height / 2 : 0);
  return pointAt(side, along, outwardOf(side, at) - airOn(setup, side));
}

/** The site with that port, and with the leader that the user bent. */
function holdAt(setup: Setup, site: Site, { side, route }: Pin, at: Point): Site {
  const portAt = portFor(setup, site, side, at);
  if (route === undefined || site.spanTo) return { ...site, side, portAt };
  // As drawn, a leader may stop short of its anchor and of its port. The solver's reaches both.
  const { within, orAt, ...rest } = site;
  const start: Point = within || orAt ? route[0] : [site.x, site.y];
  const bends = route.filter((point) => distance(point, start) > 0.5 && distance(point, portAt) > 0.5);
  return { ...rest, x: start[0], y: start[1], side, portAt, route: [start, ...bends, portAt] };
}

/** The sites with their pins. A pin to a side that is not on offer rests until it is again, but a very spot holds. */
export function pinSites(setup: Setup, sites: readonly Site[], pins: readonly Pin[]): Site[] {
  const pinOf = new Map(pins.filter((pin) => pin.at ?? setup.sides.includes(pin.side)).map((pin) => [pin.label, pin]));
  return sites.map((site) => {
    const pin = pinOf.get(site.id);
    if (pin === undefined || site.onPart) return site;
    return pin.at
      ? holdAt(setup, site, pin, pin.at)
      : { ...site, side: pin.side, ...(pin.port !== null && { port: pin.port }) };
  });
}

/**
 * Moves each pin to the nearest port that exists and is clear of the pins before it. So a label can be dropped
 * anywhere, and a text can grow, without leaving the figure with no layout.
 */
export function settlePins(demand: Demand, pins: readonly Pin[], candidates: Options["candidates"]): Site[] {
  const { sites, gap } = demand;
  const siteOf = new Map(sites.map((site) => [site.id, site]));
  const settled = new Map<string, Site & { port: number }>();
  for (const { label } of pins) {
    const site = siteOf.get(label);
    if (site?.side === undefined || site.port === undefined || settled.has(label)) continue;
    const { side, port: wish } = site;
    // Each earlier pin rules out an open span of ports. The later of two labels may have headings before it.
    const taken = [...settled.values()]
      .filter((other) => other.side === side)
      .map((other) => {
        const reach = (lengthTaken(demand, side, other) + lengthTaken(demand, side, site)) / 2 + gap;
        return {
          start: other.port - reach - headingsOf(other, demand),
          end: other.port + reach + headingsOf(site, demand),
        };
      });
    const beside = taken.flatMap(({ start, end }) => [Math.floor(start), Math.ceil(end)]);
    const ports = [...(candidates?.[side] ?? [Math.round(wish), ...beside])];
    ports.sort((a, b) => Math.abs(a - wish) - Math.abs(b - wish));
    const free = ports.find((port) => taken.every(({ start, end }) => port <= start || port >= end));
    settled.set(label, { ...site, port: free ?? ports[0] });
  }
  return sites.map((site) => settled.get(site.id) ?? site);
}
