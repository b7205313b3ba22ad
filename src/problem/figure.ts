// A problem as the solver sees it: measured from the frame's corner, and turned so that labels stand left or right.
import type { Ports } from "./ports.js";
import type { Side } from "./types.js";
import type { ValidProblem } from "./validate.js";

/** A site, turned upright. */
export interface Anchor {
  readonly id: string;
  /** Its place in `Figure.anchors`. */
  readonly index: number;
  readonly x: number;
  readonly y: number;
  /** How far its label reaches to either side of its port, with half the gap. Such extents may touch. */
  readonly half: number;
  /** The rails that its label may stand on. */
  readonly rails: readonly Rail[];
  readonly pin: number | null;
  readonly groups: Bond[];
  /** The anchors that orders put after it, and what each such order weighs. */
  readonly successors: Anchor[];
  readonly orderWeights: number[];
}

/** A group, turned upright. */
export interface Bond {
  /** Its place in the problem's groups. */
  readonly index: number;
  readonly members: Anchor[];
  readonly weight: number;
  readonly heading: number;
}

/** The line along which one side's ports lie. */
export interface Rail {
  /** Its place in `Figure.rails`. */
  readonly index: number;
  readonly side: Side;
  readonly x: number;
  /** The direction in which leaders reach it: -1 on the left, 1 on the right. */
  readonly outward: number;
  readonly ports: Ports;
  /** The extents of all its labels lie between these. */
  readonly top: number;
  readonly bottom: number;
}

export interface Figure {
  readonly problem: ValidProblem;
  /** Whether x and y have changed places, for labels on top and bottom. */
  readonly turned: boolean;
  /** From top to bottom, in an order that owes nothing to the order of the sites. */
  readonly anchors: readonly Anchor[];
  readonly anchorOf: (id: string) => Anchor;
  /** From left to right. */
  readonly rails: readonly Rail[];
  readonly bonds: readonly Bond[];
  /** How many memberships and ordered pairs bind. */
  readonly bindings: number;
  readonly strict: boolean;
  readonly clearance: number;
  readonly overhang: number;
  /**
   * "Better" as one number, in pixels. A bend (where bends count) costs more than all lengths together, and a break
   * more than all of those. A break costs `break` times its weight, which is 1 unless the constraint is required.
   */
  readonly prices: { readonly bend: number; readonly break: number };
}

/** Where one label stands, and how its leader gets there. */
export interface Seat {
  readonly anchor: Anchor;
  readonly rail: Rail;
  readonly port: number;
  /** The x at which the leader runs parallel to the side. For an elbow, that of the anchor. */
  lane: number;
}

/** The seats on each rail, from top to bottom. */
export type Seating = readonly (readonly Seat[])[];

export function seat(anchor: Anchor, rail: Rail, port: number): Seat {
  return { anchor, rail, port, lane: anchor.x };
}

/** How far an anchor lies from a rail. */
export function depth(anchor: Anchor, rail: Rail): number {
  return (rail.x - anchor.x) * rail.outward;
}

/** How far apart two leaders must stay: the clearance, or less if their anchors are closer than that. */
export function berth(a: Anchor, b: Anchor, clearance: number): number {
  return Math.min(clearance, Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y)));
}

/** Whether some anchor stands in another's column, where no elbow can pass it and a step can. */
export function sharesColumns({ anchors, clearance }: Figure): boolean {
  return anchors.some((a, i) => anchors.some((b, j) => j < i && Math.abs(a.x - b.x) < berth(a, b, clearance)));
}

/** The port of the straight leader from an anchor that passes a nearer one, `aside` below it. */
export function shadow(from: Anchor, nearer: Anchor, aside: number, rail: Rail): number {
  const ahead = Math.max((nearer.x - from.x) * rail.outward, 1e-9);
  return from.y + ((nearer.y + aside - from.y) * Math.max(depth(from, rail), 1e-9)) / ahead;
}

/** The room for headings between a label and the one above it, if any. */
export function headingRoom(above: Anchor | null, below: Anchor): number {
  let room = 0;
  for (const bond of below.groups) if (bond.heading > 0 && !above?.groups.includes(bond)) room += bond.heading;
  return room;
}

/** The room that neighbours need between their extents: for headings, or to keep the leaders of tiny labels apart. */
export function roomBetween(above: Anchor | null, below: Anchor | null, clearance: number): number {
  if (!below) return 0;
  const forLeaders = above ? berth(above, below, clearance) - above.half - below.half : 0;
  return Math.max(headingRoom(above, below), forLeaders);
}
