// What labels and leaders must keep clear of, and where they must stay.
import type { Box, Problem } from "../../src/problem/types.js";
import { grow } from "../geometry.js";
import { obstaclesOf } from "./obstacles.js";
import { panelsOf } from "./panels.js";
import type { Setup } from "./setup.js";

export interface Surroundings {
  /** Within the figure. */
  obstacles: Box[];
  /** Beside it, each with the space that is kept free before it. */
  neighbours: Box[];
  page: Box | undefined;
}

/** The box, brought nearer to the frame by `depth`, but no nearer than touching. */
function approach(box: Box, frame: Box, depth: number): Box {
  const grown = { ...box };
  for (const [axis, size] of [
    ["x", "width"],
    ["y", "height"],
  ] as const) {
    const gaps = [box[axis] - frame[axis] - frame[size], frame[axis] - box[axis] - box[size]];
    const [before, after] = gaps.map((gap) => Math.min(Math.max(gap, 0), depth));
    grown[axis] -= before;
    grown[size] += before + after;
  }
  return grown;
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
  const space = Math.round(metrics.em / 2);
  const page = pageOf(setup);
  return {
    obstacles: setup.stated.literal
      ? (figure.obstacles ?? [])
      : look === undefined
        ? []
        : obstaclesOf(figure, metrics.em),
    neighbours: neighbourBoxes(setup).map((box) => approach(box, frame, space)),
    page: page && grow(page, -Math.min(space, page.width / 4, page.height / 4)),
  };
}

/** The fields that tell the solver about the artwork. Those with nothing to say are left out. */
export function artworkOf(
  { figure, look, arrangement, metrics, stated: { literal } }: Setup,
  { obstacles, neighbours }: Surroundings,
): Pick<Problem, "outline" | "ground" | "panels" | "obstacles"> {
  const { outline, ground } = figure;
  const panels = look !== undefined && !literal ? panelsOf(figure, metrics.em) : [];
  const all = [...obstacles, ...neighbours].filter(({ width, height }) => literal || (width > 0 && height > 0));
  return {
    ...(outline && (literal || look !== undefined || arrangement.boundary === "outline") && { outline }),
    ...(ground && look !== undefined && !literal && { ground }),
    ...(panels.length > 0 && { panels }),
    ...(all.length > 0 && { obstacles: all }),
  };
}
