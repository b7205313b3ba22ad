import { describe, expect, it } from "vitest";
import type { LayerSpec } from "../../playground/stand-in/index.js";
import { matchNearest } from "../../plugin/read/nearest.js";
import type { Layout, Point, Problem } from "../../src/index.js";
import { placedLabels } from "./support/checks.js";
import { box, dot, frame, group, text } from "./support/specs.js";
import { studio } from "./support/studio.js";

/** Dots in rows, each with its name beside it. */
function marks(count: number, name = (at: number) => `Part ${at}`): LayerSpec[] {
  const spots = Array.from({ length: count }, (_, at) => [
    40 + (at % 40) * 240,
    40 + Math.floor(at / 40) * 300 + (at % 40) * 7,
  ]);
  return spots.flatMap(([x, y], at) => [dot(`Ellipse ${at}`, x, y), text(name(at), x + 8, y - 7)]);
}

const strokes = (count: number) =>
  Array.from({ length: count }, (_, at) => box("Vector", (at * 37) % 9000, (at * 91) % 7000, 9, 9, { type: "VECTOR" }));

const POSTER = { name: "Poster", width: 10_000, height: 8000 };

/** One column in the order of the sites. This test is about what is stored, so it does not wait for the solver. */
function column({ frame, sites }: Problem): Layout {
  const labels = sites.map(({ id, x, y, label }, at) => {
    const box = { ...label, x: frame.width + 16, y: 20 * at };
    const port = box.y + box.height / 2;
    return {
      id,
      side: "right" as const,
      box,
      leader: [
        [x, y],
        [x, port],
        [box.x, port],
      ] as Point[],
    };
  });
  return { status: "relaxed", labels, length: 0, bends: 0, breaks: 0, overhang: 0, broken: [], clashes: [] };
}

describe("a figure of 1,000 labels", () => {
  it("is stored whole, and leaves nothing behind when it shrinks or is removed", async () => {
    const s = studio({ realTime: true });
    const name = (at: number) => `第${at}の部位 👁`;
    const figure = s.user.add<FrameNode>(frame(marks(1000, name), POSTER));
    const panel = await s.open([figure]);
    const pairs = Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [name(at), `Ellipse ${at}`]));
    expect(panel.pairs).toEqual(pairs);
    const keys = panel.figure.terms.map(({ key }) => key);
    const orders = [{ id: "o", steps: keys.map((label) => ({ label })), enabled: true, required: false }];
    panel.solve = column;
    await panel.apply({ orders });
    expect([placedLabels(s).length, s.leaders().length]).toEqual([1000, 1000]);

    const entries = () => figure.getSharedPluginDataKeys("boundarylabels");
    expect(
      entries()
        .map((key) => figure.getSharedPluginData("boundarylabels", key))
        .join("").length,
    ).toBeGreaterThan(100_000);
    const again = await s.open([figure]);
    expect([again.pairs, again.figure.settings!.orders]).toEqual([pairs, orders]);

    s.user.delete(figure.children.slice(5));
    await s.label([figure]);
    expect(entries().sort()).toEqual(["record", "record.0"]);
    await s.open([figure], "remove");
    expect(entries()).toEqual([]);
  });

  it("is paired one to one even when its text is parked far from the anchors", () => {
    const anchors = Array.from({ length: 1000 }, (_, at): Point => [(at * 37) % 900, (at * 91) % 700]);
    const matches = matchNearest(
      anchors,
      anchors.map((_, at) => ({ x: 2000, y: 16 * at, width: 50, height: 14 })),
    );
    expect([0, 1].map((side) => new Set(matches.map((match) => match[side])).size)).toEqual([1000, 1000]);
  });
});

describe("80 labels on a drawing of 20,000 vectors", () => {
  async function cost(vectors: number, nested: boolean) {
    const s = studio({ realTime: true });
    s.user.add(group("Elsewhere", strokes(vectors / 10), { x: 12_000 }));
    const drawing = nested ? [frame(strokes(vectors), { ...POSTER, name: "Drawing" })] : strokes(vectors);
    const figure = s.user.add<FrameNode>(frame([...drawing, ...marks(80)], POSTER));
    const reads = async (selection: readonly SceneNode[]) => {
      s.editor.resetCounts();
      const panel = await s.open(selection);
      expect(panel.figure.terms).toHaveLength(80);
      expect(panel.all("artwork")).toHaveLength(1);
      return { ...s.editor.counts, panel };
    };
    const selected = await reads(figure.children.slice(-160));
    const whole = await reads([figure]);
    whole.panel.solve = column;
    await whole.panel.apply();
    return { selected, whole, stored: await reads(s.find("Part 7")) };
  }

  it("cost no more to read than on a drawing of 20", async () => {
    const [small, large] = [await cost(20, true), await cost(20_000, true)];
    for (const way of ["selected", "stored"] as const) {
      expect(large[way].reads).toBe(small[way].reads);
      // Figma searches the figure once for text to keep clear of, and nothing else on the page.
      expect(large[way].searched - small[way].searched).toBe(20_000 - 20);
    }
    // With the frame selected, Figma lists the vectors once. None of them is looked at.
    expect(large.whole.reads - small.whole.reads).toBeLessThan(20_000);
  });

  it("are only listed, never looked at, when they lie loose among the anchors", async () => {
    const [small, large] = [await cost(4000, false), await cost(20_000, false)];
    for (const [way, lists] of [
      ["selected", 5],
      ["whole", 7],
      ["stored", 3],
    ] as const) {
      // The stand-in counts one read for each layer in a list. Any look at each vector would add to these.
      expect((large[way].reads - small[way].reads) / 16_000, way).toBeLessThanOrEqual(lists);
    }
  });
});
