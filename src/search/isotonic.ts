/**
 * The L1 isotonic fit: the non-decreasing values nearest to a series of targets, in total distance.
 *
 * The least cost of the targets so far, as a function of a ceiling on the last value, is convex, piecewise linear and
 * falling. It is kept as its corners, each with its change of slope. A new target adds a corner, and flattening the
 * rise that it brings takes as much weight off the highest corners. The highest one left is the best last value.
 */
export class IsotonicFit {
  private readonly corners: number[] = [];
  private readonly weights: number[] = [];
  private readonly values: number[] = [];

  /** Adds a value that is drawn to `target` with weight 1 - `share`, and to `other` with the rest. */
  add(target: number, other = target, share = 0): void {
    const { corners, weights } = this;
    this.insert(target, 2 * (1 - share));
    if (share > 0) this.insert(other, 2 * share);
    let rise = 1;
    while (weights[weights.length - 1] <= rise + 1e-12) {
      rise -= weights.pop()!;
      corners.pop();
    }
    weights[weights.length - 1] -= rise;
    this.values.push(corners[corners.length - 1]);
  }

  /** The fitted values, in the order of their targets. */
  finish(): number[] {
    const { values } = this;
    for (let i = values.length - 2; i >= 0; i--) if (values[i] > values[i + 1]) values[i] = values[i + 1];
    return values;
  }

  private insert(corner: number, weight: number): void {
    const { corners, weights } = this;
    let at = corners.length;
    for (; at > 0 && corners[at - 1] > corner; at--) {
      corners[at] = corners[at - 1];
      weights[at] = weights[at - 1];
    }
    corners[at] = corner;
    weights[at] = weight;
  }
}

/**
 * The cost of that fit for every prefix at once: for each k, of the first k targets with values from `least` up to
 * `ceilings[k]`. Here every corner has weight one, and the cost under a ceiling is read off the corners above it.
 */
export function prefixCosts(targets: readonly number[], least: number, ceilings: readonly number[]): number[] {
  const corners: number[] = [];
  const costs = [0];
  let unbounded = 0;
  for (let i = 0; i < targets.length; i++) {
    const target = Math.max(targets[i], least);
    unbounded += target - targets[i];
    if (i > 0 && corners[i - 1] > target) {
      unbounded += corners[i - 1] - target;
      let at = i;
      for (; at > 1 && corners[at - 2] > target; at--) corners[at] = corners[at - 2];
      corners[at] = corners[at - 1] = target;
    } else {
      corners[i] = target;
    }
    let cost = unbounded;
    for (let at = i; at >= 0 && corners[at] > ceilings[i + 1]; at--) cost += corners[at] - ceilings[i + 1];
    costs.push(cost);
  }
  return costs;
}
