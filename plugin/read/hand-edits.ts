// Labels that were dragged and leaders that were bent on the canvas since the last Apply. Each becomes a pin.
import { bucket } from "../../figure/bucket.js";
import {
  distanceToBox,
  enclose,
  positionAlong,
  middle,
  outwardOf,
  pointAt,
  type Size,
  spanAlong,
  spanOutward,
} from "../../figure/geometry.js";
import { segmentsOf } from "../../figure/segments.js";
import { ROLES } from "../../figure/model/drawing.js";
import type { Pin } from "../../figure/model/settings.js";
import type { Box, Point, Side } from "../../src/problem/types.js";
import { carry, compose, invert } from "../../figure/matrix.js";
import { boxOf, centreOf, tidy, tidyPoint } from "../canvas/geometry.js";
import { isSameShape, routeOf } from "../canvas/route.js";
import { nameOf } from "../canvas/text.js";
import { present } from "../canvas/tree.js";
import { isTypedOver } from "../record/restyled.js";
import { holdsSpare } from "../record/spare.js";
import { hasRole, numberPart, partName, readTag } from "../record/tags.js";
import { SIDES } from "../record/version-1.js";
import { notice } from "../wording.js";
import { type Drift, driftOf, followsItsFrame, isScaled } from "./drift.js";
import { anchorLayer, anchorPoint, lineParts, type LiveTerm } from "./live-term.js";
import type { Recalled } from "./recall.js";
import { type LiveFigure, uprightOf } from "./live-figure.js";

/** The figure as Apply left it, to compare the canvas with. */
interface Baseline {
  stored: Recalled;
  drift: Drift;
  /** Maps a position stored in a tag to where it would be on the page if the user had not moved it. */
  toPage: Transform;
}

/** Whether a layer was dragged. A text that grew from an edge or from its middle by typing does not count. */
function wasDragged(node: SceneNode, drawn: Size | null, { stored, drift, toPage }: Baseline): boolean {
  const at = readTag(node)?.at;
  if (at === undefined || followsItsFrame(node, stored)) return false;
  const [x, y] = carry(invert(node.absoluteTransform), carry(toPage, at));
  const stands = (place: number, now: number, before: number): boolean =>
    [before / 2, now / 2, now - before / 2].some((expected) => Math.abs(place - expected) <= drift.tolerance);
  const { width, height } = node;
  // How wide a note was before it was typed over is not known, so it only has to be about where it was.
  if (drawn === null && isTypedOver(node)) return distanceToBox([x, y], { x: 0, y: 0, width, height }) > height / 2;
  const before = drawn ? [drawn.width * drift.scale, drawn.height * drift.scale] : [width, height];
  return !stands(x, width, before[0]) || !stands(y, height, before[1]);
}

/** Version 1 kept no route. Its leaders have up to two bends, and only their first leg may slant. */
function couldBeFromVersion1(leader: SceneNode): boolean {
  const route = routeOf(leader, invert(leader.absoluteTransform)) ?? [];
  const isSquare = ([[x, y], [toX, toY]]: Point[]): boolean => Math.min(Math.abs(toX - x), Math.abs(toY - y)) < 0.1;
  return route.length < 5 && segmentsOf(route).slice(1).every(isSquare);
}

function wasBent(leader: SceneNode, baseline: Baseline): boolean {
  const { drift, toPage } = baseline;
  const [before, now] = [readTag(leader)?.route, routeOf(leader, invert(toPage))];
  if (now === null) return false;
  if (before === undefined) return !couldBeFromVersion1(leader) || wasDragged(leader, null, baseline);
  return ![now, [...now].reverse()].some((route) => isSameShape(route, before, drift.tolerance / drift.scale));
}

/** The side that a label stands on: the first of `likely` that it is well out on, or else the one it is most out on. */
function sideOf(box: Box, anchor: Point, likely: readonly (readonly Side[])[], em: number): Side {
  const out = (side: Side): number => spanOutward(side, box).start - outwardOf(side, anchor);
  const best = (sides: readonly Side[]): Side[] => [...sides].sort((a, b) => out(b) - out(a)).slice(0, 1);
  return likely.flatMap(best).find((side) => out(side) > em) ?? best(SIDES)[0];
}

/** A bent leader from its anchor to its label. Null unless both its ends are still there. */
function standingRoute(route: Point[] | null, anchor: Box, label: Box, em: number): Point[] | null {
  const stands = (points: Point[]): boolean =>
    distanceToBox(points[0], anchor) <= em / 2 && distanceToBox(points[points.length - 1], label) <= 2 * em;
  return (route && [route, [...route].reverse()].find(stands)?.map(tidyPoint)) ?? null;
}

/** The size of a blank, and the way to its middle from the piece that is `held`: its number or its line. */
function blankAround(
  held: SceneNode,
  number: SceneNode,
  line: SceneNode,
  view: Transform,
): Size & { dx: number; dy: number } {
  const [[heldX, heldY], [, middleY], [middleX, bottom]] = [held, number, line].map(
    (node) => readTag(node)?.at ?? [0, 0],
  );
  return {
    dx: middleX - heldX,
    dy: middleY - heldY,
    width: boxOf(line, view).width,
    height: 2 * Math.abs(bottom - middleY),
  };
}

function pinOf(liveTerm: LiveTerm, { space, parts }: LiveFigure, baseline: Baseline): Pin | null {
  const { key, past } = liveTerm;
  const { stored, drift } = baseline;
  const number = parts.get(numberPart(key));
  const text = number ?? parts.get(partName(liveTerm.made ? "label" : "text", key));
  if (past === null || text === undefined) return null;
  const [leader, balloon] = [parts.get(partName("leader", key)), parts.get(partName("balloon", key))];
  const blank = parts.get(partName("blank", key));
  const dragged = present([balloon, text, blank]).find((node) =>
    wasDragged(node, node === text && !number ? past.drawn : null, baseline),
  );
  const bent = leader !== undefined && wasBent(leader, baseline);
  if (dragged === undefined && !bent) return null;

  // If the figure moved without its labels, measure as if they had moved with it, unless the user dragged this label to
  // the figure's new place.
  const anchor = carry(space.fromPage, anchorPoint(liveTerm));
  const views = isScaled(drift) ? [space.fromPage] : [compose(space.fromPage, invert(drift.transform)), space.fromPage];
  const away = (view: Transform): number => distanceToBox(anchor, boxOf(dragged ?? text, view));
  const [view] = dragged === undefined ? views : views.sort((a, b) => away(a) - away(b));
  const [[heldX, heldY], own] = [carry(view, centreOf(dragged ?? text)), boxOf(balloon ?? text, view)];
  const { dx, dy, width, height } = blank ? blankAround(dragged ?? text, text, blank, view) : { ...own, dx: 0, dy: 0 };
  const [x, y] = [heldX + dx, heldY + dy];
  const box = { x: x - width / 2, y: y - height / 2, width, height };

  const em = past.typography.size * drift.scale;
  const layer = anchorLayer(liveTerm);
  const anchorBox = layer ? boxOf(layer, space.fromPage) : { x: anchor[0], y: anchor[1], width: 0, height: 0 };
  const route = bent ? standingRoute(routeOf(leader, view), anchorBox, box, em) : null;
  if (dragged === undefined && route === null) return null;
  const { previous = [], settings } = stored.record;
  const before = previous.filter(({ id }) => id === key).map(({ side }) => side);
  const offered = SIDES.filter((one) => settings.arrangement.sides.includes(one));
  const side = sideOf(box, anchor, [before, offered], em);
  const at = tidyPoint(pointAt(side, middle(spanAlong(side, box)), spanOutward(side, box).start));
  // Only the panel sees how far the part reaches, so it decides whether the label is still on it.
  const mayLie = leader === undefined || distanceToBox(anchor, box) <= em / 4;
  const rest = route ? { route } : mayLie && { onPart: tidyPoint([x, y]) };
  return { label: key, side, port: tidy(positionAlong(side, at)), at, ...rest };
}

/** The placed labels that stand at another angle than most. */
function turnedByHand({ liveTerms }: LiveFigure): SceneNode[] {
  const placed = liveTerms.flatMap((liveTerm) => {
    const axes = liveTerm.past?.drawn ? uprightOf(liveTerm) : null;
    return axes === null ? [] : [{ label: liveTerm.label, cos: tidy(axes[0][0]), sin: tidy(axes[1][0]) }];
  });
  const [, ...odd] = [...bucket(placed, ({ cos, sin }) => `${cos} ${sin}`).values()].sort(
    (a, b) => b.length - a.length,
  );
  return present(odd.flat().map(({ label }) => label));
}

/** The layers of the legend's table, if most of them were dragged, and the corner that they now have. */
function draggedLegend(
  { parts, space, liveTerms }: LiveFigure,
  baseline: Baseline,
): { nodes: SceneNode[]; at?: Point } {
  const { stored, drift } = baseline;
  const folder = parts.get(partName("folder", ROLES.legend.folder));
  if (!stored.record.settings.style.legend || folder === undefined) return { nodes: [] };
  const sizes = new Map(liveTerms.map(({ label, past }) => [label, past?.drawn]));
  const all = [...parts.values()].filter((node) => node.parent === folder);
  const nodes = all.filter((node) => wasDragged(node, sizes.get(node) ?? null, baseline));
  if (nodes.length <= all.length / 2) return { nodes: [] };
  const view = isScaled(drift) ? space.fromPage : compose(space.fromPage, invert(drift.transform));
  const { x, y } = enclose(nodes.map((node) => boxOf(node, view)));
  return { nodes, at: tidyPoint([x, y]) };
}

/** The pins for the hand edits, and notices about the hand edits that a pin cannot keep. */
export function handEditsOf(live: LiveFigure): { pins: Pin[]; legend?: Point; notices: string[] } {
  const { stored, parts, liveTerms } = live;
  const named = (test: (name: string) => boolean): SceneNode[] =>
    [...parts].filter(([name, node]) => test(name) && node.type !== "CONNECTOR").map(([, node]) => node);
  const drift = stored && !holdsSpare(stored.holder) && driftOf(stored.holder, parts);
  if (!drift) return { pins: [], notices: [] };

  const baseline = { stored, drift, toPage: compose(drift.transform, stored.holder.absoluteTransform) };
  const legend = liveTerms.filter(({ key }) => parts.has(numberPart(key)));
  const marks = named((name) => hasRole(name, "bracket", "note") && !name.startsWith(numberPart("")));
  const pins = present(liveTerms.map((liveTerm) => pinOf(liveTerm, live, baseline)));
  const kept = new Set(pins.flatMap(({ label, route }) => (route ? [partName("leader", label)] : [])));
  const redrawn = new Set(liveTerms.flatMap(lineParts).filter((name) => hasRole(name, "leader") && !kept.has(name)));
  const table = draggedLegend(live, baseline);
  const overruled = [
    ...present(
      legend.map(({ label, past }) => (label && wasDragged(label, past?.drawn ?? null, baseline) ? label : null)),
    ),
    ...marks.filter((node) => !isTypedOver(node) && wasDragged(node, null, baseline)),
    ...named((name) => redrawn.has(name)).filter((node) => wasBent(node, baseline)),
    ...stored.strays,
  ].filter((node) => !table.nodes.includes(node));
  return {
    pins,
    legend: table.at,
    notices: [
      ...notice("These follow the layout, so they go back to their places", [...new Set(overruled)].map(nameOf)),
      ...notice("Labels follow their figure, so these are turned back", turnedByHand(live).map(nameOf)),
    ],
  };
}
