import { headingRoom } from "../../instance/instance.js";
import type { Configuration } from "./configuration.js";
import { airBetween } from "../../cost/contact.js";
import type { IndexedSite } from "../../instance/instance.js";
import type { Placement } from "../../candidates/placement.js";
import { ANY, type Placer } from "../../candidates/on-side.js";

/** Placements that replace those of their labels. Null for a move that comes to nothing. */
export type Move = Placement[] | null;

/** Puts labels down, and lets them push their neighbours aside as far as the push carries. It serves one move at a time. */
export class Landing {
  /** How much of the air that labels would like they are given when one pushes another. */
  airiness = 1;
  /** Whether labels that move along an outline keep their offset, or come as near to it as they can. */
  keepsOffset = true;
  /** The most that the landing label may cost by itself, for the move to stand a chance. Each push lowers it. */
  ceiling = Infinity;

  constructor(
    private readonly configuration: Configuration,
    private readonly placer: Placer,
  ) {}

  land(placement: Placement | null): Move {
    return placement && placement.cost < this.ceiling ? this.push([placement], placement, placement) : null;
  }

  /** Lands labels that follow each other on one side. */
  landRun(run: (Placement | null)[]): Move {
    if (run.includes(null)) return null;
    const move = run as Placement[];
    this.ceiling = Infinity;
    return this.push(move, move[0], move[move.length - 1]);
  }

  /** Adds to a move the labels that must give way before `first` and after `last`. */
  push(move: Placement[], first: Placement, last: Placement): Move {
    const { ports, index } = first.side;
    const list = this.configuration.sides[index];
    const middle = (first.port + last.port) / 2;
    const own = move.length;
    let split = 0;
    while (split < list.length && list[split].port < middle) split++;
    for (let step = 1; step >= -1; step -= 2) {
      let pusher = step > 0 ? last : first;
      for (let at = step > 0 ? split : split - 1; at >= 0 && at < list.length; at += step) {
        const next = list[at];
        if (isAmong(move, own, next.site)) continue;
        const needed =
          step > 0 ? this.portAfter(pusher, next.site) : next.port + pusher.port - this.portAfter(next, pusher.site);
        if ((needed - next.port) * step <= 0) break;
        // A label in another row is not in the way.
        if (next.offset > pusher.front + 1 || pusher.offset > next.front + 1) continue;
        const pushed = this.shifted(next, step > 0 ? ports.atOrAfter(needed) : ports.atOrBefore(needed));
        if (!pushed || next.site.pin !== null) break;
        move.push((pusher = pushed));
        this.ceiling += next.cost - pushed.cost + this.configuration.loads[next.site.index];
        if (this.ceiling < first.cost) return null;
      }
    }
    return move;
  }

  /** The least port that a label may have if it is to follow `first`. */
  portAfter(first: Placement, second: IndexedSite): number {
    const { terrain } = this.configuration;
    const { side, site, to } = first;
    const air = this.airiness * airBetween(terrain, site, second, side.upright, !side.upright);
    const space = Math.max(terrain.problem.options.gap, air) + headingRoom(site, second);
    return to + space + second.aspects[side.index].before;
  }

  /** The same placement farther along its side. A lane that was hard to find is kept. */
  shifted(p: Placement, along: number): Placement | null {
    const hasOwnLane = p.leaders[0].length > (p.site.given.within ? 4 : 6);
    const keepsLane = this.keepsOffset && (p.site.given.spanTo || (hasOwnLane && p.routing.orthogonal));
    return this.placer.place(p.site, p.side, along, this.offsetLike(p), keepsLane ? p.lane : ANY);
  }

  offsetLike({ offset }: Placement): number {
    return this.keepsOffset || !this.configuration.terrain.silhouette ? offset : ANY;
  }
}

function isAmong(move: readonly Placement[], count: number, site: IndexedSite): boolean {
  for (let i = 0; i < count; i++) if (move[i].site === site) return true;
  return false;
}
