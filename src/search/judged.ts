// The search under the one evaluation. Simpler searches propose layouts, annealing improves them, and the verdict chooses.
import { clamp } from "../boundary/ports.js";
import type { Terrain } from "../candidates/terrain.js";
import { contradicts } from "../constraints/contradiction.js";
import { isDear } from "../cost/drift.js";
import { flawsIn } from "../cost/terms.js";
import {
  compareFaults,
  isBetter,
  isFaultless,
  priceOfBreak,
  strikesIn,
  tanglesIn,
  type Verdict,
} from "../cost/verdict.js";
import { spotOf } from "../instance/aspect.js";
import type { IndexedSite } from "../instance/instance.js";
import { isPlain } from "../problem/plain.js";
import type { PreviousLabel } from "../problem/types.js";
import { Annealer, movesFor, STEPS_A_MOVE, type Schedule } from "./anneal/annealer.js";
import { USUAL } from "./common/budget.js";
import type { Work } from "./common/work.js";
import { byOtherRoutes, onFewerSides, type SolveSimpler } from "./proposals.js";
import { withShortCuts } from "./short-cuts.js";
import { inWreath } from "./wreath.js";

/** Labels get about best where a break is cheap at first, and most rules are kept all the same. */
const COOLING: Schedule = { heat: 5, stiffness: 0, regard: 40, effort: 1, stages: 24 };
/** For the rules that were not. They are kept by crossing leaders for a while, and seldom won back later. */
const INSISTING: Schedule = { ...COOLING, heat: 7, regard: 200 };
const SKETCHING: Schedule = { ...COOLING, regard: 110, effort: 0.15, stages: 8 };
/** Tidies a labeling without giving up any rule that it keeps. */
const POLISH: Schedule = { ...COOLING, heat: 2.5, stiffness: 1, effort: 0.5, stages: 12 };
const TOUCHING_UP: Schedule = { ...POLISH, effort: 0.07, stages: 4 };
/** Up to this many, one cooling finds all that another would. */
const TINY = 5;
/** How often the tangles of an edit are mended. */
const WAYS_OUT = 3;
/** Past this many labels, coolings take too long to be tried on a mere hope. */
const LARGE = 2 * USUAL;
/** No cooling undoes this many tangles for each label. */
const HOPELESS = 0.25;

/** The steps that the search usually takes. */
export function judgedBudget({ sites }: Terrain): number {
  return STEPS_A_MOVE * movesFor(sites.length + 1);
}

/** Whether most labels have an earlier place. */
export function isEdit({ sites }: Pick<Terrain, "sites">): boolean {
  return sites.filter(({ previous }) => previous).length > sites.length / 2;
}

export class JudgedSearch {
  /** The best layout so far. */
  best: Verdict | undefined;
  private readonly annealer: Annealer;
  private readonly isRough: boolean;
  private needsPolish = true;
  /** An earlier layout with its edit settled, which is not given up for looks alone. */
  private edited: Verdict | undefined;

  constructor(
    private readonly terrain: Terrain,
    private readonly work: Work,
    private readonly solve: SolveSimpler,
    private readonly onBetter: (verdict: Verdict) => void,
  ) {
    this.isRough = work.haste > 1;
    this.annealer = new Annealer(terrain, work, (found, isRough) => {
      const { best, edited } = this;
      if (best && !isBetter(terrain, found, best)) return;
      if (edited && found.otherBreaks >= edited.otherBreaks && compareFaults(terrain, found, edited) >= 0) return;
      [this.best, this.needsPolish] = [found, isRough];
      onBetter(found);
    });
  }

  /** Judges a layout of a simpler problem as one of this. Undefined if some label has no room at all. */
  consider(labels: readonly PreviousLabel[]): Verdict | undefined {
    if (labels.length === 0) return undefined;
    const placed = new Map(labels.map((label) => [label.id, label]));
    const { frame } = this.terrain.problem;
    const found = this.annealer.startFrom(({ id, sides }) =>
      placed.has(id) ? spotOf(frame, sides, placed.get(id)!) : null,
    );
    return "placements" in found ? found : undefined;
  }

  /** Goes on from a layout that keeps as many rules as elbows can, but may have flaws that its search was blind to. */
  refine(): void {
    const { annealer } = this;
    const { length } = this.terrain.sites;
    this.tryOtherRoutes();
    annealer.mend(this.best!);
    if (tanglesIn(this.best!) > 0 && length > TINY && length <= USUAL && !this.isRough)
      annealer.mend(annealer.cool(this.best!, INSISTING));
    if (flawsIn(this.best!.terms) > 0 && length <= LARGE) this.polish();
  }

  /** Searches from the earlier layout, or from nothing. Returns a site whose label has room nowhere, if there is one. */
  run(): IndexedSite | undefined {
    const { annealer, terrain } = this;
    // A sound layout, quickly. After a small edit that is nearly all there is to do.
    const start = annealer.startFrom(({ previous }) => previous);
    if (!("placements" in start)) return start;
    if (terrain.sites.length === 0) return undefined;
    const sound = annealer.mend(start);
    if (isEdit(terrain)) {
      annealer.settle(sound);
      // The first way out of a tangle may move more labels than another would.
      for (let again = 0; again < WAYS_OUT - 1 && sound !== start; again++) annealer.settle(annealer.mend(start));
      [this.edited, this.needsPolish] = [this.best, false];
    }

    const needsCooling = this.edited ? !this.isDone() : !(this.isCrowded() && this.leaveCrowd());
    if (needsCooling) this.improve();
    if (this.needsPolish) this.polish();
    if (this.edited) this.takeShortCuts();
    return undefined;
  }

  /** Another cooling often keeps a rule that the last gave up. They take turns to start afresh and from the best. */
  private improve(): void {
    const { annealer, terrain, isRough } = this;
    const origin = this.best!;
    const coolings = this.edited || isRough ? 1 : mostCoolings(terrain);
    for (let done = 0, idle = 0; done < coolings && (done === 0 || this.isWorthCooling(idle)); done++) {
      const before = this.best!;
      const schedule = isRough ? SKETCHING : done === 0 && !this.edited ? COOLING : INSISTING;
      annealer.mend(annealer.cool(done % 2 === 0 ? origin : before, schedule));
      const isInVain = done > 0 && isFaultless(terrain, before) && this.pricedIn(this.best!) >= this.pricedIn(before);
      idle = isInVain ? idle + 1 : 0;
    }
    const { length } = terrain.sites;
    if (!isRough && length > USUAL && length <= LARGE && tanglesIn(this.best!) > 0) this.tryWreath();
    if (!isRough) this.tryFewerSides();
    this.tryOtherRoutes();
  }

  /** What has a price, a rule or a strike, is sought until a cooling wins none. A last one that may be won gets another. */
  private isWorthCooling(idle: number): boolean {
    const { terrain, best } = this;
    if (this.isDone() && strikesIn(terrain, best!) === 0) return false;
    return idle === 0 || (idle === 1 && this.pricedIn(best!) === 1 && !contradicts(terrain));
  }

  /** Whether a large figure stays tangled through a short cooling, so that a long one would be in vain. */
  private isCrowded(): boolean {
    const { annealer, terrain } = this;
    if (terrain.sites.length <= (this.isRough ? USUAL : LARGE) || tanglesIn(this.best!) === 0) return false;
    if (tanglesIn(this.best!) < HOPELESS * terrain.sites.length) annealer.mend(annealer.cool(this.best!, SKETCHING));
    return tanglesIn(this.best!) > 0;
  }

  /** Tries a layout that was made without crossings, and says whether that undid most of the tangles. */
  private leaveCrowd(): boolean {
    const before = tanglesIn(this.best!);
    if (!this.tryWreath()) this.tryFewerSides();
    this.polish();
    this.annealer.mend(this.best!);
    this.needsPolish = false;
    return tanglesIn(this.best!) < before / 2;
  }

  /** Says whether the figure is of the kind that has one. */
  private tryWreath(): boolean {
    const wreath = this.consider(inWreath(this.terrain));
    if (wreath) this.annealer.mend(wreath);
    return wreath !== undefined;
  }

  private tryFewerSides(): void {
    for (const simpler of onFewerSides(this.terrain, this.best!)) {
      if (this.isDone()) break;
      const found = this.consider(this.solve(simpler));
      if (found && isPlain(simpler)) this.annealer.mend(found);
    }
  }

  private takeShortCuts(): void {
    const shorter = withShortCuts(this.terrain, this.best!, this.work);
    if (shorter) this.onBetter((this.best = shorter));
  }

  tryOtherRoutes(): void {
    for (const labels of byOtherRoutes(this.terrain, () => this.best!, this.solve)) this.consider(labels);
  }

  private polish(): void {
    this.annealer.cool(this.best!, this.isRough ? TOUCHING_UP : POLISH);
  }

  private pricedIn(verdict: Verdict): number {
    return verdict.otherBreaks + strikesIn(this.terrain, verdict);
  }

  private isDone(): boolean {
    const { terrain, best } = this;
    return isFaultless(terrain, best!) && !(best!.otherBreaks > 0 && isDear(terrain, priceOfBreak(terrain)));
  }
}

/** Coolings differ most where there are many labels and sides to choose from. A price for a break asks for a quick answer. */
function mostCoolings(terrain: Terrain): number {
  const { length } = terrain.sites;
  if (length <= TINY || length > LARGE) return 1;
  if (length > USUAL || terrain.problem.options.sides.length <= 2) return 2;
  return clamp(Math.round(length / 4), 2, priceOfBreak(terrain) === undefined ? Infinity : 4);
}
