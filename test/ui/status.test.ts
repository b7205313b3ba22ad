import { describe, expect, test } from "vitest";
import { DEFAULT_SETTINGS, type Pin } from "../../figure/model/settings.js";
import { statusOf } from "../../ui/state/status.js";
import { troubleOf } from "../../ui/state/trouble.js";
import { wantApply } from "../../ui/state/writing.js";
import { figure, term, newFigure, openPanel, type TestPanel } from "./fixtures.js";

const status = ({ session }: TestPanel) => statusOf(session.get());

describe("the message of a write", () => {
  async function apply(panel: TestPanel, revision: string) {
    panel.session.update(wantApply);
    await panel.settle();
    const { settings, placed } = panel.sent("apply").at(-1)!;
    panel.receive("outcome", { state: "done", message: "Placed 4 labels." });
    const after = figure({ revision, settings, previous: placed });
    panel.read(after, { undoable: true });
    return after;
  }

  test.each([
    ["the first Apply", newFigure],
    ["a later Apply", figure],
  ])("goes when %s is undone on the canvas", async (_, before) => {
    const panel = openPanel(before());
    await panel.showArtwork();
    await apply(panel, "2");
    expect(status(panel).message).toBe("Placed 4 labels.");
    panel.read(before({ revision: "3" }), { undoable: false });
    await panel.settle();
    expect(status(panel).tone).toBe("fine");
  });

  test("stays through a second Apply, and an edit elsewhere in the document", async () => {
    const panel = openPanel();
    await apply(panel, "2");
    panel.read(await apply(panel, "3"), { undoable: false });
    expect(status(panel).message).toBe("Placed 4 labels.");
  });

  test("goes when Remove labels is undone on the canvas", () => {
    const panel = openPanel();
    panel.session.write("remove");
    panel.receive("outcome", { state: "done", message: "Removed 4 labels." });
    panel.read(newFigure({ revision: "2" }), { undoable: false });
    expect(status(panel).message).toBe("Removed 4 labels.");
    panel.read(figure({ revision: "3" }), { undoable: false });
    expect(status(panel).tone).not.toBe("done");
  });
});

describe("labels that were dragged, and have grown since", () => {
  async function updated(pins: Pin[], size: { width: number; height: number }) {
    const [a, b] = [term("a", 300, 50), term("b", 340, 110)];
    const terms = [{ ...a, label: { ...a.label, size } }, b];
    const panel = openPanel(figure({ terms, settings: { ...DEFAULT_SETTINGS, pins } }));
    await panel.settle();
    const { message } = status(panel);
    const card = troubleOf(panel.session.get())?.reason?.message;
    panel.session.update(wantApply);
    return [message, panel.sent("apply")[0].shortfall, card];
  }
  const pin = (label: string, x: number, y: number): Pin => ({ label, side: "right", port: y, at: [x, y] });

  test("are said to overlap, and not to have leaders that cross", async () => {
    expect(await updated([pin("a", 420, 80), pin("b", 420, 110)], { width: 90, height: 64 })).toEqual([
      "2 labels placed, but 1 pair of labels overlap or touch.",
      "The pinned labels “A” and “B” overlap or touch. Drag them apart, or unpin one.",
      expect.stringContaining("keeps apart the pinned labels “A” and “B”"),
    ]);
  });

  test("are said to be in a leader's way", async () => {
    expect(await updated([pin("a", 420, 80), pin("b", 600, 110)], { width: 90, height: 96 })).toEqual([
      "2 labels placed, but 1 leader runs through a label.",
      "A leader runs through a label, among “A” and “B”.",
      expect.stringContaining("off each other’s labels"),
    ]);
  });
});
