import { describe, expect, it } from "vitest";
import { SAMPLE } from "../../plugin/sample/index.js";
import { expectLabeled } from "./support/checks.js";
import { box, dot, eye, frame, MARKS, paint, PAIRS } from "./support/specs.js";
import { studio, type Studio } from "./support/studio.js";

async function select(s: Studio, selection: readonly { id: string }[]) {
  s.user.select(selection);
  await s.settle();
}

describe("the open panel", () => {
  it("follows edits, and does not feed on its own writes", async () => {
    const s = studio();
    const panel = await s.open([s.user.add(eye())]);
    s.user.drag(s.find("Ellipse 2"), 10, 20);
    s.user.type(s.text("Cornea"), "Tear film");
    await s.settle();
    expect(panel.term("Lens").anchor.box).toEqual({ x: 137, y: 169, width: 6, height: 6 });
    expect(panel.pairs["Tear film"]).toBe("Ellipse 1");

    const readings = panel.all("reading").length;
    await panel.apply();
    await panel.apply();
    expect(panel.all("reading")).toHaveLength(readings + 1);
    // The first is news only because Apply can no longer be taken back.
    for (const x of [2000, 2100]) {
      s.user.add(box("Elsewhere", x, 0, 50, 50));
      await s.settle();
    }
    expect(panel.all("reading")).toHaveLength(readings + 2);
  });

  it("keeps a pair while its anchor is dragged past another", async () => {
    const s = studio();
    const panel = await s.open([s.user.add(eye())]);
    s.user.drag(s.find("Ellipse 1"), 260, -15);
    await select(s, s.find("Ellipse 1"));
    expect(panel.pairs).toEqual(PAIRS);
  });

  it.each(["before", "after"])("stays open while the selection is inside the figure, %s Apply", async (when) => {
    const s = studio();
    const panel = await s.open([s.user.add(eye())]);
    if (when === "after") await panel.apply();
    const { id } = panel.figure;
    const selections: [string[], string[]][] = [
      [["Ellipse 2"], ["Lens"]],
      [
        ["Retina", "Ellipse 1"],
        ["Cornea", "Retina"],
      ],
      [["Drawing"], []],
      [[when === "after" ? "Leader: Sclera" : "Sclera"], ["Sclera"]],
      [[], []],
      [["Eye"], []],
    ];
    for (const [layers, labels] of selections) {
      await select(s, s.find(...layers));
      expect([panel.figure.id, panel.pairs, panel.last("selected")]).toEqual([id, PAIRS, panel.keys(...labels)]);
    }
  });

  it("selects on the canvas what is selected in the panel", async () => {
    const s = studio();
    const panel = await s.open([s.user.add(eye())]);
    const echoes = panel.all("selected").length;
    await panel.send("select", panel.keys("Lens"));
    const selected = s.editor.layers().filter((layer) => layer.selected);
    expect(selected.map(({ name }) => name)).toEqual(["Ellipse 2", "Lens"]);
    await panel.send("select", []);
    expect([panel.pairs, panel.all("selected").length]).toEqual([PAIRS, echoes]);
  });

  it("grows with a selection that is made one layer at a time", async () => {
    const s = studio();
    s.user.add(eye());
    const panel = await s.open([]);
    expect(panel.last("reading")).toEqual({ state: "empty", notices: [] });
    for (const at of MARKS.keys()) await select(s, s.find(...MARKS.slice(0, at + 1)));
    expect(panel.pairs).toEqual(PAIRS);
  });

  it("goes over to another figure, and to another page", async () => {
    const s = studio();
    const panel = await s.label([s.user.add(eye())]);
    await select(s, [s.user.add(frame([dot("Sun", 50, 50)], { name: "Sky", x: 900 }))]);
    expect(panel.figure.boundary.name).toBe("Sky");

    s.user.openPage(s.user.addPage("Two"));
    await s.settle();
    expect(panel.last("reading").state).toBe("empty");
    await select(s, [s.user.add(eye())]);
    s.user.drag(s.find("Ellipse 2"), 10, 0);
    await s.settle();
    expect(panel.term("Lens").anchor.box.x).toBe(137);
  });

  it("closes a figure whose frame is deleted", async () => {
    const s = studio();
    const panel = await s.open([s.user.add(eye())]);
    const request = panel.request();
    s.user.delete(s.find("Eye"));
    await panel.send("apply", request);
    expect([panel.last("reading").state, panel.last("outcome").state]).toEqual(["empty", "failed"]);
  });

  it("is told each item's place in the layer list, its containers and its colour", async () => {
    const s = studio();
    const front = frame([dot("Iris", 20, 20, { fills: paint(1, 0, 0) })], { name: "Front", width: 90, height: 90 });
    s.user.add(frame([front, dot("Fovea", 300, 100)]));
    const panel = await s.open(s.find("Iris", "Fovea"));
    expect(panel.term("Iris")).toMatchObject({
      layerOrder: 1,
      path: [{ name: "Front" }],
      anchor: { color: "#ff0000" },
    });
    expect(panel.term("Fovea")).toMatchObject({ layerOrder: 0, path: [] });
  });

  it("remembers its size and the last style", async () => {
    const s = studio();
    const panel = await s.open([s.user.add(eye())]);
    expect(panel.last("start").preferences).toEqual({ window: null, style: null });
    await panel.send("resize", { width: 901.4, height: 10 });
    await panel.apply({ style: { dash: "dotted" } });
    const window = { width: 901, height: 420 };
    expect((await s.open()).last("start").preferences).toMatchObject({ window, style: { dash: "dotted" } });
    expect(s.editor.ui.window).toMatchObject(window);

    await Promise.all([s.editor.figma.clientStorage.setAsync("style", { dash: 7 }), s.settle()]);
    expect((await s.open()).last("start").preferences).toEqual({ window, style: null });
  });

  it("shows itself when an update needs the user", async () => {
    const s = studio();
    await s.label([s.user.add(eye())]);
    const panel = await s.open(s.find("Eye"), "update");
    expect(panel.all("artwork")).toEqual([]);
    await panel.send("show", null);
    expect([s.editor.ui.window?.visible, panel.all("artwork").length]).toEqual([true, 1]);
  });

  it("opens for an update of a figure that has no record", async () => {
    const s = studio();
    const panel = await s.open([s.user.add(eye())], "update");
    expect([panel.last("start").command, s.editor.ui.window?.visible]).toEqual(["open", true]);
  });

  it("inserts a sample that is one Apply from a labeled figure", async () => {
    const s = studio();
    const panel = await s.open([]);
    await panel.send("insert-sample", null);
    const { labeled, settings, terms, unpaired } = panel.figure;
    expect([labeled, unpaired, s.editor.undoSteps]).toEqual([false, { anchors: [], texts: [] }, 1]);
    expect(terms.map(({ text }) => text)).toEqual(SAMPLE.anchors.map(({ text }) => text));
    expect(settings!.groups).toMatchObject(SAMPLE.groups);
    await panel.apply();
    expectLabeled(s, SAMPLE.name, SAMPLE.anchors.length);
  });
});
