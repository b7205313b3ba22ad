import * as v from "valibot";
import { type FieldPath, ProblemError, shown } from "./error.js";
import { EPSILON, LIMITS } from "./limits.js";
import { stepsOf, type ValidOrder } from "./orders.js";
import { PROBLEM } from "./schema.js";
import type { Box, Ground, Options, Problem, Side, Site } from "./types.js";

export interface ValidSite extends Site {
  /** The sides that are open to its label, where `nearSides` leaves fewer than the options offer. */
  sides?: readonly Side[];
}

type Extras = "ground" | "panels" | "preferredOrders";

/** A sound problem with every default filled in. */
export interface ValidProblem extends Required<Omit<Problem, Extras>>, Pick<Problem, Extras> {
  /** Set on a simpler problem whose layout is only a start for that of another. */
  isProposal?: true;
  sites: readonly ValidSite[];
  orders: readonly ValidOrder[];
  options: Required<Omit<Options, "breakPrice" | "page" | "sheet" | "berth">> & Options;
}

const DEFAULTS = {
  sides: ["right"],
  objective: "length",
  leader: "auto",
  strict: false,
  gap: 2,
  clearance: 3,
  margin: 16,
  overhang: "auto",
  candidates: {},
  boundary: "frame",
  rows: 1,
  rotate: false,
  ordersAcrossSides: "free",
  nearSides: false,
  pageName: "page",
  reroute: false,
  exhaustive: false,
} as const;

/** The sides that a site's label may stand on. */
export function sidesOpenTo({ side, sides }: ValidSite, offered: readonly Side[]): readonly Side[] {
  return side ? [side] : (sides ?? offered);
}

/** Returns a copy with the defaults filled in, or throws a `ProblemError`. */
export function validate(input: Problem): ValidProblem {
  const parsed = v.safeParse(PROBLEM, input, { abortEarly: true });
  if (!parsed.success) throw errorFor(parsed.issues[0]);
  const { frame, sites, groups = [], orders = [], outline = [], obstacles = [], previous = [] } = parsed.output;
  const given = Object.entries<unknown>({ ...parsed.output.options }).filter(([, value]) => value !== undefined);
  const options: ValidProblem["options"] = { ...DEFAULTS, ...Object.fromEntries(given) };
  const problem: ValidProblem = { ...parsed.output, groups, orders, outline, obstacles, previous, options };
  if (problem.ground) checkGround(problem.ground);
  const { sides } = options;
  if (sides.length === 0 || new Set(sides).size < sides.length) {
    throw new ProblemError(["options", "sides"], `must name one to four different sides, not [${sides.join(", ")}]`);
  }
  const points = outline.reduce((sum, ring) => sum + ring.length, 0);
  if (points > LIMITS.outlinePoints) {
    throw new ProblemError("outline", `must have at most ${LIMITS.outlinePoints} points, not ${points}`);
  }
  sites.forEach((site, index) => checkSite(site, index, frame, sides));
  checkIds(problem);
  return problem;
}

function errorFor(issue: v.BaseIssue<unknown>): ProblemError {
  const path = (issue.path ?? []).map(({ key }) => (typeof key === "number" ? key : String(key)));
  const field = path.length > 0 ? path : "problem";
  if (issue.expected === "never") return new ProblemError(field, "is not a known option");
  if (issue.input === undefined) return new ProblemError(field, "is missing");
  return new ProblemError(field, `must be ${issue.message}, not ${shown(issue.input)}`);
}

function checkGround({ columns, detail, solid }: Ground): void {
  if (detail.length === 0 || detail.length % columns !== 0)
    throw new ProblemError(["ground", "detail"], `must fill rows of ${columns} cells, which ${detail.length} do not`);
  if (solid.length !== detail.length)
    throw new ProblemError(["ground", "solid"], `must have ${detail.length} cells, as detail has, not ${solid.length}`);
}

function checkSite(site: Site, index: number, frame: Box, sides: readonly Side[]): void {
  const fail = (field: string | FieldPath, complaint: string, code?: ProblemError["code"]): never => {
    throw new ProblemError(["sites", index, field].flat(), `${complaint} (site ${shown(site.id)})`, code);
  };
  const inFrame = (field: string | FieldPath, value: number, axis: "x" | "y"): void => {
    const [from, to] = [frame[axis], frame[axis] + (axis === "x" ? frame.width : frame.height)];
    if (value < from - EPSILON || value > to + EPSILON)
      fail(field, `${value} is outside the frame, ${from} to ${to}`, "outside-frame");
  };
  inFrame("x", site.x, "x");
  inFrame("y", site.y, "y");
  for (const list of ["orAt", "alsoAt"] as const) {
    site[list]?.forEach(([x, y], at) => {
      inFrame([list, at], x, "x");
      inFrame([list, at], y, "y");
    });
  }
  if (site.spanTo) {
    inFrame("spanTo", site.spanTo[0], "x");
    inFrame("spanTo", site.spanTo[1], "y");
    if (site.within || site.orAt?.length || site.alsoAt?.length || site.onPart || site.route)
      fail("spanTo", "cannot go with within, orAt, alsoAt, route or onPart");
  }
  const { side, port, portAt, label } = site;
  if (site.onPart && (side || port !== undefined)) fail("onPart", "cannot go with a pin");
  if (site.onPart && site.alsoAt?.length) fail("onPart", "cannot go with alsoAt, whose points need leaders");
  if (side && !portAt && !sides.includes(side)) {
    throw new ProblemError(
      ["sites", index, "side"],
      (nameOf) => `"${side}" is not among ${nameOf(["options", "sides"])} (site ${shown(site.id)})`,
    );
  }
  if (port !== undefined && !side && sides.length > 1) fail("port", `${port} needs a side as well`);
  if (portAt && !side) fail("portAt", `[${portAt.join(", ")}] needs a side as well`);
  if (portAt && port !== undefined) fail("port", `${port} cannot go with portAt, which pins the port already`);
  if (site.route && !portAt) fail("route", "needs portAt as well");
  if (site.within && site.orAt?.length) fail("orAt", "cannot go with within");
  if ((label.portY ?? 0) > label.height)
    fail(["label", "portY"], `${label.portY} is below the label, 0 to ${label.height}`);
}

function checkIds({ sites, groups, orders, preferredOrders = [] }: ValidProblem): void {
  const known = new Set<string>();
  sites.forEach(({ id }, index) => {
    if (known.has(id)) throw new ProblemError(["sites", index, "id"], `${shown(id)} is used twice`);
    known.add(id);
  });
  const refer = (ids: readonly string[], field: FieldPath): void => {
    const stranger = ids.find((id) => !known.has(id));
    if (stranger !== undefined) throw new ProblemError(field, `${shown(stranger)} is not the id of a site`);
  };
  groups.forEach((group, index) => refer(group.sites, ["groups", index, "sites"]));
  preferredOrders.forEach((ids, index) => refer(ids, ["preferredOrders", index]));
  let pairs = 0;
  orders.forEach((order, index) => {
    let earlier = 0;
    for (const step of stepsOf(order)) {
      refer(step, ["orders", index]);
      pairs += earlier * step.length;
      earlier += step.length;
    }
  });
  if (pairs > LIMITS.orderedPairs) {
    throw new ProblemError("orders", `must order at most ${LIMITS.orderedPairs} pairs of sites, not ${pairs}`);
  }
}
