import type { Point } from "../../src/problem/types.js";
import { squareAround } from "../geometry.js";
import { DEFAULT_TYPOGRAPHY, type Figure, type Term } from "./figure.js";
import type { Key } from "./settings.js";
import { isSameWording, reworded, type Wording, wordingOf } from "./wording.js";

/** Changes to a figure's labels that were made in the panel. The document gets them with the next Apply. */
export interface Edits {
  added: ({ key: Key; point: Point } & Wording)[];
  /** What an entry leaves out stays as it is: see `reworded`. */
  renamed: ({ key: Key } & Wording)[];
  /** The new place of a term's first anchor. */
  moved: { key: Key; point: Point }[];
  /** All the further anchors that a term now has. */
  moreAnchors: { key: Key; points: Point[] }[];
  deleted: Key[];
}

export const NO_EDITS: Edits = { added: [], renamed: [], moved: [], moreAnchors: [], deleted: [] };

export function hasEdits({ added, renamed, moved, moreAnchors, deleted }: Edits): boolean {
  return [added, renamed, moved, moreAnchors, deleted].some((list) => list.length > 0);
}

function pointAnchor(point: Point): Term["anchor"] {
  return { kind: "point", box: squareAround(point, 0), layer: null, color: null };
}

/** A marker goes along. Any other layer is artwork, which stays where it is and is no longer the anchor. */
function moveAnchor(anchor: Term["anchor"], [x, y]: Point): Term["anchor"] {
  const { kind, box } = anchor;
  if (kind !== "marker") return pointAnchor([x, y]);
  return { ...anchor, box: { ...box, x: x - box.width / 2, y: y - box.height / 2 } };
}

/** New words have yet to be measured. An object keeps its size until Figma says otherwise. */
function rename(term: Term, change: Wording | undefined): Term {
  if (!change) return term;
  const next = reworded(term, change);
  if (isSameWording({ ...next, number: "", fields: [] }, { ...term, number: "", fields: [] })) return next;
  const { titleHeight, ...label } = term.label;
  return { ...next, label: label.kind === "object" ? term.label : { ...label, size: null } };
}

/** The figure as it will be once the edits are applied. An edit of a term that is gone does nothing. */
export function applyEdits(figure: Figure, edits: Edits): Figure {
  if (!hasEdits(edits)) return figure;
  const wordings = new Map(edits.renamed.map((entry) => [entry.key, entry]));
  const points = new Map(edits.moved.map(({ key, point }) => [key, point]));
  const more = new Map(edits.moreAnchors.map(({ key, points }) => [key, points]));
  const known = new Set(figure.terms.map(({ key }) => key));
  const typography = figure.typography ?? figure.terms[0]?.label.typography ?? DEFAULT_TYPOGRAPHY;
  const lastOrder = Math.max(-1, ...figure.terms.map(({ layerOrder }) => layerOrder));

  const added = edits.added
    .filter(({ key }) => !known.has(key))
    .map(({ key, point, ...wording }, index): Term => {
      const label = { kind: "made", layer: null, size: null, typography, editable: true } as const;
      return {
        key,
        ...wordingOf(wording),
        anchor: pointAnchor(point),
        label,
        path: [],
        layerOrder: lastOrder + 1 + index,
      };
    });
  const terms = [...figure.terms, ...added]
    .filter(({ key }) => !edits.deleted.includes(key))
    .map((term) => {
      const [point, moreAnchors] = [points.get(term.key), more.get(term.key)];
      return {
        ...rename(term, wordings.get(term.key)),
        ...(point && { anchor: moveAnchor(term.anchor, point) }),
        ...(moreAnchors && { moreAnchors }),
      };
    });
  const freed = figure.terms.flatMap(({ key, number }) => (number && edits.deleted.includes(key) ? number : []));
  const reservedNumbers = [...(figure.reservedNumbers ?? []), ...freed];
  return { ...figure, terms, ...(freed.length > 0 && { reservedNumbers }) };
}
