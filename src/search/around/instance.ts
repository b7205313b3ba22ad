// A problem as the search round the artwork reads it, measured from the frame's top left corner.
import { clamp } from "../../boundary/ports.js";
import { boundarySide, type BoundarySide } from "../../boundary/side.js";
import { BoxIndex } from "../../geometry/box-index.js";
import { norm } from "../../geometry/plane.js";
import { Silhouette } from "../../geometry/silhouette.js";
import { siteRows } from "../../geometry/site-rows.js";
import { routingOf } from "../../leaders/clashes.js";
import type { Routing } from "../../leaders/shape.js";
import { forEachPair, isRequired } from "../../problem/orders.js";
import { SIDES } from "../../problem/sides.js";
import { textSizeOf } from "../../problem/text-size.js";
import type { Box, Side } from "../../problem/types.js";
import type { ValidProblem } from "../../problem/validate.js";
import { labelFor, pathIn, rectIn, type Label, type LabelGroup } from "./label.js";
import { wayOut, type Room } from "./room.js";

/** Bits of `AroundInstance.relations`, each said of a first label and a second. */
export const RELATION = { precedes: 1, mustPrecede: 2, aboveInColumn: 4, leftInRow: 8, inBunch: 16, any: 32 };

/** Sites less than this many ems apart are told apart only by the order of their leaders. */
const BUNCHED = 0.5;

export interface AroundInstance extends Room {
  /**
   * The length of leader that one unit of a price for looks is worth: about an em. Where leaders are short, an em more
   * on each would be a large share of them, so there it is less.
   */
  readonly unit: number;
  /** How many times the frame's height doubles to make its width. */
  readonly wideness: number;
  readonly sides: readonly BoundarySide[];
  /** In an order that owes nothing to that of the problem's sites. */
  readonly labels: readonly Label[];
  readonly labelOf: (id: string) => Label;
  readonly groups: readonly LabelGroup[];
  /** At `first.index * labels.length + second.index`. */
  readonly relations: Uint8Array;
  /** The length of a level leader, by the index of a label and that of a side. */
  readonly waysOut: readonly (readonly number[])[];
  /** The boxes of the sites that are boxes. */
  readonly controls: BoxIndex;

  readonly routing: Routing;
}

export function aroundInstanceOf(problem: ValidProblem): AroundInstance {
  const { frame, sites, outline, options } = problem;
  const em = textSizeOf(sites);
  const isUsed = (side: Side): boolean => options.sides.includes(side) || sites.some((site) => site.side === side);
  const sides = SIDES.filter(isUsed).map((name, index) => boundarySide(problem, name, index, Infinity));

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
  const room: Room = {
    problem,
    em,
    silhouette: options.boundary === "outline" && rings.length > 0 ? new Silhouette(rings, em / 6) : null,
    obstacles: index(problem.obstacles),
    page: options.page ? rectIn(frame, options.page) : null,
  };
  const waysOut = labels.map((label) => sides.map((side) => wayOut(room, label, side)));
  const shortest = labels.map((label) => Math.min(...label.sides.map((side) => waysOut[label.index][side.index])));
  const usual = shortest.reduce((sum, length) => sum + length, 0) / Math.max(1, labels.length);
  return {
    problem,
    em,
    silhouette: room.silhouette,
    obstacles: room.obstacles,
    page: room.page,
    unit: clamp(usual / 5.3, em / 3.5, 1.3 * em),
    wideness: Math.log2((frame.width + em) / (frame.height + em)),
    sides,
    labels,
    labelOf,
    groups: groupsOf(problem, labelOf),
    relations: relate(problem, labels, labelOf, sides, em),
    waysOut,
    controls: index(labels.flatMap(({ site }) => site.within ?? [])),
    routing: routingOf(problem),
  };
}

function groupsOf({ groups }: ValidProblem, labelOf: (id: string) => Label): LabelGroup[] {
  const binding = groups
    .map(({ sites, required = false, heading = 0 }): LabelGroup => {
      const members = [...new Set(sites)].map(labelOf).sort((a, b) => a.index - b.index);
      return { members, required, heading };
    })
    .filter(({ members, heading }) => members.length > (heading > 0 ? 0 : 1));
  for (const group of binding) for (const member of group.members) member.groups.push(group);
  return binding;
}

function relate(
  { orders }: ValidProblem,
  labels: readonly Label[],
  labelOf: (id: string) => Label,
  sides: readonly BoundarySide[],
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
  labels.forEach((label, i) => {
    const next = labels.find(({ index, x, y }) => index > i && norm(x - label.x, y - label.y) < BUNCHED * em);
    if (next) note(label, next, RELATION.inBunch);
  });
  for (const upright of [true, false]) {
    for (const row of siteRows(labels, upright ? "y" : "x", upright ? "x" : "y", em)) {
      row.forEach((label, at) => {
        if (at > 0) note(row[at - 1], label, upright ? RELATION.aboveInColumn : RELATION.leftInRow);
        for (const { index } of sides.filter((side) => side.upright === upright)) {
          label.aspects[index].rowBefore = at;
          label.aspects[index].rowAfter = row.length - 1 - at;
        }
      });
    }
  }
  return relations;
}
