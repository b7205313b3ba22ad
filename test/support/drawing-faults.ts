import type { PlacedLabel } from "../../src/layout/types.js";
import type { Point, Problem, Side, Site } from "../../src/problem/types.js";
import { clash, elbow, near, samePoint, segmentsOf } from "./geometry.js";
import { boxAt, EPSILON, headroom, keepsPin, optionsOf, originOf, railOf, sizeAlong, type Rail } from "./rules.js";

/** Each rule that must hold, under the words for its failure. */
export type Checks = Record<string, boolean>;

export function failures(checks: Checks): string[] {
  return Object.keys(checks).filter((fault) => !checks[fault]);
}

/** What is wrong with the boxes and leaders, given in the order of the sites. Breaks and clashes are not faults. */
export function drawingFaults(problem: Problem, labels: readonly PlacedLabel[], overhang: number): string[] {
  const ofLabels = labels.flatMap((label, i) =>
    failures({ ...labelChecks(problem, problem.sites[i], label), ...leaderChecks(problem, label, labels) }).map(
      (fault) => `${label.id}: ${fault}`,
    ),
  );
  return [...ofLabels, ...optionsOf(problem).sides.flatMap((side) => sideFaults(problem, side, labels, overhang))];
}

export function isStepped({ leader }: PlacedLabel): boolean {
  return leader.length === 4;
}

function labelChecks(problem: Problem, site: Site, { side, box, leader }: PlacedLabel): Checks {
  const rail = railOf(problem, side);
  const end = leader[leader.length - 1];
  const port = end[rail.along];
  const due = boxAt(site, rail, port);
  const offered = rail.candidates ?? [rail.start + Math.round(port - rail.start)];
  return {
    "its side was not offered": optionsOf(problem).sides.includes(side),
    "it left the side it is pinned to": site.side === undefined || site.side === side,
    "it left the port it is pinned to": keepsPin(site, rail, port),
    "its port is not on offer": offered.some((candidate) => near(candidate, port)),
    "its port is not at the margin": near(end[rail.across], rail.edge),
    "its label changed size": near(box.width, due.width) && near(box.height, due.height),
    "its label is not centred on its port": near(box.x, due.x) && near(box.y, due.y),
    "its leader does not start at the site": samePoint(leader[0], originOf(problem, site)),
  };
}

function leaderChecks(problem: Problem, label: PlacedLabel, labels: readonly PlacedLabel[]): Checks {
  const { leader: kind, clearance } = optionsOf(problem);
  const { leader } = label;
  if (kind === "straight") return { "its leader is not one segment": leader.length === 2 };

  const rail = railOf(problem, label.side);
  const plain = elbow(leader[0], rail, leader[leader.length - 1][rail.along]);
  if (kind === "auto" && isStepped(label)) {
    return {
      "its leader is not a step": segmentsOf(leader).map(directionOn(rail)).join() === "out,along,out",
      "its leader steps where an elbow would not clash": labels.some((other) => clash(plain, other.leader, clearance)),
    };
  }
  return {
    "its leader is not an elbow": leader.length === plain.length && leader.every((at, i) => samePoint(at, plain[i])),
  };
}

function directionOn({ along, across, outward }: Rail): (segment: [Point, Point]) => string {
  return ([from, to]) => {
    const level = near(from[along], to[along]);
    if (near(from[across], to[across])) return level ? "nowhere" : "along";
    return level && outward * (to[across] - from[across]) > 0 ? "out" : "astray";
  };
}

function sideFaults(problem: Problem, side: Side, labels: readonly PlacedLabel[], overhang: number): string[] {
  const rail = railOf(problem, side);
  const column = labels
    .filter((label) => label.side === side)
    .map(({ id, box }) => ({ id, from: [box.x, box.y][rail.along], size: sizeAlong(box, rail) }))
    .sort((a, b) => a.from - b.from);
  return column.flatMap(({ id, from, size }, i) => {
    const previous = i > 0 ? column[i - 1] : undefined;
    const room = from - (previous ? previous.from + previous.size + optionsOf(problem).gap : rail.start - overhang);
    return failures({
      [previous ? `it lacks its gap to ${previous.id}` : "it runs past the start of the side"]: room > -EPSILON,
      "it lacks room for a heading": room <= -EPSILON || room > headroom(problem, id, previous?.id) - EPSILON,
      "it runs past the end of the side": from + size < rail.end + overhang + EPSILON,
    }).map((fault) => `${id}: ${fault}`);
  });
}
