// Which labels keep their places through an edit: all but those that the edit is meant to move.
import { centre, distance, grow, intersect, squareAround } from "../../figure/geometry.js";
import type { Term } from "../../figure/model/figure.js";
import type { Key, Settings } from "../../figure/model/settings.js";
import { sidesOf } from "../../figure/plan/sides.js";
import { isAcross } from "../../src/constraints/near-sides.js";
import type { Layout } from "../../src/layout/types.js";
import type { Box, Point, PreviousLabel } from "../../src/problem/types.js";
import { isEqual } from "./history.js";
import { labelsOf, type Rule } from "./rules.js";

/** The solver rounds a site to whole pixels. */
const ROUNDING = 1;

/** A label on its part has no place to keep, since planning finds that anew. */
export function placesOf({ labels }: Layout): PreviousLabel[] {
  return labels.filter(({ on }) => on !== "part").map(({ id, side, leader }) => ({ id, side, leader }));
}

function startsAt({ anchor, moreAnchors = [] }: Term, start: Point): boolean {
  if (anchor.kind === "layer") return intersect(grow(anchor.box, anchor.box.height + ROUNDING), squareAround(start, 0));
  return [centre(anchor.box), ...moreAnchors].some((point) => distance(point, start) <= ROUNDING);
}

/** A label whose anchor has moved is free to follow it. */
export function stillAnchored(previous: PreviousLabel[] | undefined, terms: Term[]): PreviousLabel[] | undefined {
  const termOf = new Map(terms.map((term) => [term.key, term]));
  const kept = previous?.filter(({ id, leader }) => {
    const term = termOf.get(id);
    return term !== undefined && startsAt(term, leader[0]);
  });
  return kept?.length ? kept : undefined;
}

/** The settings that decide the kind of layout. Changing any of them lays the figure out afresh. */
export function schemeOf({ look, arrangement, style }: Settings): unknown {
  const { sides, boundary, leader, objective, positions, rows, rotate, gap, breakPrice } = arrangement;
  return [look, sides, boundary, leader, objective, positions, rows, rotate, gap, breakPrice, !style.onParts];
}

/** The labels that a pin, a group or an order held before an edit, and no longer holds in the same way. */
function released(before: Settings, after: Settings): Set<Key> {
  const rulesOf = ({ groups, orders }: Settings): Rule[] => [...groups, ...orders].filter(({ enabled }) => enabled);
  const termsOf = (settings: Settings, rule: Rule): unknown => [labelsOf(settings, rule), rule.required];
  const labelsAfter = new Map(rulesOf(after).map((rule) => [rule.id, termsOf(after, rule)]));
  const changed = rulesOf(before).filter((rule) => !isEqual(termsOf(before, rule), labelsAfter.get(rule.id)));
  const unpinned = before.pins.filter((pin) => !after.pins.some((other) => isEqual(pin, other)));
  return new Set([...changed.flatMap((rule) => labelsOf(before, rule)), ...unpinned.map(({ label }) => label)]);
}

/** The places to keep when the settings go from `before` to `after`. */
export function carriedOver(
  places: PreviousLabel[] | undefined,
  before: Settings,
  after: Settings,
  { width, height }: Pick<Box, "width" | "height">,
): PreviousLabel[] | undefined {
  if (!isEqual(schemeOf(before), schemeOf(after))) return undefined;
  const free = released(before, after);
  if (free.size === 0) return places;
  // The rules that were released may have pushed other labels across the picture, so those may move back too.
  const frame = { x: 0, y: 0, width, height };
  const isThrown = ({ side, leader: [[x, y]] }: PreviousLabel): boolean =>
    isAcross(frame, sidesOf(after.arrangement), { x, y }, side);
  return places?.filter((place) => !free.has(place.id) && !isThrown(place));
}
