// The search under the one evaluation. Simpler searches propose layouts, annealing improves them, and the verdict chooses.
import { clamp } from "../boundary/ports.js";
import type { Terrain } from "../candidates/terrain.js";
import { isDear } from "../cost/drift.js";
import { flawsIn } from "../cost/terms.js";
import { compareFaults, isBetter, isFaultless, priceOfBreak, type Verdict } from "../cost/verdict.js";
import { spotOf } from "../instance/aspect.js";
import type { IndexedSite } from "../instance/instance.js";
import { isPlain } from "../problem/plain.js";
import type { PreviousLabel } from "../problem/types.js";
import { Annealer, movesFor, STEPS_A_MOVE, type Schedule } from "./anneal/annealer.js";
import { USUAL } from "./common/budget.js";
import type { Work } from "./common/work.js";
import { byOtherRoutes, onFewerSides, type SolveSimpler } from "./proposals.js";

const COOLING: Schedule = { heat: 6, stiffness: 0, effort: 1, stages: 24 };
/** Tidies a labeling without giving up any rule that it keeps. */
const POLISH: Schedule = { heat: 3, stiffness: 1, effort: 0.5, stages: 12 };
/** The share of a cooling that may go on mending clashes, before it and again after it. */
const MENDING = 0.25;
/** Up to this many, one cooling finds all that another would. */
const TINY = 5;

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
  private needsPolish = true;
  /** An earlier layout with its edit settled, which is not given up for looks alone. */
  private edited: Verdict | undefined;

  constructor(
    private readonly terrain: Terrain,
    private readonly work: Work,
    private readonly solve: SolveSimpler,
    onBetter: (verdict: Verdict) => void,
  ) {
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
    const { annealer, terrain } = this;
    this.tryOtherRoutes();
    if (terrain.sites.length > 2 * USUAL) return;
    if (this.best!.cramped.length + this.best!.clashes.length > 0) annealer.mend(this.best!, MENDING);
    if (flawsIn(this.best!.terms) > 0) annealer.cool(this.best!, POLISH);
  }

  /** Searches from the earlier layout, or from nothing. Returns a site whose label has room nowhere, if there is one. */
  run(): IndexedSite | undefined {
    const { annealer, terrain } = this;
    // A sound layout, quickly. After a small edit that is all there is to do.
    const start = annealer.startFrom(({ previous }) => previous);
    if (!("placements" in start)) return start;
    if (terrain.sites.length === 0) return undefined;
    const sound = annealer.mend(start, MENDING);
    if (isEdit(terrain)) {
      annealer.settle(sound);
      if (this.isDone()) return undefined;
      [this.edited, this.needsPolish] = [this.best, false];
    }

    // A good one. Another cooling often keeps a rule that the last gave up. They take turns to start afresh and from the best.
    const [origin, isRough] = [this.best!, this.work.haste > 1];
    const coolings = this.edited || isRough ? 1 : mostCoolings(terrain);
    for (let done = 0; done < coolings && (done === 0 || !this.isDone()); done++) {
      const before = this.best!;
      annealer.mend(annealer.cool(done % 2 === 0 ? origin : before, COOLING), MENDING);
      // Rules that have a price are sought only for as long as each cooling wins one.
      if (done > 0 && isFaultless(terrain, before) && this.best!.otherBreaks >= before.otherBreaks) break;
    }

    for (const simpler of isRough ? [] : onFewerSides(terrain, this.best!)) {
      if (this.isDone()) break;
      const found = this.consider(this.solve(simpler));
      if (found && isPlain(simpler)) annealer.mend(found, MENDING);
    }
    this.tryOtherRoutes();
    if (this.needsPolish) annealer.cool(this.best!, POLISH);
    return undefined;
  }

  tryOtherRoutes(): void {
    for (const labels of byOtherRoutes(this.terrain, () => this.best!, this.solve)) this.consider(labels);
  }

  private isDone(): boolean {
    const { terrain, best } = this;
    return isFaultless(terrain, best!) && !(best!.otherBreaks > 0 && isDear(terrain, priceOfBreak(terrain)));
  }
}

/** Coolings differ most where there are many labels and sides to choose from. A price for a break asks for a quick answer. */
function mostCoolings(terrain: Terrain): number {
  const { length } = terrain.sites;
  if (length <= TINY || length > USUAL) return 1;
  if (terrain.problem.options.sides.length <= 2) return 2;
  return clamp(Math.round(length / 4), 2, priceOfBreak(terrain) === undefined ? Infinity : 4);
}
