import type { ModelData } from "highs";

/** A linear expression. One that can only be 0 or 1 serves as a condition. */
export interface Sum {
  readonly terms: readonly (readonly [column: number, factor: number])[];
  readonly constant: number;
}

export function constant(value: number): Sum {
  return { terms: [], constant: value };
}

export function plus(...sums: Sum[]): Sum {
  return { terms: sums.flatMap(({ terms }) => terms), constant: sums.reduce((all, sum) => all + sum.constant, 0) };
}

export function times(factor: number, sum: Sum): Sum {
  return { terms: sum.terms.map(([column, own]) => [column, factor * own]), constant: factor * sum.constant };
}

export function minus(a: Sum, b: Sum): Sum {
  return plus(a, times(-1, b));
}

export function not(condition: Sum): Sum {
  return minus(constant(1), condition);
}

export function valueOf(sum: Sum, values: ArrayLike<number>): number {
  return sum.terms.reduce((all, [column, factor]) => all + factor * values[column], sum.constant);
}

const SLACK = 1e-7;

/** A mixed-integer program in the making, whose rows may hold under conditions. */
export class LinearModel {
  private readonly columns: { lower: number; upper: number; whole: boolean }[] = [];
  private readonly rows: { sum: Sum; upper: number }[] = [];

  variable(lower: number, upper: number, whole: boolean): Sum {
    return { terms: [[this.columns.push({ lower, upper, whole }) - 1, 1]], constant: 0 };
  }

  binary(): Sum {
    return this.variable(0, 1, true);
  }

  equal(a: Sum, b: Sum): void {
    this.rows.push({ sum: minus(a, b), upper: 0 });
  }

  /** Demands `sum >= bound` whenever all conditions hold, with the smallest big M that the variables' bounds allow. */
  atLeast(sum: Sum, bound: number, ...conditions: Sum[]): void {
    const deficit = bound - this.least(sum);
    if (deficit <= SLACK || conditions.some((condition) => this.most(condition) === 0)) return;
    const unmet = plus(...conditions.map(not));
    const hopeless = this.most(sum) < bound - SLACK;
    const surplus = hopeless ? plus(unmet, constant(-1)) : plus(sum, constant(-bound), times(deficit, unmet));
    this.rows.push({ sum: surplus, upper: Infinity });
  }

  least({ terms, constant }: Sum): number {
    return terms.reduce((all, [i, factor]) => all + factor * this.columns[i][factor > 0 ? "lower" : "upper"], constant);
  }

  most(sum: Sum): number {
    return -this.least(times(-1, sum));
  }

  minimising(objective: Sum): ModelData {
    const { columns, rows } = this;
    const costs = factorsOf(objective);
    const entries = rows.map(({ sum }) => [...factorsOf(sum)].filter(([, factor]) => Math.abs(factor) > SLACK));
    const starts = [0];
    for (const row of entries) starts.push(starts[starts.length - 1] + row.length);
    const size = { numCols: columns.length, numRows: rows.length };
    return {
      ...size,
      colCost: columns.map((_, column) => costs.get(column) ?? 0),
      colLower: columns.map(({ lower }) => lower),
      colUpper: columns.map(({ upper }) => upper),
      integrality: columns.map(({ whole }) => (whole ? 1 : 0)),
      rowLower: rows.map(({ sum }) => -sum.constant),
      rowUpper: rows.map(({ sum, upper }) => upper - sum.constant),
      matrix: {
        ...size,
        format: "csr",
        starts,
        indices: entries.flat().map(([column]) => column),
        values: entries.flat().map(([, factor]) => factor),
      },
    };
  }
}

function factorsOf({ terms }: Sum): Map<number, number> {
  const factors = new Map<number, number>();
  for (const [column, factor] of terms) factors.set(column, (factors.get(column) ?? 0) + factor);
  return factors;
}
