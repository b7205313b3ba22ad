// What the part `waits` found, as rows of the page. A cell "a→b" holds the earlier commit's value, then ours.
import { sum } from "../figure/geometry.js";
import type { Measures } from "../test/support/measure.js";
import { count, duration, faults, NONE, significant } from "./format.js";
import type { CommandRun } from "./launch.js";
import type { FigureRun } from "./probe-process.js";
import type { OurRun } from "./runs.js";
import { median } from "./statistics.js";

export type Pair<Item> = readonly [before: Item, now: Item];

const LATE = "timed out";

export function commandRow(name: string, runs: Pair<CommandRun | undefined>): string[] {
  const both = (cell: (run: CommandRun) => string): string => change(runs.map((run) => (run ? cell(run) : NONE)));
  const [before, now] = runs;
  return [
    name,
    both(({ processorMs }) => significant(processorMs / 1000)),
    before && now ? significant(before.processorMs / now.processorMs) : LATE,
    both(({ wallMs }) => significant(wallMs / 1000)),
    both(({ megabytes }) => count(megabytes)),
    both(({ look, layout }) => (layout.labels.length > 0 ? (look ?? NONE) : layout.status)),
    both(({ layout }) => faults(layout)),
  ];
}

export function panelRows(runs: Pair<readonly FigureRun[]>): string[][] {
  const timed = (name: string, timesOf: (run: FigureRun) => number[], quality = NONE): string[] => {
    const times = runs.map((figures) => figures.flatMap(timesOf));
    const cells = (pick: (all: number[]) => number): string[] => {
      const [before, now] = times.map(pick);
      return [`${significant(before)}→${significant(now)}`, significant(before / now)];
    };
    return [name, ...cells(median), ...cells((all) => Math.max(...all)), quality];
  };
  const total = (value: (run: FigureRun) => number): string => change(runs.map((all) => count(sum(all.map(value)))));
  const drawn = (value: (seen: Measures) => number): string => total(({ seen }) => (seen ? value(seen) : 0));
  const quality = [
    `length ${drawn(({ length }) => length)}`,
    `clashes ${drawn(({ clashes }) => clashes.length)}`,
    `breaks ${drawn(({ breaks }) => breaks)}`,
    `strikes ${drawn(({ strikes }) => strikes.length)}`,
    ...(runs.flat().every(({ seen }) => seen) ? [] : [`no layout ${total(({ seen }) => (seen ? 0 : 1))}`]),
  ];
  const clashing = total(({ steps }) => steps.filter(({ isSound }) => !isSound).length);
  return [
    timed("Thumbnails", ({ thumbnailsMs }) => [thumbnailsMs]),
    timed("Final layout", ({ ms }) => [ms], quality.join(", ")),
    timed(
      "Drag step",
      ({ steps }) => steps.map(({ ms }) => ms),
      `${clashing} of ${total(({ steps }) => steps.length)} clash`,
    ),
  ];
}

/** The times of a smaller and a larger problem, their ratio, and the faults of the larger. A late run is missing. */
export function growthCells(runs: readonly OurRun[]): string[] {
  const [small, large] = [runs.at(0), runs.at(1)];
  return [
    [small, large].map((run) => (run ? duration(run.ms) : LATE)).join(", "),
    small && large ? significant(large.ms / small.ms) : NONE,
    large && !large.seen ? large.status : faults(large?.seen),
  ];
}

function change([before, now]: readonly string[]): string {
  return before === now ? now : `${before}→${now}`;
}
