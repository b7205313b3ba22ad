// JavaScript engines compile a loop for the shapes of the objects that it has met, and begin again at each new one. So
// whichever optional fields a problem has, the searches get all of them, in one order.
import type { ValidProblem, ValidSite } from "../problem/validate.js";

function blank<Fields>(...keys: (keyof Fields)[]): object {
  return Object.fromEntries(keys.map((key) => [key, undefined]));
}

// prettier-ignore
const BLANK = {
  problem: blank<ValidProblem>(
    "frame", "sites", "groups", "orders", "outline", "ground", "panels", "preferredOrders", "obstacles", "previous", "options",
    "isProposal",
  ),
  site: blank<ValidSite>(
    "id", "x", "y", "label", "side", "sides", "port", "portAt", "route", "within", "orAt", "alsoAt", "spanTo", "onPart",
  ),
  options: blank<ValidProblem["options"]>(
    "sides", "objective", "leader", "strict", "gap", "clearance", "margin", "overhang", "candidates", "boundary", "rows",
    "rotate", "breakPrice", "ordersAcrossSides", "nearSides", "page", "sheet", "pageName", "reroute", "berth", "exhaustive",
  ),
};

/** A literal that begins with a spread and then adds fields has a new shape each time, so these are assigned. */
export function inOneShape(problem: ValidProblem): ValidProblem {
  return Object.assign({}, BLANK.problem, problem, {
    sites: problem.sites.map((site) => Object.assign({}, BLANK.site, site, { label: labelInOneShape(site.label) })),
    options: Object.assign({}, BLANK.options, problem.options),
  });
}

function labelInOneShape({ text, width, height, portY }: ValidSite["label"]): ValidSite["label"] {
  return { text, width, height, portY };
}
