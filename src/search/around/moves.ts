// The neighbourhood of a configuration. A move is a list of placements that replace those of their labels.
import type { Random } from "../common/random.js";
import { alongOf, offsetOf, portLineOf } from "../../boundary/extent.js";
import type { BoundarySide } from "../../boundary/side.js";
import { airBetween } from "./cost.js";
import { headingRoom, type Configuration } from "./configuration.js";
import type { Placement } from "./placement.js";
import { ANY, type Placer } from "./placer.js";
import type { Label } from "./scene.js";

type Move = Placement[] | null;

export class Moves {
  /** How much of the air that labels would like they are given, when one pushes another in the move at hand. */
  private airiness = 1;
  /** Whether labels that move along an outline keep their offset, or come as near to it as they can. */
  private keepsOffset = true;
  /** The most that the label at hand may cost by itself, for the move to stand a chance. */
  private ceiling = Infinity;
  /** For each label and side, the least that a placement has been seen to cost. */
  private readonly leastCosts: Float64Array;
  /** Each kind of move, as many times over as it is to be tried. */
  private readonly kinds: ((placement: Placement) => Move)[];

  constructor(
    private readonly configuration: Configuration,
    private readonly placer: Placer,
    private readonly random: Random,
  ) {
    const { silhouette, problem, labels, groups, routing } = configuration.scene;
    const { rows, leader } = problem.options;
    const hasRoutes =
      leader === "auto" || labels.some(({ site }) => site.orAt?.length || (routing.orthogonal && site.within));
    const shares: [number, (placement: Placement) => Move][] = [
      [5, (p) => this.slide(p)],
      [1, (p) => this.level(p)],
      [4, (p) => this.jump(p)],
      [4, (p) => this.swap(p)],
      [1, (p) => this.slideRun(p)],
      [silhouette ? 3 : rows > 1 ? 2 : 0, (p) => this.changeOffset(p)],
      [silhouette ? 2 : 0, (p) => this.flushRun(p)],
      [hasRoutes ? 3 : 0, (p) => this.reroute(p)],
      [groups.length > 0 || labels.some(({ related }) => related.length > 0) ? 3 : 0, (p) => this.join(p)],
      [groups.length > 0 || labels.some(({ related }) => related.length > 0) ? 1 : 0, (p) => this.carry(p)],
      [problem.previous.length > 0 ? 2 : 0, (p) => this.goBack(p)],
    ];
    this.leastCosts = new Float64Array(4 * labels.length).fill(NaN);
    this.kinds = shares.flatMap(([share, kind]) => new Array<typeof kind>(share).fill(kind));
  }

  /** A random move that begins with this label. Null if it comes to nothing. */
  propose(label: Label, limit: number): Move {
    const { random } = this;
    this.ceiling = this.configuration.worthOf(label) + limit;
    this.airiness = random(4) === 0 ? random(4) / 4 : 1;
    this.keepsOffset = random(2) === 0;
    const placement = this.configuration.placements[label.index]!;
    return label.fixed ? this.reroute(placement) : this.pick(this.kinds)(placement);
  }

  /** Puts a label down, and lets it push its neighbours aside as far as the push carries. */
  land(placement: Placement): Placement[] {
    this.ceiling = Infinity;
    return this.push([placement], placement, placement)!;
  }

  private landIfHopeful(placement: Placement | null): Move {
    if (!placement) return null;
    const at = 4 * placement.label.index + placement.side.index;
    if (!(this.leastCosts[at] < placement.cost)) this.leastCosts[at] = placement.cost;
    return placement.cost < this.ceiling ? this.push([placement], placement, placement) : null;
  }

  private slide(p: Placement): Move {
    const reach = this.pick([0.15, 0.5, 1.5, 4]) * this.configuration.scene.em;
    const ports = p.side.ports;
    const along = this.random(2)
      ? ports.atOrAfter(p.port + 0.5 + this.share() * reach)
      : ports.atOrBefore(p.port - 0.5 - this.share() * reach);
    return this.landIfHopeful(this.shifted(p, along));
  }

  private level(p: Placement): Move {
    const { from, to } = p.label.aspects[p.side.index].starts[p.start];
    return this.landIfHopeful(this.shifted(p, (from + to) / 2));
  }

  private jump({ label }: Placement): Move {
    const { em, silhouette } = this.configuration.scene;
    const side = this.pick(label.sides);
    const { from, to } = this.pick(label.aspects[side.index].starts);
    const reach = this.pick([0, (to - from) / 2 + em, 4 * em, 12 * em, side.length / 2]);
    const aside = reach * this.signedShare();
    const along = (from + to) / 2 + aside;
    if (0.8 * this.leastCosts[4 * label.index + side.index] + (Math.abs(aside) - (to - from)) / 4 > this.ceiling)
      return null;
    if (!silhouette) return this.landIfHopeful(this.placer.place(label, side, along, this.anyRow(side)));
    const neighbour = this.keepsOffset
      ? this.configuration.sides[side.index].find(({ to }) => to > along - em)
      : undefined;
    return this.landIfHopeful(this.placer.place(label, side, along, neighbour?.offset ?? ANY));
  }

  /** Two labels change places: one and the next, one and the label that is most in its way, or any two. */
  private swap(p: Placement): Move {
    const { configuration, random } = this;
    const list = configuration.sides[p.side.index];
    const how = random(5);
    const next = list[list.indexOf(p) + (random(2) ? 1 : -1) * (how === 0 ? 2 : 1)];
    const q = how < 3 ? next : (how === 3 && configuration.heaviestOn(p.label)) || this.pick(configuration.placements);
    if (!q || q === p || !p.label.sides.includes(q.side) || !q.label.sides.includes(p.side)) return null;
    const [a, b] = [this.inPlaceOf(p, q), this.inPlaceOf(q, p)];
    this.ceiling += configuration.worthOf(q.label) - (b?.cost ?? 0);
    if (!a || a.cost > this.ceiling) return null;
    const move = b && this.push([a, b], a, a);
    return move && this.push(move, b!, b!);
  }

  /** On one side, labels of different sizes keep to the stretch that the two took between them. */
  private inPlaceOf({ label, side, port }: Placement, other: Placement): Placement | null {
    const { before, after } = label.aspects[other.side.index];
    const along = side !== other.side ? other.port : port < other.port ? other.to - after : other.from + before;
    return this.placer.place(label, other.side, along, this.offsetLike(other));
  }

  private slideRun(p: Placement): Move {
    const by = Math.round(this.pick([0.2, 0.6, 2]) * this.configuration.scene.em * this.signedShare());
    return this.landAll(this.runAround(p).map((each) => this.shifted(each, each.port + by)));
  }

  private changeOffset(p: Placement): Move {
    const { em, silhouette } = this.configuration.scene;
    const list = this.configuration.sides[p.side.index];
    const neighbour = list[list.indexOf(p) + (this.random(2) ? 1 : -1)];
    const offsets = [
      ANY,
      neighbour?.offset ?? ANY,
      neighbour?.offset ?? ANY,
      p.offset + this.pick([1, 4]) * em * this.signedShare(),
    ];
    const along = this.random(3) ? p.port : p.port + em * this.signedShare();
    return this.landIfHopeful(
      this.placer.place(p.label, p.side, along, silhouette ? this.pick(offsets) : this.anyRow(p.side)),
    );
  }

  /** A run of labels takes one offset: the least that suits them all, or one near it. */
  private flushRun(p: Placement): Move {
    const run = this.runAround(p);
    const place = (least: number): (Placement | null)[] =>
      run.map(({ label, side, port }) => this.placer.place(label, side, port, least));
    const wish = this.random(2)
      ? ANY
      : this.pick(run).offset + (this.random(2) ? 0 : this.configuration.scene.em * this.signedShare());
    return this.landAll(place(place(wish).reduce((most, each) => Math.max(most, each?.offset ?? ANY), wish)));
  }

  /** The label stays, and its leader takes another lane or another start. */
  private reroute(p: Placement): Move {
    const { label, side, port, offset } = p;
    const { em, problem } = this.configuration.scene;
    const { leader, clearance } = problem.options;
    const { starts } = label.aspects[side.index];
    const start = this.random(starts.length);
    const { back, front } = starts[start];
    const other = this.configuration.heaviestOn(label) ?? p;
    const spacing = (this.random(2) ? 1 : -1) * Math.max(clearance, this.share() * 0.7 * em);
    const anywhere = back + this.share() * ((leader === "auto" ? offset : front) - back);
    const lane = leader === "angled" ? ANY : this.pick([front, p.lane + spacing, other.lane + spacing, anywhere]);
    const routed = label.fixed
      ? this.placer.placeFixed(label, label.fixed, lane)
      : this.placer.place(label, side, port, offset, lane, start);
    return routed && [routed];
  }

  /** A label goes beside one that a group, an order or a row ties it to. */
  private join({ label }: Placement): Move {
    const mates = label.groups.length > 0 && this.random(4) ? this.pick(label.groups).members : label.related;
    const mate = mates.length > 0 ? this.configuration.placements[this.pick(mates).index]! : null;
    if (!mate || mate.label === label || !label.sides.includes(mate.side)) return null;
    const along = mate.port + (this.random(2) ? 1 : -1) * Math.max(1, this.share() * (mate.to - mate.from));
    return this.landIfHopeful(this.placer.place(label, mate.side, along, this.offsetLike(mate)));
  }

  /** A whole group, or a label and those related to it, goes to one stretch of a side, in the order of their bearings. */
  private carry(p: Placement): Move {
    const { em, routing, silhouette } = this.configuration.scene;
    const labels = p.label.groups.length > 0 ? this.pick(p.label.groups).members : this.rowOf(p.label);
    const mate = this.configuration.placements[this.pick(labels).index]!;
    const side = this.random(2) ? mate.side : this.pick(p.label.sides);
    if (labels.some(({ sides }) => !sides.includes(side))) return null;
    const along = ({ x, y }: Label): number => alongOf(side, x, y);
    const mean = labels.reduce((sum, label) => sum + along(label), 0) / labels.length;
    const middle =
      side === mate.side && this.random(2) ? mate.port : mean + this.pick([0, 4 * em, 15 * em]) * this.signedShare();
    const least = !silhouette ? ANY : side === mate.side ? this.offsetLike(mate) : ANY;
    const offset = this.placer.place(p.label, side, middle, least)?.offset ?? portLineOf(side);
    const bearing = (label: Label): number =>
      (along(label) - middle) / Math.max(routing.orthogonal ? 1 : em, offset - offsetOf(side, label.x, label.y));
    const sorted = [...labels].sort((a, b) => bearing(a) - bearing(b));

    // Either the labels close ranks round the middle, or each is level with its site as far as there is room.
    const size = sorted.reduce(
      (sum, { aspects }) => sum + aspects[side.index].before + aspects[side.index].after + em / 2,
      0,
    );
    const level = this.random(3) === 0;
    const placed: (Placement | null)[] = [];
    for (const label of sorted) {
      const last = placed.at(-1);
      const wanted = level ? along(label) : middle - size / 2 + label.aspects[side.index].before;
      const first = this.placer.place(label, side, wanted, least);
      if (!first) return null;
      placed.push(
        last
          ? this.placer.place(label, side, Math.max(wanted, side.ports.atOrAfter(this.portAfter(last, first))), least)
          : first,
      );
    }
    return this.landAll(placed);
  }

  private rowOf(label: Label): Label[] {
    const row = new Set([label]);
    for (const each of row) for (const other of each.related) if (row.size < 24) row.add(other);
    return [...row];
  }

  private goBack({ label }: Placement): Move {
    return label.previous && this.landIfHopeful(this.placer.placeLike(label, label.previous));
  }

  /** Some labels in turn on one side, about this one, each close to the next. */
  private runAround(p: Placement): Placement[] {
    const list = this.configuration.sides[p.side.index];
    const close = this.pick([1.5, 1.5, 6]) * this.configuration.scene.em;
    let first = list.indexOf(p);
    let last = first;
    for (let more = this.random(8); more > 0 && first > 0 && list[first].from - list[first - 1].to < close; more--)
      first--;
    for (
      let more = this.random(8);
      more > 0 && last + 1 < list.length && list[last + 1].from - list[last].to < close;
      more--
    )
      last++;
    return list.slice(first, last + 1);
  }

  private landAll(run: (Placement | null)[]): Move {
    if (run.includes(null)) return null;
    const move = run as Placement[];
    this.ceiling = Infinity;
    return this.push(move, move[0], move[move.length - 1]);
  }

  /** Adds to a move the labels that must give way before `first` and after `last`. */
  private push(move: Placement[], first: Placement, last: Placement): Move {
    const { ports, index } = first.side;
    const list = this.configuration.sides[index];
    const middle = (first.port + last.port) / 2;
    let split = 0;
    while (split < list.length && list[split].port < middle) split++;
    for (let step = 1; step >= -1; step -= 2) {
      let pusher = step > 0 ? last : first;
      for (let at = step > 0 ? split : split - 1; at >= 0 && at < list.length; at += step) {
        const next = list[at];
        if (isIn(move, next.label)) continue;
        const needed = step > 0 ? this.portAfter(pusher, next) : next.port + pusher.port - this.portAfter(next, pusher);
        if ((needed - next.port) * step <= 0) break;
        // A label in another row is not in the way.
        if (next.offset > pusher.front + 1 || pusher.offset > next.front + 1) continue;
        const pushed = this.shifted(next, step > 0 ? ports.atOrAfter(needed) : ports.atOrBefore(needed));
        if (!pushed || next.label.pin !== null) break;
        move.push((pusher = pushed));
        this.ceiling += next.cost - pushed.cost + this.configuration.loads[next.label.index];
        if (this.ceiling < first.cost) return null;
      }
    }
    return move;
  }

  /** The least port that `second` may have if it is to follow `first`. */
  private portAfter(first: Placement, second: Placement): number {
    const { scene } = this.configuration;
    const { gap } = scene.problem.options;
    const space = Math.max(gap, this.airiness * airBetween(scene, first, second, first.side.upright));
    return first.to + space + headingRoom(first.label, second.label) + second.port - second.from;
  }

  private shifted(p: Placement, along: number): Placement | null {
    const keepsLane = this.configuration.scene.routing.orthogonal && p.leaders[0].length > 4 && this.keepsOffset;
    const isUsual = !p.label.site.within && p.leaders[0].length <= 6;
    return this.placer.place(p.label, p.side, along, this.offsetLike(p), keepsLane && !isUsual ? p.lane : ANY);
  }

  private offsetLike({ offset }: Placement): number {
    return this.keepsOffset || !this.configuration.scene.silhouette ? offset : ANY;
  }

  private anyRow(side: BoundarySide): number {
    return this.placer.row(side, this.random(this.configuration.scene.problem.options.rows));
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[this.random(items.length)];
  }

  private share(): number {
    return this.random(1024) / 1024;
  }

  private signedShare(): number {
    return this.share() - this.share();
  }
}

function isIn(move: readonly Placement[], label: Label): boolean {
  for (const placement of move) if (placement.label === label) return true;
  return false;
}
