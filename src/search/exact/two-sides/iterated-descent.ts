// The heuristic over choices of sides: descend by small moves, kick, and descend again.
import { breaksOf } from "../../../constraints/breaks.js";
import type { Instance } from "../../../instance/instance.js";
import { seededRandom } from "../../common/random.js";
import type { Work } from "../../common/work.js";
import type { AssignmentSolver, SolvedAssignment } from "./assignment-solver.js";
import { cuts, gathered, moved, ranked, type Assignment } from "./assignment.js";

/** A kick may cost this many breaks, and a little length, before it is given up. */
const KICK = 2.25;
/** Every so many kicks in vain, the walk returns to the best layout. */
const HOMING = 8;
/** How many sites of each side are tried in swaps. */
const SWAPPERS = 8;

export class IteratedDescent {
  private readonly instance: Instance;
  private readonly random = seededRandom();
  /** For each choice that was solved, its layout, or the cutoff that it missed. */
  private readonly seen = new Map<string, SolvedAssignment | number>();
  private best: SolvedAssignment | null = null;

  constructor(
    private readonly solver: AssignmentSolver,
    private readonly work: Work,
    private readonly onBetter: (found: SolvedAssignment) => void,
  ) {
    this.instance = solver.instance;
  }

  get hasLayout(): boolean {
    return this.best !== null;
  }

  /** Starts from the best upright cut, and from the best one with its groups brought together. */
  start(): void {
    const { instance, work } = this;
    const upright = cuts(instance);
    const whole = instance.ties.length > 0 ? upright.map((assignment) => gathered(instance, assignment)) : [];
    const starts = [upright, whole].map((choices) =>
      this.firstBelow(ranked(instance, choices, Infinity, work), Infinity),
    );
    for (const start of starts.filter((found) => found !== null).sort((a, b) => a.cost - b.cost)) this.descend(start);
  }

  /** Kicks and descends until that has long been in vain, or the budget ends it. */
  iterate(): void {
    const { instance } = this;
    let home = this.best;
    for (let idle = 0; idle < (instance.bindings > 0 ? 10 : 2) * instance.sites.length; idle++) {
      const before = this.best;
      const assignment = this.kicked(
        home?.assignment ??
          cuts(instance)[0].map((side, i) => (instance.sites[i].sides.length > 1 ? this.random(2) : side)),
      );
      const kicked = this.solve(assignment, (this.best?.cost ?? Infinity) + KICK * instance.prices.break);
      if (kicked) {
        const landed = this.descend(kicked);
        if (this.breaksIn(landed) <= this.breaksIn(this.best!)) home = landed;
      }
      if (this.best !== before) idle = 0;
      if (idle % HOMING === 0) home = this.best;
    }
  }

  private breaksIn({ labeling }: SolvedAssignment): number {
    return breaksOf(this.instance, labeling).weight;
  }

  private descend(start: SolvedAssignment): SolvedAssignment {
    const { instance, work } = this;
    let here = start;
    for (;;) {
      const { assignment, cost } = here;
      const better =
        this.firstBelow(ranked(instance, this.moves(assignment), cost, work), cost) ??
        (here === this.best ? this.firstBelow(ranked(instance, this.swaps(assignment), cost, work), cost) : null);
      if (!better) return here;
      here = better;
    }
  }

  /** One site, or one tie, to the other side. */
  private moves(assignment: Assignment): Assignment[] {
    const { sites, ties } = this.instance;
    return [
      ...sites.map((site) => moved(assignment, [site], 1 - assignment[site.index])),
      ...ties.flatMap((members) => [moved(assignment, members, 0), moved(assignment, members, 1)]),
    ];
  }

  /** Pairs of the sites that lose least by changing sides. */
  private swaps(assignment: Assignment): Assignment[] {
    const { instance } = this;
    const free = instance.sites.filter(({ sides }) => sides.length > 1);
    const left = free
      .filter(({ index }) => assignment[index] === 0)
      .sort((a, b) => b.across - a.across)
      .slice(0, SWAPPERS);
    const right = free
      .filter(({ index }) => assignment[index] === 1)
      .sort((a, b) => a.across - b.across)
      .slice(0, SWAPPERS);
    return left.flatMap((a) => right.map((b) => moved(moved(assignment, [a], 1), [b], 0)));
  }

  private kicked(assignment: Assignment): Assignment {
    const { random } = this;
    const { sites, ties } = this.instance;
    let result = assignment;
    for (let kicks = 1 + random(3); kicks > 0; kicks--) {
      const some = ties.length > 0 && random(3) > 0 ? ties[random(ties.length)] : [sites[random(sites.length)]];
      result = moved(result, some, 1 - result[some[random(some.length)].index]);
    }
    return result;
  }

  private firstBelow(choices: readonly Assignment[], cutoff: number): SolvedAssignment | null {
    for (const assignment of choices) {
      const found = this.solve(assignment, cutoff);
      if (found) return found;
    }
    return null;
  }

  private solve(assignment: Assignment, cutoff: number): SolvedAssignment | null {
    const key = assignment.join("");
    const seen = this.seen.get(key) ?? 0;
    if (typeof seen !== "number") return seen.cost < cutoff ? seen : null;
    if (seen >= cutoff) return null;
    const found = this.solver.best(assignment, cutoff);
    this.seen.set(key, found ?? cutoff);
    if (found && (!this.best || found.cost < this.best.cost)) this.onBetter((this.best = found));
    return found;
  }
}
