import { describe, expect, it } from "vitest";
import type { LayerSpec } from "../../playground/stand-in/index.js";
import { near } from "./support/checks.js";
import { artwork, box, dots, eye, frame, group, MARKS, NAMES, PAIRS, texts } from "./support/specs.js";
import { studio, type Studio } from "./support/studio.js";

const FIGURES: Record<string, LayerSpec[]> = {
  "a frame with its labels inside": [eye({ clipsContent: false })],
  "a frame with its labels beside it": [eye()],
  "a picture with loose anchors": eye().children!,
  "a group": [group("Eye", eye().children!)],
};

const top = (s: Studio) => [...s.editor.figma.currentPage.children];

/** What these top-level layers hold, to see that nothing in them changes. */
function stateOf(s: Studio, nodes: readonly SceneNode[]) {
  const ids = new Set(nodes.map(({ id }) => id));
  const layers = s.editor.snapshot().children.flatMap((page) => page.children);
  return layers.filter(({ id }) => ids.has(id));
}

/** The x of each leader's start, among the layers in this band of the page. */
function startsBetween(s: Studio, from: number, to: number) {
  const starts = s.leaders().map(({ points }) => points![0]);
  return starts
    .filter(([, y]) => y > from && y < to)
    .map(([x]) => x)
    .sort((a, b) => a - b);
}

async function labeled(specs: LayerSpec[], options = {}) {
  const s = studio(options);
  for (const spec of specs) s.user.add(spec);
  const panel = await s.open(s.find(...MARKS));
  const groups = [{ id: "g", name: "Front", members: panel.keys("Cornea", "Lens"), enabled: true, required: false }];
  await panel.apply({ groups });
  s.editor.close();
  return { s, originals: top(s), groups };
}

const STARTS = [60, 130, 230, 290, 310];

describe.each(Object.keys(FIGURES))("a copy of %s", (figure) => {
  it.each(["duplicated", "pasted on another page"])("is updated by itself when %s with its labels", async (how) => {
    const { s, originals, groups } = await labeled(FIGURES[figure]);
    const before = stateOf(s, originals);
    const copies = how === "duplicated" ? s.user.duplicate(originals) : s.user.paste(originals, s.user.addPage("Two"));
    s.user.drag(copies, 0, 1000);
    const count = s.editor.layers().length;
    const panel = await s.label([copies[0]], { arrangement: { sides: "right" } });
    expect(panel.figure).toMatchObject({ settings: { groups }, notices: [] });
    expect(panel.pairs).toEqual(PAIRS);
    expect(s.editor.layers()).toHaveLength(count);
    expect(startsBetween(s, 1000, 1300)).toEqual(near(STARTS));
    const moved = s.editor.layers().filter(({ type, box }) => type === "TEXT" && box.y > 900);
    expect(moved.map(({ box }) => box.x > 400)).toEqual(Array(5).fill(true));
    expect(stateOf(s, originals)).toEqual(before);
  });

  it("stays as it is when the original is updated or removed", async () => {
    const { s, originals } = await labeled(FIGURES[figure]);
    const copies = s.user.duplicate(originals, 0, 1000);
    const before = stateOf(s, copies);
    await s.label([originals[0]], { arrangement: { sides: "right" } });
    await s.open([originals[0]], "remove");
    expect(stateOf(s, copies)).toEqual(before);
    expect((await s.open([copies[0]])).pairs).toEqual(PAIRS);
  });

  it("takes its own text back on Remove labels", async () => {
    const { s, originals } = await labeled(FIGURES[figure]);
    const before = stateOf(s, originals);
    const copies = s.user.duplicate(originals, 0, 1000);
    await s.open([copies.at(-1)!], "remove");
    expect(stateOf(s, originals)).toEqual(before);
    expect(s.leaders()).toHaveLength(5);
    const home = s.editor.layers().find(({ characters, box }) => characters === "Lens" && box.y > 900);
    expect(home?.box).toMatchObject(near({ x: 138, y: 1145 }));
  });
});

describe("copies", () => {
  it("get labels of their own, with the same words and groups, when the labels were not copied", async () => {
    const { s, originals, groups } = await labeled([eye()]);
    const before = stateOf(s, originals);
    const panel = await s.open(s.user.duplicate([originals[0]], 0, 1000));
    expect(panel.figure).toMatchObject({
      settings: { groups },
      notices: [expect.stringContaining("without its labels")],
    });
    await panel.apply();
    expect(panel.pairs).toEqual(PAIRS);
    expect(startsBetween(s, 1000, 1300)).toEqual(near(STARTS));
    expect(stateOf(s, originals)).toEqual(before);
  });

  it("do not take each other's labels", async () => {
    const { s, originals } = await labeled([eye()]);
    const whole = s.user.duplicate(originals, 0, 1000);
    const bare = s.user.duplicate([originals[0]], 0, 1400);
    const last = s.user.duplicate(originals, 0, 1800);
    const others = [...originals, ...whole, ...last];
    const before = stateOf(s, others);
    await s.label(bare);
    expect(stateOf(s, others)).toEqual(before);
    await s.label([last[1]]);
    expect([1000, 1400, 1800].map((y) => startsBetween(s, y, y + 300))).toEqual(near(Array(3).fill(STARTS)));
  });

  it("take over the labels that a cut frame left behind", async () => {
    const { s, originals } = await labeled([eye()]);
    const pasted = s.user.duplicate([originals[0]], 0, 1000);
    s.user.delete([originals[0]]);
    await s.label(pasted);
    expect([startsBetween(s, 0, 300), startsBetween(s, 1000, 1300)]).toEqual([[], near(STARTS)]);
  });

  it("put text back in their own groups, even after an update", async () => {
    const couples = dots().map((dot, at) => group("Part", [dot, texts()[at]]));
    const { s, originals } = await labeled([frame([artwork(), ...couples], { clipsContent: false })]);
    const [copy] = s.user.duplicate(originals, 0, 1000) as FrameNode[];
    await s.label([copy]);
    await s.open([copy], "remove");
    const parts = copy.children.slice(1) as GroupNode[];
    expect(parts.map(({ children }) => children.map(({ name }) => name))).toEqual(
      NAMES.map((name) => [PAIRS[name], name]),
    );
  });

  it("of an instance find the anchors inside it", async () => {
    const s = studio();
    const layers = [box("Icon", 20, 20, 60, 60), box("Icon", 300, 200, 60, 60), box("Title", 100, 20, 200, 30)];
    s.user.add(frame(layers, { type: "COMPONENT", name: "Card", y: -2000 }));
    const card = s.user.add<InstanceNode>({ type: "INSTANCE", of: "Card", x: 0, y: 0 });
    const first = (await s.label(card.children)).figure;
    const originals = top(s).slice(1);
    const before = stateOf(s, originals);
    const [copy] = s.user.duplicate(originals, 0, 1000) as InstanceNode[];
    const { terms } = (await s.label([copy])).figure;
    expect(terms.map(({ key, anchor }) => [key, anchor.layer?.id])).toEqual(
      first.terms.map(({ key }, at) => [key, copy.children[at].id]),
    );
    expect(s.leaders()).toHaveLength(6);
    expect(stateOf(s, originals)).toEqual(before);
  });

  it("leave the original alone even if Figma does not copy plugin data", async () => {
    const { s, originals } = await labeled([eye({ clipsContent: false })], { facts: { copiesKeepPluginData: false } });
    const before = stateOf(s, originals);
    const panel = await s.label(s.user.duplicate(originals, 0, 1000));
    expect(Object.keys(panel.pairs).sort()).toEqual([...NAMES].sort());
    expect(stateOf(s, originals)).toEqual(before);
  });

  it("open together as two figures of a set", async () => {
    const { s, originals } = await labeled([eye({ clipsContent: false })]);
    const panel = await s.open([...originals, ...s.user.duplicate(originals, 0, 1000)]);
    expect(panel.last("set")?.members).toHaveLength(2);
  });
});
