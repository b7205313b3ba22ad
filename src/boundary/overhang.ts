import type { Site } from "../problem/types.js";
import { sidesOpenTo, type ValidProblem } from "../problem/validate.js";
import { AXES } from "./axes.js";

/** What one side, or two opposite ones, have to hold. */
type Load = Pick<ValidProblem, "frame" | "sites" | "groups"> & {
  options: Pick<ValidProblem["options"], "sides" | "gap" | "clearance">;
};

/** The largest label's size, plus half of what the labels of the fuller side exceed it by. */
export function autoOverhang({ frame, sites, groups, options }: Load): number {
  const { sizeAlong } = AXES[options.sides[0]];
  const spaced = (site: Site): number => site.label[sizeAlong] + options.gap;
  const largest = sites.reduce((most, site) => Math.max(most, site.label[sizeAlong]), 0);
  // However the groups break, no label has more headings than groups.
  const headings = groups.reduce((sum, group) => sum + (group.heading ?? 0) * group.sites.length, 0);
  const excess = (pitchOf: (site: Site) => number): number => {
    const load = (some: readonly Site[]): number => some.reduce((sum, site) => sum + pitchOf(site), 0);
    const pinned = options.sides.map((side) =>
      load(sites.filter((site) => sidesOpenTo(site, options.sides).every((open) => open === side))),
    );
    return Math.max(load(sites) / options.sides.length, ...pinned) + headings - options.gap - frame[sizeAlong];
  };
  // Whole-pixel ports waste a little between labels. On a very long side that outgrows the largest label's size.
  const pitch = (site: Site): number => Math.ceil(Math.max(spaced(site), options.clearance));
  const mixed = sites.some((site) => (pitch(site) - pitch(sites[0])) % 2 !== 0);
  const onPixels = (largest + excess((site) => pitch(site) + (mixed ? 0.5 : 0))) / 2;
  return Math.ceil(Math.max(largest + Math.max(0, excess(spaced)) / 2, onPixels));
}
