import { describe, expect, it } from "vitest";
import type { LayerSpec } from "../../playground/stand-in/index.js";
import { boxesOf, expectLabeled, near, overlap, PAGE, placedLabels, resultIn } from "./support/checks.js";
import {
  artwork,
  box,
  dot,
  dots,
  eye,
  frame,
  group,
  MARKS,
  NAMES,
  PAIRS,
  PARTS,
  text,
  texts,
} from "./support/specs.js";
import { BOTH_WAYS, studio } from "./support/studio.js";

const scaled = (x: number, y: number) => ({
  relativeTransform: [
    [x, 0, 0],
    [0, y, 0],
  ],
});
const FLIPS = { "left to right": { ...scaled(-1, 1), x: 400 }, "top to bottom": { ...scaled(1, -1), y: 300 } };

const sheet = (children: LayerSpec[], more: Partial<LayerSpec> = {}) =>
  frame(children, { name: "Sheet", width: 2000, height: 2000, ...more });

const DOCUMENTS: Record<string, LayerSpec> = {
  "a frame that does not clip": eye({ clipsContent: false }),
  "a frame far from the origin, at a fractional position": eye({ x: -48_213.37, y: 90_417.61 }),
  "nested groups": frame([
    artwork(),
    group("A", [group("B", dots().slice(0, 3)), ...dots().slice(3)]),
    group("C", texts()),
  ]),
  "a frame in a frame": frame([artwork(), frame(dots(), { name: "Pins", fills: [] }), ...texts()]),
  "a group": group("Eye", [artwork(), ...dots(), ...texts()]),
  "a section": { type: "SECTION", name: "Plates", x: 700, y: -90, children: [eye({ x: 33.3, y: 41.7 })] },
  "a frame in a group in a frame": sheet([group("Figure", [eye({ x: 600.5, y: 500.25 })])], { x: 55, y: 66 }),
  "a rotated frame": eye({ rotation: 30, x: 100, y: 200 }),
  "a frame turned on its side": eye({ rotation: -90, x: 100, y: 200 }),
  "a rotated parent": sheet([eye({ x: 700, y: 800, rotation: 10 })], { rotation: 125 }),
  "a rotated group": group("Figure", [eye()], { rotation: 20 }),
  "an auto-layout parent": sheet([box("Above", 0, 0, 900, 80), eye(), box("Below", 0, 0, 900, 80)], {
    layoutMode: "VERTICAL",
    paddingLeft: 300,
  }),
  "a group that an auto-layout places": sheet([group("Eye", eye().children!), box("Below", 0, 0, 900, 80)], {
    layoutMode: "VERTICAL",
  }),
  "a parent too narrow for the labels": sheet([eye({ x: 10, y: 10 })], { width: 420, height: 320 }),
};

describe.each(BOTH_WAYS)("real documents, with the unverified facts $way", ({ facts }) => {
  async function plainResult(spec = eye()) {
    const s = studio({ facts });
    const figure = s.user.add(spec);
    await s.label(s.find(...MARKS));
    return resultIn(s, figure);
  }

  it.each(Object.keys(DOCUMENTS))("gives the same result in %s as in a plain frame", async (name) => {
    const s = studio({ facts });
    s.user.add(DOCUMENTS[name]);
    const art = s.editor.layers().filter(({ type }) => type !== "TEXT" && type !== "GROUP");
    const [before, homes] = [boxesOf(s, art), NAMES.map(s.text)];
    const panel = await s.open(s.find(...MARKS));
    const planned = panel.request().drawing;
    await panel.apply();
    expect(panel.pairs).toEqual(PAIRS);
    expect(resultIn(s, s.user.find("Drawing"))).toEqual(near(await plainResult()));
    expect([...placedLabels(s), ...s.leaders()].filter(({ clipped }) => clipped)).toEqual([]);
    expect(boxesOf(s, art)).toEqual(near(before));
    expect((await s.open(s.find("Lens"))).request().drawing).toEqual(near(planned));

    await s.open(s.find("Lens"), "remove");
    expect(NAMES.map(s.text).map(({ box, ancestors }) => ({ box, ancestors }))).toEqual(
      near(homes.map(({ box, ancestors }) => ({ box, ancestors }))),
    );
  });

  it.each(["left to right", "top to bottom"] as const)("labels a figure flipped %s as it is seen", async (flip) => {
    const mirror = (x: number, y: number) => (flip === "left to right" ? [400 - x, y] : [x, 300 - y]);
    const seen = PARTS.flatMap(([name, ...at], index) => {
      const [x, y] = mirror(...at);
      return [dot(`Ellipse ${index + 1}`, x, y), text(name, x + 8, y - 7)];
    });
    const s = studio({ facts });
    s.user.add(frame([eye()], { name: "Flipped", clipsContent: false, ...FLIPS[flip] }));
    const before = s.text("Lens").box;
    await s.label(s.find(...MARKS));
    expect(resultIn(s, PAGE)).toEqual(near(await plainResult(frame(seen))));
    for (const node of s.find(...NAMES)) {
      const [[a, c], [b, d]] = node.absoluteTransform;
      expect([a, b, c, d]).toEqual(near([1, 0, 0, 1], 4));
    }
    await s.open(s.find("Eye"), "remove");
    expect(s.text("Lens").box).toEqual(near(before));
  });

  it("measures a group without its text, which may stick out of the artwork", async () => {
    const s = studio({ facts });
    const parked = NAMES.map((name, at) => text(name, -150, -40 + at * 20));
    s.user.add(group("Eye", [artwork(), ...PARTS.map(([name, x, y]) => dot(name, x, y)), ...parked]));
    const panel = await s.open(s.find("Eye"));
    expect(panel.figure.boundary).toMatchObject({ name: "Eye", width: 400, height: 300 });
    await panel.apply();
    expect(resultIn(s, PAGE)).toEqual(near(await plainResult()));
  });

  it("keeps cropped artwork cropped, and the labels in view", async () => {
    const s = studio({ facts });
    s.user.add(frame([box("Drawing", -200, -200, 800, 700), ...dots(), ...texts()]));
    await s.label(s.find(...MARKS));
    expect(s.layer("Drawing").clipped).toBe(true);
    expectLabeled(s, "Eye", 5);
  });

  it("keeps the labels out of a layer whose mask would hide them", async () => {
    const s = studio({ facts });
    s.user.add(frame([box("Mask", 0, 0, 400, 300, { isMask: true }), ...dots(), ...texts()], { clipsContent: false }));
    await s.label(s.find(...MARKS));
    expect(s.layer("Eye labels").ancestors).toEqual([]);
  });

  it("leaves an auto-layout as it is, and does not repeat its text as a label", async () => {
    const s = studio({ facts });
    const hugging = { layoutMode: "VERTICAL", primaryAxisSizingMode: "AUTO", itemSpacing: 20, clipsContent: false };
    const card = s.user.add<FrameNode>(
      frame([box("Photo", 0, 0, 200, 90), text("Title", 0, 0), box("Button", 0, 0, 90, 30)], hugging),
    );
    const art = s.editor.layers();
    const before = boxesOf(s, art);
    const panel = await s.open(card.children);
    await panel.apply();
    expect(boxesOf(s, art)).toEqual(before);
    expect(
      placedLabels(s)
        .map(({ characters }) => characters)
        .sort(),
    ).toEqual(["Button", "Photo"]);
    expectLabeled(s, "Eye", 2);
  });

  it("leaves text that gives a group in an auto-layout its size", async () => {
    const s = studio({ facts });
    const figure = group("Eye", [artwork(), dot("Iris", 50, 250), text("Iris", 50, 320)]);
    s.user.add(sheet([figure, box("Below", 0, 0, 900, 80)], { layoutMode: "VERTICAL" }));
    const art = s.editor.layers();
    const before = boxesOf(s, art);
    await s.label(s.find("Eye"));
    expect(boxesOf(s, art)).toEqual(before);
    expectLabeled(s, "Eye", 1);
  });

  it("puts text that floats in an auto-layout back without joining the flow", async () => {
    const s = studio({ facts });
    const floating = [...dots(), ...texts()].map((spec) => ({ layoutPositioning: "ABSOLUTE", ...spec }));
    s.user.add(frame([artwork(), ...floating], { layoutMode: "VERTICAL" }));
    const before = s.editor.snapshot();
    await s.label(s.find(...MARKS));
    expectLabeled(s, "Eye", 5);
    await s.open(s.find("Eye"), "remove");
    expect(s.editor.snapshot()).toEqual(before);
  });

  it("leaves the words on a button where they are", async () => {
    const s = studio({ facts });
    s.user.add(frame([frame([text("Save", 30, 12)], { name: "Button", x: 240, y: 200, width: 100, height: 40 })]));
    const words = s.text("Save");
    await s.label([words]);
    expect(boxesOf(s, [words])).toEqual([{ box: words.box, ancestors: ["Eye", "Button"] }]);
    expect(placedLabels(s).map(({ characters }) => characters)).toEqual(["Save"]);
    expect(overlap(s.layer("Dot: Save").box, words.box)).toBe(false);
  });

  it.each(["COMPONENT", "INSTANCE"])("leaves the text in a %s, and follows it with labels of its own", async (type) => {
    const s = studio({ facts });
    const component = s.user.add<ComponentNode>(eye({ type: "COMPONENT", name: "Main", clipsContent: false }));
    const instance = s.user.add<InstanceNode>({ type: "INSTANCE", of: "Main", name: "Copy", x: 0, y: 1000 });
    const [figure, other] = type === "COMPONENT" ? [component, instance] : [instance, component];
    const art = s.editor.layers();
    const before = boxesOf(s, art);
    const panel = await s.label([figure]);
    expect(panel.pairs).toEqual(PAIRS);
    expect(boxesOf(s, art)).toEqual(before);
    expect(s.layer(`${figure.name} labels`).ancestors).toEqual([]);
    expectLabeled(s, figure.name, 5);

    s.user.type(
      figure.children.find(({ name }) => name === "Lens")!,
      "Crystalline lens",
    );
    await s.settle();
    await panel.apply();
    expect(placedLabels(s).map(({ characters }) => characters)).toContain("Crystalline lens");
    expect((await s.open([other])).figure).toMatchObject({ labeled: false, settings: null });
  });
});
