// How labels stand on the sides that the settings offer.
import { areParallel } from "../../src/problem/plain.js";
import { isUpright, SIDES } from "../../src/problem/sides.js";
import type { Side } from "../../src/problem/types.js";
import type { Arrangement, Settings } from "../model/settings.js";
import { presentationOf } from "./presentations/choose.js";

type Choices = Pick<Settings, "arrangement" | "style">;

export function sidesOf({ sides }: Arrangement): Side[] {
  return sides.split("-") as Side[];
}

export function nameSides(sides: readonly Side[]): Arrangement["sides"] {
  return SIDES.filter((side) => sides.includes(side)).join("-") as Arrangement["sides"];
}

/** Whether labels on top and bottom are turned. Numbers never are. */
export function isTurned({ arrangement, style }: Choices): boolean {
  return arrangement.rotate === true && !presentationOf(style).hasLegend;
}

/** Whether the labels of this side lie line upon line, as in a column, and not end to end, as in a row. */
export function isStacked(choices: Choices, side: Side): boolean {
  return isUpright(side) || isTurned(choices);
}

/** Whether the labels stand unturned in one straight line, or in two opposite ones. */
export function standsInLines(choices: Choices): boolean {
  const { boundary, rows = 1 } = choices.arrangement;
  const sides = sidesOf(choices.arrangement);
  return boundary !== "outline" && areParallel(sides) && (isUpright(sides[0]) || (rows === 1 && !isTurned(choices)));
}

/** Whether headings stand among the labels of this side. Otherwise they stand beyond them, on a rule. */
export function hasInlineHeadings(choices: Choices, side: Side): boolean {
  const { groupMarks, flushHeadings } = choices.style;
  // Among the labels of a pinout, a heading would push them off their pins.
  return groupMarks === "headings" && !isTurned(choices) && (isUpright(side) || flushHeadings === true);
}
