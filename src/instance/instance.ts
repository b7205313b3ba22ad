// A problem as every search reads it: indexed, with its rules attached to its sites, and measured from the frame's corner.
import type { BoundarySide } from "../boundary/side.js";
import type { Site } from "../problem/types.js";
import type { ValidProblem } from "../problem/validate.js";
import type { Aspect, Spot } from "./aspect.js";

/** A site with its constraints, measured from the frame's corner. */
export interface IndexedSite {
  readonly id: string;
  /** Its place in `Instance.sites`. */
  readonly index: number;
  readonly given: Site;
  readonly x: number;
  readonly y: number;
  /** The same point in the axes of the first side (see boundary/axes.ts), which the searches over parallel sides use. */
  readonly across: number;
  readonly along: number;
  /** How far its label reaches to either side of its port, with half the gap. Such extents may touch. */
  readonly half: number;
  /** The sides that its label may stand on. */
  readonly sides: readonly BoundarySide[];
  /** By the index of a side. */
  readonly aspects: readonly Aspect[];
  /** The port that its label is pinned to. */
  readonly pin: number | null;
  /** The very point that it is pinned to. */
  readonly fixed: Spot | null;
  readonly previous: Spot | null;
  readonly groups: IndexedGroup[];
  /** The sites that orders put after it, and what each such order weighs. */
  readonly successors: IndexedSite[];
  readonly orderWeights: number[];
}

export interface IndexedGroup {
  /** Its place in the problem's groups. */
  readonly index: number;
  readonly members: IndexedSite[];
  /** What each of its breaks counts for. */
  readonly weight: number;
  readonly required: boolean;
  readonly heading: number;
  readonly headingWidth: number;
}

export interface Instance {
  readonly problem: ValidProblem;
  /** From top to bottom, in an order that owes nothing to the order of the sites. */
  readonly sites: readonly IndexedSite[];
  readonly siteOf: (id: string) => IndexedSite;
  readonly sides: readonly BoundarySide[];
  readonly groups: readonly IndexedGroup[];
  /** The sets of sites that cost a break unless they share a side: groups, and orders that bind across sides. */
  readonly ties: readonly (readonly IndexedSite[])[];
  /** How many memberships and ordered pairs bind. */
  readonly bindings: number;
  readonly strict: boolean;
  readonly clearance: number;
  readonly overhang: number;
  /**
   * What a bend and a break cost, in pixels of length. Unless breaks are `traded` for length, each costs more than all
   * bends and lengths together. A bend, where bends count, costs more than all lengths.
   */
  readonly prices: { readonly bend: number; readonly break: number; readonly traded: boolean };
  /** The weight of a required rule, which no other has. */
  readonly requiredWeight: number;
}

/** Where one label stands, and how its leader gets there. */
export interface Leader {
  readonly site: IndexedSite;
  readonly side: BoundarySide;
  readonly port: number;
  /** How far across it runs parallel to the side. A po-leader does so at its site. */
  lane: number;
}

/** The leaders on each side, from top to bottom. */
export type Labeling = readonly (readonly Leader[])[];

/** All that groups and orders depend on: the sites of each side, in the order of their labels. */
export type Columns = readonly (readonly { readonly site: IndexedSite }[])[];

/** Whether a site's label stands among those of a side. One on its part does not. */
export function standsInLine({ given }: IndexedSite): boolean {
  return given.onPart === undefined;
}

export function idsOf(sites: Iterable<IndexedSite>): string[] {
  return [...sites].map(({ id }) => id);
}

/** How far a site lies from a side. */
export function depth(site: IndexedSite, side: BoundarySide): number {
  return (side.across - site.across) * side.outward;
}

/** How far apart two leaders must stay: the clearance, or less if their sites are closer than that. */
export function separation(a: IndexedSite, b: IndexedSite, clearance: number): number {
  return Math.min(clearance, Math.max(Math.abs(a.across - b.across), Math.abs(a.along - b.along)));
}

/** Whether some site stands in another's column, where no elbow can pass it and a step can. */
export function sharesColumns({ sites, clearance }: Instance): boolean {
  return sites.some((a, i) =>
    sites.some((b, j) => j < i && Math.abs(a.across - b.across) < separation(a, b, clearance)),
  );
}

/** The least and the greatest position of a port. */
export interface Range {
  low: number;
  high: number;
}

/** The ports that a site's pin and the ends of the side leave it. */
export function rangeOn({ half, pin }: IndexedSite, { top, bottom }: BoundarySide): Range {
  return { low: Math.max(top + half, pin ?? -Infinity), high: Math.min(bottom - half, pin ?? Infinity) };
}

/** The room for headings between a label and the one above it, if any. */
export function headingRoom<Member extends { readonly groups: readonly { heading: number }[] }>(
  above: Member | null,
  below: Member,
): number {
  let room = 0;
  for (const group of below.groups) if (group.heading > 0 && !above?.groups.includes(group)) room += group.heading;
  return room;
}

/** The room that neighbours need between their extents: for headings, or to keep the leaders of tiny labels apart. */
export function roomBetween(above: IndexedSite | null, below: IndexedSite | null, clearance: number): number {
  if (!below) return 0;
  const forLeaders = above ? separation(above, below, clearance) - above.half - below.half : 0;
  return Math.max(headingRoom(above, below), forLeaders);
}
