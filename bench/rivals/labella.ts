import labella from "labella";
import type { PlacedLabel } from "../../src/layout/types.js";
import type { Problem, Site } from "../../src/problem/types.js";
import { optionsOf, railOf, sizeAlong, type Rail } from "../../test/support/rules.js";
import { elbowLabel } from "./elbow-label.js";

/**
 * Labella spreads labels along a line, in the order of their sites. It knows nothing of leaders, groups, orders,
 * candidates or sides, so each label is given its nearer side, and a pin is only where the label would like to be.
 */
export function solveWithLabella(problem: Problem, overhang: number): PlacedLabel[] {
  const { sides, gap } = optionsOf(problem);
  const rails = sides.map((side) => railOf(problem, side));
  return rails.flatMap((rail) => {
    const sites = problem.sites.filter((site) => (site.side ?? nearest(rails, site).side) === rail.side);
    const nodes = sites.map(
      ({ x, y, port, label }) => new labella.Node((port ?? [x, y][rail.along]) - rail.start, sizeAlong(label, rail)),
    );
    const maxPos = rail.end - rail.start + overhang;
    // "none" keeps all the labels in one layer.
    new labella.Force({ algorithm: "none", nodeSpacing: gap, minPos: -overhang, maxPos }).nodes([...nodes]).compute();
    return sites.map((site, i) => elbowLabel(problem, site, rail, nodes[i].currentPos));
  });
}

function nearest(rails: readonly Rail[], { x, y }: Site): Rail {
  const distance = ({ across, edge }: Rail): number => Math.abs([x, y][across] - edge);
  return rails.reduce((best, rail) => (distance(rail) < distance(best) ? rail : best));
}
