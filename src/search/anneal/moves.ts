// The neighbourhood of a configuration.
import { alongOf, offsetOf, portLineOf } from "../../boundary/extent.js";
import type { BoundarySide } from "../../boundary/side.js";
import { lengthOf } from "../../geometry/plane.js";
import type { Random } from "../common/random.js";
import type { Configuration } from "./configuration.js";
import { contactOf } from "../../cost/contact.js";
import { RELATION } from "../../candidates/relations.js";
import type { Terrain } from "../../candidates/terrain.js";
import { leastCostAt } from "../../cost/own.js";
import { AIR } from "../../cost/prices.js";
import { embraces, laneRound } from "../../candidates/on-span.js";
import { shortlistOf } from "../../candidates/shortlist.js";
import { levelOf } from "../../instance/aspect.js";
import type { IndexedSite } from "../../instance/instance.js";
import { Landing, type Move } from "./landing.js";
import type { Placement } from "../../candidates/placement.js";
import { ANY, type Placer } from "../../candidates/on-side.js";

/** How far each kind of move may go, in ems. One of these is picked, and then a distance within it. */
const SLIDES = [0.15, 0.5, 1.5, 4];
const JUMPS = [0, 1, 4, 12, 30];
/** The most labels that are carried along with one, through orders and rows of sites. */
const LONGEST_ROW = 24;

export class Moves {
  private readonly terrain: Terrain;
  private readonly landing: Landing;
  /** By the index of a site, once it is asked for. */
  private readonly shortlists: Placement[][] = [];
  /** Each kind of move, as many times over as it is to be tried. */
  private readonly kinds: ((placement: Placement) => Move)[];

  constructor(
    private readonly configuration: Configuration,
    private readonly placer: Placer,
    private readonly random: Random,
  ) {
    const { silhouette, problem, sites, routings, related, twins } = (this.terrain = configuration.terrain);
    const { rows, leader } = problem.options;
    const hasRoutes = sites.some(({ given }) => given.orAt?.length || (routings[0].orthogonal && given.within));
    const hasTies = sites.some(({ groups, index }) => groups.length + related[index].length > 0);
    const shares: [number, (placement: Placement) => Move][] = [
      [5, (p) => this.slide(p)],
      [2, (p) => this.level(p)],
      [4, (p) => this.jump(p)],
      [this.terrain.ground ? 6 : 0, (p) => this.favour(p)],
      [4, (p) => this.swap(p)],
      [2, (p) => this.untangle(p)],
      [1, (p) => this.slideRun(p)],
      [silhouette ? 3 : rows > 1 ? 2 : 0, (p) => this.changeOffset(p)],
      [silhouette ? 1 : 0, (p) => this.flushRun(p)],
      [hasRoutes || leader === "auto" ? 3 : 0, (p) => this.reroute(p)],
      [routings.length > 1 && twins.some(({ length }) => length > 0) ? 2 : 0, (p) => this.fan(p)],
      [sites.some(({ given }) => given.spanTo) ? 3 : 0, (p) => this.embrace(p)],
      [hasTies ? 4 : 0, (p) => this.join(p)],
      [hasTies ? 2 : 0, (p) => this.carry(p)],
      [problem.previous.length > 0 ? 2 : 0, (p) => this.goBack(p)],
    ];
    this.kinds = shares.flatMap(([share, kind]) => new Array<typeof kind>(share).fill(kind));
    this.landing = new Landing(configuration, placer);
  }

  /** A random move that begins with this label, unless it plainly adds more than `limit`. */
  propose(site: IndexedSite, limit: number): Move {
    const { random, landing, configuration } = this;
    landing.ceiling = configuration.worthOf(site) + limit;
    landing.airiness = random(4) === 0 ? random(4) / 4 : 1;
    landing.keepsOffset = random(2) === 0;
    const placement = configuration.placements[site.index]!;
    if (!site.fixed) return this.pick(this.kinds)(placement);
    return site.given.route || site.given.onPart ? null : this.reroute(placement);
  }

  /** Two labels change places, if that parts their leaders and lengthens them by less than an em. */
  uncross(p: Placement, q: Placement): Move {
    Object.assign(this.landing, { ceiling: Infinity, airiness: 0, keepsOffset: true });
    const move = this.exchange(p, q);
    if (!move || contactOf(this.terrain, move[0], move[1]) < 0) return null;
    const length = (a: Placement, b: Placement): number => lengthOf(a.leaders[0]) + lengthOf(b.leaders[0]);
    return length(move[0], move[1]) < length(p, q) + this.terrain.em ? move : null;
  }

  private slide(p: Placement): Move {
    const { ports } = p.side;
    const by = 0.5 + this.share() * this.pick(SLIDES) * this.terrain.em;
    const along = this.random(2) ? ports.atOrAfter(p.port + by) : ports.atOrBefore(p.port - by);
    return this.landing.land(this.landing.shifted(p, along));
  }

  private level(p: Placement): Move {
    const level = levelOf(p.site.aspects[p.side.index], !!p.site.given.spanTo, p.start);
    return this.landing.land(this.landing.shifted(p, level));
  }

  private jump(p: Placement): Move {
    const { site } = p;
    const { em, silhouette } = this.terrain;
    const side = this.pick(site.sides);
    const aspect = site.aspects[side.index];
    const start = this.random(aspect.starts.length);
    const { from, to } = aspect.starts[start];
    const reach = this.pick(JUMPS) * em;
    const along =
      levelOf(aspect, !!site.given.spanTo, start) + (reach > 0 ? (reach + (to - from) / 2) * this.signedShare() : 0);
    if (!silhouette) return this.send(p, side, along, this.anyRow(side));
    const neighbour =
      this.landing.keepsOffset && this.configuration.sides[side.index].find(({ to }) => to > along - em);
    return this.send(p, side, along, neighbour ? neighbour.offset : ANY);
  }

  /** A label leaves its neighbours for others. Most such moves can be turned down before the label is placed. */
  private send(p: Placement, side: BoundarySide, along: number, least: number): Move {
    const { landing, configuration, terrain } = this;
    landing.ceiling += configuration.gainOfMoving(p, side, along);
    if (leastCostAt(terrain, p.site, side, along, least) > landing.ceiling) return null;
    return landing.land(this.placer.place(p.site, side, along, least));
  }

  /** A label goes to one of the places that it likes best, the better ones more often. */
  private favour(p: Placement): Move {
    const { site } = p;
    const places = (this.shortlists[site.index] ??= shortlistOf(this.terrain, this.placer, site));
    if (places.length === 0) return null;
    const place = places[Math.floor(this.share() * this.share() * places.length)];
    this.landing.ceiling += this.configuration.gainOfMoving(p, place.side, place.port);
    return this.landing.land(place);
  }

  /** A label changes places with one of the next two, or with any other. */
  private swap(p: Placement): Move {
    const how = this.random(4);
    const other = how === 0 ? this.pick(this.configuration.placements) : this.neighbourOf(p, how === 1 ? 2 : 1);
    return other ? this.exchange(p, other) : null;
  }

  /** A label changes places with the one that is most in its way, or goes round it. */
  private untangle(p: Placement): Move {
    const other = this.configuration.heaviestOn(p.site);
    return other && (this.random(2) ? this.exchange(p, other) : this.beside(p, other));
  }

  private exchange(p: Placement, q: Placement): Move {
    const { landing } = this;
    if (q === p || !p.site.sides.includes(q.side) || !q.site.sides.includes(p.side)) return null;
    landing.ceiling += this.configuration.worthOf(q.site) + this.configuration.gainOfSwapping(p, q);
    const leastOfB = leastCostAt(this.terrain, q.site, p.side, p.port, landing.offsetLike(p));
    if (leastCostAt(this.terrain, p.site, q.side, q.port, landing.offsetLike(q)) + leastOfB > landing.ceiling)
      return null;
    const a = this.inPlaceOf(p, q);
    const b = a && a.cost + leastOfB < landing.ceiling ? this.inPlaceOf(q, p) : null;
    if (!a || !b) return null;
    landing.ceiling -= b.cost;
    const move = a.cost < landing.ceiling ? landing.push([a, b], a, a) : null;
    return move && landing.push(move, b, b);
  }

  /** On one side, labels of different sizes keep to the stretch that the two took between them. */
  private inPlaceOf({ site, side, port }: Placement, other: Placement): Placement | null {
    const { before, after } = site.aspects[other.side.index];
    const along = side !== other.side ? other.port : port < other.port ? other.to - after : other.from + before;
    return this.placer.place(site, other.side, along, this.landing.offsetLike(other));
  }

  private beside(p: Placement, mate: Placement): Move {
    if (mate === p || !p.site.sides.includes(mate.side)) return null;
    const along = mate.port + (this.random(2) ? 1 : -1) * Math.max(1, this.share() * (mate.to - mate.from));
    return this.send(p, mate.side, along, this.landing.offsetLike(mate));
  }

  private slideRun(p: Placement): Move {
    const by = Math.round(this.pick(SLIDES) * this.terrain.em * this.signedShare());
    return by === 0
      ? null
      : this.landing.landRun(this.runAround(p).map((each) => this.landing.shifted(each, each.port + by)));
  }

  /** To another row; or along an outline, in to the artwork, flush with a neighbour, or a little in or out. */
  private changeOffset(p: Placement): Move {
    const { em, silhouette } = this.terrain;
    const how = this.random(4);
    const flush = how < 2 ? this.neighbourOf(p, 1)?.offset : undefined;
    const offset = how === 3 ? p.offset + this.pick(SLIDES) * em * this.signedShare() : (flush ?? ANY);
    const along = this.random(3) ? p.port : p.port + em * this.signedShare();
    return this.landing.land(this.placer.place(p.site, p.side, along, silhouette ? offset : this.anyRow(p.side)));
  }

  /** A run of labels takes one offset: the least that suits them all, or one near where they are. */
  private flushRun(p: Placement): Move {
    const run = this.runAround(p);
    const at = (least: number): (Placement | null)[] =>
      run.map(({ site, side, port }) => this.placer.place(site, side, port, least));
    const wish = this.random(2) ? ANY : this.pick(run).offset + this.random(2) * this.terrain.em * this.signedShare();
    return this.landing.landRun(at(at(wish).reduce((most, each) => Math.max(most, each?.offset ?? ANY), wish)));
  }

  /** The label stays, and its leader takes another lane or another start. */
  private reroute(p: Placement): Move {
    if (p.site.given.spanTo) return this.embrace(p);
    const { site, side, port, offset } = p;
    const { leader, clearance } = this.terrain.problem.options;
    const { starts } = site.aspects[side.index];
    const start = this.random(starts.length);
    const { back, front } = starts[start];
    const other = this.configuration.heaviestOn(site) ?? p;
    const spacing = (this.random(2) ? 1 : -1) * Math.max(clearance, this.share() * 0.7 * this.terrain.em);
    const anywhere = back + this.share() * ((leader === "auto" ? offset : front) - back);
    const lane = !p.routing.orthogonal ? ANY : this.pick([front, p.lane + spacing, other.lane + spacing, anywhere]);
    const routed = site.fixed
      ? this.placer.placeFixed(site, site.fixed, lane)
      : this.placer.place(site, side, port, offset, lane, start);
    return routed && [routed];
  }

  /** The leaders that share a point with this one, or with the one most in its way, take another kind of route. */
  private fan(p: Placement): Move {
    const { twins, routings } = this.terrain;
    const { placements } = this.configuration;
    const other = this.random(2) ? this.configuration.heaviestOn(p.site) : null;
    const sites = new Set([p, other ?? p].flatMap(({ site }) => [site, ...twins[site.index]]));
    if (twins[p.site.index].length === 0) return null;
    const routing = this.pick(routings);
    const move = [...sites].map((site) => {
      const { side, port, offset } = placements[site.index]!;
      return this.placer.place(site, side, port, offset, ANY, ANY, routing);
    });
    return move.includes(null) ? null : (move as Placement[]);
  }

  /**
   * A bracket comes in as far as it can, or goes round the label that is most in its way, or round all those within it,
   * perhaps on another side. The brackets round it follow.
   */
  private embrace(p: Placement): Move {
    const { placer, configuration } = this;
    const other = configuration.heaviestOn(p.site);
    const [present, inner] = p.site.given.spanTo || !other ? [p, other] : [other, p];
    const { site } = present;
    if (!site.given.spanTo) return null;
    const side = this.pick([present.side, ...site.sides]);
    const span =
      side === present.side ? present : placer.place(site, side, levelOf(site.aspects[side.index], true), ANY);
    if (!span) return null;

    const column = configuration.sides[side.index].filter((each) => each.site !== site);
    const move = [
      this.round(span, this.pick([[], inner ? [inner] : [], column.filter((each) => embraces(span, each))])),
    ];
    const outers = column.filter((each) => each.site.given.spanTo && embraces(each, span));
    for (const outer of outers.sort((a, b) => a.offset - b.offset)) {
      const held = column.map((each) => move.find((moved) => moved?.site === each.site) ?? each);
      move.push(
        this.round(
          outer,
          [move[0] ?? span, ...held].filter((each) => embraces(outer, each)),
        ),
      );
    }
    return move.includes(null) ? null : (move as Placement[]);
  }

  /** A span with its spine just outside these labels. */
  private round(span: Placement, held: readonly Placement[]): Placement | null {
    const { site, side, port } = span;
    const lane = held.reduce((most, { box }) => Math.max(most, laneRound(span, box) + AIR.leg * this.terrain.em), ANY);
    return site.fixed ? this.placer.placeFixed(site, site.fixed, lane) : this.placer.place(site, side, port, ANY, lane);
  }

  /** A label goes beside one that a group, an order or a row of sites ties it to. */
  private join(p: Placement): Move {
    const { site } = p;
    const mates =
      site.groups.length > 0 && this.random(4) ? this.pick(site.groups).members : this.terrain.related[site.index];
    return mates.length > 0 ? this.beside(p, this.configuration.placements[this.pick(mates).index]!) : null;
  }

  /** A whole group, or a label and those related to it, goes to one stretch of a side, as orders or else bearings rank them. */
  private carry(p: Placement): Move {
    const { landing, placer, configuration } = this;
    const { em, related, silhouette } = this.terrain;
    const { routing } = p;
    const isGroup = p.site.groups.length > 0 && (related[p.site.index].length === 0 || this.random(3) > 0);
    const sites = isGroup ? this.pick(p.site.groups).members : rowOf(this.terrain, p.site);
    const mate = this.configuration.placements[this.pick(sites).index]!;
    const side = this.random(2) ? mate.side : this.pick(p.site.sides);
    if (sites.some(({ sides }) => !sides.includes(side))) return null;
    const along = ({ x, y }: IndexedSite): number => alongOf(side, x, y);
    const mean = sites.reduce((sum, site) => sum + along(site), 0) / sites.length;
    const middle = side === mate.side && this.random(2) ? mate.port : mean + this.pick(JUMPS) * em * this.signedShare();
    const wish = silhouette && side === mate.side ? landing.offsetLike(mate) : ANY;
    const nearest = placer.place(p.site, side, middle, wish)?.offset ?? portLineOf(side);
    // A fan of many leaders needs room to open.
    const opens = silhouette && !routing.orthogonal && this.random(2);
    const offset = opens ? nearest + (this.share() * sites.length * em) / 2 : nearest;
    const least = opens ? offset : wish;
    const bearing = (site: IndexedSite): number =>
      (along(site) - middle) / Math.max(routing.orthogonal ? 1 : em, offset - offsetOf(side, site.x, site.y));

    // Either the labels close ranks round the middle, or each is level with its site as far as there is room.
    const sizeOf = ({ aspects }: IndexedSite): number =>
      aspects[side.index].before + aspects[side.index].after + em / 2;
    const top = middle - sites.reduce((sum, site) => sum + sizeOf(site), 0) / 2;
    const level = this.random(3) === 0;
    const run: Placement[] = [];
    const ranked = sites
      .map((site) => ({ site, rank: this.predecessorsAmong(sites, site), bearing: bearing(site) }))
      .sort((a, b) => a.rank - b.rank || a.bearing - b.bearing);
    // What is left to spend once each label has the least that it can cost on that side.
    const floors = ranked.map(({ site }) => leastCostAt(this.terrain, site, side, along(site), least));
    let spare = landing.ceiling - configuration.worthOf(p.site) + configuration.gainOfGathering(sites);
    for (const floor of floors) spare -= floor;
    for (const [at, { site }] of ranked.entries()) {
      const needed = at > 0 ? side.ports.atOrAfter(landing.portAfter(run[at - 1], site)) : -Infinity;
      const wanted = Math.max(needed, level ? along(site) : top + sizeOf(site) / 2);
      const placement = spare > 0 ? placer.place(site, side, wanted, least) : null;
      if (!placement) return null;
      spare -= placement.cost - floors[at];
      run.push(placement);
    }
    return landing.landRun(run);
  }

  private predecessorsAmong(some: readonly IndexedSite[], { index }: IndexedSite): number {
    const { relations, sites } = this.terrain;
    const ordered = RELATION.precedes | RELATION.mustPrecede;
    let count = 0;
    for (const other of some) if (relations[other.index * sites.length + index] & ordered) count++;
    return count;
  }

  private goBack(p: Placement): Move {
    const { previous } = p.site;
    if (!previous) return null;
    this.landing.ceiling += this.configuration.gainOfMoving(p, previous.side, previous.port);
    return this.landing.land(this.placer.placeLike(p.site, previous));
  }

  private neighbourOf(p: Placement, places: number): Placement | null {
    const list = this.configuration.sides[p.side.index];
    const at = list.indexOf(p) + (this.random(2) ? places : -places);
    return at >= 0 && at < list.length ? list[at] : null;
  }

  /** Some labels in turn on one side, about this one, each close to the next. */
  private runAround(p: Placement): Placement[] {
    const list = this.configuration.sides[p.side.index];
    const close = (this.random(3) ? 1.5 : 6) * this.terrain.em;
    const follows = (at: number): boolean => at > 0 && at < list.length && list[at].from - list[at - 1].to < close;
    let first = list.indexOf(p);
    let end = first + 1;
    for (let more = this.random(8); more > 0 && follows(first); more--) first--;
    for (let more = this.random(8); more > 0 && follows(end); more--) end++;
    return list.slice(first, end);
  }

  private anyRow(side: BoundarySide): number {
    return this.placer.row(side, this.random(this.terrain.problem.options.rows));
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

function rowOf({ related }: Terrain, site: IndexedSite): IndexedSite[] {
  const row = new Set([site]);
  for (const each of row) for (const other of related[each.index]) if (row.size < LONGEST_ROW) row.add(other);
  return [...row];
}
