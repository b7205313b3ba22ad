// The reduction from Partition of Depian et al., section 2.1. Three blocks of five labels each leave two windows as tall
// as half the weights' sum, and a label as tall as each weight must go into one of them.
import { describe, expect, it } from "vitest";
import { solve, type Problem, type Site } from "../../src/index.js";
import { validate } from "../support/validate.js";

const BLOCKS = ["x", "b", "y"];
const membersOf = (block: string) => [1, 2, 3, 4, 5].map((i) => `${block}${i}`);
const sum = (values: readonly number[]) => values.reduce((all, value) => all + value, 0);

function construction(weights: readonly number[], heldBy: "groups" | "orders"): Problem {
  const [N, A] = [weights.length, sum(weights) / 2];
  const ε = 1 / (2 * N);
  // The paper's y grows upward. At this scale ε is two pixels, and every site and port is on a whole one.
  const scale = 4 * N;
  const site = (id: string, x: number, y: number, height: number): Site => ({
    id,
    x: Math.round(x * scale),
    y: Math.round((5 * A - y) * scale),
    label: { width: 10, height: height * scale },
  });
  const block = (name: string, x: number, y: number): Site[] => {
    const [outer, middle] = [Math.floor((A - 4) / 2), 2 + (A % 2)];
    const reach = (middle + outer) / 2 + ε;
    return [
      site(`${name}1`, x + 2 - ε, y + reach, 1),
      site(`${name}2`, x, y - ε, outer),
      site(`${name}3`, x + 3, y, middle),
      site(`${name}4`, x + 1, y + ε, outer),
      site(`${name}5`, x + 2 + ε, y - reach, 1),
    ];
  };
  const half = Math.floor(N / 2);
  const elements = weights.map((weight, k) => {
    const i = k + 1;
    return site(`a${i}`, 8 + i, 2.5 * A + ε * (i <= half ? i - half - 2 : i - half + 1), weight);
  });
  const triples = BLOCKS.map(membersOf).flatMap((ids) => [0, 1, 2].map((i) => ({ sites: ids.slice(i, i + 3) })));
  return {
    frame: { x: 0, y: 0, width: (13 + N) * scale, height: 5 * A * scale },
    sites: [...elements, ...block("x", 1, 4.5 * A), ...block("b", 9 + N, 2.5 * A), ...block("y", 5, A / 2)],
    ...(heldBy === "groups" ? { groups: triples } : { orders: BLOCKS.map((name) => ({ sequence: membersOf(name) })) }),
    options: { leader: "elbow", strict: true, gap: 0, clearance: 1, overhang: 0 },
  };
}

function canBeHalved(weights: readonly number[]): boolean {
  const sums = weights.reduce((sums, weight) => [...sums, ...sums.map((part) => part + weight)], [0]);
  return sums.includes(sum(weights) / 2);
}

/** Every multiset of three to five weights from 2 to 7 whose sum is even and, as the paper assumes, at least 12. */
function* smallInstances(weights: number[] = []): Generator<number[]> {
  if (weights.length >= 3 && sum(weights) % 2 === 0 && sum(weights) >= 12) yield weights;
  if (weights.length === 5) return;
  for (let next = weights.at(-1) ?? 2; next <= 7; next++) yield* smallInstances([...weights, next]);
}

describe("the paper's Partition construction", () => {
  const instances = [...smallInstances(), [13, 4, 9, 17, 6, 11, 8], [10, 4, 8, 16, 6, 12, 14]];

  it.each([true, false])("has a labeling just when the weights can be halved: %s", (halved) => {
    const chosen = instances.filter((weights) => canBeHalved(weights) === halved);
    expect(chosen.length).toBeGreaterThan(50);
    for (const weights of chosen) {
      const problem = construction(weights, "groups");
      const layout = solve(problem);
      validate(problem, layout);
      expect(layout.status, weights.join(" ")).toBe(halved ? "optimal" : "infeasible");
      if (!halved) continue;
      const topOf = (id: string) => layout.labels.find((label) => label.id === id)!.box.y;
      expect(sum(weights.filter((_, i) => topOf(`a${i + 1}`) < topOf("b3")))).toBe(sum(weights) / 2);
    }
  });

  it("can have one regardless where orders hold the blocks, since other labels may then stand inside a block", () => {
    const problem = construction([3, 4, 5], "orders");
    const layout = solve(problem);
    validate(problem, layout);
    expect(layout.status).toBe("optimal");
    const ids = [...layout.labels].sort((a, b) => a.box.y - b.box.y).map(({ id }) => id);
    expect(BLOCKS.some((name) => ids.indexOf(`${name}5`) - ids.indexOf(`${name}1`) > 4)).toBe(true);
  });
});
