import type { Pin } from "../model/settings.js";
import type { Side, Site } from "../../src/problem/types.js";
import { lengthOn } from "../geometry.js";
import { type Demand, headingsOf } from "./room.js";

/** The sites with their pins. A pin to a side that is not on offer rests until it is again. */
export function pinSites(sites: readonly Site[], pins: readonly Pin[], sides: readonly Side[]): Site[] {
  const pinOf = new Map(pins.filter((pin) => sides.includes(pin.side)).map((pin) => [pin.label, pin]));
  return sites.map((site) => {
    const pin = pinOf.get(site.id);
    if (pin === undefined) return site;
    return { ...site, side: pin.side, ...(pin.port !== null && { port: pin.port }) };
  });
}

/**
 * Moves each pin to the nearest port that exists and is clear of the pins before it. So a label can be dropped
 * anywhere, and a text can grow, without leaving the figure with no layout.
 */
export function settlePins(demand: Demand, pins: readonly Pin[], candidates: readonly number[] | undefined): Site[] {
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
        const reach = (lengthOn(side, other.label) + lengthOn(side, site.label)) / 2 + gap;
        return {
          start: other.port - reach - headingsOf(other, demand),
          end: other.port + reach + headingsOf(site, demand),
        };
      });
    const beside = taken.flatMap(({ start, end }) => [Math.floor(start), Math.ceil(end)]);
    const ports = [...(candidates ?? [Math.round(wish), ...beside])];
    ports.sort((a, b) => Math.abs(a - wish) - Math.abs(b - wish));
    const free = ports.find((port) => taken.every(({ start, end }) => port <= start || port >= end));
    settled.set(label, { ...site, port: free ?? ports[0] });
  }
  return sites.map((site) => settled.get(site.id) ?? site);
}
