import { describe, expect, it } from "vitest";
import { expectLabeled, middle, near, placedLabels } from "./support/checks.js";
import { artwork, box, dot, eye, frame, MARKS, NAMES, PAIRS, text, texts } from "./support/specs.js";
import { studio } from "./support/studio.js";
import { update } from "./support/update.js";

describe("adding to a labeled figure", () => {
  async function withNewcomers() {
    const s = studio();
    const figure = s.user.add(eye());
    const panel = await s.label(s.find(...MARKS));
    const added = [dot("Ellipse 6", 200, 270), text("Fovea", 208, 263)].map((spec) => s.user.add(spec, figure));
    return { s, panel, added };
  }
  const MORE = { ...PAIRS, Fovea: "Ellipse 6" };

  it("takes a new anchor and text that are selected together", async () => {
    const { s, added } = await withNewcomers();
    expect((await s.label(added)).pairs).toEqual(MORE);
    expectLabeled(s, "Eye", 6);
  });

  it("takes them one after the other while the panel is open, and keeps them", async () => {
    const { s, panel, added } = await withNewcomers();
    for (const selection of [[added[0]], [added[1]], s.find("Drawing")]) {
      s.user.select(selection);
      await s.settle();
    }
    expect(panel.pairs).toEqual(MORE);
  });

  it("finds them on Update labels", async () => {
    const { s } = await withNewcomers();
    await update(s);
    expectLabeled(s, "Eye", 6);
  });

  it("does not add the markers that the user left out", async () => {
    const s = studio();
    s.user.add(eye());
    await s.label(s.find("Ellipse 1", "Cornea", "Ellipse 2", "Lens"));
    await update(s);
    expectLabeled(s, "Eye", 2);
  });

  it("takes a label that the user duplicated as a new text", async () => {
    const { s, added } = await withNewcomers();
    const [copy] = s.user.duplicate(s.find("Lens"), 0, 200);
    s.user.type(copy, "Macula");
    const panel = await s.label([added[0], copy]);
    expect(panel.pairs).toEqual({ ...PAIRS, Macula: "Ellipse 6" });
  });

  it("takes another layer into a figure of layers", async () => {
    const s = studio();
    const { children } = s.user.add<FrameNode>(frame(NAMES.map((name, at) => box(name, 70 * at, 50 * at, 60, 40))));
    await s.label(children.slice(0, 3));
    await s.label([children[4]]);
    expect(
      placedLabels(s)
        .map(({ name }) => name)
        .sort(),
    ).toEqual(["Cornea", "Lens", "Optic nerve", "Sclera"]);
  });
});

describe("the dot of a typed text", () => {
  async function typed() {
    const s = studio();
    await s.label([s.user.add(frame([artwork(), ...texts()]))]);
    const start = () => s.layer("Leader: Lens").points![0];
    return { s, start, was: start() };
  }

  it("is the anchor, and can be dragged", async () => {
    const { s, start, was } = await typed();
    s.user.drag(s.find("Dot: Lens"), 20, 60);
    await update(s);
    expect([start(), middle(s.layer("Dot: Lens").box)]).toEqual(near(Array(2).fill([was[0] + 20, was[1] + 60])));
  });

  it("stays on its part when the frame moves without the labels, or is cropped", async () => {
    const { s, start, was } = await typed();
    s.user.set(s.user.find("Eye"), { x: 30, y: 10, width: 480 });
    await update(s);
    expect(start()).toEqual(near([was[0] + 30, was[1] + 10]));
  });

  it("follows a picture that is stretched", async () => {
    const s = studio();
    const [picture, ...names] = [artwork(), ...texts()].map((spec) => s.user.add(spec));
    await s.label(names);
    const [x, y] = s.layer("Leader: Lens").points![0];
    s.user.set(picture, { width: 800, height: 450 });
    await update(s, "Drawing");
    expect(s.layer("Leader: Lens").points![0]).toEqual(near([2 * x, 1.5 * y]));
  });
});
