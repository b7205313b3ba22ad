// A label on a span. A stepped leader from each end, both in one lane, make a bracket with a stem to the label.
import { portLineOf, rectOf, toPlane } from "../boundary/extent.js";
import type { BoundarySide } from "../boundary/side.js";
import type { IndexedSite } from "../instance/instance.js";
import { OPO_LEADER } from "../leaders/opo-leader.js";
import { Placement } from "./placement.js";
import { clearOffset, isOnPage } from "./room.js";
import type { Terrain } from "./terrain.js";

/** In ems: the shortest arm of a bracket, and the shortest stem. */
const ARM = 0.6;
const STEM = 0.6;

/** With its spine in the first free lane from `leastLane` on. Null if the port is not on the span, or off the page. */
export function placeOnSpan(
  terrain: Terrain,
  site: IndexedSite,
  side: BoundarySide,
  port: number,
  leastLane: number,
): Placement | null {
  const { em, silhouette, problem } = terrain;
  const { starts, others, before, after, thickness, beyond } = site.aspects[side.index];
  const [from, to] = [Math.min(starts[0].from, others[0].from), Math.max(starts[0].from, others[0].from)];
  if (port < from || port > to) return null;
  const arms = Math.max(leastLane, Math.max(starts[0].front, others[0].front) + ARM * em);
  // A spine stands half as far from the artwork as a label does.
  const nearer = problem.options.margin / 2;
  const lane = Math.ceil(silhouette ? clearOffset(terrain, side, from, to, 0, arms + nearer) - nearer : arms);
  const least = Math.max(Math.ceil(lane + STEM * em), silhouette ? -Infinity : portLineOf(side));
  const offset = clearOffset(terrain, side, port - before, port + after, thickness, least, beyond);
  if (!isOnPage(terrain, rectOf(side, port - before, port + after, offset, offset + thickness + beyond))) return null;
  return bracketTo(site, side, port, offset, lane);
}

/** The label of a span that is pinned to a point, with the spine just before it. */
export function placeFixedOnSpan(
  { em }: Terrain,
  site: IndexedSite,
  side: BoundarySide,
  port: number,
  offset: number,
): Placement {
  return bracketTo(site, side, port, offset, offset - STEM * em);
}

function bracketTo(site: IndexedSite, side: BoundarySide, port: number, offset: number, lane: number): Placement {
  const { starts, others } = site.aspects[side.index];
  const leaders = [starts[0], others[0]].map((end) => toPlane(side, OPO_LEADER.route(end, port, offset, lane)));
  return new Placement(site, side, port, offset, lane, 0, OPO_LEADER, leaders);
}
