// A problem with something changed.
import { onNearSides } from "../constraints/near-sides.js";
import type { Constraint } from "../layout/types.js";
import type { Options, Site } from "../problem/types.js";
import type { ValidProblem } from "../problem/validate.js";

export function constraintsOf({ groups, orders }: ValidProblem): Constraint[] {
  return [
    ...groups.map((_, index): Constraint => ({ kind: "group", index })),
    ...orders.map((_, index): Constraint => ({ kind: "order", index })),
  ];
}

export function isAmong(constraints: readonly Constraint[], { kind, index }: Constraint): boolean {
  return constraints.some((each) => each.kind === kind && each.index === index);
}

export function keeping(problem: ValidProblem, constraints: readonly Constraint[]): ValidProblem {
  const of = (kind: Constraint["kind"]): number[] =>
    constraints.filter((each) => each.kind === kind).map(({ index }) => index);
  return {
    ...problem,
    groups: of("group").map((i) => problem.groups[i]),
    orders: of("order").map((i) => problem.orders[i]),
  };
}

export function without(problem: ValidProblem, constraints: readonly Constraint[]): ValidProblem {
  const kept = constraintsOf(problem).filter((constraint) => !isAmong(constraints, constraint));
  return keeping(problem, kept);
}

export function withOptions(problem: ValidProblem, options: Options): ValidProblem {
  return { ...problem, options: { ...problem.options, ...options } };
}

/** Whether a rule that could hold may be broken for the sake of shorter leaders. */
export function mayGiveWay(problem: ValidProblem): boolean {
  const { strict, breakPrice } = problem.options;
  return !strict && (breakPrice !== undefined || onNearSides(problem) !== problem);
}

/** The problem in which no rule gives way to shorter leaders. */
export function atAnyLength(problem: ValidProblem): ValidProblem {
  return withOptions(problem, { breakPrice: undefined, nearSides: false });
}

export function unpinned(site: Site): Site {
  return { ...site, side: undefined, port: undefined, portAt: undefined, route: undefined };
}
