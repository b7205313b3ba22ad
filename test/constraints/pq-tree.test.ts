import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { topDown, type PQNode } from "../../src/constraints/pq-node.js";
import { pqTree } from "../../src/constraints/pq-tree.js";
import { permutations } from "../support/permutations.js";
import { groupsOf, ordersKeeping, shuffled, stretchesOf } from "./leaf-orders.js";

function admitted(node: PQNode): string[] {
  if (node.kind === "leaf") return [String(node.leaf)];
  const rows = node.kind === "P" ? permutations(node.children) : [node.children, [...node.children].reverse()];
  return rows.flatMap((row) =>
    row.map(admitted).reduce((heads, tails) => heads.flatMap((head) => tails.map((tail) => head + tail)), [""]),
  );
}

/** P-nodes in round brackets and Q-nodes in square ones, in a canonical arrangement. */
function shape(node: PQNode): string {
  if (node.kind === "leaf") return String(node.leaf);
  const parts = node.children.map(shape);
  if (node.kind === "P") return `(${parts.sort().join(" ")})`;
  return `[${[parts.join(" "), parts.reverse().join(" ")].sort()[0]}]`;
}

const shapeOf = (count: number, ...groups: number[][]) => shape(pqTree(count, groups)!.root);

describe("a PQ-tree", () => {
  it("admits exactly the orders in which every group is consecutive, each once", () => {
    const cases = fc.constantFrom(1, 2, 3, 4, 5, 6, 6, 7, 7).chain((n) => fc.tuple(fc.constant(n), groupsOf(n)));
    let refused = 0;
    fc.assert(
      fc.property(cases, ([count, groups]) => {
        const tree = pqTree(count, groups);
        const expected = ordersKeeping(count, groups).map((order) => order.join(""));
        if (!tree) refused++;
        expect(tree && admitted(tree.root).sort().join()).toBe(expected.length > 0 ? expected.join() : undefined);
      }),
      { seed: 1, numRuns: 600 },
    );
    expect(refused).toBeGreaterThan(20);
  });

  it("stays proper, and is the same tree in whatever order the groups come", () => {
    fc.assert(
      fc.property(
        shuffled(30).chain((order) => stretchesOf(order, 20)),
        (groups) => {
          const { root } = pqTree(30, groups)!;
          const inner = topDown(root, (node) => node.children).filter((node) => node.kind !== "leaf");
          expect(inner.every((node) => node.children.length >= (node.kind === "P" ? 2 : 3))).toBe(true);
          expect(inner.every((node) => node.children.every((child) => child.parent === node))).toBe(true);
          expect(shapeOf(30, ...[...groups].reverse())).toBe(shape(root));
        },
      ),
      { seed: 2, numRuns: 300 },
    );
  });

  it("makes P-nodes of nested groups", () => {
    expect(shapeOf(5, [0, 1, 2], [0, 1])).toBe("(((0 1) 2) 3 4)");
  });

  it("makes a Q-node of overlapping groups", () => {
    expect(shapeOf(5, [0, 1, 2], [1, 2, 3])).toBe("(4 [0 (1 2) 3])");
  });

  it("refuses a ring of groups, and three groups that meet in one leaf", () => {
    const pairs = (text: string) => text.split(" ").map((pair) => [...pair].map(Number));
    expect(pqTree(4, pairs("01 12 20"))).toBeUndefined();
    expect(pqTree(4, pairs("01 02 03"))).toBeUndefined();
  });
});
