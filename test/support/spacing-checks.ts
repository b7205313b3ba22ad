import type { PlacedLabel } from "../../src/layout/types.js";
import type { Box, Problem } from "../../src/problem/types.js";
import type { Checks } from "./checks.js";
import { cornersOf, encloses, overlap, spaceBetween } from "./geometry.js";
import { columnOf, portOf } from "./measure.js";
import { EPSILON, headroom, isPlain, isUpright, optionsOf, railOf, type Rail } from "./rules.js";

/** The rules between one label and those before it, and between it and the ends of its side. */
export function spacingChecks(
  problem: Problem,
  label: PlacedLabel,
  all: readonly PlacedLabel[],
  overhang: number,
): Checks[] {
  const { gap, page } = optionsOf(problem);
  const rail = railOf(problem, label.side);
  const pinned = new Set(problem.sites.filter(({ portAt, onPart }) => portAt ?? onPart).map(({ id }) => id));
  const column = columnOf(all, label.side);
  const before = column.slice(0, column.indexOf(label));
  const headed = extended(label.box, rail, headroom(problem, label.id, before.at(-1)?.id));
  const [from, to] = cornersOf(label.box).map((corner) => corner[rail.along]);

  // Two labels that are pinned to points cannot give way to each other. If they overlap, that is a clash.
  const couldPart = ({ id }: PlacedLabel): boolean => !pinned.has(id) || !pinned.has(label.id);
  const neighbours = before.filter(couldPart);
  const onOtherSides = all.filter(
    (other, at) => other.on === "part" || (at < all.indexOf(label) && other.side !== label.side),
  );
  const plain = isPlain(problem);
  const hasGap = (box: Box, other: PlacedLabel): boolean =>
    plain
      ? cornersOf(box)[0][rail.along] - cornersOf(other.box)[1][rail.along] > gap - EPSILON
      : spaceBetween(box, other.box) > gap - EPSILON;
  const between = [
    ...neighbours
      .filter((other) => !hasGap(label.box, other) || !hasGap(headed, other))
      .map((other) => `it lacks ${hasGap(label.box, other) ? "room for a heading after" : "its gap to"} ${other.id}`),
    ...onOtherSides
      .filter((other) => couldPart(other) && overlap(label.box, other.box))
      .map((other) => `it overlaps ${other.id}`),
  ].map((fault) => ({ [fault]: false }));
  if (pinned.has(label.id)) return between;

  const start = rail.start - overhang - EPSILON;
  const free = column.filter(({ id }) => !pinned.has(id));
  const rows = rowsOf(problem, rail);
  const ends = {
    "it runs past the start of the side": from > start,
    "it runs past the end of the side": to < rail.end + overhang + EPSILON,
    "it lacks room for a heading": from <= start || cornersOf(headed)[0][rail.along] > start,
    "its heading leaves the page": !page || !encloses(page, label.box) || encloses(page, headed),
    [`it stands deeper than ${rows} in rows`]: rows === Infinity || rowOf(label, free, rail) <= rows,
  };
  return [...between, ends];
}

/** The box with this much room before it. */
function extended(box: Box, { side }: Rail, room: number): Box {
  return isUpright(side)
    ? { ...box, y: box.y - room, height: box.height + room }
    : { ...box, x: box.x - room, width: box.width + room };
}

/** There are no rows along an outline. Nor where a label may stand farther out: past an obstacle or a span, or for a gentler slant. */
function rowsOf(problem: Problem, { side }: Rail): number {
  const { boundary, leader, rows } = optionsOf(problem);
  if (boundary === "outline" || problem.obstacles?.length || !["auto", "elbow"].includes(leader)) return Infinity;
  if (problem.sites.some(({ spanTo }) => spanTo)) return Infinity;
  return isUpright(side) ? 1 : rows;
}

/** A label's row is one more than that of any label between it and the frame. */
function rowOf(label: PlacedLabel, column: readonly PlacedLabel[], { along, across, outward }: Rail): number {
  const depth = (own: PlacedLabel): number => outward * portOf(own)[across];
  const span = (own: PlacedLabel): number[] => cornersOf(own.box).map((corner) => corner[along]);
  const placed: { from: number; to: number; row: number }[] = [];
  for (const own of [...column].sort((a, b) => depth(a) - depth(b))) {
    const [from, to] = span(own);
    const inFront = placed.filter((other) => other.from < to - EPSILON && other.to > from + EPSILON);
    const row = 1 + Math.max(0, ...inFront.map((other) => other.row));
    if (own === label) return row;
    placed.push({ from, to, row });
  }
  return 1;
}
