import { areParallel } from "../../src/problem/plain.js";
import { isUpright } from "../../src/problem/sides.js";
import type { Group, Options, Problem, Site } from "../../src/problem/types.js";
import type { Figure } from "../model/figure.js";
import type { Key, Pin, Settings } from "../model/settings.js";
import { withType } from "../model/type.js";
import { styleInForce } from "../model/uses.js";
import type { Measure } from "../text/measure.js";
import { evenCandidates } from "./candidates.js";
import { activeGroups, activeOrders } from "./constraints.js";
import { frameOf, sheetOf, statedFrame } from "./frame.js";
import { roomForMarks } from "./group-room.js";
import { type Measured, resized } from "./label-size.js";
import type { LayoutRequest } from "./lay-out.js";
import { type LegendRoom, legendRoomOf, withDraggedLegend } from "./legend-room.js";
import { berthOf, metricsOf } from "./metrics.js";
import { numberSequence } from "./numbering.js";
import { siteOnPart, withOnParts } from "./on-parts.js";
import { pinSites, settlePins, standingPins } from "./pins.js";
import { type Demand, laneMargin, overhangFor } from "./room.js";
import { naturalSequences } from "./sequences.js";
import type { Setup } from "./setup.js";
import { standsInLines, isTurned, sidesOf } from "./sides.js";
import { type SizedTerm, siteOf } from "./sites.js";
import { asSpan, isSpan } from "./spans.js";
import { literalOptions, withStated } from "./stated.js";
import { artworkOf, type Surroundings, surroundingsOf } from "./surroundings.js";
import { wrapLabels } from "./wrapping.js";
import { presentationOf } from "./presentations/choose.js";

export interface Plan extends Setup {
  settings: Settings;
  /** Plain JSON. The ids of its sites are the terms' keys. */
  problem: Problem;
  /** The id of the setting behind each of the problem's groups. */
  groupIds: string[];
  /** The id of the setting behind each of the problem's orders. */
  orderIds: string[];
  labels: ReadonlyMap<Key, SizedTerm>;
  /** What was taken off the page for the legend. */
  legendRoom?: LegendRoom;
}

/** Turns a figure and its settings into a problem for the solver, and keeps what `drawFigure` will need. */
export function planFigure(
  given: Figure,
  settings: Settings,
  measure: Measure,
  sizes: ReadonlyMap<string, Measured> = new Map(),
): Plan {
  const { look, arrangement, stated = {} } = settings;
  const style = styleInForce(settings.style);
  const waiting = settings.waiting?.flatMap(({ number }) => number ?? []) ?? [];
  const reservedNumbers = [...(given.reservedNumbers ?? []), ...waiting];
  const figure = { ...withType(given, settings), ...(waiting.length > 0 && { reservedNumbers }) };
  const colors = new Map(settings.colors?.map(({ label, color }) => [label, color]));
  const keys = new Set(figure.terms.map((term) => term.key));
  // The colours of single labels have no say in that of the other leaders.
  const [sides, metrics] = [sidesOf(arrangement), metricsOf(withType(given, { style }), settings)];
  const frame = stated.literal ? statedFrame(figure) : frameOf(figure, look);
  const groups = activeGroups(settings, keys);
  const setup: Setup = {
    figure,
    look,
    arrangement,
    style,
    stated,
    sides,
    frame,
    metrics,
    groups,
    colors,
    moreRows: settings.moreRows ?? [],
    measure,
    sizes,
  };

  const pins = standingPins(setup, settings.pins);
  const surroundings = surroundingsOf(setup);
  const labels = withOnParts(setup, settings, labelsOf(setup, surroundings, pins));
  const sites = [...labels.values()].map((label) => {
    if (label.onPart) return siteOnPart(label, label.onPart);
    return isSpan(label.term, settings) ? asSpan(siteOf(setup, label)) : siteOf(setup, label);
  });
  const demand = demandOf(setup, pinSites(setup, sites, pins));
  const candidates = arrangement.positions === "even" && keys.size > 0 ? evenCandidates(demand) : undefined;
  const settled = { ...demand, sites: settlePins(demand, pins, candidates) };
  const orders = activeOrders(settings, keys);
  const legendRoom = presentationOf(style).hasLegend
    ? legendRoomOf(setup, [...labels.values()], surroundings)
    : undefined;
  const staysWithin = orders.size > 0 && settings.orders.every(({ id, withinSides }) => withinSides || !orders.has(id));
  const options: Options = stated.literal
    ? literalOptions(setup, [...labels.values()], candidates)
    : {
        ...optionsOf(setup, settled, candidates, legendRoom?.rest ?? surroundings.page),
        ordersAcrossSides: staysWithin ? "free" : "break",
      };
  const preferredOrders = look === undefined || stated.literal ? [] : sequencesOf(setup);
  const problem = {
    frame,
    sites: settled.sites,
    groups: demand.groups,
    orders: [...orders.values()],
    ...(preferredOrders.length > 0 && { preferredOrders }),
    ...artworkOf(setup, withDraggedLegend(setup, [...labels.values()], surroundings)),
    ...(figure.previous && { previous: figure.previous }),
    options,
  };
  const groupIds = groups.map((group) => group.id);
  return {
    ...setup,
    ...withStated(problem, groupIds, settings),
    settings,
    metrics: { ...metrics, margin: options.margin === undefined ? metrics.margin : options.margin + metrics.air },
    orderIds: [...orders.keys()],
    labels,
    legendRoom,
  };
}

/** Numbers that were read off a layout must not disturb it, so they count only in a figure that is laid out afresh. */
function sequencesOf({ figure, style }: Setup): Key[][] {
  const byNumber = style.numbered && !figure.previous?.length ? numberSequence(figure.terms) : [];
  return byNumber.length > 1 ? [byNumber] : naturalSequences(figure.terms, figure.ground);
}

function labelsOf(setup: Setup, surroundings: Surroundings, pins: readonly Pin[]): Map<Key, SizedTerm> {
  const { figure, style, sizes } = setup;
  const calloutSize = presentationOf(style).sizer(setup);
  const routes = new Map(pins.map(({ label, route }) => [label, route]));
  return new Map(
    wrapLabels(setup, surroundings).map((ours, at) => {
      const term = figure.terms[at];
      const size = resized(term, ours, sizes.get(term.key), setup);
      const { width, height } = calloutSize(size);
      return [term.key, { term, size, callout: { width, height }, route: routes.get(term.key) }];
    }),
  );
}

function demandOf(setup: Setup, sites: Site[]): Demand {
  const { frame, sides, metrics } = setup;
  const groups = setup.groups.map((group): Group => ({
    sites: [...group.members],
    ...(group.name !== "" && { name: group.name }),
    ...roomForMarks(setup, group),
    ...(group.required && { required: true }),
  }));
  // The padding above and below a label is part of the gap.
  const gap = sides.some(isUpright) ? Math.max(0, metrics.gap - metrics.padding.height) : metrics.gap;
  return { frame, sites, groups, sides, gap, clearance: metrics.clearance, rotate: isTurned(setup) };
}

function optionsOf(setup: Setup, demand: Demand, candidates: Options["candidates"], page: Options["page"]): Options {
  const { objective, leader, strict, margin, overhang, boundary, rows = 1 } = setup.arrangement;
  const { frame, sides, gap, clearance, rotate } = demand;
  // To be sure of the fewest breaks, the solver would solve every two sides in turn, which takes seconds. Instead a rule
  // gives way once that saves twice the way round the frame.
  const isWide = setup.look !== undefined && sides.length > 2 && !strict;
  const breakPrice = setup.arrangement.breakPrice ?? (isWide ? 4 * (frame.width + frame.height) : undefined);
  const sheet = page || margin !== null ? undefined : sheetOf(setup);
  const standsOnFrame = boundary !== "outline" && areParallel(sides);
  const needsLanes = margin === null && leader === "auto" && (standsInLines(setup) || rotate);
  const lanes = needsLanes ? sides.map((side) => laneMargin(demand, side)) : [];
  return {
    sides: [...sides],
    objective,
    leader,
    strict,
    gap,
    clearance,
    // The solver's labels touch their leaders. They are drawn `air` farther out.
    margin: Math.max(setup.metrics.margin - setup.metrics.air, 0, ...lanes),
    overhang: overhang ?? (standsInLines(setup) ? overhangFor(demand, candidates?.[sides[0]]) : "auto"),
    ...(candidates && { candidates }),
    ...(boundary === "outline" && { boundary }),
    ...(rows > 1 && boundary !== "outline" && { rows }),
    ...(rotate && { rotate }),
    ...(breakPrice !== undefined && { breakPrice }),
    nearSides: true,
    ...(standsOnFrame && leader === "auto" && { reroute: true }),
    ...(page && { page, pageName: "artboard" }),
    ...(sheet && { sheet }),
    berth: berthOf(setup),
  };
}

/** What `layOut` needs of a plan. Equal requests give equal layouts. */
export function requestOf({ problem, arrangement, stated: { complete, options } }: Plan): LayoutRequest {
  const unset = (["margin", "overhang"] as const).filter((name) => arrangement[name] === null);
  const free = [...unset, "page" as const].filter((name) => (options?.[name] ?? "auto") === "auto");
  return { problem, mayGrow: complete ? [] : free };
}

export function labelOf(plan: Plan, key: Key): SizedTerm {
  const label = plan.labels.get(key);
  if (label === undefined) throw new Error(`The layout places "${key}", which is not in the figure.`);
  return label;
}
