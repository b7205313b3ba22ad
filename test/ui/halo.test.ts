import { describe, expect, test } from "vitest";
import type { Settings } from "../../figure/model/settings.js";
import { wantApply } from "../../ui/state/writing.js";
import { arranged, figure, newFigure, openPanel } from "./fixtures.js";
import { byRole } from "../figure/by-role.js";

const styled = (style: Partial<Settings["style"]>) => (now: Settings) => ({
  ...now,
  style: { ...now.style, ...style },
});

describe("the halo of a new figure", () => {
  test("is in an Apply that was asked for before the layout was ready", async () => {
    const panel = openPanel(newFigure());
    panel.session.update(wantApply);
    await panel.showArtwork("#202020");
    await panel.settle();
    const [{ settings, drawing }] = panel.sent("apply");
    expect([settings.style.halo, byRole(drawing).leaders[0].stroke.halo?.color]).toEqual([true, "#ffffff"]);
  });

  test("is no edit: undoing an earlier one leaves it on", async () => {
    const panel = openPanel(newFigure());
    panel.session.edit((now) => arranged({ sides: "right" }, now));
    await panel.settle();
    await panel.showArtwork("#202020");
    await panel.settle();
    expect(panel.session.get().history.past.map(({ settings }) => settings.style.halo)).toEqual([true]);
  });

  test("stays off once the user has switched it off", async () => {
    const panel = openPanel(newFigure());
    await panel.showArtwork("#202020");
    await panel.settle();
    panel.session.edit(styled({ halo: false }));
    await panel.showArtwork("#000000");
    expect(panel.settings().style.halo).toBe(false);
  });

  test.each([
    ["light artwork", newFigure(), "#dddddd", "figure"],
    ["a figure that is labeled already", figure(), "#202020", "figure"],
    ["another figure's artwork", newFigure(), "#202020", "other"],
  ])("is not switched on for %s", async (_, opened, color, of) => {
    const panel = openPanel(opened);
    await panel.showArtwork(color, of);
    await panel.settle();
    expect(panel.settings().style.halo).toBe(false);
  });

  test("does not hold up Apply while the artwork is on its way", async () => {
    const panel = openPanel(newFigure({ settings: arranged({ sides: "right" }) }));
    panel.session.update(wantApply);
    await panel.settle();
    expect(panel.sent("apply")).toHaveLength(1);
  });
});
