// A problem as the search round the artwork reads it, measured from the frame's top left corner.
import { forEachPair, isRequired } from "../../problem/orders.js";
import { nearestPort, PIXELS, portsAt } from "../../boundary/ports.js";
import type { Box, Point, PreviousLabel, Side, Site } from "../../problem/types.js";
import type { ValidProblem } from "../../problem/validate.js";
import { alongOf, depthOf, extentOf, type Axes, type Extent } from "./axes.js";
import { BoxIndex } from "./box-index.js";
import type { Path, Rect } from "./plane.js";
import { Silhouette } from "./silhouette.js";
import { siteRows } from "./site-rows.js";

/** A site with its label, as one side sees them. */
export interface Aspect {
  /** Where the leader may start: each a point or a box. */
  readonly starts: readonly Extent[];
  /** The starts of its further leaders. */
  readonly others: readonly Extent[];
  /** How far the label reaches before and after its port, and outward from it. */
  readonly before: number;
  readonly after: number;
  readonly thickness: number;
  /** How many sites come before and after it in a row of sites that runs along this side. */
  rowBefore: number;
  rowAfter: number;
}

/** A port that is given, by a pin or by an earlier layout. */
export interface Spot {
  readonly axes: Axes;
  readonly port: number;
  readonly depth: number;
  /** The leader that led there. Empty if none is known. */
  readonly leader: Path;
}

export interface Label {
  readonly index: number;
  readonly site: Site;
  /** The site's own point. */
  readonly x: number;
  readonly y: number;
  /** The sides that it may take. */
  readonly sides: readonly Axes[];
  /** By the index of a side. */
  readonly aspects: readonly Aspect[];
  /** The port that it is pinned to. */
  readonly pin: number | null;
  /** The very point that it is pinned to. */
  readonly fixed: Spot | null;
  readonly previous: Spot | null;
  readonly groups: LabelGroup[];
  /** The labels that an order or a row of sites ties it to. */
  readonly related: Label[];
}

export interface LabelGroup {
  /** Its place in the problem's groups. */
  readonly index: number;
  readonly members: readonly Label[];
  readonly required: boolean;
  readonly heading: number;
}

/** Bits of `Scene.relations`, each said of a first label and a second. */
export const RELATION = { precedes: 1, mustPrecede: 2, aboveInColumn: 4, leftInRow: 8, any: 16 };

export interface Scene {
  readonly problem: ValidProblem;
  /** The size of the text, judged from the labels. Every price and every comfortable distance is a multiple of it. */
  readonly em: number;
  /** The length of leader that one unit of a price for looks is worth. */
  unit: number;
  readonly sides: readonly Axes[];
  /** In an order that owes nothing to that of the problem's sites. */
  readonly labels: readonly Label[];
  readonly labelOf: (id: string) => Label;
  readonly groups: readonly LabelGroup[];
  /** At `first.index * labels.length + second.index`. */
  readonly relations: Uint8Array;
  /** The artwork, where labels follow its outline. */
  readonly silhouette: Silhouette | null;
  readonly obstacles: BoxIndex;
  /** The boxes of the sites that are boxes. */
  readonly controls: BoxIndex;
  readonly page: Rect | null;
  readonly orthogonal: boolean;
}

const SIDES: readonly Side[] = ["left", "right", "top", "bottom"];
/** A line of text is about this many times its font size. */
const LINE_HEIGHT = 1.25;

export function sceneOf(problem: ValidProblem): Scene {
  const { frame, sites, outline, options } = problem;
  const heights = sites.map(({ label }) => label.height).sort((a, b) => a - b);
  const em = Math.max(1, (heights[heights.length >> 3] ?? 0) / LINE_HEIGHT);
  const isUsed = (side: Side): boolean => options.sides.includes(side) || sites.some((site) => site.side === side);
  const sides = SIDES.filter(isUsed).map((side, i) => axesOf(problem, side, i));

  const previous = new Map(problem.previous.map((label) => [label.id, label]));
  const labels = sites
    .slice()
    .sort((a, b) => a.y - b.y || a.x - b.x || (a.id < b.id ? -1 : 1))
    .map((site, index) => labelFor(problem, sides, site, index, previous.get(site.id)));
  const byId = new Map(labels.map((label) => [label.site.id, label]));
  const labelOf = (id: string): Label => byId.get(id)!;

  const extent = rectIn(frame, frame);
  const index = (boxes: readonly Box[]): BoxIndex =>
    new BoxIndex(
      boxes.map((box) => rectIn(frame, box)),
      extent,
    );
  const rings = outline.map((ring) => pathIn(frame, ring));
  return {
    problem, em, unit: em, sides,
    labels,
    labelOf,
    groups: groupsOf(problem, labelOf),
    relations: relate(problem, labels, labelOf, sides, em),
    silhouette: options.boundary === "outline" && rings.length > 0 ? new Silhouette(rings, em / 6) : null,
    obstacles: index(problem.obstacles),
    controls: index(labels.flatMap(({ site }) => site.within ?? [])),
    page: options.page ? rectIn(frame, options.page) : null,
    orthogonal: options.leader === "auto" || options.leader === "elbow",
  };
}

/** Where a leader of a layout ends, if that is on a side on offer. */
export function spotOf(frame: Box, sides: readonly Axes[], { side, leader }: PreviousLabel): Spot | null {
  const axes = sides.find((each) => each.side === side);
  if (!axes) return null;
  const path = pathIn(frame, leader);
  const [x, y] = path.slice(-2);
  return { axes, port: alongOf(axes, x, y), depth: depthOf(axes, x, y), leader: leader.length > 1 ? path : [] };
}

function rectIn(frame: Box, { x, y, width, height }: Box): Rect {
  return { x0: x - frame.x, y0: y - frame.y, x1: x - frame.x + width, y1: y - frame.y + height };
}

function pathIn(frame: Box, points: readonly Point[]): Path {
  const path: number[] = [];
  for (const [x, y] of points) path.push(x - frame.x, y - frame.y);
  return path;
}

function axesOf({ frame, options }: ValidProblem, side: Side, index: number): Axes {
  const upright = side === "left" || side === "right";
  const outward = side === "right" || side === "bottom" ? 1 : -1;
  const candidates = options.candidates[side]?.map((port) => port - (upright ? frame.y : frame.x));
  const [length, across] = upright ? [frame.height, frame.width] : [frame.width, frame.height];
  const ports = candidates ? portsAt(candidates) : PIXELS;
  return { index, side, upright, outward, length, edge: outward > 0 ? across : 0, ports };
}

function labelFor(problem: ValidProblem, all: Axes[], site: Site, index: number, previous?: PreviousLabel): Label {
  const { frame, options } = problem;
  const snap = all.some(({ ports }) => ports === PIXELS) ? Math.round : Number;
  const pointAt = ([x, y]: Point): Rect => {
    const [x0, y0] = [snap(x - frame.x), snap(y - frame.y)];
    return { x0, y0, x1: x0, y1: y0 };
  };
  const own = pointAt([site.x, site.y]);
  const starts = site.within ? [rectIn(frame, site.within)] : [own, ...(site.orAt ?? []).map(pointAt)];
  const others = (site.alsoAt ?? []).map(pointAt);
  const { width, height, portY = height / 2 } = site.label;
  const aspects = all.map((axes): Aspect => {
    const [size, thickness] = axes.upright || options.rotate ? [height, width] : [width, height];
    const before = axes.upright ? portY : size / 2;
    const seen = (rects: Rect[]): Extent[] => rects.map((rect) => extentOf(axes, rect));
    const after = size - before;
    return { starts: seen(starts), others: seen(others), before, after, thickness, rowBefore: 0, rowAfter: 0 };
  });

  const sides = all.filter(({ side }) => (site.side ? side === site.side : options.sides.includes(side)));
  const leader = site.portAt && [...(site.route?.slice(0, -1) ?? []), site.portAt];
  return {
    index,
    site,
    x: own.x0,
    y: own.y0,
    sides,
    aspects,
    pin: site.port === undefined ? null : nearestPort(sides[0].ports, site.port - alongOf(sides[0], frame.x, frame.y)),
    fixed: leader ? spotOf(frame, all, { id: site.id, side: sides[0].side, leader }) : null,
    previous: previous ? spotOf(frame, sides, previous) : null,
    groups: [],
    related: [],
  };
}

function groupsOf({ groups }: ValidProblem, labelOf: (id: string) => Label): LabelGroup[] {
  const binding = groups
    .map(({ sites, required = false, heading = 0 }, index): LabelGroup => {
      const members = [...new Set(sites)].map(labelOf).sort((a, b) => a.index - b.index);
      return { index, members, required, heading };
    })
    .filter(({ members, heading }) => members.length > (heading > 0 ? 0 : 1));
  for (const group of binding) for (const member of group.members) member.groups.push(group);
  return binding;
}

function relate(
  { orders }: ValidProblem,
  labels: readonly Label[],
  labelOf: (id: string) => Label,
  sides: readonly Axes[],
  em: number,
): Uint8Array {
  const relations = new Uint8Array(labels.length ** 2);
  const note = (first: Label, second: Label, relation: number): void => {
    const at = first.index * labels.length + second.index;
    if (relations[at] === 0) {
      first.related.push(second);
      second.related.push(first);
    }
    relations[at] |= relation | RELATION.any;
    relations[second.index * labels.length + first.index] |= RELATION.any;
  };
  for (const order of orders) {
    forEachPair(order, labelOf, (a, b) => note(a, b, isRequired(order) ? RELATION.mustPrecede : RELATION.precedes));
  }
  for (const upright of [true, false]) {
    for (const row of siteRows(labels, upright, em)) {
      row.forEach((label, at) => {
        if (at > 0) note(row[at - 1], label, upright ? RELATION.aboveInColumn : RELATION.leftInRow);
        for (const { index } of sides.filter((axes) => axes.upright === upright)) {
          label.aspects[index].rowBefore = at;
          label.aspects[index].rowAfter = row.length - 1 - at;
        }
      });
    }
  }
  return relations;
}
