// Changes that might end a conflict. None is offered before it has been tried.
import { AXES } from "../boundary/axes.js";
import { PIXELS } from "../boundary/ports.js";
import type { Instance } from "../instance/instance.js";
import type { Constraint, Fix, Reason } from "../layout/types.js";
import { LIMITS } from "../problem/limits.js";
import { isPlain } from "../problem/plain.js";
import { isUpright, SIDES } from "../problem/sides.js";
import type { Box, Options, Side, Site } from "../problem/types.js";
import type { ValidProblem } from "../problem/validate.js";
import { constraintNames, counted, labelNames, listed } from "./wording.js";

/** Each is worth trying by itself. */
export function otherSides({ sites, options }: ValidProblem): Fix[] {
  if (options.sides.length > 1) return [];
  const [side] = options.sides;
  const other = AXES[side].opposite;
  const own = options.candidates[side];
  const candidates = own && !options.candidates[other] ? { candidates: { ...options.candidates, [other]: own } } : {};
  const fix = (message: string, sides: Side[]): Fix => ({ kind: "sides", message, options: { sides, ...candidates } });
  const both: Side[] = AXES[side].outward < 0 ? [side, other] : [other, side];
  return [
    ...(sites.some((site) => site.side) ? [] : [fix(`Use the ${other} side`, [other])]),
    ...(sites.some(needsOneSide) ? [] : [fix("Use both sides", both)]),
  ];
}

const needsOneSide = ({ port, side }: Site): boolean => port !== undefined && !side;

export function allSides({ sites, options }: ValidProblem): Fix[] {
  if (options.sides.length === SIDES.length || sites.some(needsOneSide)) return [];
  return [{ kind: "sides", message: "Use all four sides", options: { sides: [...SIDES] } }];
}

type RoomFix = Extract<Fix, { options: Options }>;

const room = (message: string, options: Options): RoomFix => ({ kind: "room", message, options });

/** From the least that could do to room enough for every label at either end; then sliding, and a wider margin. */
export function moreRoom({ problem, sites, sides, overhang, clearance }: Instance, reason: Reason): RoomFix[] {
  const { leader, margin } = problem.options;
  const load = sites.reduce((sum, { half }) => sum + 2 * half, 0);
  const least = (reason.shortfall ?? 0) / (2 * sides.length);
  const extras = new Set([least, least + 1, least + load / 8, least + load / 2, least + load].map(Math.ceil));
  const longer = [...extras]
    .filter((extra) => extra > 0 && overhang + extra <= LIMITS.length)
    .map((extra) => room(`Add ${extra} px at each end`, { overhang: overhang + extra }));
  const isUnlimited = !isPlain(problem) && problem.options.overhang === "auto";
  const onCandidates = sides.filter(({ ports }) => ports !== PIXELS).length;
  const lanes = Math.ceil(Math.max(clearance, 1) * sites.length);
  const wider = leader !== "elbow" && reason.kind === "undecided" && margin + lanes <= LIMITS.length;
  return [
    ...(isUnlimited || (onCandidates === sides.length && reason.kind !== "room") ? [] : longer),
    ...(onCandidates > 0 ? [room("Let the labels slide", { candidates: {} })] : []),
    ...(wider ? [room(`Move the labels ${lanes} px farther out`, { margin: margin + lanes })] : []),
  ];
}

export function moreRows({ options: { sides, boundary, rows } }: ValidProblem): Fix[] {
  if (boundary !== "frame" || sides.every(isUpright)) return [];
  const counts = new Set([rows + 1, rows + 2, 2 * rows + 2, LIMITS.rows].filter((n) => n > rows && n <= LIMITS.rows));
  return [...counts].map((count) => room(`Allow ${count} rows of labels`, { rows: count }));
}

export function turnedLabels({ options: { sides, rotate } }: ValidProblem): Fix[] {
  if (sides.every(isUpright)) return [];
  return [room(rotate ? "Keep the labels level" : "Turn the labels a quarter", { rotate: !rotate })];
}

/** Pages that leave ever more room round the frame, up to enough for all the labels in a line. */
export function largerPages({ frame, sites, obstacles, options: { page, margin, gap } }: ValidProblem): RoomFix[] {
  if (!page) return [];
  const sizes = sites.map(({ label }) => Math.max(label.width, label.height) + gap);
  const one = margin + Math.max(0, ...sizes);
  const all = sizes.reduce((sum, size) => sum + size, one);
  const pages = [
    ...[one / 2, one, 1.5 * one, 2 * one, (2 * one + all) / 2].map((extra) => enclosing([frame], extra)),
    enclosing([frame, ...obstacles], all),
  ]
    .map((box) => enclosing([page, box], 0))
    .filter(
      ({ width, height }) => width * height > page.width * page.height && Math.max(width, height) <= LIMITS.length,
    );
  const fixes = pages.map((box) =>
    room(`Enlarge the page to ${Math.ceil(box.width)} × ${Math.ceil(box.height)} px`, { page: box }),
  );
  return [...new Map(fixes.map((fix) => [fix.message, fix])).values()];
}

/** For labels that the overhang or the candidates would hold back even on a larger page. */
export function largerPagesWithMoreRoom(instance: Instance, reason: Reason): Fix[] {
  // The last fix for each option goes farthest.
  const others = [...new Map(moreRoom(instance, reason).map((fix) => [Object.keys(fix.options)[0], fix])).values()];
  if (others.length === 0) return [];
  const deeds = others.map(({ message }) => message.charAt(0).toLowerCase() + message.slice(1));
  const more = others.reduce((all, { options }): Options => ({ ...all, ...options }), {});
  return largerPages(instance.problem).map(({ message, options }) =>
    room(listed([message, ...deeds]), { ...options, ...more }),
  );
}

function enclosing(boxes: readonly Box[], extra: number): Box {
  const least = (of: (box: Box) => number): number =>
    boxes.reduce((low, box) => Math.min(low, of(box)), Infinity) - Math.ceil(extra);
  const [x, y] = [least((box) => box.x), least((box) => box.y)];
  return { x, y, width: -least((box) => -box.x - box.width) - x, height: -least((box) => -box.y - box.height) - y };
}

export function otherLeaders({ options }: ValidProblem, reason: Reason): Fix[] {
  if (reason.kind === "room" || reason.kind === "contradiction") return [];
  const stepped: Fix = { kind: "leader", message: "Let leaders step aside", options: { leader: "auto" } };
  const straight: Fix = { kind: "leader", message: "Use straight leaders", options: { leader: "straight" } };
  const elbows: Fix = { ...stepped, message: "Use elbow leaders" };
  const { leader } = options;
  if (leader === "elbow") return [stepped, straight];
  return [...(leader === "straight" ? [] : [straight]), ...(leader === "auto" ? [] : [elbows])];
}

/** The pins that the reason names, one at a time and then together, and last all pins. */
export function unpinnings(problem: ValidProblem, reason: Reason): Fix[] {
  const pinned = problem.sites.filter(({ side, port }) => side !== undefined || port !== undefined).map(({ id }) => id);
  const named = pinned.filter((id) => reason.sites.includes(id));
  const choices = [
    ...named.slice(0, 3).map((id) => [id]),
    named.length > 1 ? named : [],
    pinned.length > named.length ? pinned : [],
  ];
  return choices
    .filter((sites) => sites.length > 0)
    .map((sites) => ({
      kind: "unpin",
      message: `Unpin ${sites.length > 2 ? `${sites.length} labels` : labelNames(problem, sites)}`,
      sites,
    }));
}

export function drop(problem: ValidProblem, constraints: Constraint[]): Fix {
  const what = constraints.length > 2 ? counted(constraints) : constraintNames(problem, constraints);
  return { kind: "drop", message: `Ignore ${what}`, constraints };
}
