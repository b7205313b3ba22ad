import type { Range } from "../../../instance/instance.js";
import { EPSILON } from "../../../problem/limits.js";

interface Claim extends Range {
  readonly half: number;
}

/**
 * Finds labels that are all confined to a stretch that is too short for them, whatever their order: the worst such
 * stretch, and how much it lacks. Null proves nothing.
 */
export function overcrowded<Item extends Claim>(items: readonly Item[]): { items: Item[]; shortfall: number } | null {
  const byEnd = [...items].sort((a, b) => a.high + a.half - b.high - b.half);
  let worst = { start: 0, count: 0, shortfall: 2 * EPSILON };
  // Rounding keeps the many labels that are confined by the side alone to one start.
  for (const start of new Set(items.map(({ low, half }) => Math.floor((low - half) * 1e7) / 1e7))) {
    let load = 0;
    for (let i = 0; i < byEnd.length; i++) {
      const { low, high, half } = byEnd[i];
      if (low - half < start) continue;
      load += 2 * half;
      const shortfall = load - (high + half - start);
      if (shortfall > worst.shortfall) worst = { start, count: i + 1, shortfall };
    }
  }
  if (worst.count === 0) return null;
  const { start, count, shortfall } = worst;
  return { items: byEnd.slice(0, count).filter(({ low, half }) => low - half >= start), shortfall };
}
