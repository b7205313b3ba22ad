import type { PlacedLabel } from "../../src/layout/types.js";
import type { Problem, Site } from "../../src/problem/types.js";
import { clash, elbow, lengthOf } from "./geometry.js";
import { breaksOf, measure, type Columns, type Score } from "./measure.js";
import { permutations, range } from "./permutations.js";
import * as rules from "./rules.js";

export interface Best extends Score {
  labels: PlacedLabel[];
}

/** One way to label one site. */
interface Choice {
  label: PlacedLabel;
  port: number;
  cost: number;
  clashes: Map<Choice, boolean>;
}

type Clashes = (a: Choice, b: Choice) => boolean;

/** A label whose side and neighbours are settled, and whose port is not. */
interface Slot {
  column: number;
  place: number;
  /** The least distance from the start of the side's room to its port. */
  offset: number;
  /** Cheapest first. */
  choices: Choice[];
}

/** More than any total length on a frame that brute force can search. */
const BEND = 2 ** 20;

/**
 * The best layout with elbow leaders and no clash, or undefined if there is none. It tries every assignment of sides,
 * every order of labels and every port, and knows nothing but which pairs of leaders clash. Good for six sites or so.
 */
export function bruteForce(problem: Problem, overhang = rules.optionsOf(problem).overhang): Best | undefined {
  if (overhang === "auto") throw new Error("Brute force needs a number for the overhang: pass the layout's.");
  const { sides, strict, clearance } = rules.optionsOf(problem);
  const rails = sides.map((side) => rules.railOf(problem, side));
  const choices = rails.map((rail) => problem.sites.map((site) => choicesOf(problem, site, rail, overhang)));
  const clashes = rememberedClashes(clearance);

  for (const tier of arrangementsByBreaks(problem)) {
    if (strict && tier.breaks > 0) break;
    let best: Choice[] | undefined;
    for (const columns of tier.arrangements) {
      const slots = columns.flatMap((ids, c) => slotsOf(problem, ids, c, rails[c], choices[c], overhang));
      best = cheapest(slots, best ? costOf(best) : Infinity, clashes) ?? best;
    }
    if (!best) continue;
    const placed = best.map(({ label }) => label);
    const labels = problem.sites.flatMap(({ id }) => placed.filter((label) => label.id === id));
    const { required, breaks, bends, length } = measure(problem, labels);
    return { required, breaks, bends, length, labels };
  }
  return undefined;
}

function choicesOf(problem: Problem, site: Site, rail: rules.Rail, overhang: number): Choice[] {
  const bend = rules.optionsOf(problem).objective === "bends" ? BEND : 0;
  return rules
    .portsOf(site, rail, overhang)
    .map((port) => {
      const leader = elbow(rules.originOf(problem, site), rail, port);
      const label = { id: site.id, side: rail.side, box: rules.boxAt(site, rail, port), leader };
      return { label, port, cost: bend * (leader.length - 2) + lengthOf(leader), clashes: new Map() };
    })
    .sort((a, b) => a.cost - b.cost);
}

/** Every way to deal the labels out to the sides in some order, in tiers of equal breaks, the best tier first. */
function arrangementsByBreaks(problem: Problem): { required: number; breaks: number; arrangements: Columns[] }[] {
  const orders = permutations(problem.sites.map(({ id }) => id));
  const arrangements: Columns[] =
    rules.optionsOf(problem).sides.length === 1
      ? orders.map((ids) => [ids])
      : orders.flatMap((ids) => range(ids.length + 1).map((cut) => [ids.slice(0, cut), ids.slice(cut)]));
  const precedences = rules.precedencesOf(problem);
  const tiers = new Map<string, ReturnType<typeof arrangementsByBreaks>[number]>();
  for (const columns of arrangements) {
    const tally = breaksOf(problem, precedences, columns);
    const key = `${tally.required} ${tally.breaks}`;
    const tier = tiers.get(key) ?? { ...tally, arrangements: [] };
    tier.arrangements.push(columns);
    tiers.set(key, tier);
  }
  return [...tiers.values()].sort((a, b) => a.required - b.required || a.breaks - b.breaks);
}

function slotsOf(
  problem: Problem,
  ids: readonly string[],
  column: number,
  rail: rules.Rail,
  choices: readonly Choice[][],
  overhang: number,
): Slot[] {
  const { gap } = rules.optionsOf(problem);
  let used = -gap;
  const slots = ids.map((id, place) => {
    const site = problem.sites.findIndex((site) => site.id === id);
    const size = rules.sizeAlong(problem.sites[site].label, rail);
    used += gap + rules.headroom(problem, id, ids[place - 1]) + size;
    return { column, place, offset: used - size / 2, choices: choices[site] };
  });
  const first = rail.start - overhang - rules.EPSILON;
  const last = rail.end + overhang - used + rules.EPSILON;
  return slots.map((slot) => ({
    ...slot,
    choices: slot.choices.filter(({ port }) => port - slot.offset >= first && port - slot.offset <= last),
  }));
}

/** One choice for each slot, together cheaper than `limit` and as cheap as can be. */
function cheapest(open: readonly Slot[], limit: number, clashes: Clashes): Choice[] | undefined {
  const slots = viable(open, limit, clashes);
  if (!slots) return undefined;
  const undecided = slots.find(({ choices }) => choices.length > 1);
  if (!undecided) return slots.map(({ choices }) => choices[0]);

  let best: Choice[] | undefined;
  for (const choice of undecided.choices) {
    const decided = slots.map((slot) => (slot === undecided ? { ...slot, choices: [choice] } : slot));
    best = cheapest(decided, best ? costOf(best) : limit, clashes) ?? best;
  }
  return best;
}

/** Strikes out each choice that is too dear, or that goes with no choice of another slot, until none is. */
function viable(slots: readonly Slot[], limit: number, clashes: Clashes): readonly Slot[] | undefined {
  if (slots.some(({ choices }) => choices.length === 0)) return undefined;
  const spare = limit - costOf(slots.map(({ choices }) => choices[0])) - rules.EPSILON;
  const narrowed = [...slots];
  for (const [at, slot] of slots.entries()) {
    let choices = slot.choices.filter(({ cost }) => cost - slot.choices[0].cost < spare);
    for (const other of narrowed) {
      if (other === slot) continue;
      choices = choices.filter((choice) => suits(slot, choice, other, clashes));
    }
    if (choices.length === 0) return undefined;
    narrowed[at] = { ...slot, choices };
  }
  const settled = narrowed.every(({ choices }, i) => choices.length === slots[i].choices.length);
  return settled ? slots : viable(narrowed, limit, clashes);
}

function suits(slot: Slot, choice: Choice, other: Slot, clashes: Clashes): boolean {
  for (const its of other.choices)
    if (leavesRoom(slot, choice.port, other, its.port) && !clashes(choice, its)) return true;
  return false;
}

/** The same pairs come up in every arrangement, so each is judged once. */
function rememberedClashes(clearance: number): Clashes {
  return (a, b) => {
    const known = a.clashes.get(b);
    if (known !== undefined) return known;
    const verdict = clash(a.label.leader, b.label.leader, clearance);
    a.clashes.set(b, verdict);
    return verdict;
  };
}

/** Whether two ports are far enough apart for their labels and all that stands between them. */
function leavesRoom(a: Slot, portOfA: number, b: Slot, portOfB: number): boolean {
  const slack = portOfB - portOfA - (b.offset - a.offset);
  return a.column !== b.column || Math.sign(b.place - a.place) * slack > -rules.EPSILON;
}

function costOf(choices: readonly Choice[]): number {
  return choices.reduce((sum, { cost }) => sum + cost, 0);
}
