import type { Box, Group, Options, Problem } from "../src/index.js";
import type { Artwork } from "./artwork.js";
import type { Draft, DraftSite } from "./draft.js";
import type { Flags } from "./flags.js";
import type { Font } from "./font.js";
import { BOLD_WIDTH, LINE_HEIGHT, measureLabel, suitableSize, type Type } from "./typeset.js";

export interface Figure {
  name: string | undefined;
  problem: Problem;
  type: Type;
  artwork: Artwork | undefined;
}

type Overrides = Pick<Flags, "frame" | "fontSize" | "options" | "headings">;

/** Lays the flags over a draft, and fills in what it leaves out. */
export function completeDraft(draft: Draft, flags: Overrides, font: Font, artwork: Artwork | undefined): Figure {
  const canvas = artwork && { x: 0, y: 0, width: artwork.width, height: artwork.height };
  const frame = flags.frame ?? draft.frame ?? canvas ?? frameAround(draft.sites);
  const type = { font, size: flags.fontSize ?? draft.fontSize ?? suitableSize(draft.sites, frame, font) };
  const given = { ...draft.options, ...flags.options };
  const inRows = Array.isArray(given.sides) && /top|bottom/.test(given.sides.join());
  // A file that sizes its own labels must be solved just as the library would solve it.
  const isSized = draft.sites.every(({ label }) => label.width !== undefined && label.height !== undefined);
  const options = isSized ? given : { ...spacingFor(type, inRows), ...given };
  const problem = {
    frame,
    sites: draft.sites.map((site) => ({ ...site, label: { ...site.label, ...measureLabel(site, type) } })),
    groups: flags.headings ? draft.groups?.map((group) => withHeading(group, inRows, type)) : draft.groups,
    orders: draft.orders,
    options,
  };
  return { name: draft.name, problem, type, artwork };
}

/** The box of the points, with a twentieth of its longer side, or at least 16 px, to spare all round. */
function frameAround(sites: DraftSite[]): Box {
  const [xs, ys] = (["x", "y"] as const).map((axis) => {
    // A site that has no place is refused by the library, by name.
    const sorted = sites
      .map((site) => site[axis])
      .filter(Number.isFinite)
      .sort((a, b) => a - b);
    const start = Math.floor(sorted.at(0) ?? 0);
    return { start, length: Math.ceil(sorted.at(-1) ?? 0) - start };
  });
  const spare = Math.max(16, Math.round(Math.max(xs.length, ys.length) / 20));
  return { x: xs.start - spare, y: ys.start - spare, width: xs.length + 2 * spare, height: ys.length + 2 * spare };
}

/** At 12 px these are the library's defaults, except that labels side by side need an em to read as separate names. */
function spacingFor({ size }: Type, inRows: boolean): Options {
  const ems = (count: number): number => Math.max(1, Math.round(count * size));
  return { gap: ems(inRows ? 1 : 1 / 6), clearance: ems(1 / 4), margin: ems(4 / 3) };
}

/** The room includes some space that sets the heading off from the label before it. */
function withHeading(group: Group, inRows: boolean, { font, size }: Type): Group {
  if (!group.name) return group;
  const ems = inRows ? font.width(group.name) * BOLD_WIDTH + 1.5 : LINE_HEIGHT + 0.5;
  return { heading: Math.ceil(ems * size), ...group };
}
