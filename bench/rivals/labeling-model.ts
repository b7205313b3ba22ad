// The rules for elbow leaders as a mixed-integer program. Each pair of labels has one binary, for which port comes
// first. Given that and their sides, spacing and clearance are plain bounds on the two ports.
import type { ModelData } from "highs";
import type { Problem } from "../../src/problem/types.js";
import { EPSILON, headroom, optionsOf, precedencesOf, railOf, sizeAlong, type Rail } from "../../test/support/rules.js";
import { bendVariable, labelVariables, type Label } from "./label-variables.js";
import { constant, LinearModel, minus, not, plus, times, type Sum } from "./linear-model.js";

interface Labeling {
  problem: Problem;
  model: LinearModel;
  rails: Rail[];
  labels: Label[];
  precedes: (a: Label, b: Label) => Sum;
}

interface Break {
  happens: Sum;
  required: boolean;
}

/** Leaders never touch, and HiGHS cannot tell less than this from touching. */
const LEAST_CLEARANCE = 0.01;

export function labelingModel(problem: Problem, overhang: number): { data: ModelData; labels: Label[] } {
  const model = new LinearModel();
  const rails = optionsOf(problem).sides.map((side) => railOf(problem, side));
  const labels = problem.sites.map((site) => labelVariables(model, problem, rails, site, overhang));
  const labeling = { problem, model, rails, labels, precedes: pairVariables(model, labels) };

  for (const a of labels) for (const b of labels) if (a !== b) keepApart(labeling, a, b);
  shareNoCandidate(labeling);
  payForCrowding(labeling);
  const breaks = [...groupBreaks(labeling), ...orderBreaks(labeling)];
  const bends = optionsOf(problem).objective === "bends" ? labels.map((a) => bendVariable(model, a)) : [];
  const objective = lexicographic(model, [
    plus(...labels.flatMap(({ along, across }) => [along, across])),
    plus(...bends),
    ...[false, true].map((required) => plus(...breaks.filter((b) => b.required === required).map((b) => b.happens))),
  ]);
  return { data: model.minimising(objective), labels };
}

function pairVariables(model: LinearModel, labels: readonly Label[]): Labeling["precedes"] {
  const earlier = new Map(labels.map((a, i) => [a, new Map(labels.slice(i + 1).map((b) => [b, model.binary()]))]));
  return (a, b) => earlier.get(a)!.get(b) ?? not(earlier.get(b)!.get(a)!);
}

/** The rules that bind when a's port comes before b's. */
function keepApart({ problem, model, rails, precedes }: Labeling, a: Label, b: Label): void {
  const { clearance } = optionsOf(problem);
  const [{ across }] = rails;
  const dx = Math.abs(a.origin[across] - b.origin[across]);
  const clear = Math.min(Math.max(clearance, LEAST_CLEARANCE), Math.max(dx, Math.abs(a.level - b.level)));
  const spacing = spacingOf(problem, rails[0], a, b);

  // With whole bounds, sliding ports land on whole pixels without being declared integers.
  const whole = rails.every((rail) => !rail.candidates);
  const apart = (from: Sum, to: Sum, distance: number, ...given: Sum[]): void =>
    model.atLeast(minus(to, from), whole ? Math.ceil(distance - EPSILON) : distance, ...given);
  /** Whether the part of a leader that runs out to a side comes near the other leader's stem. */
  const passes = (own: Label, { outward }: Rail, other: Label): boolean =>
    clear > 0 && outward * (own.origin[across] - other.origin[across]) < clear - EPSILON;

  rails.forEach((rail, side) => {
    const [first, onA, onB] = [precedes(a, b), a.on[side], b.on[side]];
    apart(a.port, b.port, Math.max(spacing, clear), first, onA, onB);
    if (passes(a, rail, b)) apart(a.port, constant(b.level), clear, first, onA);
    if (passes(b, rail, a)) apart(constant(a.level), b.port, clear, first, onB);
    if (passes(a, rail, b)) apart(a.port, b.port, clear, first, onA, not(onB));
  });
  // Stems in line with each other cannot swap places.
  if (dx < clear - EPSILON && a.level < b.level) model.atLeast(precedes(a, b), 1);
}

/** The least distance from a's port to b's, when b stands anywhere after a on the same side. */
function spacingOf(problem: Problem, rail: Rail, { site: a }: Label, { site: b }: Label): number {
  const halves = (sizeAlong(a.label, rail) + sizeAlong(b.label, rail)) / 2;
  return halves + optionsOf(problem).gap + headroom(problem, b.id, a.id);
}

/** Implied by the spacing, but it lifts the linear relaxation to that of an assignment problem. */
function shareNoCandidate({ model, rails, labels }: Labeling): void {
  rails.forEach((_, side) => {
    for (const port of new Set(labels.flatMap(({ picks }) => [...picks[side].keys()]))) {
      model.atLeast(times(-1, plus(...labels.flatMap(({ picks }) => picks[side].get(port) ?? []))), -1);
    }
  });
}

/** Implied too: two labels on one side move at least as far as their order and their sizes force them to. */
function payForCrowding({ problem, model, rails, labels, precedes }: Labeling): void {
  const forced = (a: Label, b: Label): Sum =>
    times(Math.max(0, spacingOf(problem, rails[0], a, b) - (b.level - a.level)), precedes(a, b));
  labels.forEach((a, i) => {
    for (const b of labels.slice(i + 1)) {
      const surplus = minus(plus(a.along, b.along), plus(forced(a, b), forced(b, a)));
      a.on.forEach((here, side) => model.atLeast(surplus, 0, here, b.on[side]));
    }
  });
}

/** Each member but the first is a break, unless it is in one run with an earlier member. */
function groupBreaks(labeling: Labeling): Break[] {
  const { problem, model, labels } = labeling;
  const { strict } = optionsOf(problem);
  return (problem.groups ?? []).flatMap(({ sites, required = false }) => {
    const members = labels.filter(({ site }) => sites.includes(site.id));
    const outsiders = labels.filter((label) => !members.includes(label));
    return members.slice(1).map((member, i) => {
      const partners = members.slice(strict ? i : 0, i + 1);
      const joins = partners.map(() => (strict ? constant(1) : model.binary()));
      partners.forEach((partner, k) => keepInOneRun(labeling, member, partner, outsiders, joins[k]));
      const happens = strict ? constant(0) : model.binary();
      model.atLeast(plus(happens, ...joins), 1);
      return { happens, required };
    });
  });
}

function keepInOneRun({ model, precedes }: Labeling, a: Label, b: Label, outsiders: Label[], given: Sum): void {
  a.on.forEach((here, side) => {
    model.atLeast(b.on[side], 1, here, given);
    for (const outsider of outsiders) {
      const difference = minus(precedes(a, outsider), precedes(b, outsider));
      for (const sign of [1, -1]) model.atLeast(times(sign, difference), 0, here, outsider.on[side], given);
    }
  });
}

function orderBreaks({ problem, model, labels, precedes }: Labeling): Break[] {
  const byId = new Map(labels.map((label) => [label.site.id, label]));
  return precedencesOf(problem).map(({ before, after, required }) => {
    const [a, b] = [byId.get(before)!, byId.get(after)!];
    const happens = optionsOf(problem).strict ? constant(0) : model.binary();
    a.on.forEach((here, side) => model.atLeast(happens, 1, precedes(b, a), here, b.on[side]));
    return { happens, required };
  });
}

/** One objective, in which a unit of each aim outweighs all that the aims before it can differ by. */
function lexicographic(model: LinearModel, aims: Sum[]): Sum {
  return aims.reduce((lesser, aim) =>
    plus(lesser, times(Math.ceil(model.most(lesser) - model.least(lesser)) + 1, aim)),
  );
}
