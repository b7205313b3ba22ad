import { EPSILON } from "../problem/limits.js";

/** The positions along a side where a port may lie. Past the last one the answers are infinite. */
export interface Ports {
  atOrAfter(y: number): number;
  atOrBefore(y: number): number;
  /** The least distance between two ports that are at least this far apart. */
  stride(distance: number): number;
}

/** Evenly spaced ports: `origin` plus a whole number of steps, from `least` to `most` of them. */
class Grid implements Ports {
  constructor(
    private readonly origin: number,
    private readonly step: number,
    private readonly least: number,
    private readonly most: number,
  ) {}

  atOrAfter(y: number): number {
    const steps = Math.ceil((y - EPSILON - this.origin) / this.step);
    return steps > this.most ? Infinity : this.origin + this.step * (steps < this.least ? this.least : steps);
  }

  atOrBefore(y: number): number {
    const steps = Math.floor((y + EPSILON - this.origin) / this.step);
    return steps < this.least ? -Infinity : this.origin + this.step * (steps > this.most ? this.most : steps);
  }

  stride(distance: number): number {
    return this.step * Math.ceil((distance - EPSILON) / this.step);
  }
}

/** The ports of a side whose labels slide. */
export const PIXELS: Ports = new Grid(0, 1, -Infinity, Infinity);

/** The ports of a list of candidates, in any order. */
export function portsAt(positions: readonly number[]): Ports {
  const sorted = Float64Array.from(positions).sort();
  const distinct = sorted.filter((y, i) => i === 0 || y - sorted[i - 1] > 4 * EPSILON);
  const step = distinct[1] - distinct[0];
  const isEven = distinct.length > 1 && distinct.every((y, i) => y === distinct[0] + step * i);
  return isEven ? new Grid(distinct[0], step, 0, distinct.length - 1) : new List(distinct);
}

class List implements Ports {
  private readonly strides = new Map<number, number>();

  constructor(private readonly candidates: Float64Array) {}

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
