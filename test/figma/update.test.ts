import { describe, expect, it } from "vitest";
import { expectLabeled, near } from "./support/checks.js";
import type { Panel } from "./support/panel.js";
import { artwork, box, dots, eye, frame, group, paint, PAIRS, texts } from "./support/specs.js";
import { BOTH_WAYS, studio } from "./support/studio.js";
import { update } from "./support/update.js";

function rules(panel: Panel) {
  const [cornea, lens, retina] = panel.keys("Cornea", "Lens", "Retina");
  const rule = { enabled: true, required: false };
  return {
    groups: [{ ...rule, id: "g", name: `"Front" </script> 👁`, members: [cornea, lens] }],
    orders: [{ ...rule, id: "o", steps: [{ label: lens }, { label: cornea }] }],
    pins: [{ label: retina, side: "right" as const, port: 40 }],
  };
}

describe.each(BOTH_WAYS)("a labeled figure, with the unverified facts $way", ({ facts }) => {
  async function labeled(spec = eye()) {
    const s = studio({ facts });
    return { s, panel: await s.label([s.user.add(spec)]) };
  }

  it("comes back with its pairs, groups, orders, pins and style", async () => {
    const { s, panel } = await labeled();
    const changes = { ...rules(panel), style: { halo: true, color: "#123456" }, arrangement: { gap: 9 } };
    await panel.apply(changes);
    const again = await s.open(s.find("Eye"));
    expect(again.pairs).toEqual(PAIRS);
    expect(again.figure).toMatchObject({ labeled: true, settings: changes });
    for (const name of ["Eye", "Eye labels"]) expect(s.layer(name).relaunch).toEqual(["update", "remove"]);
  });

  it("is laid out again after its anchors, text and frame have changed", async () => {
    const { s } = await labeled();
    const ids = s.leaders().map(({ id }) => id);
    s.editor.close();
    s.user.drag(s.find("Ellipse 2"), 5, 90);
    s.user.type(s.text("Cornea"), "Cornea\nand tear film");
    s.user.set(s.user.find("Eye"), { x: 40, width: 520 });
    expect(await update(s)).toBe("Placed 5 labels.");
    expectLabeled(s, "Eye", 5);
    expect(s.layer("Leader: Lens").points![0]).toEqual(near([175, 242]));
    expect(new Set(s.leaders().map(({ id }) => id))).toEqual(new Set(ids));
  });

  it("loses the leader of a deleted anchor, whose text goes back, and the user is told", async () => {
    const { s, panel } = await labeled();
    await panel.apply({ ...rules(panel), style: { halo: true, tip: "dot" } });
    s.user.delete(s.find("Ellipse 2"));
    expect(await update(s)).toContain("the anchor was deleted: “Lens”");
    expectLabeled(s, "Eye", 4);
    expect(s.editor.layers().filter(({ name }) => name.endsWith(": Lens"))).toEqual([]);
    expect(s.text("Lens")).toMatchObject({ ancestors: ["Eye"], box: { x: 138, y: 145 } });
    const { settings, notices } = (await s.open(s.find("Eye"))).figure;
    expect([settings!.groups[0].members.length, settings!.orders, notices]).toEqual([1, [], []]);
  });

  it("loses the leader of a deleted label, and the user is told", async () => {
    const { s } = await labeled();
    s.user.delete(s.find("Lens"));
    expect(await update(s)).toContain("the label was deleted: “Lens”");
    expectLabeled(s, "Eye", 4);
    expect(await update(s)).toBe("Placed 4 labels.");
  });

  it("is cleared away by an update once all its anchors are gone", async () => {
    const { s } = await labeled();
    s.user.delete(s.find(...Object.values(PAIRS)));
    await s.open(s.find("Eye"), "update");
    expect([s.editor.running, s.leaders(), s.text("Lens").ancestors]).toEqual([false, [], ["Eye"]]);
    expect(s.editor.notifications.at(-1)?.message).toContain("anchor was deleted");
  });

  it("keeps what the user changed about a leader, and restyles the rest", async () => {
    const { s, panel } = await labeled();
    const leader = s.user.find<VectorNode>("Leader: Lens");
    s.user.set(leader, { strokes: paint(1, 0, 0), dashPattern: [2, 5], opacity: 0.5, strokeCap: "SQUARE" });
    for (const weight of [3, 4]) {
      s.user.drag(s.find("Ellipse 2"), 0, 30);
      await s.settle();
      expect(panel.term("Lens").restyled).toEqual({ color: "#ff0000", dash: [2, 5] });
      await panel.apply({ style: { color: "#0000ff", weight } });
      const kept = { stroke: "#ff0000", dashPattern: [2, 5], caps: ["SQUARE", "SQUARE"] };
      expect(s.layer("Leader: Lens")).toMatchObject({ ...kept, strokeWeight: weight });
      expect(s.layer("Leader: Retina")).toMatchObject({ stroke: "#0000ff", dashPattern: [], strokeWeight: weight });
    }
    expect(leader.opacity).toBe(0.5);
  });

  it("does not repaint a leader in the colour that it has, which would detach a colour style", async () => {
    const { s, panel } = await labeled();
    const leader = s.user.find<VectorNode>("Leader: Lens");
    // Black to the nearest 8 bits, as ours is, and yet to be told from it.
    s.user.set(leader, { strokes: paint(0.001, 0, 0) });
    s.user.drag(s.find("Ellipse 2"), 0, 30);
    await s.settle();
    await panel.apply();
    expect(leader.strokes).toMatchObject([{ color: { r: expect.closeTo(0.001, 5) } }]);
  });

  it("keeps an arrowhead that the user put on one end of a leader", async () => {
    const { s } = await labeled();
    const leader = s.user.find<VectorNode>("Leader: Sclera");
    const { vertices, segments } = leader.vectorNetwork;
    const capped = vertices.map((vertex, at) => (at === 0 ? { ...vertex, strokeCap: "ARROW_LINES" as const } : vertex));
    await Promise.all([s.user.edit(() => leader.setVectorNetworkAsync({ vertices: capped, segments })), s.settle()]);
    s.user.drag(s.find("Ellipse 3"), 30, 66);
    await update(s);
    expect(s.layer("Leader: Sclera").caps).toEqual(["ARROW_LINES", "ROUND"]);
    expect(s.layer("Leader: Sclera").points![0]).toEqual(near([260, 116]));
  });

  it("is removed without a trace", async () => {
    const s = studio({ facts });
    const figure = s.user.add(frame([artwork(), ...texts().slice(0, 2), ...dots(), ...texts().slice(2)]));
    const before = s.editor.snapshot();
    const panel = await s.open([figure]);
    await panel.apply({ ...rules(panel), style: { numbered: true, halo: true, tip: "arrow" } });
    await panel.apply({ style: { numbered: false, groupMarks: "brackets", wrapWidth: 40 } });
    await s.open(s.find("Eye labels"), "remove");
    expect([s.editor.running, s.editor.notifications.at(-1)?.message]).toEqual([
      false,
      expect.stringMatching(/^Removed 5/),
    ]);
    expect(s.editor.snapshot()).toEqual(before);
  });
});

describe("Remove labels", () => {
  it("makes again the groups that held nothing but the text", async () => {
    const s = studio();
    const names = group("Names", [group("Front", texts().slice(0, 2)), ...texts().slice(2)]);
    const figure = s.user.add(frame([artwork(), names, ...dots()]));
    const tree = () => s.editor.layers().map(({ name, ancestors, box }) => ({ name, ancestors, box }));
    const before = tree();
    await s.label([figure]);
    await s.open([figure], "remove");
    expect(tree()).toEqual(before);
  });

  it("puts the text back on a frame that has moved, and spares what the user added to the group", async () => {
    const s = studio();
    const figure = s.user.add(eye());
    await s.label([figure]);
    s.user.add(box("My note", -90, 0, 40, 40), s.user.find("Eye labels"));
    s.user.drag([figure], 1000, 0);
    await s.open([figure], "remove");
    expect(s.text("Lens").box).toMatchObject({ x: 1138, y: 145 });
    expect(s.user.find<GroupNode>("Eye labels").children.map(({ name }) => name)).toEqual(["My note"]);
    expect(s.layer("Eye labels").relaunch).toEqual([]);
  });

  it("leaves the figure open in the panel, ready to be applied again", async () => {
    const s = studio();
    await s.label([s.user.add(eye())]);
    const panel = await s.open(s.find("Lens"));
    await panel.send("remove", null);
    expect([panel.pairs, panel.figure.labeled, s.leaders()]).toEqual([PAIRS, false, []]);
    await panel.apply();
    expectLabeled(s, "Eye", 5);
  });

  it("says so when there is nothing to remove", async () => {
    const s = studio();
    await s.open([s.user.add(eye())], "remove");
    expect(s.editor.notifications).toEqual([{ message: expect.stringContaining("no labels to remove"), error: true }]);
  });
});
