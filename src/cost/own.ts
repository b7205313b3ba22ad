// What a placement costs by itself, whatever the other labels do.
import { alongOf, offsetOf, portLineOf, rectOf } from "../boundary/extent.js";
import { clamp } from "../boundary/ports.js";
import type { BoundarySide } from "../boundary/side.js";
import { armOf } from "../candidates/on-span.js";
import type { Placement } from "../candidates/placement.js";
import { overhangOf } from "../candidates/room.js";
import type { Terrain } from "../candidates/terrain.js";
import {
  rectAround,
  gapBetween,
  grow,
  hasPoint,
  lengthInside,
  lengthOf,
  norm,
  type Path,
  type Rect,
} from "../geometry/plane.js";
import { levelOf } from "../instance/aspect.js";
import type { IndexedSite } from "../instance/instance.js";
import { EPSILON } from "../problem/limits.js";
import { driftCost } from "./drift.js";
import { AIR, PRICE, RATE, shortfall, STEEP } from "./prices.js";
import { noted, type Terms } from "./terms.js";

export function ownCost(terrain: Terrain, placement: Placement, terms: Terms | null = null): number {
  const { artwork, ground, sheet, em } = terrain;
  const { site, side, from, to, offset, front, leaders } = placement;
  if (site.given.onPart) return 0;
  let cost = noted(terms, "standing", standingCost(terrain, placement));
  cost += noted(terms, "start", startCost(terrain, placement)) + noted(terms, "drift", driftCost(terrain, placement));
  if (sheet && !site.fixed) {
    const taken = rectOf(side, from, to, offset, front + site.aspects[side.index].beyond);
    cost += noted(terms, "offSheet", offSheetCost(terrain, taken));
  }
  if (ground) cost += noted(terms, "standing", onGroundCost(terrain, placement));
  if (terrain.panels[site.index].foreign.length > 0) cost += noted(terms, "panels", panelCost(terrain, placement));
  for (let i = 0; i < leaders.length; i++) {
    cost += noted(terms, "length", lengthCost(em, lengthOf(leaders[i])));
    cost += noted(terms, "shape", shapeCost(terrain, placement, leaders[i]));
    if (artwork) cost += noted(terms, "artwork", RATE.overArtwork * artwork.lengthOver(leaders[i]));
    if (ground) cost += noted(terms, "detail", RATE.onDetail * ground.detailAlong(leaders[i]));
    cost += noted(terms, "obstacles", obstacleCost(terrain, leaders[i]));
  }
  return cost;
}

function lengthCost(em: number, length: number): number {
  return length + RATE.long * Math.max(0, length - AIR.longest * em);
}

/** About the least that a label can cost at a port, from the offset `least` on. It spares placing those that cannot pay. */
export function leastCostAt(
  { em, silhouette, waysOut }: Terrain,
  { index, aspects }: IndexedSite,
  side: BoundarySide,
  port: number,
  least: number,
): number {
  const { starts } = aspects[side.index];
  let length = Infinity;
  for (let i = 0; i < starts.length; i++) {
    const { from, to, front } = starts[i];
    // An outline may come nearer at another port than it does level with the site.
    const run = Math.max(waysOut[index][side.index] * (silhouette ? 0.5 : 1), silhouette ? least - front : 0);
    length = Math.min(length, norm(run, Math.max(0, from - port, port - to)));
  }
  return lengthCost(em, length);
}

export function offSheetCost({ sheet, sheetHold, em }: Terrain, { x0, y0, x1, y1 }: Rect): number {
  if (!sheet) return 0;
  const past = Math.max(0, sheet.x0 - x0, x1 - sheet.x1) + Math.max(0, sheet.y0 - y0, y1 - sheet.y1);
  if (past <= EPSILON) return 0;
  // The label that reaches farthest decides how small the picture is printed, so one long way costs more than two short.
  return sheetHold * (PRICE.offSheet * em + RATE.offSheet * past * (1 + past / em / 2)) + RATE.spill * past;
}

/** A label on a pale wash or over faint lines is read less easily than one on the paper. */
function onGroundCost({ artwork, ground, silhouette, em }: Terrain, { box }: Placement): number {
  const area = (box.x1 - box.x0) * (box.y1 - box.y0);
  const onArtwork = artwork ? Math.min(1, artwork.areaUnder(box.x0, box.y0, box.x1, box.y1) / area) : 0;
  const overLines = silhouette?.areaUnder(box.x0, box.y0, box.x1, box.y1) ? PRICE.overLines : 0;
  return (overLines + PRICE.onArtwork * onArtwork + (PRICE.onDetail * ground!.detailUnder(box)) / area) * em;
}

function panelCost({ panels, em }: Terrain, { site, box, leaders }: Placement): number {
  const { own, foreign } = panels[site.index];
  let [cost, toOwn] = [0, Infinity];
  for (const panel of own) toOwn = Math.min(toOwn, gapBetween(panel, box));
  for (const panel of foreign) {
    if (gapBetween(panel, box) < Math.max(0, toOwn)) cost += PRICE.strayed * em;
    for (const leader of leaders) cost += RATE.overPanel * lengthInside(leader, panel, 0);
  }
  return cost;
}

function standingCost(
  { em, unit, silhouette, wideness, problem }: Terrain,
  { side, box, from, to, offset, front }: Placement,
): number {
  const { margin, rotate } = problem.options;
  // Labels should not make a long figure longer still: at twice as wide as high, a row is as good as a column.
  const bias = rotate ? 0 : PRICE.inRow * unit * clamp(1 - wideness, -1, 1.5);
  const inRow = Math.max(0, side.upright ? -bias : bias);
  if (!silhouette) {
    const beyond = offset - portLineOf(side);
    const outOfLine = beyond <= 0 ? 0 : side.upright ? RATE.outOfLine * beyond : PRICE.outerRow * unit;
    return inRow + outOfLine + RATE.overhang * overhangOf(side, from, to);
  }
  const by = margin / 2 + AIR.artwork * em;
  const rim = 2 * by * (to - from + front - offset + 2 * by);
  const hemmedIn = silhouette.areaUnder(box.x0 - by, box.y0 - by, box.x1 + by, box.y1 + by) / rim;
  // A label with artwork behind it too stands in a pocket, and may well be taken to name that.
  let walledIn = 0;
  for (let reach = AIR.behind * em; reach > em; reach /= 2, walledIn++) {
    const { x0, y0, x1, y1 } = rectOf(side, from, to, front, front + reach);
    if (silhouette.areaUnder(x0, y0, x1, y1) === 0) break;
  }
  return inRow + (PRICE.hemmedIn * hemmedIn + PRICE.walledIn * walledIn) * unit;
}

function shapeCost(
  { em, unit, routings, artwork, problem }: Terrain,
  { site, side, port, offset, lane, routing }: Placement,
  leader: Path,
): number {
  if (site.given.spanTo) {
    // A square stem belongs at the middle. Any other starts there, and should end level.
    const level = routing.orthogonal ? levelOf(site.aspects[side.index], true) : alongOf(side, leader[6], leader[7]);
    return (
      RATE.offMiddle * Math.abs(port - level) +
      RATE.arm * armOf(leader) +
      RATE.spanOverArtwork * (artwork?.lengthOver(leader) ?? 0)
    );
  }
  const { orthogonal } = routing;
  const rise = Math.abs(port - alongOf(side, leader[0], leader[1]));
  if (rise === 0 && leader.length === 4) return 0;
  const bends = routing.curve ? 0 : leader.length / 2 - 2;
  const counted = problem.options.objective === "bends" ? PRICE.countedBend * bends : 0;
  const run = offset - offsetOf(side, leader[0], leader[1]);
  // A slant of under six degrees looks like a level line gone wrong, however long it is.
  const meant = orthogonal ? AIR.leg * em : Math.max(AIR.leg * em * 0.6, run / 10);
  let ems = counted + PRICE.bend * Math.max(1, bends) + (rise < meant ? PRICE.jog * (orthogonal ? 2 : 1) : 0);
  if (routing !== routings[0]) ems += (PRICE.resort * em) / unit;
  if (!orthogonal) return RATE.rise * rise + RATE.steep * Math.max(0, rise - STEEP * run) + ems * unit;
  if (bends < 2) return RATE.rise * rise + ems * unit;
  ems += PRICE.jog * (shortfall(run - offset + lane, AIR.leg * em) + shortfall(offset - lane, AIR.leg * em));
  return RATE.rise * rise + RATE.inland * (offset - lane) + ems * unit;
}

function startCost({ em, problem }: Terrain, placement: Placement): number {
  const { orthogonal } = placement.routing;
  const { site, side, port, lane, leaders } = placement;
  const { starts, others, rowBefore, rowAfter } = site.aspects[side.index];
  const { from, to, back, front } = starts[placement.start];
  const isElbow = orthogonal && leaders[0].length === 6;
  if (!site.given.within) {
    const towardRow = problem.options.leader === "auto" ? rowBefore + rowAfter : port < from ? rowBefore : rowAfter;
    const isOnEdge = Math.abs(portLineOf(side) - problem.options.margin - lane) < AIR.passing * em;
    const joinsOwn = others.some((other) => Math.abs(other.front - front) < AIR.passing * em && lane === front);
    return (isElbow && (towardRow > 0 || isOnEdge)) || (orthogonal && joinsOwn) ? PRICE.alongRow * em : 0;
  }
  const half = (isElbow ? front - back : to - from) / 2;
  const offCentre = Math.abs(isElbow ? lane - back - half : alongOf(side, leaders[0][0], leaders[0][1]) - from - half);
  return (
    RATE.offCentre * offCentre + PRICE.corner * em * shortfall(half - offCentre, Math.min(half * 0.8, AIR.leg * em))
  );
}

function obstacleCost({ em, obstacles, controls }: Terrain, leader: Path): number {
  if (obstacles.boxes.length + controls.boxes.length === 0) return 0;
  let cost = 0;
  const bounds = rectAround([leader]);
  const passing = AIR.passing * em;
  let ems = 0;
  for (const index of obstacles.near(bounds, passing)) {
    const box = obstacles.boxes[index];
    if (lengthInside(leader, box, passing) === 0) continue;
    if (strikes(leader, box)) ems += PRICE.strike;
    else if (!hasPoint(grow(box, passing), leader[0], leader[1])) ems += PRICE.graze;
  }
  for (const index of controls.near(bounds, passing)) {
    const box = controls.boxes[index];
    const beside = hasPoint(grow(box, 0.5), leader[0], leader[1]) ? 0 : lengthInside(leader, box, passing);
    if (beside === 0) continue;
    const within = lengthInside(leader, box, -passing);
    ems += within > 0 ? PRICE.trespass : PRICE.graze;
    if (within === 0) cost += RATE.alongEdge * beside;
  }
  return cost + ems * em;
}

/** The places among the obstacles of those that a label's leaders run through, leader by leader. */
export function struckBy({ obstacles }: Terrain, { leaders }: Placement): number[] {
  return leaders.flatMap((leader) =>
    obstacles
      .near(rectAround([leader]), 1)
      .filter((obstacle) => strikes(leader, obstacles.boxes[obstacle]))
      .sort((a, b) => a - b),
  );
}

/** Whether a leader runs through an obstacle, by more than rounding. It does not strike the one that it starts in. */
function strikes(leader: Path, obstacle: Rect): boolean {
  return lengthInside(leader, obstacle, 0) > 1 && !hasPoint(grow(obstacle, -0.75), leader[0], leader[1]);
}
