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
