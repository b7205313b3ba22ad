// A look is a bundle of settings. It decides where labels stand and how leaders run, and leaves the rest alone.
import type { Figure } from "../model/figure.js";
import type { Arrangement, Look, Settings } from "../model/settings.js";
import { isQuiz } from "../model/uses.js";
import { usualTypography } from "./metrics.js";
import { isRectilinear } from "./rectilinear.js";

/** In the order in which they are offered. Of two that score the same, the earlier is chosen. */
export const LOOKS: readonly { id: Look; name: string }[] = [
  { id: "columns", name: "Columns" },
  { id: "outline", name: "Outline" },
  { id: "all-round", name: "All round" },
  { id: "pinout", name: "Pinout" },
  { id: "numbered", name: "Numbered" },
];

const ALL_SIDES = "left-right-top-bottom";

/** A pinout reads in the order of its pins, so there a group is worth only so many ems of detour. */
const PINOUT_BREAK_EMS = 5;

type Bundle = Pick<Arrangement, "sides" | "leader" | "boundary" | "rows" | "rotate" | "breakPrice">;

function bundleOf(figure: Figure, look: Look): Bundle {
  switch (look) {
    case "columns":
      return { sides: "left-right", leader: "auto" };
    case "outline":
      return { sides: ALL_SIDES, leader: "straight", boundary: "outline" };
    case "all-round":
      return { sides: ALL_SIDES, leader: "auto", rows: 3 };
    case "pinout":
      return {
        sides: ALL_SIDES,
        leader: "auto",
        rotate: true,
        breakPrice: PINOUT_BREAK_EMS * usualTypography(figure).size,
      };
    case "numbered":
      return isRectilinear(figure) ? { sides: ALL_SIDES, leader: "auto" } : bundleOf(figure, "outline");
  }
}

/** The settings in this look. Groups, orders, pins, what to keep clear of and the style of the lines all stay. */
export function withLook(figure: Figure, settings: Settings, look: Look): Settings {
  const { boundary, rows, rotate, breakPrice, ...arrangement } = settings.arrangement;
  const { balloons, ...style } = settings.style;
  // A quiz stays one in any look.
  const numbered = look === "numbered" || isQuiz(settings.style);
  if (numbered) style.legend ??= { place: "auto" };
  else if (style.legend?.place === "auto" && !style.legend.columns) delete style.legend;
  return {
    ...settings,
    look,
    // A new look is laid out afresh, so no approved layout depends on the older meaning of an order.
    orders: settings.orders.map(({ withinSides, ...order }) => order),
    arrangement: { ...arrangement, positions: "sliding", objective: "length", ...bundleOf(figure, look) },
    // Balloons round numbers go with the numbers. Balloons round the labels themselves are the user's choice.
    style: { ...style, fine: true, numbered, ...((numbered || (balloons && !style.numbered)) && { balloons: true }) },
  };
}
