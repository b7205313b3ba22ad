// The panel's edits, as changes to the live figure that Apply then writes.
import type { Edits } from "../../figure/model/edits.js";
import type { Term } from "../../figure/model/figure.js";
import { isSameWording } from "../../figure/model/wording.js";
import type { Point } from "../../src/problem/types.js";
import { distance } from "../../figure/geometry.js";
import { carry, compose, translation } from "../../figure/matrix.js";
import { centreOf } from "../canvas/geometry.js";
import { isLocked } from "../canvas/tree.js";
import { isMovable } from "../read/kinds.js";
import { anchorLayer, type LiveTerm, newLiveTerm, wordingOfLiveTerm } from "../read/live-term.js";
import { layerAt } from "../read/layer-at.js";
import { labelingLayers, type LiveFigure } from "../read/live-figure.js";
import { place } from "./place.js";

/** A marker that the user dragged in the preview, and where to on the page. */
export type MarkerMove = [marker: SceneNode, to: Point];

/** `terms` have the edits applied. The terms that are returned match them one to one. */
export function withPanelEdits(
  live: LiveFigure,
  terms: readonly Term[],
  { moved, moreAnchors, deleted }: Edits,
): { live: LiveFigure; moves: MarkerMove[]; deleted: LiveTerm[] } {
  const onPage = (point: Point): Point => carry(live.space.toPage, point);
  const known = new Map(live.liveTerms.map((liveTerm) => [liveTerm.key, liveTerm]));
  const moves: MarkerMove[] = [];
  const ours = new Set(labelingLayers(live));
  const liveTerms = terms.map(
    ({ key, text, runs, detail, number, fields, anchor: { kind, box }, moreAnchors: more = [] }): LiveTerm => {
      const point = onPage([box.x + box.width / 2, box.y + box.height / 2]);
      const before = known.get(key);
      const liveTerm = { ...(before ?? newLiveTerm(key, point)) };
      const isIn = (edits: readonly { key: string }[]): boolean => edits.some((edit) => edit.key === key);
      if (isIn(moreAnchors)) liveTerm.more = more.map(onPage);
      if (isIn(moved)) {
        const marker = kind === "marker" ? anchorLayer(liveTerm) : null;
        if (marker !== null && isMovable(marker) && !isLocked(marker)) moves.push([marker, point]);
        else liveTerm.anchor = point;
      }
      // A point that was put somewhere is attached to what lies there. One that stayed keeps what it had.
      const places = before ? [before.anchor, ...before.more] : [];
      liveTerm.on = [liveTerm.anchor, ...liveTerm.more].map((anchor) => {
        if (!Array.isArray(anchor)) return null;
        const was = places.findIndex((place) => Array.isArray(place) && distance(place, anchor) < 0.02);
        return was === -1 ? layerAt(anchor, live.boundary, ours) : (before?.on?.[was] ?? null);
      });
      // A label that repeated its anchor's name keeps that when it leaves the anchor.
      const isSame =
        before !== undefined &&
        isSameWording({ ...wordingOfLiveTerm(before), number, fields }, { text, runs, detail, number, fields }) &&
        anchorLayer(before) === anchorLayer(liveTerm);
      return isSame ? liveTerm : { ...liveTerm, words: text };
    },
  );
  return { live: { ...live, liveTerms }, moves, deleted: live.liveTerms.filter(({ key }) => deleted.includes(key)) };
}

export function moveMarkers(moves: readonly MarkerMove[]): void {
  for (const [marker, [x, y]] of moves) {
    const [fromX, fromY] = centreOf(marker);
    place(marker, compose(translation(x - fromX, y - fromY), marker.absoluteTransform));
  }
}
