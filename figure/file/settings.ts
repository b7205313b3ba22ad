// Fills in the settings that a file leaves out: from its look, or as the panel has them, or as the first release did.
import { areParallel } from "../../src/problem/plain.js";
import { isUpright } from "../../src/problem/sides.js";
import type { Options } from "../../src/problem/types.js";
import type { Figure } from "../model/figure.js";
import { type Arrangement, DEFAULT_SETTINGS, type Settings, type Style } from "../model/settings.js";
import { withLook } from "../plan/looks.js";
import { usualTypography } from "../plan/metrics.js";
import { nameSides, sidesOf } from "../plan/sides.js";
import type { Choices } from "./figure-file.js";

/** Planning wraps and pads labels by the arrangement, so that has to agree with the options that are stated. */
function arrangementWith(arrangement: Arrangement, options: Options): Arrangement {
  const { sides, overhang, candidates, objective, leader, strict, gap, margin, boundary, rows, rotate, breakPrice } =
    options;
  const given = Object.entries({ objective, leader, strict, gap, margin, boundary, rows, rotate, breakPrice });
  return {
    ...arrangement,
    ...Object.fromEntries(given.filter(([, value]) => value !== undefined)),
    ...(sides && { sides: nameSides(sides) }),
    ...(overhang !== undefined && { overhang: overhang === "auto" ? null : overhang }),
    ...(candidates && { positions: Object.keys(candidates).length > 0 ? "even" : "sliding" }),
  };
}

/** The settings before any choice but the look, which also offers the sides that labels are pinned to. */
function baseOf(figure: Figure, { look, pins, stated }: Choices): Settings {
  if (stated?.literal) return { ...DEFAULT_SETTINGS, arrangement: { ...DEFAULT_SETTINGS.arrangement, sides: "right" } };
  if (look === undefined) return DEFAULT_SETTINGS;
  const { arrangement, ...rest } = withLook(figure, DEFAULT_SETTINGS, look);
  const sides = nameSides([...sidesOf(arrangement), ...pins.flatMap(({ side, at }) => (at ? [] : side))]);
  // An export says whether its legend is a table.
  if (stated?.complete) delete rest.style.legend;
  return { ...rest, arrangement: { ...arrangement, sides } };
}

/** Builds depend on these numbers, so they stay as they were released. They are in proportion to the text. */
function unstyled(figure: Figure, settings: Settings, chosen: Partial<Style>): Settings {
  const { arrangement, groups, stated } = settings;
  const { size: em, color } = figure.typography ?? usualTypography(figure);
  const [weight, sides] = [em / 14, sidesOf(arrangement)];
  const headed = new Set(stated?.groups?.filter(({ name, heading }) => name && heading).map(({ id }) => id));
  const { groupMarks = headed.size > 0 ? "headings" : "none" } = chosen;
  const flushHeadings = groupMarks === "headings" && areParallel(sides) && !arrangement.rotate;
  const air = em * (arrangement.rotate || sides.some(isUpright) ? 0.3 : 0.15);
  const own = { weight, color, cornerRadius: 0, dotSize: em / 3 + weight, air, groupMarks, flushHeadings };
  // Unless all groups are to have headings, only those have one for which room is stated.
  const headsAll = !flushHeadings || chosen.groupMarks !== undefined;
  return {
    ...settings,
    groups: groups.map((group) => (headsAll || headed.has(group.id) ? group : { ...group, name: "" })),
    style: { ...settings.style, ...own, ...chosen },
  };
}

/** The figure should have its outline by now, since a look may depend on it. */
export function settingsOf(figure: Figure, choices: Choices): Settings {
  const base = baseOf(figure, choices);
  const { breakPrice, ...chosen } = { ...base.arrangement, ...choices.arrangement };
  const arrangement = { ...chosen, ...(typeof breakPrice === "number" && { breakPrice }) };
  const settings = {
    ...choices,
    arrangement: arrangementWith(arrangement, choices.stated?.options ?? {}),
    style: { ...base.style, ...choices.style },
  };
  return choices.stated?.unstyled ? unstyled(figure, settings, choices.style) : settings;
}
