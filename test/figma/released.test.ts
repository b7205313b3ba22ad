// The fixtures were written by the release that each is named after. Never write them again.
import { describe, expect, it } from "vitest";
import { near } from "./support/checks.js";
import { eye, PAIRS, PARTS } from "./support/specs.js";
import { restore } from "./support/stored.js";
import { studio, type Studio } from "./support/studio.js";

const RULES = { groups: [{ name: "Front" }], orders: [{ id: "back" }] };
const STYLES = {
  plain: { groups: [], style: { numbered: false } },
  brackets: { ...RULES, style: { groupMarks: "brackets", colorByGroup: true, halo: true } },
  headings: { ...RULES, style: { groupMarks: "headings", tip: "arrow", wrapWidth: 50 } },
  numbered: { ...RULES, style: { numbered: true, dash: "dashed" } },
  "top-and-bottom": { arrangement: { sides: "top-bottom" }, style: { cornerRadius: 4 } },
  pins: { pins: [{ side: "right", port: 280 }, { side: "left" }] },
  connectors: { style: { connectors: true } },
};

const seen = (s: Studio) => s.editor.layers().map(({ id, parent, selected, ...looks }) => looks);

describe.each(Object.entries(STYLES))("a figure that version 1 labeled in the style %s", (style, settings) => {
  function stored(asCopy = false) {
    const s = studio({ editorType: style === "connectors" ? "figjam" : "figma" });
    restore(s, `version-1/${style}`, asCopy);
    return s;
  }

  it.each([false, true])("opens whole, and an update leaves each layer where it is (as a copy: %s)", async (asCopy) => {
    const s = stored(asCopy);
    const before = s.editor.layers();
    const panel = await s.open(s.find("Eye"));
    expect(panel.pairs).toEqual(PAIRS);
    expect(panel.figure).toMatchObject({ labeled: true, notices: [], settings });
    expect([panel.figure.settings?.look, panel.figure.handPins ?? []]).toEqual([undefined, []]);
    await panel.apply();
    expect(s.editor.layers()).toEqual(near(before.map((layer) => ({ ...layer, selected: layer.name === "Eye" }))));
  });

  it.each(["as it is", "after an update"])("is removed without a trace %s", async (when) => {
    const s = stored();
    const { clipsContent } = s.user.find<FrameNode>("Eye");
    if (when !== "as it is") await s.label(s.find("Eye"), { arrangement: { sides: "right" } });
    await s.open(s.find("Eye"), "remove");
    const removed = seen(s);
    expect(JSON.stringify(s.editor.snapshot())).not.toContain("boundarylabels");
    s.user.delete(s.find("Eye"));
    s.user.add(eye({ clipsContent }));
    expect(removed).toEqual(near(seen(s)));
  });
});

describe("a figure that version 1 labeled", () => {
  function stored() {
    const s = studio();
    restore(s, "version-1/plain");
    return s;
  }

  it.each([
    ["stepped, as that version drew some", 0, 0],
    ["bent by hand", 5, 1],
  ])("has a pin for a leader only if the user shaped it: one that is %s", async (_, slant, pins) => {
    const s = stored();
    const { name } = s.leaders().find(({ box }) => box.height > 0)!;
    const leader = s.user.find<VectorNode>(name);
    const { vertices } = leader.vectorNetwork;
    const [from, to] = [vertices[0], vertices.at(-1)!];
    const lane = (from.x + to.x) / 2;
    const data = `M ${from.x} ${from.y} L ${lane} ${from.y} L ${lane + slant} ${to.y} L ${to.x} ${to.y}`;
    s.user.set(leader, { vectorPaths: [{ windingRule: "NONE", data }] });
    expect((await s.open(s.find("Eye"))).figure.handPins).toHaveLength(pins);
  });

  it("keeps a label that was dragged before its first update", async () => {
    const s = stored();
    s.user.drag(s.find("Lens"), -30, 90);
    const { box } = s.text("Lens");
    await s.label(s.find("Eye"));
    expect(s.text("Lens").box).toEqual(near(box));
  });

  it("has its text back after its group of labels was deleted", async () => {
    const s = stored();
    s.user.delete(s.find("Eye labels"));
    await s.open(s.find("Eye"), "remove");
    for (const [name, x, y] of PARTS) expect(s.text(name).box).toMatchObject(near({ x: x + 8, y: y - 7 }));
  });
});
