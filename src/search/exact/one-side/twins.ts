// Twins are members on the very same point. Their leaders share a stem, so they may stand in any order.
import type { SideMember } from "./subproblem.js";

export function isTwin(member: SideMember | undefined, other: SideMember): boolean {
  return member !== undefined && member.along === other.along && member.depth === other.depth;
}

/** The farthest member. Of several on that very point any may be the outermost, so each kind is tried. */
export function pivotsOf(members: readonly SideMember[], pivot: SideMember): SideMember[] {
  if (!pivot.twinned) return [pivot];
  const pivots: SideMember[] = [];
  for (const member of members) {
    if (!isTwin(member, pivot)) continue;
    if (!pivots.some((other) => interchangeable(member, other, members))) pivots.push(member);
  }
  return pivots;
}

function interchangeable(a: SideMember, b: SideMember, members: readonly SideMember[]): boolean {
  const ordered = ({ site }: SideMember): boolean =>
    site.successors.length > 0 ||
    members.some((other) => other.site.successors.some(({ index }) => index === site.index));
  const [these, those] = [a.site.groups, b.site.groups];
  const alike = a.half === b.half && a.low === b.low && a.high === b.high && these.length === those.length;
  return alike && these.every((group, i) => group === those[i]) && !ordered(a) && !ordered(b);
}

export function isSlice(
  members: readonly SideMember[],
  list: readonly SideMember[],
  from: number,
  to: number,
): boolean {
  return members.length === to - from && members.every((member, i) => member === list[from + i]);
}

/** Twenty bits that tell most sets of members apart. */
export function hashOf(list: readonly SideMember[], from: number, to: number): number {
  let hash = 0;
  for (let i = from; i < to; i++) hash = Math.imul(hash ^ (list[i].index + 1), 0x9e3779b1) ^ (hash >>> 15);
  return hash >>> 12;
}
