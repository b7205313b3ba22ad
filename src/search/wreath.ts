// A layout for more labels than an outline has room for. They stand round an ellipse that is long enough for them all,
// each as near as it can be to the ray through its site, since rays from one point never cross.
import { clamp } from "../boundary/ports.js";
import type { Terrain } from "../candidates/terrain.js";
import { AIR } from "../cost/prices.js";
import { norm, type Path } from "../geometry/plane.js";
import { pointsOf } from "../instance/aspect.js";
import { standsInLine, type IndexedSite } from "../instance/instance.js";
import type { Point, PreviousLabel, Side } from "../problem/types.js";
import { IsotonicFit } from "./common/isotonic.js";

/** The places that there are for each label. With more, the leaders run more nearly side by side and pass more sites. */
const SPARE = 1.05;
/** An ellipse is walked in so many steps, and grows by this factor until it is long enough. */
const STEPS = 1440;
const GROWTH = 1.04;
/** A label faces left or right unless its leader is steeper than this. */
const STEEP = 1.5;

interface Wreath {
  /** The point at so many steps round. */
  pointAt: (step: number) => Point;
  /** For each step, how many labels have room before it. The last is for the whole way round. */
  places: number[];
}

/** No labels but for slanted leaders on all sides of an outline. */
export function inWreath(terrain: Terrain): PreviousLabel[] {
  const { silhouette, routings, problem } = terrain;
  const sites = terrain.sites.filter((site) => standsInLine(site) && !site.fixed && !site.given.spanTo);
  if (!silhouette || routings[0].orthogonal || problem.options.sides.length < 4 || sites.length < 2) return [];
  let wreath = wreathOf(terrain, sites, 0);
  for (let grown = GROWTH; wreath.places[STEPS] < SPARE * sites.length; grown *= GROWTH)
    wreath = wreathOf(terrain, sites, grown - 1);
  const ports = untangled(sites, portsOn(wreath, sites));
  return sites.map(({ id, x, y }, at) => {
    const leader = [x, y, ...ports[at]];
    return { id, side: sideFacing(leader), leader: pointsOf(problem.frame, leader) };
  });
}

/** The ellipse within the frame, moved outward by a share of the frame's longer side. */
function wreathOf(
  { problem: { frame, options }, em }: Terrain,
  sites: readonly IndexedSite[],
  outward: number,
): Wreath {
  const by = options.margin + outward * Math.max(frame.width, frame.height, em);
  const pointAt = (step: number): Point => {
    const angle = (2 * Math.PI * step) / STEPS;
    return [
      frame.width / 2 + (frame.width / 2 + by) * Math.cos(angle),
      frame.height / 2 + (frame.height / 2 + by) * Math.sin(angle),
    ];
  };
  const pitch = (size: "width" | "height"): number =>
    sites.reduce((sum, { given }) => sum + given.label[size], 0) / sites.length + Math.max(options.gap, AIR.lines * em);
  const [width, height] = [pitch("width"), pitch("height")];
  // Neighbours are clear of each other once they are a label apart in x or in y.
  const places = [0];
  for (let step = 0; step < STEPS; step++) {
    const [[x0, y0], [x1, y1]] = [pointAt(step), pointAt(step + 1)];
    places.push(places[step] + Math.max(Math.abs(x1 - x0) / width, Math.abs(y1 - y0) / height));
  }
  return { pointAt, places };
}

/** A port for each site, in the order of their bearings from the middle of them all, and at least a place apart. */
function portsOn({ pointAt, places }: Wreath, sites: readonly IndexedSite[]): Point[] {
  const [cx, cy] = (["x", "y"] as const).map((axis) => sites.reduce((sum, site) => sum + site[axis], 0) / sites.length);
  const bearingOf = ([x, y]: Point): number => Math.atan2(y - cy, x - cx);
  const start = bearingOf(pointAt(0));
  const fromStart = (point: Point): number => (bearingOf(point) - start + 2 * Math.PI) % (2 * Math.PI);
  const bearings = places.map((_, step) => (step < STEPS ? fromStart(pointAt(step)) : 2 * Math.PI));
  const wishes = sites.map(({ x, y }) => read(places, stepAt(bearings, fromStart([x, y]))));
  const order = sites.map((_, at) => at).sort((a, b) => wishes[a] - wishes[b]);

  // A circle has no ends, so the fit goes round three times and the middle turn is taken.
  const round = places[STEPS];
  const turns = [-1, 0, 1].flatMap((turn) => order.map((at) => wishes[at] + turn * round));
  const fitted = IsotonicFit.of(turns.map((wish, i) => wish - i)).map((value, i) => value + i);
  const ports: Point[] = [];
  order.forEach((at, i) => (ports[at] = pointAt(stepAt(places, (fitted[sites.length + i] + 2 * round) % round))));
  return ports;
}

/** Where a rising table has a value, in steps and parts of one. */
function stepAt(table: readonly number[], value: number): number {
  const after = Math.max(
    1,
    table.findIndex((each) => each >= value),
  );
  return after - (table[after] - value) / (table[after] - table[after - 1] || 1);
}

function read(table: readonly number[], step: number): number {
  const before = clamp(Math.floor(step), 0, STEPS - 1);
  return table[before] + (step - before) * (table[before + 1] - table[before]);
}

/** Leaders that cross swap their ports. That shortens them, so it comes to an end. */
function untangled(sites: readonly IndexedSite[], ports: Point[]): Point[] {
  const length = ({ x, y }: IndexedSite, [px, py]: Point): number => norm(px - x, py - y);
  for (let swapped = true; swapped;) {
    swapped = false;
    sites.forEach((a, i) => {
      for (let j = 0; j < i; j++) {
        const b = sites[j];
        if (length(a, ports[j]) + length(b, ports[i]) > length(a, ports[i]) + length(b, ports[j]) - 1e-3) continue;
        [ports[i], ports[j], swapped] = [ports[j], ports[i], true];
      }
    });
  }
  return ports;
}

function sideFacing([x0, y0, x1, y1]: Path): Side {
  if (Math.abs(y1 - y0) > STEEP * Math.abs(x1 - x0)) return y1 < y0 ? "top" : "bottom";
  return x1 < x0 ? "left" : "right";
}
