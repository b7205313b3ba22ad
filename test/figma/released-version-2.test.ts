// The fixtures were written by the release 2b60e06. Never write them again.
import { describe, expect, it } from "vitest";
import { byRole } from "../figure/by-role.js";
import { near } from "./support/checks.js";
import { box, eye, frame, PAIRS, text } from "./support/specs.js";
import { restore } from "./support/stored.js";
import { studio, type Studio } from "./support/studio.js";

const RULES = { groups: [{ name: "Front" }], orders: [{ id: "back" }] };
const SETTINGS = {
  plain: { look: "columns", groups: [] },
  headings: { ...RULES, style: { groupMarks: "headings", tip: "arrow", wrapWidth: 50 } },
  brackets: { ...RULES, style: { groupMarks: "brackets", colorByGroup: true, halo: true, tip: "dot" } },
  balloons: { ...RULES, look: "numbered", style: { numbered: true, balloons: true } },
  outline: { look: "outline", pins: [{ side: "right", at: [440, 200] }, { side: "left" }] },
  takeover: { look: "columns" },
};

const FLOWER_PARTS = ["Petal", "Style", "Ovary"];

/** The figure of the takeover, as its illustrator labeled it. */
const flower = () =>
  frame(
    [
      box("Picture", 120, 20, 260, 260),
      ...FLOWER_PARTS.flatMap((name, at) => {
        const y = 60 + 70 * at;
        const vectorPaths = [{ windingRule: "NONE", data: `M 55 ${y} L ${200 + 30 * at} ${y + 20}` }];
        return [text(name, 20, y - 7.5), { type: "VECTOR" as const, name: `Line ${at + 1}`, vectorPaths }];
      }),
    ],
    { name: "Flower" },
  );

const seen = (s: Studio) => s.editor.layers().map(({ id, parent, selected, ...looks }) => looks);

describe.each(Object.entries(SETTINGS))("a figure that version 2 labeled: %s", (fixture, settings) => {
  const isTakeover = fixture === "takeover";
  const name = isTakeover ? "Flower" : "Eye";

  function stored(asCopy = false) {
    const s = studio();
    restore(s, `version-2/${fixture}`, asCopy);
    return s;
  }

  it.each([false, true])("opens whole (as a copy: %s)", async (asCopy) => {
    const s = stored(asCopy);
    const panel = await s.open(s.find(name));
    if (isTakeover) expect(Object.keys(panel.pairs)).toEqual(FLOWER_PARTS);
    else expect(panel.pairs).toEqual(PAIRS);
    expect(panel.figure).toMatchObject({ labeled: true, notices: [], settings });
    expect(panel.figure.handPins ?? []).toEqual([]);
  });

  it.each([false, true])("has each layer where it was after an update (as a copy: %s)", async (asCopy) => {
    const s = stored(asCopy);
    const before = s.editor.layers();
    await s.label(s.find(name));
    expect(s.editor.layers()).toEqual(near(before.map((layer) => ({ ...layer, selected: layer.name === name }))));
  });

  it.each(["as it is", "after an update"])("is removed without a trace %s", async (when) => {
    const s = stored();
    if (when !== "as it is") await s.label(s.find(name), { arrangement: { sides: "right" }, pins: [] });
    await s.open(s.find(name), "remove");
    const removed = seen(s);
    expect(JSON.stringify(s.editor.snapshot())).not.toContain("boundarylabels");
    s.user.delete(s.find(name));
    s.user.add(isTakeover ? flower() : eye());
    expect(removed).toEqual(near(seen(s)));
  });
});

it("keeps an old order to each side through updates, until another order is made", async () => {
  const s = studio();
  restore(s, "version-2/balloons", false);
  await s.label(s.find("Eye"));
  const panel = await s.open(s.find("Eye"));
  const sidesWith = (changes = {}) => {
    const { leaders } = byRole(panel.request(changes).drawing);
    return panel.keys("Sclera", "Retina").map((key) => leaders.find(({ owner }) => owner === key)!.side);
  };
  expect(sidesWith()).toEqual(["top", "right"]);
  const orders = panel.figure.settings!.orders.map(({ withinSides, ...order }) => order);
  expect(new Set(sidesWith({ orders })).size).toBe(1);
});
