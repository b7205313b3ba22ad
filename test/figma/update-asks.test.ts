// Nobody sees a preview of Update, so it adds nothing by chance and says what it leaves out.
import { describe, expect, it } from "vitest";
import { NO_EDITS } from "../../figure/model/edits.js";
import type { Panel } from "./support/panel.js";
import { box, dot, eye, frame, NAMES, text } from "./support/specs.js";
import { studio } from "./support/studio.js";
import { update } from "./support/update.js";

describe("a layer that happens to be selected", () => {
  it.each(["Sign in", "Retina"])("gets no label from Update: %s", async (selected) => {
    const s = studio();
    const controls = NAMES.map((name, at) => box(name, 70 * at, 50 * at, 60, 40));
    const { children } = s.user.add<FrameNode>(frame([...controls, text("Sign in", 300, 20)]));
    await s.label(children.slice(0, 3));
    const before = s.editor.layers().map(({ name, box }) => ({ name, box }));
    expect(await update(s, selected)).toBe("Placed 3 labels.");
    expect(s.editor.layers().map(({ name, box }) => ({ name, box }))).toEqual(before);
  });

  it("does not keep Update from finding a new marker with its name", async () => {
    const s = studio();
    const figure = s.user.add(eye());
    await s.label([figure]);
    const added = [dot("Ellipse 6", 200, 270), text("Fovea", 208, 263)].map((spec) => s.user.add(spec, figure));
    const panel = await s.open(added, "update");
    expect(panel.pairs.Fovea).toBe("Ellipse 6");
  });
});

describe("work that waits in the panel", () => {
  const WAITING =
    "Placed 5 labels. Your edits to “Eye” in the panel are not applied yet. Open the plugin to apply or discard them.";
  const renamed = (panel: Panel) => ({ ...NO_EDITS, renamed: [{ key: panel.term("Lens").key, text: "Linse" }] });

  it.each([
    ["a new name", (panel: Panel) => ({ settings: panel.request().settings, edits: renamed(panel) })],
    ["a setting", (panel: Panel) => ({ settings: panel.request({ style: { halo: true } }).settings, edits: NO_EDITS })],
  ])("is named by each Update until it is applied: %s", async (_, workOf) => {
    const s = studio();
    const panel = await s.label([s.user.add(eye())]);
    const work = workOf(panel);
    await panel.send("keep", { figure: panel.figure.id, ...work });
    expect([await update(s), await update(s)]).toEqual([WAITING, WAITING]);
    const reopened = await s.open(s.find("Eye"));
    expect(reopened.last("reading")).toMatchObject({ kept: work });
    await reopened.apply();
    expect(await update(s)).toBe("Placed 5 labels.");
  });

  it("is not a drag on the canvas, which the panel saw and Update applies", async () => {
    const s = studio();
    const panel = await s.label([s.user.add(eye())]);
    s.user.drag(s.find("Lens"), -30, 90);
    await s.settle();
    await panel.send("keep", { figure: panel.figure.id, settings: panel.request().settings, edits: NO_EDITS });
    expect(await update(s)).toBe("Placed 5 labels.");
  });
});
