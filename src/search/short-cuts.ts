// An earlier layout holds each label firmly, so it can stay far longer than it need be once the cause of its detours
// has gone. This looks for moves that together gain a great deal.
import type { Terrain } from "../candidates/terrain.js";
import { isBetter, compareFaults, verdictOn, type Verdict } from "../cost/verdict.js";
import { lengthOfAll } from "../geometry/plane.js";
import { Annealer, type Schedule } from "./anneal/annealer.js";
import type { Work } from "./common/work.js";

/** The moves are made if they save this share of the leaders' length. */
const GREAT_GAIN = 0.32;
/** Each must save, on average, this share of the length of the usual leader. */
const MOVE_PRICE = 0.25;

const LOOSELY: Schedule = { heat: 7, stiffness: 0, regard: 110, effort: 0.3, stages: 8 };

function lengthIn({ placements }: Verdict): number {
  return lengthOfAll(placements.flatMap(({ leaders }) => leaders));
}

/** A layout that is much shorter than the `held` one and breaks no more rules, if moves that each pay their way make one. */
export function withShortCuts(terrain: Terrain, held: Verdict, work: Work): Verdict | undefined {
  const { sites, shortest } = terrain;
  const length = lengthIn(held);
  const aim = (1 - GREAT_GAIN) * length;
  const least = held.placements.reduce(
    (sum, { site, leaders }) =>
      sum + (site.fixed ? lengthOfAll(leaders) : shortest[site.index] + lengthOfAll(leaders.slice(1))),
    0,
  );
  if (least >= aim) return undefined;

  const loose: Terrain = Object.assign({}, terrain, { movePrice: (MOVE_PRICE * length) / sites.length });
  let best = verdictOn(loose, held.placements);
  const annealer = new Annealer(loose, work, (found) => {
    const isSound = compareFaults(loose, found, held) <= 0 && found.otherBreaks <= held.otherBreaks;
    if (isSound && isBetter(loose, found, best)) best = found;
  });
  const start = annealer.startFrom(({ index }) => {
    const { side, port, offset, leaders } = held.placements[index];
    return { side, port, offset, leader: leaders[0] };
  });
  if ("placements" in start) annealer.mend(annealer.cool(start, LOOSELY));
  return lengthIn(best) <= aim ? verdictOn(terrain, best.placements) : undefined;
}
