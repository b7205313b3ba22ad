// The heuristic over choices of sides: descend by small moves, kick, and descend again.
import type { Figure } from "../../problem/figure.js";
import { seededRandom } from "../random.js";
import type { Work } from "../work.js";
import type { Paired, Pairing } from "./pairing.js";
import { cuts, gathered, moved, ranked, type Sides } from "./sides.js";

/** A kick may cost this many breaks, and a little length, before it is given up. */
const KICK = 2.25;
/** Every so many kicks in vain, the walk returns to the best layout. */
const HOMING = 8;
/** How many anchors of each side are tried in swaps. */
const SWAPPERS = 8;

export class Wanderer {
  private readonly figure: Figure;
  private readonly random = seededRandom();
  /** For each choice that was solved, its layout, or the budget that it missed. */
  private readonly seen = new Map<string, Paired | number>();
  private best: Paired | null = null;

  constructor(
    private readonly pairing: Pairing,
    private readonly work: Work,
    private readonly onBetter: (found: Paired) => void,
  ) {
    this.figure = pairing.figure;
  }

  get hasLayout(): boolean {
    return this.best !== null;
  }

  /** Starts from the best upright cut, and from the best one with its groups brought together. */
  start(): void {
    const { figure, work } = this;
    const plain = cuts(figure);
    const whole = figure.bonds.length > 0 ? plain.map((sides) => gathered(figure, sides)) : [];
    const starts = [plain, whole].map((choices) => this.firstBelow(ranked(figure, choices, Infinity, work), Infinity));
    for (const start of starts.filter((found) => found !== null).sort((a, b) => a.cost - b.cost)) this.descend(start);
  }

  /** Kicks and descends until that has long been in vain, or the allowance ends it. */
  roam(): void {
    const { figure } = this;
    let home = this.best;
    for (let idle = 0; idle < (figure.bindings > 0 ? 10 : 2) * figure.anchors.length; idle++) {
      const before = this.best;
      const sides = this.kicked(
        home?.sides ?? cuts(figure)[0].map((side, i) => (figure.anchors[i].rails.length > 1 ? this.random(2) : side)),
      );
      const kicked = this.solve(sides, (this.best?.cost ?? Infinity) + KICK * figure.prices.break);
      if (kicked) {
        const landed = this.descend(kicked);
        if (landed.cost < this.best!.cost + figure.prices.break / 2) home = landed;
      }
      if (this.best !== before) idle = 0;
      if (idle % HOMING === 0) home = this.best;
    }
  }

  private descend(start: Paired): Paired {
    const { figure, work } = this;
    let here = start;
    for (;;) {
      const { sides, cost } = here;
      const better =
        this.firstBelow(ranked(figure, this.moves(sides), cost, work), cost) ??
        (here === this.best ? this.firstBelow(ranked(figure, this.swaps(sides), cost, work), cost) : null);
      if (!better) return here;
      here = better;
    }
  }

  /** One anchor, or one group, to the other side. */
  private moves(sides: Sides): Sides[] {
    const { anchors, bonds } = this.figure;
    return [
      ...anchors.map((anchor) => moved(sides, [anchor], 1 - sides[anchor.index])),
      ...bonds.flatMap(({ members }) => [moved(sides, members, 0), moved(sides, members, 1)]),
    ];
  }

  /** Pairs of the anchors that lose least by changing sides. */
  private swaps(sides: Sides): Sides[] {
    const { figure } = this;
    const free = figure.anchors.filter(({ rails }) => rails.length > 1);
    const left = free
      .filter(({ index }) => sides[index] === 0)
      .sort((a, b) => b.x - a.x)
      .slice(0, SWAPPERS);
    const right = free
      .filter(({ index }) => sides[index] === 1)
      .sort((a, b) => a.x - b.x)
      .slice(0, SWAPPERS);
    return left.flatMap((a) => right.map((b) => moved(moved(sides, [a], 1), [b], 0)));
  }

  private kicked(sides: Sides): Sides {
    const { random } = this;
    const { anchors, bonds } = this.figure;
    let result = sides;
    for (let kicks = 1 + random(3); kicks > 0; kicks--) {
      const some =
        bonds.length > 0 && random(3) > 0 ? bonds[random(bonds.length)].members : [anchors[random(anchors.length)]];
      result = moved(result, some, 1 - result[some[random(some.length)].index]);
    }
    return result;
  }

  private firstBelow(choices: readonly Sides[], budget: number): Paired | null {
    for (const sides of choices) {
      const found = this.solve(sides, budget);
      if (found) return found;
    }
    return null;
  }

  private solve(sides: Sides, budget: number): Paired | null {
    const key = sides.join("");
    const seen = this.seen.get(key) ?? 0;
    if (typeof seen !== "number") return seen.cost < budget ? seen : null;
    if (seen >= budget) return null;
    const found = this.pairing.best(sides, budget);
    this.seen.set(key, found ?? budget);
    if (found && (!this.best || found.cost < this.best.cost)) this.onBetter((this.best = found));
    return found;
  }
}
