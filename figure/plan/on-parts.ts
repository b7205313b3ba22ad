// Which labels lie on their parts, and where. The solver takes them as given, and leads the others round them.
import type { Box, Point, Site } from "../../src/problem/types.js";
import { boxAround, boxAt, centre, contains, distance, grow, intersect } from "../geometry.js";
import { intersection, lengthOn, outwardOf, positionAlong, squareAround } from "../geometry.js";
import type { Term } from "../model/figure.js";
import type { Key, Settings } from "../model/settings.js";
import { type Patch, patchRound, patchWithin } from "../picture/patch.js";
import { type LabelSize, labelSize } from "./label-size.js";
import { presentationOf } from "./presentations/choose.js";
import type { Setup } from "./setup.js";
import type { SizedTerm } from "./sites.js";
import { obstaclesOf } from "./obstacles.js";

/** In ems: the air round a name. It needs the first, and is drawn toward the middle of its part by the others. */
const AIRS = [0.2, 0.5, 0.8, 1.2, 1.6, 2];
/** A name goes this much farther from its anchor for each length of air that it gains, and for a line less, in ems. */
const WORTH = { air: 3, line: 4 };
/** In ems: how far a name may lie from its anchor, where only the picture says how far the part reaches. */
const REACH = 8;
/** Places that are tried along each side of a part. */
const STEPS = 48;
const MOST_LINES = 3;

/** Where a term's part is marked. */
function spotOf({ anchor }: Term): Point {
  return anchor.inside?.[0] ?? centre(anchor.box);
}

/** Whether a label in this box lies on the term's anchor. A leader from there would run through its text. */
export function coversAnchor(term: Term, box: Box): boolean {
  return contains(grow(box, term.label.typography.size / 4), squareAround(spotOf(term), 0));
}

/** The extent of each term's part: its region, or the box of a control, or else what the picture shows round it. */
function partsOf({ figure: { ground, outline } }: Setup): (term: Term) => Patch | null {
  let artwork: Patch | null | undefined;
  return (term) => {
    const { kind, box, region } = term.anchor;
    if (region?.length) return patchWithin(region);
    if (isControl(term)) return { bounds: box, holds: (inner) => contains(box, inner) };
    if (!ground) return null;
    artwork ??= outline?.length ? patchWithin(outline) : null;
    return patchRound(spotOf(term), ground, artwork, kind === "marker" ? box : undefined);
  };
}

function isControl({ anchor }: Term): boolean {
  return anchor.kind === "layer" && !anchor.inside?.length && !anchor.region?.length;
}

/** The label as it is, and then on more and more lines. */
function wrappingsOf(setup: Setup, label: SizedTerm): SizedTerm[] {
  const { style, sizes } = setup;
  const { term } = label;
  const presentation = presentationOf(style);
  if (presentation.hasLegend || sizes.has(term.key)) return [label];
  const calloutSize = presentation.sizer(setup);
  const sized = (size: LabelSize): SizedTerm => ({ term, size, callout: calloutSize(size) });
  const all = [label];
  for (let last = label.size; ;) {
    const next = labelSize(term, last.width - term.label.typography.size / 2, setup);
    if (next.width >= last.width || next.lines.length > MOST_LINES) return all;
    all.push(sized((last = next)));
  }
}

/** The best place within the part that `isFree` allows: with air round it, near its anchor, and on few lines. */
function bestPlace(labels: SizedTerm[], part: Patch, isFree: (box: Box) => boolean): SizedTerm | null {
  const [{ term }] = labels;
  const [spot, em] = [spotOf(term), term.label.typography.size];
  const area = term.anchor.region ? part.bounds : intersection(part.bounds, squareAround(spot, 2 * REACH * em));
  if (!area) return null;
  const along = (start: number, length: number): number[] =>
    Array.from({ length: STEPS + 1 }, (_, step) => Math.round(start + (length * step) / STEPS));
  const middles = [
    spot,
    ...along(area.y, area.height).flatMap((y) => along(area.x, area.width).map((x): Point => [x, y])),
  ];
  let [best, least]: [SizedTerm | null, number] = [null, Infinity];
  for (const label of labels) {
    for (const middle of middles) {
      const box = boxAround(middle, label.callout);
      const air = part.holds(box) ? AIRS.filter((ems) => part.holds(grow(box, ems * em))).at(-1) : undefined;
      if (air === undefined) continue;
      const cost = distance(middle, spot) / em + WORTH.line * label.size.lines.length - WORTH.air * air;
      if (cost < least && isFree(box)) [best, least] = [{ ...label, onPart: middle }, cost];
    }
  }
  return best;
}

/** A term's anchor or marker, with a little air. */
function roundAnchor(term: Term): Box {
  const { anchor, label } = term;
  const em = label.typography.size;
  return anchor.kind === "marker" ? grow(anchor.box, em / 2) : squareAround(spotOf(term), em / 2);
}

/**
 * Whether the part is surely what the term names. The picture cannot tell that of an anchor hard by an edge, which may
 * name the edge, nor of a patch that holds another anchor too.
 */
function namesArea({ figure }: Setup, term: Term, part: Patch): boolean {
  if (term.anchor.region) return true;
  const liesIn = (other: Term): boolean => {
    const { x, y, width, height } = roundAnchor(other);
    return [x, x + width].every((left) => [y, y + height].every((top) => part.holds(squareAround([left, top], 0))));
  };
  return (
    !isControl(term) && part.holds(roundAnchor(term)) && !figure.terms.some((other) => other !== term && liesIn(other))
  );
}

/** The keys of the labels that a required rule names. Rules pass over a label on its part, so these are not offered one. */
function heldByRules({ groups, orders }: Settings): Set<Key> {
  const steps = orders.flatMap(({ enabled, required, steps }) => (enabled && required ? steps : []));
  const held = groups.filter(
    ({ id, enabled, required }) => (enabled && required) || steps.some((step) => "group" in step && step.group === id),
  );
  return new Set([
    ...held.flatMap(({ members }) => members),
    ...steps.flatMap((step) => ("label" in step ? step.label : [])),
  ]);
}

/**
 * The labels, with `onPart` for those that lie there. Those that the user put there choose first, then those that were
 * asked for, which lie on their anchors if they fit nowhere, and last those that `style.onParts` offers a place.
 */
export function withOnParts(setup: Setup, settings: Settings, labels: Map<Key, SizedTerm>): Map<Key, SizedTerm> {
  const { figure, style, stated, metrics } = setup;
  const pins = new Map(settings.pins.map((pin) => [pin.label, pin]));
  const shown = new Map(settings.shown?.map(({ label, as }) => [label, as]));
  const isStated = ({ key }: Term): boolean =>
    stated.sites?.some((site) => site.id === key && (site.side ?? site.port ?? site.spanTo) !== undefined) ?? false;
  const single = [...labels.values()].filter(({ term }) => !term.moreAnchors?.length && !isStated(term));
  const unpinned = single.filter(({ term }) => !pins.has(term.key));
  const held = heldByRules(settings);
  const asked = unpinned.filter(({ term }) => shown.get(term.key) === "part");
  const offered = style.onParts ? unpinned.filter(({ term }) => !shown.has(term.key) && !held.has(term.key)) : [];

  const partOf = partsOf(setup);
  const result = new Map(labels);
  const taken: Box[] = [];
  const lay = (label: SizedTerm | null): void => {
    if (!label?.onPart) return;
    result.set(label.term.key, label);
    taken.push(grow(boxAround(label.onPart, label.callout), metrics.gap + metrics.em / 2));
  };
  for (const label of single) {
    const middle = pins.get(label.term.key)?.onPart;
    if (middle) lay(droppedAt(wrappingsOf(setup, label), partOf(label.term), middle));
  }
  if (asked.length + offered.length === 0) return result;

  const pinned = settings.pins.flatMap(({ label, at, side }) => {
    const { callout, onPart } = result.get(label) ?? {};
    return at && callout && !onPart
      ? boxAt(side, positionAlong(side, at) - lengthOn(side, callout) / 2, outwardOf(side, at), callout)
      : [];
  });
  const fixed = [...obstaclesOf(figure, metrics.em), ...pinned.map((box) => grow(box, metrics.gap + metrics.em / 2))];
  for (const label of [...asked, ...offered]) {
    const { term } = label;
    const [part, isAsked] = [partOf(term), asked.includes(label)];
    const isFree = freeFor(setup, term, [...taken, ...fixed]);
    const best =
      part && (isAsked || namesArea(setup, term, part)) ? bestPlace(wrappingsOf(setup, label), part, isFree) : null;
    lay(best ?? (isAsked ? { ...label, onPart: spotOf(term) } : null));
  }
  return result;
}

/** A label that the user dropped lies there if that is on its part or on its anchor. Anywhere else it has a leader. */
function droppedAt(labels: SizedTerm[], part: Patch | null, middle: Point): SizedTerm | null {
  const [first] = labels;
  const liesOn = part?.holds(squareAround(middle, 0)) || coversAnchor(first.term, boxAround(middle, first.callout));
  if (!liesOn) return null;
  return { ...(labels.find(({ callout }) => part?.holds(boxAround(middle, callout))) ?? first), onPart: middle };
}

/** A name keeps off markers and other anchors. It stays beside its own marker, which would else seem to have no name. */
function freeFor({ figure, metrics: { em } }: Setup, term: Term, taken: Box[]): (box: Box) => boolean {
  const others = figure.terms.flatMap((other) => (other === term ? [] : [spotOf(other), ...(other.moreAnchors ?? [])]));
  const markers = figure.terms.flatMap(({ anchor }) => (anchor.kind === "marker" ? grow(anchor.box, em / 6) : []));
  const boxes = [...taken, ...markers, ...others.map((point) => squareAround(point, 1.5 * em))];
  return (box) =>
    (term.anchor.kind !== "marker" || intersect(box, roundAnchor(term))) &&
    !boxes.some((other) => intersect(box, other));
}

/** Whether a label whose middle is held at a point would lie on its part there. */
export function liesOnPart(setup: Setup, label: SizedTerm, middle: Point): boolean {
  return droppedAt([label], partsOf(setup)(label.term), middle) !== null;
}

/** The site of a label on its part. It has no leader to start, and no pin. */
export function siteOnPart({ term, callout }: SizedTerm, onPart: Point): Site {
  const [x, y] = spotOf(term);
  return { id: term.key, x, y, label: { text: term.text, width: callout.width, height: callout.height }, onPart };
}
