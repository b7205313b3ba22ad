import type { Color, GroupSetting } from "./settings.js";

/**
 * Okabe and Ito's colours for colour-blind readers, less the yellow that vanishes on paper and the black of ungrouped
 * leaders, and then the wine and indigo of Paul Tol's muted scheme. The strongest come first.
 */
const PALETTE: Color[] = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#882255", "#56b4e9", "#332288"];

/** The colour of the group at this place in the settings. */
export function groupColor(index: number): Color {
  return PALETTE[index % PALETTE.length];
}

export function colorOfGroup(groups: readonly GroupSetting[], group: GroupSetting): Color {
  return group.color ?? groupColor(groups.indexOf(group));
}

/** The first of the colours that the fewest groups have. */
export function freshColor(groups: readonly GroupSetting[]): Color {
  const uses = PALETTE.map((color) => groups.filter((group) => colorOfGroup(groups, group) === color).length);
  return PALETTE[uses.indexOf(Math.min(...uses))];
}
