import { alongOf, offsetOf, portLineOf, rectOf, toPlane, type Extent } from "../../boundary/extent.js";
import { clamp, nearestPort } from "../../boundary/ports.js";
import type { BoundarySide } from "../../boundary/side.js";
import { norm, type Path } from "../../geometry/plane.js";
import { slantStart, STEEPEST_SLANT } from "../../leaders/s-leader.js";
import type { Work } from "../common/work.js";
import { ownCost } from "./cost.js";
import type { AroundInstance } from "./instance.js";
import type { Aspect, Label, Spot } from "./label.js";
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

  constructor(
    private readonly instance: AroundInstance,
    private readonly work: Work,
  ) {
    const { labels, sides, em, problem } = instance;
    const space = Math.max(problem.options.gap, ROW_SPACE * em);
    this.pitches = sides.map(({ index }) =>
      Math.ceil(labels.reduce((most, { aspects }) => Math.max(most, aspects[index].thickness), 0) + space),
    );
  }

  /**
   * The label at the port nearest to `along`, at the first offset from `least` on where there is room; on a frame, in the
   * row nearest to `least`. Null if that is off the page, or past the overhang.
   */
  place(label: Label, side: BoundarySide, along: number, least: number, lane = ANY, only = ANY): Placement | null {
    const { instance } = this;
    const { starts, others, before, after, thickness } = label.aspects[side.index];
    const port = label.pin ?? nearestPort(side.ports, along);
    const from = port - before;
    const to = port + after;
    if (label.fixed || !Number.isFinite(port) || !isWithinOverhang(instance, side, from, to)) return null;

    let nearest = instance.silhouette ? Math.round(least) : this.rowNearest(side, least);
    for (let i = 0; i < others.length; i++) nearest = Math.max(nearest, this.offsetToMeet(side, others[i], port));
    let best: Placement | null = null;
    for (let start = 0; start < starts.length; start++) {
      if (only !== ANY && only !== start) continue;
      const offset = clearOffset(
        instance,
        side,
        from,
        to,
        thickness,
        Math.max(nearest, this.offsetToMeet(side, starts[start], port)),
      );
      if (instance.page && !isOnPage(instance, rectOf(side, from, to, offset, offset + thickness))) continue;
      const placement = this.routed(label, side, port, offset, lane, start);
      if (!best || placement.cost < best.cost) best = placement;
    }
    return best;
  }

  /** The placement nearest to that of another layout, with its leader routed the same way. */
  placeLike(label: Label, { side, port, offset, leader }: Spot): Placement | null {
    if (leader.length === 0) return this.place(label, side, port, offset);
    const { starts } = label.aspects[side.index];
    const [along, back] = [alongOf(side, leader[0], leader[1]), offsetOf(side, leader[0], leader[1])];
    const distances = starts.map(({ from, front }) => norm(from - along, front - back));
    const start = distances.indexOf(Math.min(...distances));
    const knee = leader.length > 4 ? offsetOf(side, leader[leader.length - 4], leader[leader.length - 3]) : ANY;
    // An elbow from a point turns at that point, wherever it now is.
    const isElbow = knee === back && !label.site.within;
    const at = (least: number): Placement | null =>
      this.place(label, side, port, least, isElbow ? starts[start].front : knee, start);
    const nearest = at(offset);
    if (this.instance.silhouette || nearest?.offset === offset) return nearest;
    // A label that a slant or an obstacle has pushed out may be nearer to the next row than to its own.
    const pushed = at(offset - this.pitches[side.index]);
    return pushed && Math.abs(pushed.offset - offset) < 0.5 ? pushed : nearest;
  }

  /** A label that is pinned to a point stands there, whatever it covers. */
  placeFixed(label: Label, { side, port, offset, leader }: Spot, lane = ANY): Placement {
    const best = label.aspects[side.index].starts
      .map((_, start) => this.routed(label, side, port, offset, lane, start))
      .reduce((a, b) => (b.cost < a.cost ? b : a));
    if (leader.length === 0) return best;
    return this.priced(
      new Placement(label, side, port, offset, best.lane, best.start, [leader, ...best.leaders.slice(1)]),
    );
  }

  /** The offset of a row of labels on a frame. */
  row(side: BoundarySide, row: number): number {
    return portLineOf(side) + (side.upright ? 0 : this.pitches[side.index] * row);
  }

  private rowNearest(side: BoundarySide, offset: number): number {
    const row = Math.round((offset - portLineOf(side)) / this.pitches[side.index]);
    return this.row(side, clamp(row, 0, this.instance.problem.options.rows - 1));
  }

  /** The least offset of a port that a leader from this start meets head-on. */
  private offsetToMeet(side: BoundarySide, start: Extent, port: number): number {
    const { em, silhouette, routing } = this.instance;
    const rise = routing.orthogonal ? 0 : Math.abs(port - slantStart(start, port));
    const level = rise > 0 ? routing.levelRun * em : 0;
    if (!silhouette) return start.front + Math.max(0.5, rise / STEEPEST.frame + level / 4);
    const steepest = side.upright ? STEEPEST.outline : STEEPEST.outlineRow;
    return Math.ceil(start.front + Math.max(SHORTEST * em, rise / steepest + level));
  }

  /** The label at this very port, with its leader in the given lane or the cheapest of the usual ones. */
  private routed(
    label: Label,
    side: BoundarySide,
    port: number,
    offset: number,
    given: number,
    start: number,
  ): Placement {
    const { routing } = this.instance;
    const aspect = label.aspects[side.index];
    const { starts, others } = aspect;
    const lanes = this.isLane(starts[start], offset, given)
      ? [given]
      : this.usualLanes(aspect, starts[start], port, offset);
    let best!: Placement;
    for (let i = 0; i < lanes.length; i++) {
      const leaders: Path[] = [toPlane(side, routing.route(starts[start], port, offset, lanes[i]))];
      for (let k = 0; k < others.length; k++) {
        // The leaders of one label share their last run where they can.
        const lane = this.isLane(others[k], offset, lanes[i])
          ? lanes[i]
          : this.usualLanes(aspect, others[k], port, offset)[0];
        leaders.push(toPlane(side, routing.route(others[k], port, offset, lane)));
      }
      const placement = this.priced(new Placement(label, side, port, offset, lanes[i], start, leaders));
      if (i === 0 || placement.cost < best.cost) best = placement;
    }
    return best;
  }

  private priced(placement: Placement): Placement {
    placement.cost = ownCost(this.instance, placement);
    this.work.spend(60 + placement.leaders.length * (40 + 3 * Math.sqrt(this.instance.obstacles.boxes.length)));
    return placement;
  }

  private isLane(start: Extent, offset: number, lane: number): boolean {
    return lane !== ANY && lane <= offset - 0.5 && this.instance.routing.allows(start, lane);
  }

  private usualLanes({ others, rowBefore, rowAfter }: Aspect, start: Extent, port: number, offset: number): number[] {
    const { em, problem, routing } = this.instance;
    const { leader, clearance, margin } = problem.options;
    const { from, to, back, front } = start;
    // Only a pin can put a port behind its site. The leader then doubles back, to meet it from the proper side.
    if (offset <= front) return [offset - em];
    if (routing.orthogonal && port >= from && port <= to && others.length === 0) return [front];

    const lanes = routing.lanes(start, offset, em);
    // Several leaders of one label make a bracket before it.
    if (leader === "auto" && others.length > 0) lanes.push(Math.max(front, offset - clamp(margin / 2, 1, em)));
    else if (leader === "auto" && (rowBefore + rowAfter > 0 || back < front)) {
      // The steps of a row nest: the leader that has the most sites ahead of it turns last.
      const spacing = Math.max(clearance, Math.min(LANE_SPACE * em, (offset - front) / (rowBefore + rowAfter + 3)));
      const lane = front + spacing * (2 + (port < from ? rowBefore : rowAfter));
      if (lane <= offset - 1) lanes.push(lane);
    }
    return lanes;
  }
}
