/**
 * The L1 isotonic fit: the non-decreasing values nearest to a series of targets, in total distance.
 *
 * The least cost, as a function of a maximum on the values, is convex and piecewise linear, and so it is of a minimum
 * under them. Both are kept as their corners, each with its change of slope. A new target adds weight two to the
 * maximum's corners, whose highest then hand weight one over to the minimum's.
 */
export class IsotonicFit {
  /** Pairs of position and weight, by ascending position. */
  private readonly maximum: number[] = [];
  private readonly minimum: number[] = [];
  private unbounded = 0;

  /** Adds a value that is drawn to `target` with weight 1 - `share`, and to `other` with the rest. */
  add(target: number, other = target, share = 0): void {
    const { maximum } = this;
    insert(maximum, target, 2 * (1 - share));
    if (share > 0) insert(maximum, other, 2 * share);
    this.unbounded -= target + share * (other - target);
    for (let owed = 1; owed > 1e-12;) {
      const last = maximum.length - 2;
      const weight = maximum[last + 1] < owed ? maximum[last + 1] : owed;
      insert(this.minimum, maximum[last], weight);
      this.unbounded += weight * maximum[last];
      owed -= weight;
      if ((maximum[last + 1] -= weight) > 1e-12) continue;
      maximum.pop();
      maximum.pop();
    }
  }

  /** The cost of the best fit of the targets so far, with all values from `least` to `most`. */
  cost(least: number, most: number): number {
    const { maximum, minimum } = this;
    let cost = this.unbounded;
    for (let i = maximum.length - 2; i >= 0 && maximum[i] > most; i -= 2) cost += (maximum[i] - most) * maximum[i + 1];
    for (let i = 0; i < minimum.length && minimum[i] < least; i += 2) cost += (least - minimum[i]) * minimum[i + 1];
    return cost;
  }

  /** The fitted values themselves. */
  static of(targets: readonly number[]): number[] {
    const fit = new IsotonicFit();
    // The highest corner is where the newest value would like to be. It gives way only to those that follow.
    const values = targets.map((target) => {
      fit.add(target);
      return fit.maximum[fit.maximum.length - 2];
    });
    for (let i = values.length - 2; i >= 0; i--) values[i] = Math.min(values[i], values[i + 1]);
    return values;
  }
}

function insert(corners: number[], position: number, weight: number): void {
  let at = corners.length;
  corners.push(position, weight);
  for (; at > 0 && corners[at - 2] > position; at -= 2) {
    corners[at] = corners[at - 2];
    corners[at + 1] = corners[at - 1];
  }
  corners[at] = position;
  corners[at + 1] = weight;
}
