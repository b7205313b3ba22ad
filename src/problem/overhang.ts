import type { Site } from "./types.js";
import type { ValidProblem } from "./validate.js";

/** The largest label's size, plus half of what the labels of the fuller side exceed it by. */
export function autoOverhang(problem: ValidProblem, sizeOf: (site: Site) => number, length: number): number {
  const { sites, groups, options } = problem;
  const largest = sites.reduce((most, site) => Math.max(most, sizeOf(site)), 0);
  // However the groups break, no label has more headings than groups.
  const headings = groups.reduce((sum, group) => sum + (group.heading ?? 0) * group.sites.length, 0);
  const excess = (pitchOf: (site: Site) => number): number => {
    const load = (some: readonly Site[]): number => some.reduce((sum, site) => sum + pitchOf(site), 0);
    const pinned = options.sides.map((side) => load(sites.filter((site) => site.side === side)));
    return Math.max(load(sites) / options.sides.length, ...pinned) + headings - options.gap - length;
  };
  const plain =
    largest +
    Math.max(
      0,
      excess((site) => sizeOf(site) + options.gap),
    ) /
      2;

  // Whole-pixel ports waste a little between labels. On a very long side that outgrows the largest label's size.
  const pitch = (site: Site): number => Math.ceil(Math.max(sizeOf(site) + options.gap, options.clearance));
  const mixed = sites.some((site) => (pitch(site) - pitch(sites[0])) % 2 !== 0);
  const onPixels = (largest + excess((site) => pitch(site) + (mixed ? 0.5 : 0))) / 2;
  return Math.ceil(Math.max(plain, onPixels));
}
