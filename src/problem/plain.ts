// A plain problem is the paper's: points in a rectangle, labeled on one side or two opposite ones.
import { stepsOf } from "./orders.js";
import { isUpright } from "./sides.js";
import type { Side, Site } from "./types.js";
import type { ValidProblem } from "./validate.js";

const PLAIN_LEADERS = ["auto", "elbow", "straight"];

export function areParallel(sides: readonly Side[]): boolean {
  return sides.every((side) => isUpright(side) === isUpright(sides[0]));
}

/** Whether the exact searches cover the problem. A setting that can have no effect does not count against it. */
export function isPlain({ sites, outline, obstacles, previous, options }: ValidProblem): boolean {
  const { sides, boundary, leader, rows, rotate, page } = options;
  const upright = isUpright(sides[0]);
  const isPoint = ({ within, orAt, alsoAt, portAt, spanTo, onPart, label }: Site): boolean =>
    !(within ?? portAt ?? spanTo ?? onPart) &&
    !orAt?.length &&
    !alsoAt?.length &&
    (!upright || (label.portY ?? label.height / 2) === label.height / 2);
  const ids = new Set(previous.map(({ id }) => id));
  return (
    areParallel(sides) &&
    (boundary === "frame" || outline.length === 0) &&
    PLAIN_LEADERS.includes(leader) &&
    (upright || (rows === 1 && !rotate)) &&
    !page &&
    obstacles.length === 0 &&
    sites.every((site) => isPoint(site) && !ids.has(site.id))
  );
}

/** Whether the problem would be plain without what stands round the figure, its earlier layout, and the turn of its labels. */
export function isPlainAtHeart(problem: ValidProblem): boolean {
  return isPlain({
    ...problem,
    obstacles: [],
    previous: [],
    options: { ...problem.options, page: undefined, rotate: false },
  });
}

/** Whether the problem asks for more than the paper does, which is short leaders that keep the rules. */
export function asksForLooks({ options, ground, panels, preferredOrders }: ValidProblem): boolean {
  return options.reroute || (options.berth ?? options.sheet ?? ground ?? panels ?? preferredOrders) !== undefined;
}

/** The nearest plain problem on these parallel sides. It leaves out the labels that are pinned to other sides. */
export function plainOn(problem: ValidProblem, sides: readonly Side[]): ValidProblem {
  const { page, sheet, berth, ...options } = problem.options;
  const turned = options.rotate && !isUpright(sides[0]);
  const sites = problem.sites
    .filter(({ side, onPart }) => !onPart && (!side || sides.includes(side)))
    .map(({ id, x, y, side, port, portAt, label: { text, width, height } }): Site => {
      const label = turned ? { text, width: height, height: width } : { text, width, height };
      return { id, x, y, label, side, port: portAt ? portAt[isUpright(sides[0]) ? 1 : 0] : port };
    });
  const ids = new Set(sites.map(({ id }) => id));
  const kept = (some: readonly string[]): string[] => some.filter((id) => ids.has(id));
  const leader = PLAIN_LEADERS.includes(options.leader) ? options.leader : "straight";
  return {
    isProposal: true,
    frame: problem.frame,
    sites,
    groups: problem.groups.map((group) => ({ ...group, sites: kept(group.sites) })),
    orders: problem.orders.map((order) => ({ ...("sequence" in order && order), sequence: stepsOf(order).map(kept) })),
    outline: [],
    obstacles: [],
    previous: [],
    options: { ...options, sides, leader, boundary: "frame", rows: 1, rotate: false, reroute: false },
  };
}
