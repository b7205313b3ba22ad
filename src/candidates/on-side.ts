// Places along a side, of the frame or of the outline, and the routes that lead there.
import { alongOf, offsetOf, portLineOf, rectOf, toPlane, type Extent } from "../boundary/extent.js";
import { clamp, nearestPort } from "../boundary/ports.js";
import type { BoundarySide } from "../boundary/side.js";
import { distanceTo, holds, norm, withoutIdlePoints, type Path } from "../geometry/plane.js";
import { slantStart, STEEPEST_SLANT } from "../leaders/s-leader.js";
import type { Routing } from "../leaders/shape.js";
import type { Terrain } from "./terrain.js";
import type { Aspect, Spot, Start } from "../instance/aspect.js";
import type { IndexedSite } from "../instance/instance.js";
import { placeOnPart } from "./on-part.js";
import { armOf, placeFixedOnSpan, placeOnSpan, portOnSpan } from "./on-span.js";
import { Placement } from "./placement.js";
import { clearOffset, isOnPage, isWithinOverhang } from "./room.js";

/**
 * The most that a slant may rise for each pixel outward. Past this it would graze its label, so the label moves out.
 * That makes the staircases at the top of a round shape.
 */
const STEEPEST = { outline: 1.7, outlineRow: 1.2, frame: STEEPEST_SLANT };
/** In ems: the shortest leader to an outline, and the space between rows of labels and between lanes. */
const SHORTEST = 1;
const ROW_SPACE = 0.6;
const LANE_SPACE = 0.45;

/** Stands for "as near the artwork as there is room" among offsets, and for "the cheapest" among lanes and starts. */
export const ANY = -1e9;

/** Makes placements. */
export class Placer {
  /** The distance between rows, by the index of a side. */
  private readonly pitches: readonly number[];

  /** A label keeps the kind of route that it has in `current`, unless another is asked for. */
  constructor(
    private readonly terrain: Terrain,
    private readonly current: readonly (Placement | null)[],
    private readonly costOf: (placement: Placement) => number,
  ) {
    const { sites, sides, em, problem } = terrain;
    const space = Math.max(problem.options.gap, ROW_SPACE * em);
    this.pitches = sides.map(({ index }) =>
      Math.ceil(sites.reduce((most, { aspects }) => Math.max(most, aspects[index].thickness), 0) + space),
    );
  }

  /**
   * The label at the port nearest to `along`, at the first offset from `least` on where there is room; on a frame, in the
   * row nearest to `least`. Null if that is off the page, or past the overhang.
   */
  place(
    site: IndexedSite,
    side: BoundarySide,
    along: number,
    least: number,
    lane = ANY,
    only = ANY,
    routing = this.current[site.index]?.routing ?? this.terrain.routings[0],
  ): Placement | null {
    const { terrain } = this;
    const { starts, others, before, after, thickness, beyond } = site.aspects[side.index];
    const wish = site.given.spanTo ? portOnSpan(terrain, site, side, along, lane) : along;
    const port = nearestPort(side.ports, site.pin ?? wish);
    const from = port - before;
    const to = port + after;
    if (site.fixed || !Number.isFinite(port) || !isWithinOverhang(terrain, side, from, to)) return null;
    if (site.pin !== null && port !== site.pin) return null;

    if (site.given.spanTo) {
      const bracket = placeOnSpan(terrain, site, side, port, least, lane);
      return bracket && this.priced(bracket);
    }

    const row = terrain.silhouette ? Math.round(least) : this.rowNearest(side, least);
    let nearest = row;
    for (let i = 0; i < others.length; i++)
      nearest = Math.max(nearest, this.offsetToMeet(routing, side, others[i], port));
    let best: Placement | null = null;
    for (let start = 0; start < starts.length; start++) {
      if (only !== ANY && only !== start) continue;
      const met = Math.max(nearest, this.offsetToMeet(routing, side, starts[start], port));
      // A route that is only a resort may not push its label out of line.
      if (met > row && routing !== terrain.routings[0] && !terrain.silhouette) continue;
      const offset = clearOffset(terrain, side, from, to, thickness, met, beyond);
      if (terrain.page && !isOnPage(terrain, rectOf(side, from, to, offset, offset + thickness + beyond))) continue;
      const placement = this.routed(routing, site, side, port, offset, lane, start);
      if (!best || placement.cost < best.cost) best = placement;
      if (!terrain.lastResort || holds(terrain.sheet!, placement.box)) continue;
      const nearer = clearOffset(terrain.lastResort, side, from, to, thickness, met, beyond);
      const overLines = nearer < offset ? this.routed(routing, site, side, port, nearer, lane, start) : placement;
      if (overLines.cost < best.cost && isOnPage(terrain, overLines.box)) best = overLines;
    }
    return best;
  }

  /** The placement nearest to that of another layout, with the route that is most like its leader. */
  placeLike(site: IndexedSite, spot: Spot): Placement | null {
    const { side, port, offset, leader } = spot;
    if (leader.length === 0) return this.place(site, side, port, offset);
    const [along, back] = [alongOf(side, leader[0], leader[1]), offsetOf(side, leader[0], leader[1])];
    if (site.given.spanTo) return this.place(site, side, port, offset, back + armOf(leader));
    const distances = site.aspects[side.index].starts.map(({ from, front, leadIn }) =>
      norm((leadIn[0] ?? from) - along, (leadIn[1] ?? front) - back),
    );
    const nearest = Math.min(...distances);
    let [best, least]: [Placement | null, number] = [null, Infinity];
    for (const routing of this.terrain.routings) {
      for (let start = 0; start < distances.length && least > 0; start++) {
        const like = distances[start] === nearest ? this.placeOnRoute(routing, site, spot, start) : null;
        const unlike = like ? strayOf(like.leaders[0], leader) + strayOf(leader, like.leaders[0]) : Infinity;
        if (unlike < least) [best, least] = [like, unlike];
      }
    }
    return best;
  }

  private placeOnRoute(routing: Routing, site: IndexedSite, spot: Spot, start: number): Placement | null {
    const { side, port, offset, leader } = spot;
    const knee = leader.length > 4 ? offsetOf(side, leader[leader.length - 4], leader[leader.length - 3]) : ANY;
    // An elbow from a point turns at that point, wherever it now is.
    const isElbow = knee === offsetOf(side, leader[0], leader[1]) && !site.given.within;
    const lane = isElbow ? site.aspects[side.index].starts[start].front : knee;
    const at = (least: number): Placement | null => this.place(site, side, port, least, lane, start, routing);
    const nearest = at(offset);
    if (this.terrain.silhouette || nearest?.offset === offset) return nearest;
    // A label that a slant or an obstacle has pushed out may be nearer to the next row than to its own.
    const pushed = at(offset - this.pitches[side.index]);
    return pushed && Math.abs(pushed.offset - offset) < 0.5 ? pushed : nearest;
  }

  /** A label that is pinned to a point stands there, whatever it covers. */
  placeFixed(site: IndexedSite, spot: Spot, lane = ANY): Placement {
    const { side, port, offset, leader } = spot;
    if (site.given.onPart) return this.priced(placeOnPart(site, spot));
    if (site.given.spanTo) return this.priced(placeFixedOnSpan(this.terrain, site, side, port, offset, lane));
    const [routing] = this.terrain.routings;
    const best = site.aspects[side.index].starts
      .map((_, start) => this.routed(routing, site, side, port, offset, lane, start))
      .reduce((a, b) => (b.cost < a.cost ? b : a));
    if (leader.length === 0) return best;
    const leaders = [leader, ...best.leaders.slice(1)];
    return this.priced(new Placement(site, side, port, offset, best.lane, best.start, routing, leaders));
  }

  /** The offset of a row of labels on a frame. */
  row(side: BoundarySide, row: number): number {
    return portLineOf(side) + (side.upright ? 0 : this.pitches[side.index] * row);
  }

  private rowNearest(side: BoundarySide, offset: number): number {
    const row = Math.round((offset - portLineOf(side)) / this.pitches[side.index]);
    return this.row(side, clamp(row, 0, this.terrain.problem.options.rows - 1));
  }

  /** The least offset of a port that a leader from this start meets head-on. */
  private offsetToMeet(routing: Routing, side: BoundarySide, start: Extent, port: number): number {
    const { em, silhouette } = this.terrain;
    const rise = routing.orthogonal ? 0 : Math.abs(port - slantStart(start, port));
    const level = rise > 0 ? routing.levelRun * em : 0;
    if (!silhouette) return start.front + Math.max(0.5, rise / STEEPEST.frame + level / 4);
    const steepest = side.upright ? STEEPEST.outline : STEEPEST.outlineRow;
    return Math.ceil(start.front + Math.max(SHORTEST * em, rise / steepest + level));
  }

  /** The label at this very port, with its leader in the given lane or the cheapest of the usual ones. */
  private routed(
    routing: Routing,
    site: IndexedSite,
    side: BoundarySide,
    port: number,
    offset: number,
    given: number,
    start: number,
  ): Placement {
    const aspect = site.aspects[side.index];
    const { starts, others } = aspect;
    const lanes = this.isLane(routing, starts[start], offset, given)
      ? [given]
      : this.usualLanes(routing, aspect, starts[start], port, offset);
    let best!: Placement;
    for (let i = 0; i < lanes.length; i++) {
      const leaders: Path[] = [
        toPlane(side, ledIn(starts[start], routing.route(starts[start], port, offset, lanes[i]))),
      ];
      for (let k = 0; k < others.length; k++) {
        // The leaders of one label share their last run where they can.
        const lane = this.isLane(routing, others[k], offset, lanes[i])
          ? lanes[i]
          : this.usualLanes(routing, aspect, others[k], port, offset)[0];
        leaders.push(toPlane(side, routing.route(others[k], port, offset, lane)));
      }
      const placement = this.priced(new Placement(site, side, port, offset, lanes[i], start, routing, leaders));
      if (i === 0 || placement.cost < best.cost) best = placement;
    }
    return best;
  }

  private priced(placement: Placement): Placement {
    placement.cost = this.costOf(placement);
    return placement;
  }

  private isLane(routing: Routing, start: Extent, offset: number, lane: number): boolean {
    return lane !== ANY && lane <= offset - 0.5 && routing.allows(start, lane);
  }

  private usualLanes(
    routing: Routing,
    { others, rowBefore, rowAfter }: Aspect,
    start: Extent,
    port: number,
    offset: number,
  ): number[] {
    const { em, problem } = this.terrain;
    const { leader, clearance, margin } = problem.options;
    const { from, to, back, front } = start;
    // Only a pin can put a port behind its site. The leader then doubles back, to meet it from the proper side.
    if (offset <= front) return [offset - em];
    if (routing.orthogonal && port >= from && port <= to && others.length === 0) return [front];

    const lanes = routing.lanes(start, offset, em);
    if (leader !== "auto" || !routing.orthogonal) return lanes;
    // Several leaders of one label make a bracket before it.
    if (others.length > 0) lanes.push(Math.max(front, offset - clamp(margin / 2, 1, em)));
    else if (rowBefore + rowAfter > 0 || back < front) {
      // The steps of a row nest: the leader that has the most sites ahead of it turns last.
      const spacing = Math.max(clearance, Math.min(LANE_SPACE * em, (offset - front) / (rowBefore + rowAfter + 3)));
      const lane = front + spacing * (2 + (port < from ? rowBefore : rowAfter));
      if (lane <= offset - 1) lanes.push(lane);
    }
    return lanes;
  }
}

function ledIn({ leadIn }: Start, route: number[]): number[] {
  return leadIn.length === 0 ? route : withoutIdlePoints([...leadIn, ...route]);
}

/** How far the corners of one path lie from another, in all. */
function strayOf(path: Path, from: Path): number {
  let sum = 0;
  for (let i = 0; i < path.length; i += 2) sum += distanceTo(from, path[i], path[i + 1]);
  return sum;
}
