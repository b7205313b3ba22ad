import { describe, expect, it } from "vitest";
import { expectLabeled } from "./support/checks.js";
import { artwork, dot, dots, eye, frame, group, MARKS, paint, PAIRS, text, texts } from "./support/specs.js";
import { studio } from "./support/studio.js";

describe("pairing", () => {
  const open = (children: Parameters<typeof frame>[0], s = studio()) =>
    s.open(s.user.add<FrameNode>(frame([artwork(), ...children])).children.slice(1));

  it("goes by shared group before name, and by name before nearness", async () => {
    const panel = await open([
      group("Group 1", [dot("Lens", 50, 50), text("Iris", 300, 250)]),
      group("Group 2", [dot("Iris", 290, 255), text("Lens", 60, 45)]),
      ...[dot("Retina", 50, 150), dot("Sclera", 300, 150), text("Sclera", 58, 143), text("retina ", 308, 143)],
    ]);
    expect(panel.pairs).toEqual({ Iris: "Lens", Lens: "Iris", Sclera: "Sclera", "retina ": "Retina" });
  });

  it("goes by nearness over the whole set, where nearest first would go wrong", async () => {
    const rows = [100, 120, 140, 160];
    const panel = await open(rows.flatMap((y, at) => [dot(`Ellipse ${at}`, 100, y), text(`Row ${at}`, 110, y + 8)]));
    expect(panel.pairs).toEqual(Object.fromEntries(rows.map((_, at) => [`Row ${at}`, `Ellipse ${at}`])));
  });

  it("does not depend on the order of the selection", async () => {
    const s = studio();
    s.user.add(eye());
    const forward = (await s.open(s.find(...MARKS))).figure;
    expect((await s.open(s.find(...MARKS).reverse())).figure).toEqual(forward);
  });

  it("opens a group of dots and a group of text, and ignores the drawing that was selected with them", async () => {
    const s = studio();
    const figure = s.user.add<FrameNode>(frame([artwork(), group("Dots", dots()), group("Names", texts())]));
    const panel = await s.open(figure.children);
    expect(panel.pairs).toEqual(PAIRS);
    expect(panel.figure.unpaired).toEqual({ anchors: [], texts: [] });
  });

  it("takes badges as labels when there are markers for them", async () => {
    const badge = (name: string, x: number, y: number) =>
      frame([text(name, 4, 2)], { name: "Badge", x, y, width: 50, height: 20, fills: paint(0, 0, 1) });
    const panel = await open([dot("A", 50, 50), dot("B", 250, 200), badge("One", 60, 40), badge("Two", 260, 190)]);
    expect(panel.pairs).toEqual({ One: "A", Two: "B" });
    expect(panel.figure.terms.map(({ label }) => label.kind)).toEqual(["object", "object"]);
  });
});

describe("a mixture", () => {
  it("shows a spare anchor, which can be labeled by its name", async () => {
    const s = studio();
    const spare = s.user.add(dot("Fovea", 350, 280), s.user.add(eye()));
    const panel = await s.open([...s.find(...MARKS), spare]);
    expect(panel.figure.unpaired).toEqual({ anchors: [{ id: spare.id, name: "Fovea" }], texts: [] });
    await panel.send("pair", { anchor: spare.id, text: null });
    expect(panel.figure.unpaired.anchors).toEqual([]);
    await panel.apply();
    expectLabeled(s, "Eye", 6);
  });

  it("shows a spare text, which can be its own anchor", async () => {
    const s = studio();
    const spare = s.user.add(text("Fovea", 20, 270), s.user.add(eye()));
    const panel = await s.open([...s.find(...MARKS), spare]);
    expect(panel.figure.unpaired.texts).toEqual([{ id: spare.id, name: "Fovea" }]);
    await panel.send("anchor-text", { text: spare.id });
    expect(panel.pairs).toEqual({ ...PAIRS, Fovea: null });
  });

  it("swaps two texts when one is given to the other's anchor, and each still goes home", async () => {
    const s = studio();
    s.user.add(eye());
    const before = s.editor.snapshot();
    const panel = await s.label(s.find(...MARKS));
    await panel.send("pair", { anchor: s.layer("Ellipse 1").id, text: s.text("Lens").id });
    await panel.apply();
    expect((await s.open(s.find("Eye"))).pairs).toEqual({ ...PAIRS, Lens: "Ellipse 1", Cornea: "Ellipse 2" });
    await s.open(s.find("Eye"), "remove");
    expect(s.editor.snapshot()).toEqual(before);
  });

  it("puts a text back when its anchor takes a label made from its name", async () => {
    const s = studio();
    s.user.add(eye());
    const home = s.text("Lens");
    const panel = await s.label(s.find(...MARKS));
    await panel.send("pair", { anchor: s.layer("Ellipse 2").id, text: null });
    await panel.apply();
    expect(s.text("Lens")).toMatchObject({ box: home.box, ancestors: ["Eye"], textAlign: "LEFT" });
    expectLabeled(s, "Eye", 5);
  });
});
