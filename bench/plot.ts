// The plot of the paper's experiment: a column for each set of candidates, with the times above the shares.
import { element, markupOf, round, type SvgElement } from "../figure/draw/svg-tree.js";
import { duration } from "./format.js";
import { DATASETS, SIZES, type Trial } from "./problems/experiment.js";
import type { Run } from "./runs.js";
import { median } from "./statistics.js";

export interface Outcome extends Trial {
  ours: Run;
  paper: Run | undefined;
}

const [WIDTH, HEIGHT] = [900, 560];
const COLUMN = { left: 72, width: 250, pitch: 280 };
const TIMES = { top: 84, height: 212, decades: [-1, 0, 1, 2, 3, 4] };
const SHARES = { top: 372, height: 120 };

const [INK, GRID, STATED] = ["#24292f", "#e1e4e8", "#57606a"];
const SOLVERS = [
  { key: "paper", name: "The paper's dynamic program, run here", color: "#d55e00", shift: -4 },
  { key: "ours", name: "Our search", color: "#0072b2", shift: 4 },
] as const;
const KINDS = [
  { key: "groups", name: "Groups", color: "#00664a" },
  { key: "intra", name: "with orders inside", color: "#2fb28a" },
  { key: "inter", name: "with an order between", color: "#a5e3cf" },
] as const;
const TITLES = { "2x": "2n candidates", "90": "90 candidates", "10px": "A candidate every 10 px" };

/** An SVG document, from the instances that have constraints. */
export function plot(outcomes: readonly Outcome[]): string {
  const columns = DATASETS.map((dataset, i) => {
    const bySize = SIZES.map((size) => outcomes.filter((one) => one.dataset === dataset && one.size === size));
    return element("g", { transform: `translate(${COLUMN.left + i * COLUMN.pitch} 0)` }, [
      text(COLUMN.width / 2, TIMES.top - 12, TITLES[dataset], { "text-anchor": "middle", "font-weight": 600 }),
      ...timesPanel(bySize, i === 0),
      ...sharesPanel(bySize, i === 0),
      ...(dataset === "2x" ? statedTime() : []),
    ]);
  });
  const frame = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
    width: WIDTH,
    height: HEIGHT,
  };
  const svg = element("svg", { ...frame, "font-family": "Helvetica, Arial, sans-serif", "font-size": 12, fill: INK }, [
    element("rect", { width: WIDTH, height: HEIGHT, fill: "#fff" }),
    ...legend(22, "Time for an instance", SOLVERS, [350, 610]),
    text(
      COLUMN.left,
      42,
      "Filled: it has a labeling. Hollow: it is proven to have none. Line: the median of the filled.",
    ),
    ...legend(SHARES.top - 22, "Instances that have a labeling", KINDS, [350, 440, 590]),
    ...columns,
    text(
      COLUMN.left,
      HEIGHT - 12,
      "Grey, dashed: as stated by Depian, Nöllenburg, Terziadis and Wallinger (ISAAC 2024), for their C++ program, machine and cities.",
      { fill: STATED },
    ),
  ]);
  return `${markupOf(svg)}\n`;
}

const xOf = (place: number): number => ((place + 0.5) * COLUMN.width) / SIZES.length;

function yOfTime(ms: number): number {
  const [low, high] = [Math.min(...TIMES.decades), Math.max(...TIMES.decades)];
  return TIMES.top + (TIMES.height * (high - Math.max(low, Math.log10(ms)))) / (high - low);
}

function timesPanel(bySize: readonly Outcome[][], isFirst: boolean): SvgElement[] {
  const series = SOLVERS.flatMap(({ key, color, shift }) => {
    const runs = bySize.map((outcomes) => outcomes.flatMap((outcome) => outcome[key] ?? []));
    const dots = runs.flatMap((own, place) =>
      own.map(({ ms, seen }) =>
        element("circle", { cx: xOf(place) + shift, cy: yOfTime(ms), r: 2.2, ...(!seen && { fill: "none" }) }),
      ),
    );
    const medians = runs.flatMap((own, place) => {
      const times = own.filter(({ seen }) => seen).map(({ ms }) => ms);
      return times.length > 0 ? `${round(xOf(place) + shift)},${round(yOfTime(median(times)))}` : [];
    });
    return [
      element("g", { fill: color, stroke: color, opacity: 0.6 }, dots),
      element("polyline", { points: medians.join(" "), fill: "none", stroke: color, "stroke-width": 2 }),
    ];
  });
  const rules = TIMES.decades.flatMap((decade) => rule(yOfTime(10 ** decade), isFirst && duration(10 ** decade)));
  return [...rules, ...series, ...sizesAxis(TIMES.top + TIMES.height)];
}

function sharesPanel(bySize: readonly Outcome[][], isFirst: boolean): SvgElement[] {
  const yOf = (share: number): number => SHARES.top + SHARES.height * (1 - share);
  const bars = bySize.flatMap((outcomes, place) => {
    let stacked = 0;
    return KINDS.flatMap(({ key, color }) => {
      const share =
        outcomes.filter(({ constraints, ours }) => constraints === key && ours.seen).length / outcomes.length;
      if (!(share > 0)) return [];
      stacked += share;
      return element("rect", {
        x: xOf(place) - 10,
        y: yOf(stacked),
        width: 20,
        height: share * SHARES.height,
        fill: color,
      });
    });
  });
  const base = yOf(0);
  return [
    ...[0, 0.5, 1].flatMap((share) => rule(yOf(share), isFirst && `${100 * share}%`)),
    ...bars,
    element("path", { d: `M0 ${yOf(0.5)}H${COLUMN.width}`, stroke: STATED, "stroke-dasharray": "4 3" }),
    text(COLUMN.width, yOf(0.5) - 6, "paper: about half in all", { "text-anchor": "end", fill: STATED }),
    ...sizesAxis(base),
    text(COLUMN.width / 2, base + 34, "Cities (n)", { "text-anchor": "middle" }),
  ];
}

/** The paper states no figure, so the box covers what its words may mean. */
function statedTime(): SvgElement[] {
  const [x, top, bottom] = [xOf(SIZES.indexOf(25)), yOfTime(8000), yOfTime(2000)];
  return [
    element("rect", {
      x: x - 6,
      y: top,
      width: 12,
      height: bottom - top,
      fill: "none",
      stroke: STATED,
      "stroke-dasharray": "4 3",
    }),
    text(x + 12, top + 17, "paper: a few seconds", { fill: STATED }),
  ];
}

function rule(y: number, label: string | false): SvgElement[] {
  const line = element("line", { x1: 0, x2: COLUMN.width, y1: y, y2: y, stroke: GRID });
  return label ? [line, text(-8, y + 4, label, { "text-anchor": "end" })] : [line];
}

function sizesAxis(y: number): SvgElement[] {
  return SIZES.map((size, place) => text(xOf(place), y + 16, `${size}`, { "text-anchor": "middle" }));
}

function legend(
  y: number,
  title: string,
  entries: readonly { name: string; color: string }[],
  xs: number[],
): SvgElement[] {
  return [
    text(COLUMN.left, y, title, { "font-size": 14, "font-weight": 600 }),
    ...entries.flatMap(({ name, color }, i) => [
      element("rect", { x: xs[i] + 20, y: y - 10, width: 12, height: 12, fill: color }),
      text(xs[i] + 38, y, name),
    ]),
  ];
}

function text(x: number, y: number, words: string, style: Record<string, string | number> = {}): SvgElement {
  return element("text", { x, y, ...style }, [words]);
}
