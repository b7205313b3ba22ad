import { describe, expect, it } from "vitest";
import { NO_EDITS } from "../../figure/model/edits.js";
import { expectLabeled, near } from "./support/checks.js";
import type { Panel } from "./support/panel.js";
import { box, dot, eye, frame, paint, PAIRS, text } from "./support/specs.js";
import { BOTH_WAYS, studio, type Studio } from "./support/studio.js";
import { update } from "./support/update.js";

describe("labels beside a clipping frame", () => {
  it("are said to stay behind, and move with it after one click", async () => {
    const s = studio();
    const figure = s.user.add(eye());
    const before = s.editor.snapshot();
    const panel = await s.label([figure]);
    expect(s.layer("Eye").ancestors).toEqual([]);
    expect(panel.choices).toMatchObject([{ message: expect.stringMatching(/stay behind when it is moved.$/) }]);
    const { box } = s.text("Lens");
    await panel.choose("Group them");
    s.user.drag(s.find("Eye with labels"), 500, 0);
    await update(s, "Eye with labels");
    expect([s.text("Lens").box, panel.choices]).toEqual([near({ ...box, x: box.x + 500 }), []]);
    s.user.drag(s.find("Eye with labels"), -500, 0);
    await s.open([figure], "remove");
    expect(s.editor.snapshot()).toEqual(before);
  });

  it("come with a warning about prototypes only on a screen of one", async () => {
    const s = studio();
    const figure = s.user.add(eye());
    s.user.edit(() => ((figure.parent as PageNode).flowStartingPoints = [{ nodeId: figure.id, name: "Flow 1" }]));
    const panel = await s.label([figure]);
    expect(panel.choices).toMatchObject([{ message: expect.stringMatching(/stay behind.*prototype/) }]);
  });
});

describe.each(BOTH_WAYS)("an instance of a labeled component, with the unverified facts $way", ({ facts }) => {
  async function instanceOfLabeled(labelsInside: boolean) {
    const s = studio({ facts });
    const component = s.user.add<ComponentNode>(eye({ type: "COMPONENT", name: "Main" }));
    await s.label([component]);
    s.editor.close();
    if (labelsInside) s.user.edit(() => component.appendChild(s.user.find("Main labels")));
    s.user.openPage(s.user.addPage("Two"));
    return { s, component, instance: s.user.add<InstanceNode>({ type: "INSTANCE", of: "Main", name: "Copy" }) };
  }

  it("gets no second set of labels, and points to the main component", async () => {
    const { s, component, instance } = await instanceOfLabeled(true);
    expect((await s.open([instance.children[1]])).last("reading").state).toBe("refused");
    const panel = await s.open([instance], "update");
    expect(panel.last("reading")).toMatchObject({
      state: "refused",
      message: expect.stringContaining("main component “Main”"),
    });
    await panel.choose("Go to main component");
    expect(panel.figure).toMatchObject({ boundary: { id: component.id }, labeled: true });
  });

  it("gets none from a frame that it stands in, either", async () => {
    const { s, instance } = await instanceOfLabeled(true);
    const page = s.user.add<FrameNode>(frame([], { name: "Page", width: 900, height: 600 }));
    s.user.edit(() => page.appendChild(instance));
    expect((await s.open([page])).choices).toMatchObject([{ action: "Go to main component" }]);
  });

  it("is told where its labels are on Remove labels", async () => {
    const { s, instance } = await instanceOfLabeled(false);
    await s.open([instance], "remove");
    expect(s.editor.notifications.at(-1)?.message).toContain("main component “Main”");
  });

  it("can have labels of its own if it shows none", async () => {
    const { s, instance } = await instanceOfLabeled(false);
    const panel = await s.open([instance]);
    expect([panel.pairs, panel.choices]).toMatchObject([PAIRS, [{ action: "Go to main component" }]]);
  });
});

describe("an update", () => {
  it("says what does not hold", async () => {
    const s = studio();
    await s.label([s.user.add(eye())]);
    const panel = await s.open(s.find("Eye"), "update");
    await panel.apply({ shortfall: "1 order is broken." });
    await panel.send("close", null);
    expect(s.editor.notifications.at(-1)?.message).toBe("Placed 5 labels. 1 order is broken.");
  });

  async function three() {
    const s = studio();
    const figures = ["A", "B", "C"].map((name, at) => s.user.add(eye({ name, y: 1000 * at })));
    for (const figure of figures) await s.label([figure]);
    s.user.drag(s.user.findAll("Ellipse 2"), 7, 0);
    return { s, figures };
  }
  const starts = (s: Studio) =>
    s.editor.layers().flatMap(({ name, points }) => (name === "Leader: Lens" ? [points![0][0]] : []));

  it("goes through several selected figures, and so does Remove labels", async () => {
    const { s, figures } = await three();
    const panel = await s.open(figures, "update");
    for (const round of [1, 2, 3]) {
      expect([panel.all("start").length, s.editor.ui.window?.visible]).toEqual([round, false]);
      await panel.apply(round === 2 ? { shortfall: "2 leaders cross." } : {});
      await panel.send("close", null);
    }
    expect([starts(s), s.editor.running]).toEqual([near([137, 137, 137]), false]);
    await s.open(figures, "remove");
    expect(s.leaders()).toEqual([]);
    expect(s.editor.notifications.map(({ message }) => message)).toEqual([
      "Updated 3 figures. 2 leaders cross.",
      "Removed the labels of 3 figures. Your text is back where it was.",
    ]);
  });

  it("is offered in the panel for all the figures in a selected section", async () => {
    const { s, figures } = await three();
    const section = s.user.add<SectionNode>({ type: "SECTION", width: 2000, height: 3000 });
    s.user.edit(() => figures.forEach((figure) => section.appendChild(figure)));
    const panel = await s.open([section]);
    await panel.choose("Update them all");
    while (s.editor.running) {
      expect([panel.last("start").command, s.editor.ui.window?.visible]).toEqual(["update", false]);
      await panel.apply();
      await panel.send("close", null);
    }
    expect([starts(s), s.editor.notifications.at(-1)?.message]).toEqual([near([137, 137, 137]), "Updated 3 figures."]);
  });

  it("does the others before it shows a figure that needs the user", async () => {
    const { s, figures } = await three();
    const panel = await s.open(figures, "update");
    const troubled = panel.figure.id;
    while (!s.editor.ui.window?.visible) {
      if (panel.figure.id !== troubled) await panel.apply();
      await panel.send(panel.figure.id === troubled ? "show" : "close", null);
    }
    expect([panel.figure.id, starts(s).sort()]).toEqual([troubled, near([130, 137, 137])]);
    expect(s.editor.notifications.at(-1)?.message).toBe("Updated 2 of 3 figures.");
  });
});

describe.each(BOTH_WAYS)("the panel's undo, with the unverified facts $way", ({ facts }) => {
  const undoable = (reading: object) => "undoable" in reading && reading.undoable;

  it("takes the last Apply back, once", async () => {
    const s = studio({ facts });
    const panel = await s.label([s.user.add(eye())]);
    const before = s.editor.snapshot();
    await panel.apply({ style: { numbered: true } });
    expect(undoable(panel.last("reading"))).toBe(true);
    for (const state of ["done", "failed"]) {
      await panel.send("undo", null);
      expect([panel.last("outcome").state, s.editor.snapshot(), undoable(panel.last("reading"))]).toEqual([
        state,
        before,
        false,
      ]);
    }
  });

  it("never takes back what the user did afterwards", async () => {
    const s = studio({ facts });
    const panel = await s.label([s.user.add(eye())]);
    s.user.add(box("Elsewhere", 5000, 0, 9, 9));
    const before = s.editor.snapshot();
    await s.settle();
    await panel.send("undo", null);
    expect([panel.last("outcome").state, s.editor.snapshot()]).toEqual(["failed", before]);
  });
});

describe("work that was not applied", () => {
  const kept = (reading: object) => ("kept" in reading ? reading.kept : undefined);

  it("comes back when the panel is opened again, without a write, until it is applied", async () => {
    const s = studio();
    const figure = s.user.add(eye());
    const first = await s.open([figure]);
    const groups = [{ id: "g", name: "Front", members: first.keys("Cornea", "Lens"), enabled: true, required: false }];
    const work = {
      settings: first.request({ groups }).settings,
      edits: { ...NO_EDITS, deleted: first.keys("Retina") },
    };
    await first.send("keep", { figure: first.figure.id, ...work });
    expect(kept((await s.open([s.user.add(eye({ x: 900 }))])).last("reading"))).toBeUndefined();
    const second = await s.open([figure]);
    expect([kept(second.last("reading")), s.editor.counts.writes]).toEqual([work, 0]);
    await second.apply();
    expect(kept((await s.open([figure])).last("reading"))).toBeUndefined();
  });

  const someWork = (panel: Panel) =>
    panel.send("keep", {
      figure: panel.figure.id,
      settings: panel.request({ style: { halo: true } }).settings,
      edits: NO_EDITS,
    });

  it.each([1, 2])("is about the whole figure, though %d of its labels were left selected", async (selected) => {
    const s = studio();
    const first = await s.open([s.user.add(eye())]);
    await first.send("select", first.keys("Lens", "Retina").slice(0, selected));
    await someWork(first);
    const second = await s.open();
    expect([second.pairs, kept(second.last("reading"))]).toMatchObject([
      PAIRS,
      { settings: { style: { halo: true } } },
    ]);
  });

  it("includes the reading that the user chose, and leaves room for new layers otherwise", async () => {
    const s = studio();
    const figure = s.user.add(eye());
    await someWork(await s.open([figure]));
    for (const spec of [dot("Ellipse 9", 90, 250), text("Iris", 98, 243)]) s.user.add(spec, figure);
    const second = await s.open([figure]);
    expect(second.pairs).toEqual({ ...PAIRS, Iris: "Ellipse 9" });
    await second.choose("Leave it in place");
    await someWork(second);
    expect((await s.open([figure])).choices).toMatchObject([{ action: "Use it as labels" }]);
  });

  it("outlives an update, and does not overrule the pins that came of it", async () => {
    const s = studio();
    const panel = await s.label([s.user.add(eye())]);
    const { settings } = panel.request({ style: { halo: true } });
    await panel.send("keep", { figure: panel.figure.id, settings, edits: NO_EDITS });
    s.user.drag(s.find("Lens"), -30, 90);
    await update(s);
    expect(kept((await s.open(s.find("Eye"))).last("reading"))).toMatchObject({
      settings: { style: { halo: true }, pins: [{ side: "left" }] },
    });
  });
});

describe("picking a layer", () => {
  it("leaves the figure open, refuses what cannot serve, and keeps clear of what does", async () => {
    const s = studio();
    const panel = await s.open([s.user.add(eye())]);
    const select = (node: SceneNode) => (s.user.select([node]), s.settle());
    const other = s.user.add(frame([text("Far away", 9, 9)], { name: "Other", x: 5000 }));
    await panel.send("pick", { purpose: "leader-like" });
    await select(other);
    expect([panel.all("picked"), s.editor.notifications.at(-1)?.message]).toEqual([
      [],
      "Select a layer that has a stroke.",
    ]);
    await panel.send("pick", { purpose: "keep-clear" });
    const logo = s.user.add(box("Logo", 3000, 0, 50, 50, { fills: paint(1, 0, 0) }));
    await select(logo);
    expect([panel.last("picked"), panel.pairs]).toEqual([
      { purpose: "keep-clear", layer: { id: logo.id, name: "Logo" } },
      PAIRS,
    ]);
    const changes = { arrangement: { keepClearOf: [logo.id] } };
    await panel.send("settings", panel.request(changes).settings);
    expect(panel.figure.neighbours).toMatchObject([{ name: "Logo" }]);
    await panel.apply(changes);
    expectLabeled(s, "Eye", 5);
  });
});

describe.each([{ absentIdsThrow: true }, { absentIdsThrow: false }])(
  "where looking up an absent id fails, with %o",
  (facts) => {
    it("a figure that has lost layers still updates, and finds one that an undo brings back", async () => {
      const s = studio({ facts: { ...facts, absentIdsAreNull: false } });
      const panel = await s.label([s.user.add(eye())]);
      s.user.delete(s.find("Ellipse 2", "Leader: Retina"));
      await s.settle();
      expect(panel.figure.terms).toHaveLength(4);
      s.user.undo();
      await s.settle();
      expect(panel.pairs).toEqual(PAIRS);
      s.user.delete(s.find("Ellipse 2", "Eye labels"));
      await update(s);
      expectLabeled(s, "Eye", 4);
      expect(s.text("Lens").ancestors).toEqual(["Eye"]);
    });
  },
);
