// The room that a group's heading or bracket takes, as the solver is told of it.
import { isUpright } from "../../src/problem/sides.js";
import type { Group, Side } from "../../src/problem/types.js";
import { sum } from "../geometry.js";
import { BOLD_WIDTH, LINE_HEIGHT } from "../text/measure.js";
import type { ActiveGroup } from "./constraints.js";
import { bracketSpacing, headingOf, indentOf, sidelineOf } from "./lettering.js";
import { airOn } from "./metrics.js";
import type { Setup } from "./setup.js";
import { hasInlineHeadings } from "./sides.js";

/** In ems: the space that sets a heading off from the label above it. */
const ABOVE_HEADING = 0.6;

/** The room of a flush heading includes some space that sets it off from the label before it. */
function flushHeadingRoom({ sides, metrics: { em, typography }, measure }: Setup, name: string): number {
  return Math.ceil(isUpright(sides[0]) ? (LINE_HEIGHT + 0.5) * em : measure(name, typography) * BOLD_WIDTH + 1.5 * em);
}

/** How far a group's bracket and its name reach beyond the labels of a side. */
function bracketDepth(setup: Setup, group: ActiveGroup, side: Side): number {
  if (setup.style.groupMarks === "none") return 0;
  if (hasInlineHeadings(setup, side)) return group.name === "" ? 0 : sidelineOf(setup);
  const { space, arm } = bracketSpacing(setup, side);
  const { width, height } = headingOf(setup, group, 0);
  return space + arm + (group.name === "" ? 0 : space + (isUpright(side) ? width : height));
}

/** The most that brackets add to any label beside the figure. */
export function deepestBrackets(setup: Setup): number {
  const depthAt = (key: string): number =>
    sum(setup.groups.map((group) => (group.members.has(key) ? bracketDepth(setup, group, "left") : 0)));
  return Math.max(0, ...setup.figure.terms.map(({ key }) => depthAt(key)));
}

export function roomForMarks(setup: Setup, group: ActiveGroup): Pick<Group, "heading" | "headingWidth" | "bracket"> {
  const { sides, groups, metrics } = setup;
  const [width, height] = [bracketDepth(setup, group, "left"), bracketDepth(setup, group, "top")];
  const bracket = width + height > 0 && { bracket: { width, height } };
  const flush = setup.style.flushHeadings && group.name !== "" && { heading: flushHeadingRoom(setup, group.name) };
  if (group.name === "" || !sides.some((side) => isUpright(side) && hasInlineHeadings(setup, side)))
    return { ...bracket, ...flush };

  // A broken group has a heading for each of its runs, and Figma may have measured each differently.
  const names = [...group.members].map((_, run) => headingOf(setup, group, run));
  const outer = groups.filter(
    ({ name, members }) =>
      name !== "" && members.size > group.members.size && [...group.members].every((key) => members.has(key)),
  );
  return {
    heading: Math.max(...names.map((name) => name.height)) + Math.round(ABOVE_HEADING * metrics.em),
    headingWidth:
      airOn(setup, "left") +
      outer.length * indentOf(setup) +
      (outer.length + 1) * sidelineOf(setup) +
      Math.max(...names.map((name) => name.width)),
    ...bracket,
    ...flush,
  };
}
