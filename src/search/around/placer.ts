import { clamp, nearestPort } from "../../boundary/ports.js";
import type { Work } from "../common/work.js";
import { alongOf, depthOf, rectOf, toPlane, type Axes, type Extent } from "./axes.js";
import { ownCost } from "./cost.js";
import type { Placement } from "./placement.js";
import { boundsOf, norm, type Path } from "./plane.js";
import { clearDepth, isOnPage, isWithinOverhang } from "./room.js";
import type { Aspect, Label, Scene, Spot } from "./scene.js";
import { angledRoute, orthogonalRoute, slantStart, straightRoute } from "./shapes.js";

/** The most that a slant may rise for each pixel outward. Past this it would graze its label, so the label moves out. */
const STEEPEST = { outline: 1.7, outlineRow: 1.2, frame: 3.5 };
/** In ems: the level run of an angled leader, the shortest leader off a frame, and the space between rows and lanes. */
const LEVEL_RUN = 1;
const SHORTEST = 1;
const ROW_SPACE = 0.6;
const LANE_SPACE = 0.45;

/** Stands for "as near the artwork as there is room" among depths, and for "the cheapest" among lanes and starts. */
export const ANY = -Infinity;

/** Makes placements. */
export class Placer {
  /** The distance between rows, by the index of a side. */
  readonly pitches: readonly number[];

  constructor(
    readonly scene: Scene,
    private readonly work: Work,
  ) {
    const { labels, sides, em, problem } = scene;
    const space = Math.max(problem.options.gap, ROW_SPACE * em);
    this.pitches = sides.map(({ index }) =>
      Math.ceil(labels.reduce((most, { aspects }) => Math.max(most, aspects[index].thickness), 0) + space),
    );
  }

  /**
   * The label at the port nearest to `along`, at the first depth from `least` on where there is room; on a frame, in the
   * row nearest to `least`. Null if that is off the page, or past the overhang.
   */
  place(label: Label, axes: Axes, along: number, least: number, lane = ANY, start = ANY): Placement | null {
    if (label.fixed) return null;
    const port = label.pin ?? nearestPort(axes.ports, along);
    if (!Number.isFinite(port)) return null;
    const depth = this.scene.silhouette ? Math.round(least) : this.rowDepth(axes, least);
    return this.cheapest(label, axes, port, depth, lane, start);
  }

  /** The placement nearest to that of another layout, with its leader routed the same way. */
  placeLike(label: Label, { axes, port, depth, leader }: Spot): Placement | null {
    const { starts } = label.aspects[axes.index];
    if (leader.length === 0) return this.place(label, axes, port, depth);
    const [along, back] = [alongOf(axes, leader[0], leader[1]), depthOf(axes, leader[0], leader[1])];
    const distances = starts.map(({ from, front }) => norm(from - along, front - back));
    const start = distances.indexOf(Math.min(...distances));
    const knee = leader.length > 4 ? depthOf(axes, leader[leader.length - 4], leader[leader.length - 3]) : ANY;
    // An elbow from a point turns at that point, wherever it now is.
    const isElbow = this.scene.orthogonal && knee === back && !label.site.within;
    return this.place(label, axes, port, depth, isElbow ? starts[start].front : knee, start);
  }

  /** A label that is pinned to a point stands there, whatever it covers. */
  placeFixed(label: Label, { axes, port, depth, leader }: Spot, lane = ANY): Placement {
    const options = label.aspects[axes.index].starts.map((_, start) =>
      this.routed(label, axes, port, depth, lane, start),
    );
    const best = options.reduce((a, b) => (b.cost < a.cost ? b : a));
    if (leader.length === 0) return best;
    return this.assembled(label, axes, port, depth, best.lane, best.start, [leader, ...best.leaders.slice(1)]);
  }

  private rowDepth(axes: Axes, least: number): number {
    const { margin, rows } = this.scene.problem.options;
    const first = axes.edge + margin;
    const pitch = this.pitches[axes.index];
    return axes.upright ? first : first + pitch * clamp(Math.round((least - first) / pitch), 0, rows - 1);
  }

  private cheapest(
    label: Label,
    axes: Axes,
    port: number,
    least: number,
    lane: number,
    only: number,
  ): Placement | null {
    const { scene } = this;
    const { starts, others, before, after, thickness } = label.aspects[axes.index];
    const from = port - before;
    const to = port + after;
    if (!isWithinOverhang(scene, axes, from, to)) return null;
    let best: Placement | null = null;
    for (let start = 0; start < starts.length; start++) {
      if (only !== ANY && only !== start) continue;
      let depth = Math.max(least, this.depthToReach(axes, starts[start], port));
      for (const other of others) depth = Math.max(depth, this.depthToReach(axes, other, port));
      depth = clearDepth(scene, axes, from, to, thickness, depth);
      this.work.spend(100);
      if (!isOnPage(scene, rectOf(axes, from, to, depth, depth + thickness))) continue;
      const placement = this.routed(label, axes, port, depth, lane, start);
      if (!best || placement.cost < best.cost) best = placement;
    }
    return best;
  }

  /** The least depth of a port that a leader from this start meets head-on. */
  private depthToReach(axes: Axes, start: Extent, port: number): number {
    const { em, silhouette, orthogonal, problem } = this.scene;
    const shortest = silhouette ? SHORTEST * em : 0.5;
    const rise = orthogonal ? 0 : Math.abs(port - slantStart(start, port, em));
    if (rise === 0) return silhouette ? Math.ceil(start.front + shortest) : start.front + shortest;
    const slope = !silhouette ? STEEPEST.frame : axes.upright ? STEEPEST.outline : STEEPEST.outlineRow;
    const run = rise / slope + (problem.options.leader === "angled" ? (silhouette ? LEVEL_RUN : 0.25) * em : 0);
    return Math.ceil(start.front + Math.max(shortest, run));
  }

  /** The label at this very port, with its leader in the given lane or the cheapest of the usual ones. */
  private routed(label: Label, axes: Axes, port: number, depth: number, given: number, start: number): Placement {
    const aspect = label.aspects[axes.index];
    const origin = aspect.starts[start];
    const lanes = this.isLane(origin, depth, given) ? [given] : this.usualLanes(aspect, origin, port, depth);
    let best!: Placement;
    for (const lane of lanes) {
      const leaders = [this.route(axes, origin, port, depth, lane)];
      for (const other of aspect.others) {
        // The leaders of one label share their last run where they can.
        const own = this.isLane(other, depth, lane) ? lane : this.usualLanes(aspect, other, port, depth)[0];
        leaders.push(this.route(axes, other, port, depth, own));
      }
      const placement = this.assembled(label, axes, port, depth, lane, start, leaders);
      if (!best || placement.cost < best.cost) best = placement;
    }
    return best;
  }

  // prettier-ignore
  private assembled(label: Label, axes: Axes, port: number, depth: number, lane: number, start: number, leaders: Path[]): Placement {
    const { before, after, thickness } = label.aspects[axes.index];
    const from = port - before;
    const to = port + after;
    const front = depth + thickness;
    const box = rectOf(axes, from, to, depth, front);
    const bounds = boundsOf(leaders, box);
    const x = leaders[0][0];
    const y = leaders[0][1];
    const slope = (port - alongOf(axes, x, y)) / (Math.abs(depth - depthOf(axes, x, y)) + 1);
    const placement = { label, axes, port, depth, from, to, front, lane, start, slope, box, leaders, bounds, cost: 0.5 };
    placement.cost = ownCost(this.scene, placement);
    this.work.spend(100 * leaders.length);
    return placement;
  }

  private isLane({ back, front }: Extent, depth: number, lane: number): boolean {
    const { leader } = this.scene.problem.options;
    if (leader === "straight" || lane > depth - 0.5) return false;
    if (leader === "angled") return lane > front;
    return lane >= back && (lane <= front || leader === "auto");
  }

  private usualLanes({ rowBefore, rowAfter }: Aspect, start: Extent, port: number, depth: number): number[] {
    const { em, problem, orthogonal } = this.scene;
    const { leader, clearance } = problem.options;
    const { from, to, back, front } = start;
    // Only a pin can put a port behind its site. The leader then doubles back to meet it from the right side.
    if (depth <= front) return [depth - em];
    if (!orthogonal) return [depth - Math.min(LEVEL_RUN * em, (depth - front) / 2)];
    if (port >= from && port <= to) return [front];

    const inset = Math.min((front - back) / 2, 0.6 * em);
    const lanes = front - back > 1.5 * em ? [(back + front) / 2, front - inset, back + inset] : [(back + front) / 2];
    if (leader === "auto" && (rowBefore + rowAfter > 0 || back < front)) {
      // The steps of a row nest: the leader that has the most sites behind it turns last.
      const spacing = clamp(
        (depth - front) / (rowBefore + rowAfter + 3),
        clearance,
        Math.max(clearance, LANE_SPACE * em),
      );
      const lane = front + spacing * (2 + (port < from ? rowBefore : rowAfter));
      if (lane <= depth - 1) lanes.push(lane);
    }
    return lanes;
  }

  private route(axes: Axes, start: Extent, port: number, depth: number, lane: number): Path {
    const { em, orthogonal, problem } = this.scene;
    if (orthogonal) return toPlane(axes, orthogonalRoute(start, port, depth, lane));
    if (problem.options.leader === "straight") return toPlane(axes, straightRoute(start, port, depth, em));
    return toPlane(axes, angledRoute(start, port, depth, lane, em));
  }
}
