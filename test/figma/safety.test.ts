import { describe, expect, it, vi } from "vitest";
import type { Outcome } from "../../plugin/messages.js";
import { expectLabeled } from "./support/checks.js";
import type { Panel } from "./support/panel.js";
import { artwork, box, dot, dots, eye, frame, group, MARKS, PAIRS, text, texts } from "./support/specs.js";
import { studio, type Studio } from "./support/studio.js";

describe("nothing is lost", () => {
  it("writes nothing to open, preview, pair or select", async () => {
    const s = studio();
    const [copy] = s.user.duplicate([s.user.add(eye({ clipsContent: false }))], 0, 1000);
    await s.label([copy]);
    const [unadopted] = s.user.duplicate([copy], 0, 1000);
    const before = s.editor.snapshot();
    s.editor.resetCounts();
    for (const selection of [[copy], [unadopted], s.find(...MARKS)]) {
      const panel = await s.open(selection);
      await panel.send("select", panel.keys("Lens"));
      await panel.send("pair", { anchor: panel.term("Lens").anchor.layer!.id, text: null });
      await panel.send("choose-boundary", { layer: panel.figure.boundaries[0].id });
      expect(panel.last("artwork").pictures).not.toEqual([]);
    }
    expect(s.editor.counts.writes).toBe(0);
    expect(s.editor.snapshot()).toEqual(before);
  });

  it("makes each Apply one undo step, after which the panel shows the figure as it was", async () => {
    const s = studio();
    s.user.add(eye());
    const states = [s.editor.snapshot()];
    const panel = await s.label(s.find(...MARKS));
    states.push(s.editor.snapshot());
    await panel.apply({ style: { numbered: true } });
    for (const labeled of [true, false]) {
      s.user.undo();
      await s.settle();
      expect(s.editor.snapshot()).toEqual(states.pop());
      expect([panel.pairs, panel.figure.labeled]).toEqual([PAIRS, labeled]);
    }
    await panel.apply();
    expectLabeled(s, "Eye", 5);
  });

  const EDITS: Record<string, (s: Studio) => void> = {
    "an anchor moves": (s) => s.user.drag(s.find("Ellipse 1"), 9, 9),
    "a text is deleted": (s) => s.user.delete(s.find("Lens")),
    "a text is locked": (s) => s.user.set(s.user.find("Lens"), { locked: true }),
    "the frame is resized": (s) => s.user.set(s.user.find("Eye"), { width: 500 }),
  };
  it.each(Object.keys(EDITS))("applies no layout that is stale because %s while fonts load", async (edit) => {
    const s = studio();
    const panel = await s.open([s.user.add(eye())]);
    const request = panel.request();
    s.editor.ui.send(["apply", request]);
    while (s.editor.host.loadedFonts.size === 0) await vi.advanceTimersToNextTimerAsync();
    EDITS[edit](s);
    const edited = s.editor.snapshot();
    await s.settle();
    expect(panel.last("outcome")).toEqual({ state: "stale" });
    expect(panel.figure.revision).not.toBe(request.revision);
    expect(s.editor.snapshot()).toEqual(edited);
  });

  it("refuses a layout that leaves labels out, and settings that could not be read back", async () => {
    const s = studio();
    const panel = await s.open([s.user.add(eye())]);
    const [request, before] = [panel.request(), s.editor.snapshot()];
    await panel.send("apply", { ...request, drawing: request.drawing.filter(({ role }) => role !== "label") });
    expect(panel.last("outcome")).toEqual({ state: "failed", message: expect.stringContaining("no layout") });
    const style = { ...request.settings.style, weight: -1 };
    await panel.send("apply", { ...request, settings: { ...request.settings, style } });
    expect(panel.last("outcome")).toEqual({ state: "failed", message: expect.stringContaining("style.weight") });
    expect(s.editor.snapshot()).toEqual(before);
  });
});

const UNDOS = [
  { way: "at once", facts: {} },
  {
    way: "late, outdates nodes, and skips mere plugin data",
    facts: { undoNeedsCommit: false, undoIsImmediate: false, undoRevivesNodes: false, pluginDataMakesUndoStep: false },
  },
];

describe.each(UNDOS)("when each write fails in turn, and an undo comes $way", ({ facts }) => {
  /** Makes the first write fail, then the second, and so on until the action has no more. */
  async function failEach(s: Studio, act: () => Promise<Outcome>) {
    const [before, steps] = [s.editor.snapshot(), s.editor.undoSteps];
    let emptySteps = 0;
    for (let write = 1; ; write++) {
      s.editor.resetCounts();
      s.editor.failWrite(write);
      const outcome = await act();
      if (outcome.state === "done") {
        expect(s.editor.counts.writes).toBe(write - 1);
        expect(s.editor.snapshot()).not.toEqual(before);
        return;
      }
      expect(outcome).toEqual({
        state: "failed",
        message: expect.stringMatching(/^Nothing was changed\. Figma reported: ./),
      });
      expect(s.editor.snapshot(), `write ${write}`).toEqual(before);
      // Text was measured, and then not even the mark could be written. That leaves a step, which must be empty.
      if (s.editor.counts.writes === write && s.editor.undoSteps > steps) {
        s.user.undo();
        expect([s.editor.snapshot(), ++emptySteps]).toEqual([before, 1]);
      }
      expect(s.editor.undoSteps).toBe(steps);
    }
  }

  function small() {
    const s = studio({ facts });
    const names = group("Names", [text("Cornea and tear film", 68, 133), texts()[1]]);
    return { s, figure: s.user.add(frame([artwork(), ...dots().slice(0, 2), names])) };
  }

  const rich = (panel: Panel) => ({
    groups: [
      { id: "g", name: "All", members: panel.figure.terms.map(({ key }) => key), enabled: true, required: false },
    ],
    style: { halo: true, tip: "arrow", groupMarks: "brackets", wrapWidth: 80 } as const,
  });

  it("a first Apply leaves the document as it was", async () => {
    const { s, figure } = small();
    const panel = await s.open([figure]);
    await failEach(s, () => panel.tryApply(rich(panel)));
  });

  it("an update that adds, deletes and changes its boundary leaves the document as it was", async () => {
    const { s, figure } = small();
    const panel = await s.open([figure]);
    await panel.apply(rich(panel));
    s.user.delete(s.find("Ellipse 1"));
    s.user.select([s.user.add(dot("Fovea", 300, 40), figure)]);
    await s.settle();
    await panel.send("choose-boundary", { layer: s.layer("Drawing").id });
    await failEach(s, () => panel.tryApply({ style: { halo: false, tip: "dot", groupMarks: "none" } }));
    expectLabeled(s, "Drawing", 2);
  });

  it("Remove labels leaves the document as it was", async () => {
    const { s, figure } = small();
    const panel = await s.open([figure]);
    await panel.apply(rich(panel));
    await failEach(s, () => panel.send("remove", null).then(() => panel.last("outcome")));
  });

  it("the user is told to undo if Figma's own undo does nothing", async () => {
    const { s, figure } = small();
    const panel = await s.open([figure]);
    vi.spyOn(s.editor.host, "travel").mockImplementation(() => {});
    s.editor.failWrite(9);
    expect(await panel.tryApply()).toEqual({ state: "failed", message: expect.stringContaining("Use Undo") });
  });

  it("inserting the sample leaves the document as it was", async () => {
    const s = studio({ facts });
    s.user.add(box("The user's last step", 0, 0, 9, 9));
    const panel = await s.open([]);
    await failEach(s, () => panel.send("insert-sample", null).then(() => panel.last("outcome")));
  });
});
