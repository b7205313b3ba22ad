// Labels in turn on one side: the room for their headings, and how tidy they look.
import { alongOf, rectOf } from "../boundary/extent.js";
import type { Placement } from "../candidates/placement.js";
import { clearOffset, isOnPage, isWithinOverhang } from "../candidates/room.js";
import type { Terrain } from "../candidates/terrain.js";
import { headingRoom } from "../instance/instance.js";
import { EPSILON } from "../problem/limits.js";
import { offSheetCost } from "./own.js";
import { AIR, PRICE, RATE, shortfall } from "./prices.js";
import { noted, type Terms } from "./terms.js";

/** Whether a label lacks the room for its headings, or shares its port with the one before, which leaves no order. */
export function isCramped(terrain: Terrain, before: Placement | null, placement: Placement): boolean {
  const { site, side, from, to, offset, front } = placement;
  if (site.fixed && (!before || before.site.fixed)) return false;
  const room = headingRoom(before?.site ?? null, site);
  if (room === 0) return before !== null && before.port === placement.port;
  if (before && from - before.to < room + terrain.problem.options.gap - EPSILON) return true;
  if (site.fixed) return false;
  const overLabel = front - offset;
  const beyond = Math.max(0, headingWidthAt(before, placement) - overLabel);
  return (
    !isWithinOverhang(terrain, side, from - room, to) ||
    !isOnPage(terrain, rectOf(side, from - room, to, offset, front + beyond)) ||
    clearOffset(terrain, side, from - room, to, overLabel, offset, beyond) > offset
  );
}

/** How far the headings before a label reach outward. */
function headingWidthAt(before: Placement | null, { site }: Placement): number {
  let width = 0;
  for (const group of site.groups)
    if (!before?.site.groups.includes(group)) width = Math.max(width, group.headingWidth);
  return width;
}

/** What the last of three labels in turn adds to their look. The first two may be missing. */
export function runCost(
  terrain: Terrain,
  a: Placement | null,
  b: Placement | null,
  c: Placement,
  terms: Terms | null = null,
): number {
  const { em, unit, silhouette, sheet, routings, problem } = terrain;
  const { side, site } = c;
  let cost = 0;
  const room = sheet && !site.fixed ? headingRoom(b?.site ?? null, site) : 0;
  if (room > 0) {
    const heading = rectOf(side, c.from - room, c.from, c.offset, c.offset + headingWidthAt(b, c));
    cost += noted(terms, "offSheet", offSheetCost(terrain, heading));
  }
  if (!b) return cost;
  const isScale = routings.length > 1 && problem.options.rotate && !side.upright && terrain.bindings === 0;
  if (isScale && alongOf(side, site.x, site.y) < alongOf(side, b.site.x, b.site.y))
    cost += noted(terms, "outOfTurn", PRICE.outOfTurn * em);
  else if (terrain.ground && side.upright && site.y < b.site.y - em / 2)
    cost += noted(terms, "parted", PRICE.inverted * em);

  const gap = c.from - b.to;
  const nearness = shortfall(gap, AIR.neighbours * em);
  if (nearness === 0) return cost;
  const step = Math.abs(c.offset - b.offset);
  // Edges that all but agree look worse than those that plainly do not.
  if (silhouette && step > 0)
    cost += noted(terms, "ragged", PRICE.ragged * unit * (1 + 0.5 * shortfall(step, 2 * em)) * nearness);
  if (a && gap >= 0 && gap < 1.5 * em && b.from >= a.to && b.from - a.to < 1.5 * em) {
    const turning = c.routing.orthogonal ? 0 : unit * Math.min(1, Math.abs(a.slope - 2 * b.slope + c.slope));
    cost += noted(terms, "uneven", RATE.uneven * Math.abs(gap - b.from + a.to) + turning);
  }
  return cost;
}
