import type { Figure, Item, Size } from "../model/figure.js";
import type { Arrangement, Key, Settings } from "../model/settings.js";
import type { Box, Group, Options, Problem, Side, Site } from "../../src/problem/types.js";
import { evenCandidates } from "./candidates.js";
import { activeGroups, activeOrders } from "./constraints.js";
import { centre, enclose, isUpright, squareAround, sum } from "../geometry.js";
import { type LabelSize, labelSize } from "./label-size.js";
import type { LayoutRequest } from "./lay-out.js";
import type { Measure } from "../text/measure.js";
import { metricsOf } from "./metrics.js";
import { headingRoom, numberSize } from "./lettering.js";
import { pinSites, settlePins } from "./pins.js";
import { laneMargin, overhangFor } from "./room.js";
import type { Setup } from "./setup.js";

export interface Plan extends Setup {
  /** Plain JSON. The ids of its sites are the items' keys. */
  problem: Problem;
  /** The id of the setting behind each of the problem's groups. */
  groupIds: string[];
  /** The id of the setting behind each of the problem's orders. */
  orderIds: string[];
  labels: ReadonlyMap<Key, { item: Item; size: LabelSize }>;
}

/** Widths in ems to which a label of our own making may be wrapped. In a row it narrows until the labels fit. */
const MADE_WIDTHS = [18, 14, 11, 9, 7, 5];

export function sidesOf({ sides }: Arrangement): Side[] {
  return sides.split("-") as Side[];
}

/** The boundary, grown by whole pixels to take in anchors that lie outside it. */
function frameOf({ boundary, items }: Figure): Box {
  const pixels = items.map((item) => {
    const [x, y] = centre(item.anchor.box);
    const inside = x >= 0 && x <= boundary.width && y >= 0 && y <= boundary.height;
    return inside ? squareAround([0, 0], 0) : squareAround([Math.round(x), Math.round(y)], 2);
  });
  return enclose([{ x: 0, y: 0, width: Math.max(boundary.width, 1), height: Math.max(boundary.height, 1) }, ...pixels]);
}

function sizeLabels({ figure, style, sides, metrics, measure, sizes }: Setup, frame: Box): Plan["labels"] {
  const sizeAt = (item: Item, ems: number): LabelSize => {
    if (style.wrapWidth !== null || item.label.kind !== "made")
      return labelSize(item, style.wrapWidth ?? Infinity, measure);
    // A long name is not made into a tower: it keeps to about three lines.
    return labelSize(item, Math.max(ems * metrics.em, 0.4 * labelSize(item, Infinity, measure).width), measure);
  };
  const fits = (ems: number): boolean =>
    isUpright(sides[0]) ||
    style.numbered ||
    sum(figure.items.map((item) => sizeAt(item, ems).width + metrics.gap)) <= frame.width * sides.length;
  const ems = MADE_WIDTHS.find(fits) ?? Math.min(...MADE_WIDTHS);
  return new Map(
    figure.items.map((item) => [item.key, { item, size: { ...sizeAt(item, ems), ...sizes.get(item.key) } }]),
  );
}

function sitesOf(setup: Setup, labels: Plan["labels"]): Site[] {
  const number = setup.style.numbered ? numberSize(setup) : undefined;
  return [...labels].map(([id, { item, size }]) => {
    const [x, y] = centre(item.anchor.box);
    const { width, height } = number ?? size;
    return { id, x, y, label: { text: item.text, width, height } };
  });
}

function groupsOf(setup: Setup): Group[] {
  // Brackets, and the headings of a row, stand beyond the labels and take none of the side.
  const inline = setup.style.groupMarks === "headings" && isUpright(setup.sides[0]);
  return setup.groups.map((group) => ({
    sites: [...group.members],
    ...(group.name !== "" && { name: group.name }),
    ...(group.name !== "" && inline && { heading: headingRoom(setup, group) }),
    ...(group.required && { required: true }),
  }));
}

/** Turns a figure and its settings into a problem for the solver, and keeps what `drawFigure` will need. */
export function planFigure(
  figure: Figure,
  settings: Settings,
  measure: Measure,
  sizes: ReadonlyMap<string, Size> = new Map(),
): Plan {
  const { arrangement, style, pins } = settings;
  const keys = new Set(figure.items.map((item) => item.key));
  const sides = sidesOf(arrangement);
  const metrics = metricsOf(figure, settings, sides[0]);
  const setup: Setup = {
    figure,
    arrangement,
    style,
    sides,
    metrics,
    groups: activeGroups(settings, keys),
    measure,
    sizes,
  };
  const { gap, clearance, air } = metrics;

  const frame = frameOf(figure);
  const labels = sizeLabels(setup, frame);
  const groups = groupsOf(setup);
  const orders = activeOrders(settings, keys);
  const demand = { frame, sites: pinSites(sitesOf(setup, labels), pins, sides), groups, sides, gap, clearance };
  const candidates = arrangement.positions === "even" && labels.size > 0 ? evenCandidates(demand) : undefined;
  const sites = settlePins(demand, pins, candidates);

  // The solver's labels touch their leaders. They are drawn `air` farther out.
  const needsLanes = arrangement.margin === null && arrangement.leader === "auto";
  const lanes = needsLanes ? sides.map((side) => laneMargin(demand, side)) : [];
  const margin = Math.max(metrics.margin - air, 0, ...lanes);
  const options: Options = {
    sides,
    objective: arrangement.objective,
    leader: arrangement.leader,
    strict: arrangement.strict,
    gap,
    clearance,
    margin,
    overhang: arrangement.overhang ?? overhangFor({ ...demand, sites }, candidates),
    ...(candidates && { candidates: Object.fromEntries(sides.map((side) => [side, candidates])) }),
  };
  return {
    ...setup,
    metrics: { ...metrics, margin: margin + air },
    problem: {
      frame,
      sites,
      groups,
      orders: [...orders.values()],
      ...(figure.previous && { previous: figure.previous }),
      options,
    },
    groupIds: setup.groups.map((group) => group.id),
    orderIds: [...orders.keys()],
    labels,
  };
}

/** What `layOut` needs of a plan. Equal requests give equal layouts. */
export function requestOf({ problem, arrangement }: Plan): LayoutRequest {
  return { problem, mayGrow: (["margin", "overhang"] as const).filter((name) => arrangement[name] === null) };
}

export function labelOf(plan: Plan, key: Key): { item: Item; size: LabelSize } {
  const label = plan.labels.get(key);
  if (label === undefined) throw new Error(`The layout places "${key}", which is not in the figure.`);
  return label;
}
