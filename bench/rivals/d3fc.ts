// The package is published without its build, so this is its source.
import layoutGreedy from "@d3fc/d3fc-label-layout/src/greedy.js";
import type { PlacedLabel, Point, Problem, Side, Site } from "../../src/index.js";
import { isUpright, optionsOf, railOf } from "../../test/support/rules.js";

/**
 * d3fc-label-layout puts each label in one of eight places round a point, so that labels overlap little. It knows
 * nothing of leaders, artwork or groups. So each site is first taken straight out to its nearest side, a margin past the
 * outline or the frame, and that point is what d3fc labels.
 */
export function solveWithD3fc(problem: Problem): PlacedLabel[] {
  const { sides, rotate } = optionsOf(problem);
  const exits = problem.sites.map((site) =>
    (site.side ? [site.side] : sides)
      .map((side) => exitOf(problem, site, side))
      .reduce((best, exit) => (exit.length < best.length ? exit : best)),
  );
  const labels: PlacedLabel[] = [];
  for (const side of new Set(exits.map((exit) => exit.side))) {
    const own = exits.filter((exit) => exit.side === side);
    const rotated = rotate && !isUpright(side);
    // It prefers the place below and to the right of the point. Mirrored, that is outward on the left and top too.
    const mirror = side === "left" || side === "top" ? -1 : 1;
    const wanted = own.map(({ site: { label }, leader: [, [x, y]] }) => {
      const [width, height] = rotated ? [label.height, label.width] : [label.width, label.height];
      return { x: mirror * x, y: mirror * y, width, height };
    });
    layoutGreedy()(wanted).forEach(({ x, y, width, height }, i) => {
      const box = mirror > 0 ? { x, y, width, height } : { x: -x - width, y: -y - height, width, height };
      const { site, leader } = own[i];
      labels[problem.sites.indexOf(site)] = { id: site.id, side, box, leader, ...(rotated && { rotated }) };
    });
  }
  return labels;
}

interface Exit {
  site: Site;
  side: Side;
  leader: [Point, Point];
  length: number;
}

function exitOf(problem: Problem, site: Site, side: Side): Exit {
  const { boundary, margin } = optionsOf(problem);
  const { along, across, outward, edge } = railOf(problem, side);
  const start: Point = [site.x, site.y];
  if (site.within) {
    const { x, y, width, height } = site.within;
    start[across] = [x, y][across] + (outward > 0 ? [width, height][across] : 0);
  }
  const end: Point = [...start];
  end[across] = edge;
  if (boundary === "outline") {
    const crossings = (problem.outline ?? []).flatMap((ring) => crossingsOf(ring, along, start[along]));
    end[across] = outward * (Math.max(...[start[across], ...crossings].map((at) => outward * at)) + margin);
  }
  return { site, side, leader: [start, end], length: Math.abs(end[across] - start[across]) };
}

/** Where the polygon crosses the line on which one coordinate is `level`: the other coordinate of each such point. */
function crossingsOf(ring: readonly Point[], axis: 0 | 1, level: number): number[] {
  return ring.flatMap((p, i) => {
    const q = ring[(i + 1) % ring.length];
    if (p[axis] < level === q[axis] < level) return [];
    return p[1 - axis] + ((level - p[axis]) / (q[axis] - p[axis])) * (q[1 - axis] - p[1 - axis]);
  });
}
