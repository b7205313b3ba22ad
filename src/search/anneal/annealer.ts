import { norm } from "../../geometry/plane.js";
import { isRequired } from "../../problem/orders.js";
import { USUAL } from "../common/budget.js";
import { seededRandom, type Random } from "../common/random.js";
import type { Work } from "../common/work.js";
import { Configuration, type Penalties } from "./configuration.js";
import { contactOf, isClash } from "../../cost/contact.js";
import { isUnsettled } from "../../cost/drift.js";
import { ownCost } from "../../cost/own.js";
import { placeGreedily } from "./greedy.js";
import type { Terrain } from "../../candidates/terrain.js";
import type { Spot } from "../../instance/aspect.js";
import type { IndexedSite } from "../../instance/instance.js";
import { Moves } from "./moves.js";
import type { Placement } from "../../candidates/placement.js";
import { Placer } from "../../candidates/on-side.js";
import { isBetter, priceOfBreak, tanglesIn, verdictOn, type Verdict } from "../../cost/verdict.js";

/** How dear faults are to a search. */
interface Strictness {
  /** How stiff the penalties are, from 0 to 1. */
  readonly stiffness: number;
  /** What a break costs where they are softest, in ems. */
  readonly regard: number;
}

/** One cooling, and how strict it is at first. It ends at full stiffness. */
export interface Schedule extends Strictness {
  /** The first temperature, in ems. */
  readonly heat: number;
  /** The share of a full cooling's moves that it makes. */
  readonly effort: number;
  readonly stages: number;
}

const STRICT: Strictness = { stiffness: 1, regard: 110 };
/** The last temperature, in ems. */
const COLD = 0.03;
/** Above this temperature the eye sees labels that are out of place. */
const ROUGH = 0.25;
/** The steps that a move may take on average. On very full sides this ends a stage before its count of moves does. */
export const STEPS_A_MOVE = 700;
/** The moves that each label in question gets in a round of mending. */
const MOVES_A_ROUND = 25;
/** The share of a cooling's steps that mending may take. A small figure gets as many as one of the usual size. */
const MENDING = 0.5;
/** Mending is given up after so many moves for each label, or so many in all, that do not mend this share of the tangles. */
const PATIENCE = { each: 250, most: 10_000, share: 0.1 };
/** Labels that push each other can undo a swap, so the sweeps of swaps have a limit. */
const MOST_SWEEPS = 16;

/**
 * The moves of a full cooling. Four times as many lower the cost by about two in a hundred. On a large figure each move
 * has more to weigh, so their number grows less than that of the labels, and the time in step with it.
 */
export function movesFor(sites: number): number {
  return Math.min(320 * sites ** 2, Math.max(13_000, 550 * Math.min(sites, Math.sqrt(USUAL * sites))));
}

/** Seeded simulated annealing over placements. It tells `onFound` of each labeling on its way, and whether it needs tidying. */
export class Annealer {
  private readonly placer: Placer;
  private readonly configuration: Configuration;
  private readonly moves: Moves;
  private readonly random: Random = seededRandom();

  constructor(
    private readonly terrain: Terrain,
    private readonly work: Work,
    private readonly onFound: (verdict: Verdict, isRough: boolean) => void,
  ) {
    this.configuration = new Configuration(terrain, this.penaltiesAt(STRICT), work);
    const stepsALeader = 40 + 3 * Math.sqrt(terrain.obstacles.boxes.length);
    this.placer = new Placer(terrain, this.configuration.placements, (placement) => {
      work.spend(60 + placement.leaders.length * stepsALeader);
      return ownCost(terrain, placement);
    });
    this.moves = new Moves(this.configuration, this.placer, this.random);
  }

  /** Labels at the spots that are given, and the rest where they add least. Or else a label that has room nowhere. */
  startFrom(spotOf: (site: IndexedSite) => Spot | null | undefined): Verdict | IndexedSite {
    const { configuration, terrain, placer } = this;
    const placements = terrain.sites.map((site) => {
      const spot = spotOf(site);
      return site.fixed ? placer.placeFixed(site, site.fixed) : spot ? placer.placeLike(site, spot) : null;
    });
    configuration.reset(placements, this.penaltiesAt(STRICT));
    return placeGreedily(configuration, placer) ?? this.verdict();
  }

  /** Moves every label, ever less freely, while the penalties stiffen. */
  cool(start: Verdict, { heat, stiffness, regard, effort, stages }: Schedule): Verdict {
    const { sites, ground } = this.terrain;
    // Over a picture the costs are rougher, so it takes more heat and more moves to get about.
    const hot = ground ? 2.5 * heat : heat;
    const moves = ((ground ? 1.6 : 1) * effort * movesFor(sites.length)) / stages;
    let here = start;
    for (let stage = 0; stage < stages; stage++) {
      const progress = stage / (stages - 1);
      const strictness = { stiffness: Math.min(1, stiffness + (1 - stiffness) * progress * 1.3), regard };
      here = this.stage(here, sites, moves, hot * (COLD / hot) ** (progress ** 1.3), strictness);
    }
    return here;
  }

  /** Moves only the labels that clash or overlap, and those that they push, until none does or that is long in vain. */
  mend(start: Verdict): Verdict {
    const { terrain, work } = this;
    const { length } = terrain.sites;
    // A sketch with tangles says little of its look, so haste cuts this less than other work.
    const end = work.spent + MENDING * movesFor(Math.max(length, USUAL)) * STEPS_A_MOVE * Math.sqrt(work.haste);
    const patience = Math.min(PATIENCE.each * length, PATIENCE.most);
    let [best, here] = [start, start];
    let [mark, idle] = [tanglesIn(start), 0];
    for (let round = 0; tanglesIn(here) > 0 && idle < patience && work.spent < end; round++) {
      if (round % 8 === 0) here = this.uncrossed(here);
      const troubled = [...new Set([...here.cramped, ...here.clashes.flat()])];
      if (troubled.length === 0) return here;
      // Every few rounds a clash becomes cheap, so that a stubborn one can be traded for others.
      const stiffness = [1, 1, 0.6, 1, 1, 0.1][round % 6];
      // Each round ends in a verdict on all the labels, so on a large figure it has to be worth that.
      const moves = Math.max(MOVES_A_ROUND * Math.min(troubled.length, 40), length);
      here = this.stage(here, troubled, moves, 1 + Math.min(round / 3, 8), { ...STRICT, stiffness });
      idle += moves;
      if (tanglesIn(here) <= (1 - PATIENCE.share) * mark) [mark, idle] = [tanglesIn(here), 0];
      if (isBetter(terrain, here, best)) best = here;
    }
    return best;
  }

  /** Moves only the labels that an edit has disturbed, and those that they push. The rest of an earlier layout stays. */
  settle(start: Verdict): Verdict {
    let here = start;
    for (const heat of [2, 0.7, 0.2, COLD]) {
      const disturbed = here.placements
        .filter((placement) => isUnsettled(this.terrain, placement))
        .map(({ site }) => site);
      if (disturbed.length > 0)
        here = this.stage(here, disturbed, 2 * MOVES_A_ROUND * Math.min(disturbed.length, 12), heat, STRICT);
    }
    return here;
  }

  /**
   * Swaps the ends of leaders that cross, whatever else that does. A swap may cross a third leader or an obstacle, which
   * is why annealing shuns it; but it nearly always shortens the two, so the swaps soon run out.
   */
  private uncrossed(start: Verdict): Verdict {
    const { configuration, terrain } = this;
    const { placements } = configuration;
    configuration.reset(start.placements, this.penaltiesAt(STRICT));
    for (let sweep = 0, swaps = 1; swaps > 0 && sweep < MOST_SWEEPS; sweep++) {
      swaps = 0;
      for (const site of terrain.sites) {
        const [p, q] = [placements[site.index]!, configuration.heaviestOn(site)];
        const move = q && isClash(contactOf(terrain, p, q)) ? this.moves.uncross(p, q) : null;
        if (move && configuration.attempt(move, Infinity)) swaps++;
      }
    }
    return this.verdict();
  }

  /** Metropolis moves of some labels at one temperature, in ems. */
  private stage(
    start: Verdict,
    sites: readonly IndexedSite[],
    moves: number,
    heat: number,
    strictness: Strictness,
  ): Verdict {
    const { configuration, work, random } = this;
    const { loads } = configuration;
    const temperature = heat * this.terrain.em;
    configuration.reset(start.placements, this.penaltiesAt(strictness, start.cost));
    const end = work.spent + moves * STEPS_A_MOVE * work.haste;
    for (let count = 0; count < moves && work.spent < end; count++) {
      // The threshold is drawn first, so that a move can be given up as soon as it is past it.
      const limit = -temperature * Math.log((random(1 << 20) + 1) / (1 << 20));
      const a = sites[random(sites.length)];
      const b = sites[random(sites.length)];
      const move = this.moves.propose(loads[a.index] >= loads[b.index] ? a : b, limit);
      if (move) configuration.attempt(move, limit);
      work.spend(20);
    }
    return this.verdict(heat > ROUGH);
  }

  private verdict(isRough = true): Verdict {
    const verdict = verdictOn(this.terrain, this.configuration.placements.slice() as Placement[]);
    this.onFound(verdict, isRough);
    return verdict;
  }

  /** From a few labels' worth of leader, up to where no detour round the figure is worse than a fault. */
  private penaltiesAt({ stiffness, regard }: Strictness, cost = 0): Penalties {
    const { em, problem, groups, obstacles } = this.terrain;
    // Far off the sheet, a label's own cost is more than any way round the frame.
    const detour = Math.max(60 * em, norm(problem.frame.width, problem.frame.height), cost / this.terrain.sites.length);
    const between = (soft: number, stiff: number): number => soft * (stiff / soft) ** stiffness;
    const unpriced = between(regard * em, 2 * detour);
    const hasRequired = groups.some(({ required }) => required) || problem.orders.some(isRequired);
    // A clash must never look like a cheap way round a strike.
    const clash = between((obstacles.boxes.length > 0 ? 40 : 12) * em, (hasRequired ? 40 : 8) * detour);
    const price = Math.min(priceOfBreak(this.terrain) ?? Infinity, unpriced);
    return { break: price, requiredBreak: 5 * unpriced, clash, overlap: 2 * clash };
  }
}
