import type { Point, Site } from "../../src/problem/types.js";
import {
  positionAlong,
  boundsOf,
  centre,
  distance,
  grow,
  intersect,
  pointAt,
  spanOutward,
  squareAround,
  toward,
} from "../geometry.js";
import type { LeaderMark } from "../model/drawing.js";
import type { Term } from "../model/figure.js";
import { airOn } from "../plan/metrics.js";
import { labelOf, type Plan } from "../plan/plan.js";
import { presentationOf } from "../plan/presentations/choose.js";
import { isSpan } from "../plan/spans.js";
import { oneLine } from "../text/wrap.js";
import type { Callout } from "./callouts.js";
import { flattened, onCurve } from "./curves.js";
import { aimAtCentre, cutCorner, extendTo, leaveAtCorner, startAt, trimTo } from "./leader-ends.js";
import { asHalfOfSpan } from "./spans.js";
import { leaderStroke, tipOf } from "./strokes.js";

type Anchor = Pick<Term["anchor"], "kind" | "box">;

/** The solver's leader, from the very point that it rounded to just short of the callout. */
function carryOut(plan: Plan, { side, box }: Callout, leader: readonly Point[], starts: readonly Point[]): Point[] {
  const start = starts.find((point) => distance(point, leader[0]) < 1);
  const end = pointAt(
    side,
    positionAlong(side, leader[leader.length - 1]),
    spanOutward(side, box).start - airOn(plan, side),
  );
  return extendTo(end, side, start && plan.problem.options?.leader !== "straight" ? startAt(start, leader) : leader);
}

/** Whether another leader is so near that the two could meet if each moved by half a pixel. */
function isTight([start, next]: readonly Point[], others: readonly Point[][]): boolean {
  const reach = grow(boundsOf([start, next]), 1.5);
  return others.some((other) => other.some((point) => intersect(reach, squareAround(point, 0))));
}

/** A leader in its style, with its start fitted to its anchor and its tip. */
function dress(
  plan: Plan,
  { key, term, side, placed }: Callout,
  anchor: Anchor,
  path: Point[],
  others: readonly Point[][],
): LeaderMark {
  const { em, clearance } = plan.metrics;
  const stroke = leaderStroke(plan, term);
  const tip = tipOf(plan, key, anchor, stroke);
  const marker = anchor.kind === "marker" ? Math.max(anchor.box.width, anchor.box.height) : 0;
  let points = path;
  if (anchor.kind === "layer") {
    points = leaveAtCorner(anchor.box, side, trimTo(anchor.box, points, em), { reach: em, clearance }, others);
  }
  if (tip?.kind === "arrow") {
    // An arrow points at a marker's edge, and would be lost on top of it.
    if (plan.problem.options?.leader !== "straight" && !placed.curves && !isSpan(term, plan.settings))
      points = cutCorner(points, marker / 2 + 1.5 * tip.size, others.flat());
    if (anchor.kind === "marker") points = trimTo(anchor.box, points, em);
  }
  const name = oneLine(term.text);
  const mark: LeaderMark = {
    kind: "path",
    id: `leader:${key}`,
    role: "leader",
    owner: key,
    name,
    side,
    points,
    stroke,
    tip,
  };
  if (stroke.halo === null || anchor.kind !== "marker" || tip?.kind === "arrow") return mark;
  // Its round cap included, the halo stays off the marker.
  return { ...mark, haloPoints: trimTo(squareAround(centre(anchor.box), marker + stroke.halo.weight), points, em) };
}

/** A dot on the edge of a control would cover its border, or the first letter of a text. */
function withDotOutside(leader: LeaderMark): LeaderMark {
  const { points, tip, stroke } = leader;
  if (tip?.kind !== "dot") return leader;
  const [start, next, ...rest] = points;
  const step = Math.min(tip.size / 2 + stroke.weight, distance(start, next) / 2);
  return { ...leader, points: [toward(start, next, step), next, ...rest] };
}

function leadersTo(plan: Plan, callout: Callout, site: Site, others: readonly Point[][]): LeaderMark[] {
  const { leader, moreLeaders = [] } = callout.placed;
  const { term, route } = labelOf(plan, callout.key);
  const point: Anchor = { kind: "point", box: squareAround(leader[0], 0) };
  // A leader is cut at a layer's edge only if the solver knew no better place to start than the layer's middle.
  const isPlaced = site.within !== undefined || site.route !== undefined || (plan.look && term.anchor.inside?.length);
  const anchor = site.spanTo || (term.anchor.kind === "layer" && isPlaced) ? point : term.anchor;
  const starts: Point[] = site.within || isTight(leader, others) ? [] : [[site.x, site.y], ...(site.orAt ?? [])];
  const dressed = dress(plan, callout, anchor, carryOut(plan, callout, leader, starts), others);
  const first = site.within ? withDotOutside(dressed) : dressed;
  return [
    route ? { ...first, points: route, ...(first.haloPoints && { haloPoints: route }) } : first,
    ...moreLeaders.map((more, branch) => ({
      ...dress(
        plan,
        callout,
        point,
        carryOut(plan, callout, more, isTight(more, others) ? [] : (site.alsoAt ?? [])),
        others,
      ),
      id: `${first.id}#${branch}`,
      branch,
    })),
  ];
}

/** A label's leader number `at` as half of a bracket or as a curve, if it is one. One that the user bent stays so. */
function shaped(plan: Plan, { key, term, placed }: Callout, site: Site, mark: LeaderMark, at: number): LeaderMark {
  if (site.spanTo) return asHalfOfSpan(plan, mark, term.restyled?.cornerRadius);
  if (at === 0 && labelOf(plan, key).route) return mark;
  const path = onCurve(mark.points, placed.curves?.[at]);
  if (!path.curves) return mark;
  return { ...mark, ...path, ...(mark.haloPoints && { haloPoints: [mark.haloPoints[0], ...path.points.slice(1)] }) };
}

/** The leaders as they are drawn. A label's first is followed by those from its further anchors. */
export function drawLeaders(plan: Plan, callouts: readonly Callout[]): LeaderMark[] {
  const sites = new Map(plan.problem.sites.map((site) => [site.id, site]));
  const leaders = callouts.flatMap((callout) => {
    const site = sites.get(callout.key);
    const others = callouts.flatMap(({ key, placed }) =>
      key === callout.key ? [] : [placed.leader, ...(placed.moreLeaders ?? [])],
    );
    return site && !site.onPart
      ? leadersTo(plan, callout, site, others).map((mark, at) => shaped(plan, callout, site, mark, at))
      : [];
  });
  if (presentationOf(plan.style).isEnclosed)
    for (const callout of callouts) aimAtCircle(plan, callout, callouts, leaders);
  return leaders;
}

/** A slanted leader looks attached to a circle only if it points at the centre. */
function aimAtCircle(plan: Plan, { key, box }: Callout, callouts: readonly Callout[], leaders: LeaderMark[]): void {
  if (box.width !== box.height || labelOf(plan, key).route) return;
  const lines = leaders.filter((other) => other.owner !== key).map((other) => flattened(other, 8));
  const boxes = [
    ...callouts.filter((other) => other.key !== key).map((other) => other.box),
    ...(plan.problem.obstacles ?? []),
  ];
  for (const leader of leaders.filter((each) => each.owner === key && !each.curves)) {
    leader.points = aimAtCentre(box, leader.points, lines, boxes, plan.metrics.clearance / 2);
    if (leader.haloPoints) leader.haloPoints = [...leader.haloPoints.slice(0, -1), ...leader.points.slice(-1)];
  }
}
