import { describe, expect, it } from "vitest";
import { expectLabeled } from "./support/checks.js";
import { eye, MARKS, PAIRS } from "./support/specs.js";
import { studio } from "./support/studio.js";

describe("hidden and locked layers", () => {
  it.each([
    ["Hidden", "Lens", { visible: false }],
    ["Hidden", "Ellipse 2", { visible: false }],
    ["Locked", "Lens", { locked: true }],
  ])("%s: %s is left alone with its partner, and the user is told", async (state, name, change) => {
    const s = studio();
    s.user.add(eye());
    s.user.set(s.user.find(name), change);
    const before = s.text("Lens");
    const panel = await s.open(s.find("Eye"));
    expect(panel.figure.notices).toEqual([`${state}, so left alone: “Lens”.`]);
    await panel.apply();
    expect(s.text("Lens")).toEqual(before);
    expectLabeled(s, "Eye", 4);
  });

  it.each([{ visible: false }, { locked: true }])("keeps a label's groups and pins while it is %o", async (change) => {
    const s = studio();
    s.user.add(eye());
    const panel = await s.open(s.find(...MARKS));
    const [cornea, lens, retina] = panel.keys("Cornea", "Lens", "Retina");
    const rule = { enabled: true, required: false };
    await panel.apply({
      groups: [{ ...rule, id: "g", name: "Front", members: [cornea, lens] }],
      orders: [{ ...rule, id: "o", steps: [{ label: lens }, { label: retina }] }],
      pins: [{ label: lens, side: "left", port: null }],
    });
    const { settings } = panel.figure;
    s.user.set(s.user.find("Lens"), change);
    const resting = s.text("Lens");
    await s.settle();
    expect(panel.figure.notices).toEqual([expect.stringMatching(/left alone: “Lens”/)]);
    await panel.apply({ arrangement: { margin: 60 } });
    expect(s.text("Lens")).toEqual(resting);
    expect(s.leaders()).toHaveLength("visible" in change ? 4 : 5);

    s.user.set(s.user.find("Lens"), { visible: true, locked: false });
    await s.settle();
    expect(panel.figure.settings).toEqual({ ...settings, arrangement: { ...settings!.arrangement, margin: 60 } });
    await panel.apply();
    expectLabeled(s, "Eye", 5);
  });

  it("labels an anchor that is locked, since that is only read", async () => {
    const s = studio();
    s.user.add(eye());
    s.user.set(s.user.find("Ellipse 2"), { locked: true });
    const panel = await s.label(s.find("Eye"));
    expect([panel.pairs, panel.figure.notices]).toEqual([PAIRS, []]);
  });

  it("leaves nothing to label in a locked frame, until it is unlocked", async () => {
    const s = studio();
    const figure = s.user.add(eye({ locked: true }));
    const panel = await s.open([figure]);
    expect(panel.last("reading")).toEqual({ state: "empty", notices: [expect.stringMatching(/^Locked.* and 2 more/)] });
    s.user.set(figure, { locked: false });
    await s.settle();
    expect(panel.pairs).toEqual(PAIRS);
  });

  it("leaves alone an anchor that is cropped away", async () => {
    const s = studio();
    const panel = await s.open([s.user.add(eye())]);
    s.user.drag(s.find("Ellipse 1"), -70, 0);
    await s.settle();
    expect(panel.figure.notices).toEqual(["Outside the boundary, so left alone: “Cornea”."]);
    s.user.set(s.user.find("Eye"), { clipsContent: false });
    await s.settle();
    expect(panel.pairs).toEqual(PAIRS);
  });

  it("goes on labeling artwork that was locked afterwards, but removes no locked label", async () => {
    const s = studio();
    s.user.add(eye());
    await s.label(s.find(...MARKS));
    s.user.set(s.user.find("Eye"), { locked: true });
    expect((await s.open(s.find("Lens"))).pairs).toEqual(PAIRS);
    s.user.set(s.user.find("Leaders"), { locked: true });
    const before = s.editor.snapshot();
    await s.open(s.find("Lens"), "remove");
    expect(s.editor.notifications.at(-1)).toEqual({
      message: expect.stringContaining("Unlock “Leaders”"),
      error: true,
    });
    expect(s.editor.snapshot()).toEqual(before);
  });
});
