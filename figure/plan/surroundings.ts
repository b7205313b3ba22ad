// What labels and leaders must keep clear of, and where they must stay.
import type { Box, Problem } from "../../src/problem/types.js";
import { type Size, sum } from "../geometry.js";
import { bracketSpacing, headingOf } from "./lettering.js";
import { obstaclesOf } from "./obstacles.js";
import type { Setup } from "./setup.js";
import { hasInlineHeadings } from "./sides.js";

export interface Surroundings {
  /** Within the figure. */
  obstacles: Box[];
  /** Beside it, each with the space that is kept free before it. */
  neighbours: Box[];
  page: Box | undefined;
}

/** How far headings or brackets may reach beyond the labels: beside the figure, and above or below it. */
function groupMarksDepth(setup: Setup): Size {
  const { figure, style, groups } = setup;
  if (style.groupMarks === "none") return { width: 0, height: 0 };
  const named = groups.map((group) => ({ group, name: headingOf(setup, group, 0) }));
  const nests = figure.items.map(({ key }) => named.filter(({ group }) => group.members.has(key)));
  const tiers = (side: "left" | "top", axis: keyof Size): number => {
    const { space, arm } = bracketSpacing(setup, side);
    return Math.max(0, ...nests.map((nest) => sum(nest.map(({ name }) => name[axis] + 2 * space + arm))));
  };
  // A heading starts where its labels do, and even the shortest of those is an em wide.
  const longest = Math.max(0, ...named.map(({ name }) => name.width - setup.metrics.em));
  return { width: hasInlineHeadings(setup, "left") ? longest : tiers("left", "width"), height: tiers("top", "height") };
}

/** The box, brought nearer to the frame by `depth`, but no nearer than touching. */
function approach(box: Box, frame: Box, depth: Size): Box {
  const grown = { ...box };
  for (const [axis, size] of [
    ["x", "width"],
    ["y", "height"],
  ] as const) {
    const gaps = [box[axis] - frame[axis] - frame[size], frame[axis] - box[axis] - box[size]];
    const [before, after] = gaps.map((gap) => Math.min(Math.max(gap, 0), depth[size]));
    grown[axis] -= before;
    grown[size] += before + after;
  }
  return grown;
}

function inset({ x, y, width, height }: Box, by: Size): Box {
  const [dx, dy] = [Math.min(by.width, width / 4), Math.min(by.height, height / 4)];
  return { x: x + dx, y: y + dy, width: width - 2 * dx, height: height - 2 * dy };
}

/** The layers that count as neighbours. Without a look, they are only those that the user named. */
export function neighbourBoxes({ figure, look, arrangement }: Setup): Box[] {
  const counted = figure.neighbours?.filter(({ id }) => look !== undefined || arrangement.keepClearOf?.includes(id));
  return counted?.map(({ box }) => box) ?? [];
}

export function pageOf({ figure, arrangement }: Setup): Box | undefined {
  return arrangement.onArtboard ? figure.artboard : undefined;
}

export function surroundingsOf(setup: Setup): Surroundings {
  const { figure, look, frame, metrics } = setup;
  const marks = groupMarksDepth(setup);
  const space = Math.round(metrics.em / 2);
  const depth = { width: marks.width + space, height: marks.height + space };
  const page = pageOf(setup);
  return {
    obstacles: look === undefined ? [] : obstaclesOf(figure, metrics.em),
    neighbours: neighbourBoxes(setup).map((box) => approach(box, frame, depth)),
    page: page && inset(page, depth),
  };
}

/** The fields that tell the solver about the artwork. Those with nothing to say are left out. */
export function artworkOf(
  { figure: { outline }, arrangement }: Setup,
  { obstacles, neighbours }: Surroundings,
): Pick<Problem, "outline" | "obstacles"> {
  const all = [...obstacles, ...neighbours].filter(({ width, height }) => width > 0 && height > 0);
  return {
    ...(outline && arrangement.boundary === "outline" && { outline }),
    ...(all.length > 0 && { obstacles: all }),
  };
}
