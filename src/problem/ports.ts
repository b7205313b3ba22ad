/** Lengths that differ by less than this are equal. */
export const EPSILON = 5e-7;

/** The positions along a side where a port may lie. Past the last one the answers are infinite. */
export interface Ports {
  /** The list, unless ports slide. */
  readonly candidates: readonly number[] | null;
  atOrAfter(y: number): number;
  atOrBefore(y: number): number;
  /** The least distance between two ports that are at least this far apart. */
  stride(distance: number): number;
}

export const PIXELS: Ports = {
  candidates: null,
  // Adding zero turns -0 into 0.
  atOrAfter: (y) => Math.ceil(y - EPSILON) + 0,
  atOrBefore: (y) => Math.floor(y + EPSILON),
  stride: (distance) => Math.ceil(distance - EPSILON),
};

export class Candidates implements Ports {
  readonly candidates: readonly number[];
  private readonly strides = new Map<number, number>();

  constructor(positions: readonly number[]) {
    const sorted = [...positions].sort((a, b) => a - b);
    this.candidates = sorted.filter((y, i) => i === 0 || y - sorted[i - 1] > 4 * EPSILON);
  }

  atOrAfter(y: number): number {
    const index = this.countBelow(y - EPSILON);
    return index < this.candidates.length ? this.candidates[index] : Infinity;
  }

  atOrBefore(y: number): number {
    const index = this.countBelow(y + EPSILON);
    return index > 0 ? this.candidates[index - 1] : -Infinity;
  }

  stride(distance: number): number {
    let least = this.strides.get(distance);
    if (least === undefined) {
      least = this.candidates.reduce((best, y) => Math.min(best, this.atOrAfter(y + distance) - y), Infinity);
      if (least === Infinity) least = distance;
      this.strides.set(distance, least);
    }
    return least;
  }

  private countBelow(y: number): number {
    let low = 0;
    let high = this.candidates.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.candidates[middle] < y) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

export function portAfter(ports: Ports, port: number): number {
  return ports.atOrAfter(port + 3 * EPSILON);
}

export function portBefore(ports: Ports, port: number): number {
  return ports.atOrBefore(port - 3 * EPSILON);
}

export function nearestPort(ports: Ports, y: number): number {
  const before = ports.atOrBefore(y);
  const after = ports.atOrAfter(y);
  return y - before < after - y ? before : after;
}

export function clamp(value: number, least: number, most: number): number {
  return value < least ? least : value > most ? most : value;
}
