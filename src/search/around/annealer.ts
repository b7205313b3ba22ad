import { seededRandom, type Random } from "../common/random.js";
import type { Work } from "../common/work.js";
import { unitOf } from "./cost.js";
import { Configuration, type Penalties } from "./configuration.js";
import { Moves } from "./moves.js";
import type { Placement } from "./placement.js";
import { ANY, Placer } from "./placer.js";
import { norm } from "../../geometry/plane.js";
import type { Label, Scene } from "./scene.js";
import { isBetter, priceOfBreak, verdictOn, type Verdict } from "./verdict.js";

/** One cooling. */
export interface Schedule {
  /** The first temperature, in ems. */
  readonly heat: number;
  /** How stiff the penalties are at first, from 0 to 1. They end at 1. */
  readonly stiffness: number;
  /** The share of a full cooling's moves that it makes. */
 readonly effort: number;
  readonly stages: number;
}

/** The last temperature, in ems. */
const COLD = 0.03;
/** The steps that a move may take on average. On very large figures this ends a stage before its count of moves does. */
const STEPS_A_MOVE = 1500;

/** The moves of a full cooling. Up to the usual size, that is what a preview can wait for. */
export function movesFor(labels: number): number {
  return Math.min(3500 * labels, Math.max(50_000, 1200 * labels), 300_000);
}

/** Seeded simulated annealing over placements. */
export class Annealer {
  readonly placer: Placer;
  private readonly configuration: Configuration;
  private readonly moves: Moves;
  private readonly random: Random = seededRandom();

  constructor(
    private readonly scene: Scene,
    private readonly work: Work,
  ) {
    scene.unit = unitOf(scene);
    this.placer = new Placer(scene, work);
    this.configuration = new Configuration(scene, this.penaltiesAt(1), work);
    this.moves = new Moves(this.configuration, this.placer, this.random);
  }

  /** Gives each label that has no placement the one that adds least. Returns instead a label that has room nowhere. */
  complete(given: readonly (Placement | null)[]): Verdict | Label {
    const { configuration, scene, placer } = this;
    const placements = scene.labels.map(
      (label) => given[label.index] ?? (label.fixed && placer.placeFixed(label, label.fixed)),
    );
    configuration.reset(placements, this.penaltiesAt(0.3));
    const waiting = scene.labels
      .filter(({ index }) => !placements[index])
      .map((label) => ({ label, choices: this.choicesFor(label) }));
    const homeless = waiting.find(({ choices }) => choices.length === 0);
    if (homeless) return homeless.label;

    // Pins go first, and then the labels with the shortest way out, which leave the others the most room.
    const rank = ({ label, choices }: (typeof waiting)[number]): number => (label.pin === null ? choices[0].cost : -1);
    for (const { choices } of waiting.sort((a, b) => rank(a) - rank(b))) {
      let best = [choices[0]];
      let least = Infinity;
      for (const choice of choices) {
        const move = this.moves.land(choice);
        const change = configuration.change(move, least);
        if (change < least) [best, least] = [move, change];
      }
      configuration.attempt(best, Infinity);
    }
    return this.verdict();
  }

  /** Cools a labeling, and returns the best that it passed through at the end of a stage. */
  anneal(start: Verdict, { heat, stiffness, effort, stages }: Schedule, onStage: (verdict: Verdict) => void): Verdict {
    const { configuration, scene, work, random } = this;
    const { labels, em } = scene;
    const quota = (effort * movesFor(labels.length)) / stages;
    let [best, here] = [start, start];
    for (let stage = 0; stage < stages; stage++) {
      const progress = stage / Math.max(1, stages - 1);
      const temperature = em * heat * (COLD / heat) ** (progress ** 1.5);
      configuration.reset(here.placements, this.penaltiesAt(Math.min(1, stiffness + (1 - stiffness) * progress * 1.3)));
      const end = work.spent + quota * STEPS_A_MOVE * Math.max(1, labels.length / 100) ** 0.5;
      for (let count = 0; count < quota && work.spent < end; count++) {
        // Of two labels, the one under more strain is moved.
        const a = random(labels.length);
        const b = random(labels.length);
        const limit = -temperature * Math.log((random(1 << 20) + 1) / (1 << 20));
        const move = this.moves.propose(labels[configuration.loads[a] >= configuration.loads[b] ? a : b], limit);
        if (move) configuration.attempt(move, limit);
      }
      here = this.verdict();
      if (isBetter(scene, here, best)) onStage((best = here));
    }
    return best;
  }

  private verdict(): Verdict {
    return verdictOn(this.scene, this.configuration.placements.slice() as Placement[]);
  }

  /** A few placements near the site on each side, the cheapest first. If none has room, any along the sides that do. */
  private choicesFor(label: Label): Placement[] {
    const { em, page, problem } = this.scene;
    const at = (asides: (length: number) => number[]): Placement[] =>
      label.sides.flatMap((side) => {
        const { from, to } = label.aspects[side.index].starts[0];
        return asides(side.length).flatMap(
          (aside) => this.placer.place(label, side, (from + to) / 2 + aside, ANY) ?? [],
        );
      });
    let choices = at(() =>
      (this.scene.labels.length > 200 ? [0] : [0, -1.5, 1.5, -4, 4, -9, 9]).map((ems) => ems * em),
    );
    if (choices.length === 0) {
      const { overhang } = problem.options;
      const reach = page
        ? Math.max(...[page.x0, page.y0, page.x1, page.y1].map(Math.abs))
        : overhang === "auto"
          ? 0
          : overhang;
      choices = at((length) => Array.from({ length: 2001 }, (_, i) => (i / 1000 - 1) * (length + reach)));
    }
    return choices.sort((a, b) => a.cost - b.cost).slice(0, 16);
  }

  /** From a few labels' worth of leader, up to where no detour round the figure is worse than a fault. */
  private penaltiesAt(stiffness: number): Penalties {
    const { em, problem, groups } = this.scene;
    const detour = Math.max(60 * em, norm(problem.frame.width, problem.frame.height));
    const between = (soft: number, stiff: number): number => soft * (stiff / soft) ** stiffness;
    const unpriced = between(30 * em, 2 * detour);
    const hasRequired =
      groups.some(({ required }) => required) || problem.orders.some((order) => "required" in order && order.required);
    const clash = between(12 * em, (hasRequired ? 40 : 8) * detour);
    return {
      break: Math.min(priceOfBreak(this.scene) ?? Infinity, unpriced),
      requiredBreak: 5 * unpriced,
      clash,
      overlap: 2 * clash,
    };
  }
}
