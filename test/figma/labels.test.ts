import { describe, expect, it, vi } from "vitest";
import { byRole } from "../figure/by-role.js";
import type { LayerSpec } from "../../playground/stand-in/index.js";
import { expectLabeled, middle, near, placedLabels } from "./support/checks.js";
import { artwork, box, dot, dots, frame, group, MISSING_FONT, paint, text, texts } from "./support/specs.js";
import { BOTH_WAYS, studio, type Studio } from "./support/studio.js";

const LONG = "Ciliary body with its processes and muscle";

/** The eye, with something else in place of its first label. Returns the layers to select. */
function eyeWith(s: Studio, label: LayerSpec, more: Partial<LayerSpec> = {}) {
  return s.user.add<FrameNode>(frame([artwork(), ...dots(), label, ...texts().slice(1)], more)).children.slice(1);
}

const KINDS: Record<string, LayerSpec> = {
  "several lines": text("Cornea\nand tear film", 68, 130),
  "a fixed box": text("Cornea", 68, 110, { width: 50, height: 60 }),
  "a width of its own": text(LONG, 20, 100, { width: 100 }),
  "mixed styles": text("Cornea (front)", 30, 120, {
    ranges: [{ start: 7, end: 14, fontName: { family: "Lora", style: "Italic" }, fontSize: 9, fills: paint(1, 0, 0) }],
  }),
  "right-to-left text": text("قرنية العين", 68, 133, { textAlignHorizontal: "RIGHT" }),
  "CJK text": text("角膜と涙液層", 68, 133),
  "markup, quotes and emoji": text(`</script><b>"it's" \\ 👁️‍🗨️ \u2028&amp;`, 10, 110),
  "rotated text": text("Cornea", 68, 150, { rotation: 60 }),
  "a badge": frame([text("Cornea", 6, 3)], { name: "Badge", x: 68, y: 130, width: 50, height: 20 }),
};

describe.each(BOTH_WAYS)("labels, with the unverified facts $way", ({ facts }) => {
  it.each(Object.keys(KINDS))("places a label with %s, and gives it back as it was", async (kind) => {
    const s = studio({ facts });
    const selection = eyeWith(s, KINDS[kind]);
    const before = s.editor.snapshot();
    const words = KINDS[kind].characters ?? "Cornea";
    const panel = await s.label(selection, { style: { wrapWidth: 70 } });
    expect(panel.pairs[words as string]).toBe("Ellipse 1");
    expectLabeled(s, "Eye", 5);
    expect(placedLabels(s).map(({ id }) => id)).toContain(selection[5].id);
    expect((await s.open(s.find("Eye"))).pairs[words as string]).toBe("Ellipse 1");
    await s.open(s.find("Eye"), "remove");
    expect(s.editor.snapshot()).toEqual(near(before, 3));
  });

  it("moves a badge that is an instance", async () => {
    const s = studio({ facts });
    s.user.add({ ...KINDS["a badge"], type: "COMPONENT", name: "Tag", y: 900 });
    const selection = eyeWith(s, { type: "INSTANCE", of: "Tag", x: 68, y: 130 });
    const panel = await s.label(selection);
    expect(panel.term("Cornea").label).toMatchObject({ kind: "object", layer: { id: selection[5].id } });
    expectLabeled(s, "Eye", 5);
  });

  it("wraps long text, and unwraps it when the width is taken off", async () => {
    const s = studio({ facts });
    const selection = eyeWith(s, text(LONG, 10, 100));
    const own = s.text(LONG).box;
    const panel = await s.label(selection, { style: { wrapWidth: 100 } });
    expect(s.text(LONG).box.width).toBeLessThanOrEqual(100);
    expect(s.text(LONG).box.height).toBeGreaterThan(2 * own.height);
    expect(panel.term(LONG).label.size).toEqual({ width: own.width, height: own.height });
    await panel.apply({ style: { wrapWidth: null } });
    expect(s.text(LONG).box).toMatchObject({ width: own.width, height: own.height });
    expect(s.user.find<TextNode>(LONG).textAutoResize).toBe("WIDTH_AND_HEIGHT");
  });
});

describe("text", () => {
  it("is aligned toward the figure, and keeps its typography", async () => {
    const s = studio();
    const selection = eyeWith(s, KINDS["mixed styles"]);
    const label = selection[5] as TextNode;
    const styles = () => label.getStyledTextSegments(["fontName", "fontSize", "fills", "lineHeight"]);
    const before = styles();
    const panel = await s.open(selection);
    for (const [sides, align] of [
      ["left", "RIGHT"],
      ["right", "LEFT"],
      ["top", "CENTER"],
    ] as const) {
      await panel.apply({ arrangement: { sides } });
      expect(placedLabels(s).map(({ textAlign }) => textAlign)).toEqual(Array(5).fill(align));
    }
    expect(styles()).toEqual(before);
  });

  it("in a fixed box keeps the box, with its words where the leader ends", async () => {
    const s = studio();
    await s.label(eyeWith(s, KINDS["a fixed box"]));
    const label = s.user.find<TextNode>("Cornea");
    expect([label.width, label.height, label.textAlignVertical]).toEqual([50, 60, "CENTER"]);
    expect(s.layer("Leader: Cornea").points!.at(-1)![1]).toBeCloseTo(middle(s.text("Cornea").box)[1]);
  });

  it("on a path is not taken for a label", async () => {
    const s = studio();
    const panel = await s.open(eyeWith(s, { type: "TEXT_PATH", name: "Curved", characters: "Curved", x: 68, y: 130 }));
    expect(panel.figure.terms.map(({ label }) => label.layer?.name)).not.toContain("Curved");
  });

  it("that Figma sets larger than the panel thought is measured with no undo, and laid out again", async () => {
    const s = studio();
    const layers = [box("A rather long name", 20, 20, 90, 90), box("Another long name", 130, 20, 90, 90)];
    const panel = await s.open(s.user.add<FrameNode>(frame(layers)).children);
    panel.measure = (line) => line.length * 2;
    const [before, steps] = [s.editor.snapshot(), s.editor.undoSteps];
    const changes = { arrangement: { sides: "top" } } as const;
    const undo = vi.spyOn(s.editor.host, "triggerUndo");
    await panel.send("apply", panel.request(changes));
    const outcome = panel.last("outcome");
    if (outcome.state !== "remeasured") expect.unreachable(outcome.state);
    expect(s.editor.snapshot()).toEqual(before);

    await panel.tryApply(changes, outcome.sizes);
    expect(undo).not.toHaveBeenCalled();
    expectLabeled(s, "Eye", 2);
    expect(s.editor.undoSteps).toBe(steps + 1);
    expect(byRole(panel.request().drawing)).toEqual(panel.drawing);
  });

  it("that is made from a name follows the name, until the user types over it", async () => {
    const s = studio();
    const layers = s.user.add<FrameNode>(frame([dot("Iris", 50, 50), dot("Pupil", 90, 200)])).children;
    const panel = await s.label(layers);
    s.user.type(s.text("Pupil"), "The pupil");
    for (const round of ["once", "twice"]) {
      s.user.set(layers[0], { name: `Iris ${round}` });
      s.user.set(layers[1], { name: `Pupil ${round}` });
      await s.settle();
      await panel.apply();
      expect(placedLabels(s).map(({ characters }) => characters)).toEqual(["The pupil", `Iris ${round}`]);
    }
  });

  it("that is made grows with the figure, and shows on a dark ground", async () => {
    const s = studio();
    const poster = frame([box("Sun", 900, 900, 900, 900)], { x: 900, y: 900, width: 4000, height: 3000 });
    s.user.add(frame([poster], { name: "Wall", width: 6000, height: 5000, fills: paint(0.1, 0.1, 0.1) }));
    const panel = await s.label(s.find("Sun"));
    expect(panel.figure.background).toBe("#1a1a1a");
    expect(s.text("Sun").fill).toBe("#ffffff");
    expect(s.text("Sun").fontSize).toBeGreaterThan(40);
  });
});

describe("a missing font", () => {
  const missing = text("Cornea", 68, 133, { fontName: MISSING_FONT });

  it("is only moved, and the user is told", async () => {
    const s = studio({ facts: { reparentingTextNeedsFont: false } });
    const selection = eyeWith(s, missing);
    const panel = await s.label(selection, { arrangement: { sides: "left" }, style: { wrapWidth: 20 } });
    expect(panel.figure.notices).toEqual([expect.stringMatching(/font is missing.*“Cornea”/)]);
    expect(s.text("Cornea")).toMatchObject({ id: selection[5].id, textAlign: "LEFT" });
    expectLabeled(s, "Eye", 5);
  });

  it("gets its turn from a fresh reading when an undo comes late and outdates nodes", async () => {
    const s = studio({ facts: { movingTextNeedsFont: true, undoIsImmediate: false, undoRevivesNodes: false } });
    const [first, ...others] = texts();
    const names = group("Names", [{ ...first, fontName: MISSING_FONT }, ...others]);
    const panel = await s.open([s.user.add(frame([artwork(), ...dots(), names]))]);
    const steps = s.editor.undoSteps;
    expect(await panel.apply()).toContain("got labels of their own: “Cornea”");
    expectLabeled(s, "Eye", 5);
    expect(s.editor.undoSteps).toBe(steps + 1);
  });

  it("is moved within its frame if Figma will not reparent it", async () => {
    const s = studio({ facts: { reparentingTextNeedsFont: true } });
    const selection = eyeWith(s, missing, { clipsContent: false });
    const before = s.editor.snapshot();
    const panel = await s.label(selection);
    await panel.apply();
    expect(s.text("Cornea").ancestors).toEqual(["Eye"]);
    expect(s.text("Cornea").box.x).toBeLessThan(0);
    await s.open(s.find("Eye"), "remove");
    expect(s.editor.snapshot()).toEqual(before);
  });

  it.each([
    [{ reparentingTextNeedsFont: true }, true],
    [{ movingTextNeedsFont: true }, false],
    [{ movingTextNeedsFont: true, reparentingTextNeedsFont: true }, true],
  ])("stays and gets a label of its own where %o keeps it from its place", async (facts, clipsContent) => {
    const s = studio({ facts });
    const selection = eyeWith(s, missing, { clipsContent });
    const [{ box, id }, before, steps] = [s.text("Cornea"), s.editor.snapshot(), s.editor.undoSteps];
    const panel = await s.open(selection);
    expect(await panel.apply()).toMatch(/labels of their own: “Cornea”/);
    expect(s.editor.layers().find((layer) => layer.id === id)).toMatchObject({ box, ancestors: ["Eye"] });
    expectLabeled(s, "Eye", 5);
    expect(s.editor.undoSteps).toBe(steps + 1);
    await s.open(s.find("Eye"), "remove");
    expect(s.editor.snapshot()).toEqual(before);
  });
});
