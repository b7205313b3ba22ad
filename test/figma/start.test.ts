import { describe, expect, it } from "vitest";
import { expectLabeled, middle, near } from "./support/checks.js";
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

describe.each(BOTH_WAYS)("ways to start, with the unverified facts $way", ({ facts }) => {
  it("moves the user's own text, and draws a leader from each anchor", async () => {
    const s = studio({ facts });
    s.user.add(eye());
    const before = NAMES.map((name) => s.text(name).id);
    const panel = await s.label(s.find(...MARKS));
    expect(panel.pairs).toEqual(PAIRS);
    expectLabeled(s, "Eye", 5);
    expect(NAMES.map((name) => s.text(name).id)).toEqual(before);
    for (const [name, x, y] of PARTS) expect(s.layer(`Leader: ${name}`).points![0]).toEqual(near([x, y]));
  });

  it("finds the anchors and text in a frame that is selected alone", async () => {
    const s = studio({ facts });
    const specks = Array.from({ length: 40 }, (_, at) => box("Vector", at * 9, 280, 3 + (at % 5), 4));
    const panel = await s.label([s.user.add(frame([artwork(), ...specks, ...dots(), ...texts()]))]);
    expect(panel.pairs).toEqual(PAIRS);
    expectLabeled(s, "Eye", 5);
  });

  it.each(["text", "frame"])("puts a dot where each text was typed, with the %s selected", async (selected) => {
    const s = studio({ facts });
    s.user.add(frame([artwork(), ...texts()]));
    const centres = NAMES.map((name) => middle(s.text(name).box));
    await s.label(selected === "text" ? s.find(...NAMES) : s.find("Eye"));
    expectLabeled(s, "Eye", 5);
    expect(NAMES.map((name) => middle(s.layer(`Dot: ${name}`).box))).toEqual(near(centres));
    expect(NAMES.map((name) => s.layer(`Leader: ${name}`).points![0])).toEqual(near(centres));
  });

  it("makes labels from layer names, inside an instance too, and stops each leader at its layer's edge", async () => {
    const s = studio({ facts });
    const layers = [box("Photo", 20, 20, 120, 90), box("Button", 240, 200, 100, 40), dot("Status", 330, 40)];
    s.user.add(frame(layers, { type: "COMPONENT", name: "Card", y: 2000 }));
    const card = s.user.add<InstanceNode>({ type: "INSTANCE", of: "Card", name: "My card", x: 0, y: 0 });
    const panel = await s.label(card.children);
    expect(panel.figure.boundary.id).toBe(card.id);
    expectLabeled(s, "My card", 3);
    expect(s.layer("Leader: Photo").points![0]).toEqual(near([20, 65]));
    expect(s.layer("Leader: Button").points![0]).toEqual(near([340, 220]));
    expect(s.layer("Leader: Status").points![0]).toEqual(near([330, 40]));
    expect(s.text("Photo").ancestors).toEqual(["My card labels", "Labels"]);
  });
});

describe("a frame selected alone", () => {
  it("labels the named parts of a design, and leaves the words on its button", async () => {
    const s = studio();
    const button = frame([text("Save", 30, 12)], { name: "Button", x: 240, y: 200, width: 100, height: 40 });
    const panel = await s.open([
      s.user.add(frame([box("Backdrop", 0, 0, 400, 300), box("Photo", 9, 9, 90, 90), button])),
    ]);
    expect(panel.pairs).toEqual({ Photo: "Photo", Button: "Button" });
  });

  it.each(["VERTICAL", "NONE"])("does not take a status light for an anchor, with layout %s", async (layoutMode) => {
    const s = studio();
    const button = (name: string, y: number) =>
      frame([text(name, 30, 12)], { name: `${name} button`, x: 240, y, width: 100, height: 40 });
    const card = frame([dot("Status", 20, 20), button("Save", 100), button("Cancel", 200)], { layoutMode });
    expect((await s.open([s.user.add(card)])).pairs).toEqual({
      Status: "Status",
      "Save button": "Save button",
      "Cancel button": "Cancel button",
    });
  });

  it("pairs shapes with the text that bears their names", async () => {
    const s = studio();
    const organs = [box("Heart", 20, 20, 90, 90), box("Liver", 200, 150, 120, 90), box("Rectangle 3", 0, 280, 400, 20)];
    const panel = await s.open([s.user.add(frame([...organs, text("liver", 30, 30), text("Heart", 210, 160)]))]);
    expect(panel.pairs).toEqual({ Heart: "Heart", liver: "Liver" });
  });

  it("takes names that were typed beside it, when they are selected too", async () => {
    const s = studio();
    const figure = s.user.add(frame([artwork(), dot("Iris", 50, 50), dot("Pupil", 90, 200)]));
    const names = [text("Pupil", 500, 0), text("Iris", 500, 30)].map((spec) => s.user.add(spec));
    expect((await s.open([figure, ...names])).pairs).toEqual({ Iris: "Iris", Pupil: "Pupil" });
  });

  it("shows a marker that has no text as unpaired", async () => {
    const s = studio();
    const named = PARTS.map(([name, x, y]) => dot(name, x, y));
    const panel = await s.open([s.user.add(frame([artwork(), ...named, dot("Fovea", 350, 280), ...texts()]))]);
    expect(panel.figure.terms).toHaveLength(5);
    expect(panel.figure.unpaired.anchors.map(({ name }) => name)).toEqual(["Fovea"]);
  });

  it("leaves a title unpaired", async () => {
    const s = studio();
    const panel = await s.open([s.user.add(frame([artwork(), ...dots(), ...texts(), text("The eye", 4, 4)]))]);
    expect(panel.pairs).toEqual(PAIRS);
    expect(panel.figure.unpaired.texts.map(({ name }) => name)).toEqual(["The eye"]);
  });
});

describe("the boundary", () => {
  it("is the picture beneath anchors that are in no frame", async () => {
    const s = studio();
    s.user.add(box("Elsewhere", 900, 0, 400, 300));
    for (const spec of [artwork(), group("Dots", dots()), ...texts()]) s.user.add(spec);
    const panel = await s.label(s.find(...MARKS));
    expect(panel.figure.boundary.name).toBe("Drawing");
    expectLabeled(s, "Drawing", 5);
    for (const name of ["Drawing", "Ellipse 2", "Lens", "Leader: Lens", "Drawing labels"]) {
      expect((await s.open(s.find(name))).pairs, name).toEqual(PAIRS);
    }
  });

  it.each(["before", "after"])("can be the drawing on an artboard, chosen %s the first Apply", async (when) => {
    const s = studio();
    const shifted = [artwork(), ...dots(), ...texts()].map((spec) => ({
      ...spec,
      x: +spec.x! + 300,
      y: +spec.y! + 200,
    }));
    s.user.add(frame(shifted, { name: "Artboard", width: 1000, height: 700 }));
    const before = s.editor.snapshot();
    const panel = await (when === "before" ? s.open(s.find(...MARKS)) : s.label(s.find(...MARKS)));
    const { id, boundary, boundaries } = panel.figure;
    expect([boundary.name, ...boundaries.map(({ name }) => name)]).toEqual(["Artboard", "Drawing"]);
    await panel.send("choose-boundary", { layer: boundaries[0].id });
    await panel.apply();
    expect(panel.figure.id).toBe(id);
    expectLabeled(s, "Drawing", 5);
    expect(s.text("Lens").ancestors).toEqual(["Artboard", "Drawing labels", "Labels"]);
    expect(s.layer("Artboard").relaunch).toEqual([]);
    expect((await s.open(s.find("Artboard"))).figure.boundary.name).toBe("Drawing");
    await s.open(s.find("Drawing"), "remove");
    expect(s.editor.snapshot()).toEqual(before);
  });

  it("is asked for when there is neither a frame nor a picture", async () => {
    const s = studio();
    const panel = await s.open([...dots(), ...texts()].map((spec) => s.user.add(spec)));
    expect(panel.last("reading")).toEqual({ state: "empty", notices: [expect.stringContaining("no frame")] });
  });
});
