// On the canvas, the user moves an anchor by dragging its tip, its whole leader, or the leader's end.
import { distanceToBox, distance } from "../../figure/geometry.js";
import type { Point } from "../../src/problem/types.js";
import { carry, compose, invert } from "../../figure/matrix.js";
import { boxOf, centreOf, isInsideSize } from "../canvas/geometry.js";
import { routeOf } from "../canvas/route.js";
import type { Space } from "../canvas/space.js";
import type { Parts } from "../record/locate.js";
import type { FigureRecord } from "../record/schema.js";
import { readTag } from "../record/tags.js";
import { type Drift, driftOf, followsItsFrame, isScaled } from "./drift.js";
import { isMarker } from "./kinds.js";
import type { LiveTerm } from "./live-term.js";

/** The layers that were drawn to one anchor, and the size of its label's text. */
export interface Pointer {
  tip: SceneNode | null;
  leader: SceneNode | null;
  em: number;
}

/** An anchor, updated for any drag of its tip or leader. */
export interface Followed<Anchor> {
  anchor: Anchor;
  /** A layer that was dragged where its anchor cannot follow. */
  stray?: SceneNode;
  /** Set if the figure was also moved without its labels. It is unknown whether that was before or after the drag. */
  isUncertain?: boolean;
}

export interface AnchorFollower {
  point(untouched: Point, pointer: Pointer): Followed<Point>;
  layer(layer: SceneNode, pointer: Pointer): Followed<LiveTerm["anchor"]>;
}

interface Drag {
  node: SceneNode;
  /** Where the pointer now ends on the page. */
  to: Point;
  /** Whether only the leader's end was dragged, which bends it. */
  isPull: boolean;
}

interface Baseline {
  holder: SceneNode;
  record: FigureRecord;
  own: Space;
  drift: Drift;
}

function isAway(now: Point, tagged: Point, { holder, drift }: Baseline): boolean {
  return distance(now, carry(compose(drift.transform, holder.absoluteTransform), tagged)) > drift.tolerance;
}

function dragOfTip({ tip, leader }: Pointer, baseline: Baseline): Drag | null {
  const at = tip && readTag(tip)?.at;
  if (!at || followsItsFrame(tip, baseline) || !isAway(centreOf(tip), at, baseline)) return null;
  // A dot's anchor is its centre. An arrowhead's anchor is the start of its leader.
  const start = (tip.type !== "ELLIPSE" && leader && readTag(leader)?.route?.[0]) || at;
  const toPage = compose(baseline.drift.transform, baseline.holder.absoluteTransform);
  const [[x, y], [fromX, fromY], [toX, toY]] = [carry(toPage, start), carry(toPage, at), centreOf(tip)];
  return { node: tip, to: [x + toX - fromX, y + toY - fromY], isPull: false };
}

function dragOfLeader({ leader }: Pointer, baseline: Baseline): Drag | null {
  const toPage = baseline.holder.absoluteTransform;
  const before = leader && readTag(leader)?.route;
  const now = before && routeOf(leader, invert(toPage))?.map((point) => carry(toPage, point));
  if (!now || followsItsFrame(leader, baseline)) return null;
  const [first, last] = [before[0], before[before.length - 1]];
  // A route may be read from either end.
  const [wasStart, wasEnd] = [first, last].map((point) => carry(compose(baseline.drift.transform, toPage), point));
  const misfit = ([start, end]: Point[]): number => distance(start, wasStart) + distance(end, wasEnd);
  const ends = [now[0], now[now.length - 1]];
  const [[start, end]] = [ends, [...ends].reverse()].sort((a, b) => misfit(a) - misfit(b));
  return isAway(start, first, baseline) ? { node: leader, to: start, isPull: !isAway(end, last, baseline) } : null;
}

function isInSight(point: Point, { own }: Baseline): boolean {
  return isInsideSize(own, carry(own.fromPage, point));
}

/**
 * Puts the anchor where the user dragged it. If the figure has since moved away from that spot, it moves along with
 * the figure.
 */
function moveTo({ to }: Drag, baseline: Baseline): Followed<Point> {
  const { drift, holder } = baseline;
  const brought = isScaled(drift) ? to : carry(invert(drift.transform), to);
  if (!isInSight(to, baseline)) return { anchor: brought };
  // A group's corner shifts when the group grows to include its labels. That does not count as moving the figure.
  return { anchor: to, isUncertain: holder.type !== "GROUP" && distance(to, brought) > drift.tolerance };
}

function followPoint(untouched: Point, pointer: Pointer, baseline: Baseline): Followed<Point> {
  const drag = dragOfTip(pointer, baseline) ?? dragOfLeader(pointer, baseline);
  if (drag === null) return { anchor: untouched };
  const leftItsTip = drag.node === pointer.leader && pointer.tip !== null && !drag.isPull;
  return leftItsTip ? { anchor: untouched, stray: drag.node } : moveTo(drag, baseline);
}

/** Whether the user moved an anchor's layer, and took its pointer along. */
function wentAlong(layer: SceneNode, { to }: Drag, em: number, { holder, record }: Baseline): boolean {
  const at = readTag(layer)?.at ?? record.parts.find(({ id }) => id === layer.id)?.looks?.at;
  const hasMoved = at !== undefined && distance(centreOf(layer), carry(holder.absoluteTransform, at)) > 0.25;
  return hasMoved && distanceToBox(to, boxOf(layer)) <= em;
}

/**
 * A marker is never moved by us. Any other anchor layer is replaced by a point, as when it is dragged in the preview.
 */
function followLayer(layer: SceneNode, pointer: Pointer, baseline: Baseline): Followed<LiveTerm["anchor"]> {
  const { em, tip } = pointer;
  const drag = dragOfTip(pointer, baseline) ?? dragOfLeader(pointer, baseline);
  if (drag === null || wentAlong(layer, drag, em, baseline)) return { anchor: layer };
  // This only bends the leader, and is kept as a pin.
  if (drag.isPull && distanceToBox(drag.to, boxOf(layer)) <= em / 2) return { anchor: layer };
  const moved = moveTo(drag, baseline);
  const leftItsTip = drag.node !== tip && tip !== null && !drag.isPull;
  const stays = leftItsTip || isMarker(layer, Math.max(baseline.own.width, baseline.own.height));
  return stays || !isInSight(moved.anchor, baseline) ? { anchor: layer, stray: drag.node } : moved;
}

/** For labels that have nothing to be compared with. */
export const UNMOVED: AnchorFollower = { point: (anchor) => ({ anchor }), layer: (anchor) => ({ anchor }) };

export function anchorFollower(holder: SceneNode, record: FigureRecord, own: Space, parts: Parts): AnchorFollower {
  const drift = driftOf(holder, parts);
  if (drift === null) return UNMOVED;
  const baseline = { holder, record, own, drift };
  return {
    point: (untouched, pointer) => followPoint(untouched, pointer, baseline),
    layer: (layer, pointer) => followLayer(layer, pointer, baseline),
  };
}
