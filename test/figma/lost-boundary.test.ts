import { describe, expect, it } from "vitest";
import { boxesOf, expectLabeled, near } from "./support/checks.js";
import { artwork, dots, eye, frame, group, MARKS, NAMES, PAIRS, texts } from "./support/specs.js";
import { BOTH_WAYS, studio, type Studio } from "./support/studio.js";
import { update } from "./support/update.js";

const ungroup = (s: Studio, name: string) => s.user.edit(() => s.editor.figma.ungroup(s.user.find<GroupNode>(name)));

const dataIn = ({ editor }: Studio) =>
  editor.figma.currentPage.findAll().flatMap((node) => node.getSharedPluginDataKeys("boundarylabels"));

describe.each(BOTH_WAYS)("a figure whose boundary is gone, with the unverified facts $way", ({ facts }) => {
  async function labeled(spec = eye({ x: 70, y: 40 })) {
    const s = studio({ facts });
    const panel = await s.open([s.user.add(spec)]);
    const typed = s.find(...NAMES);
    const homes = boxesOf(s, typed).map((found) => ({ box: near(found!.box), ancestors: [] }));
    const members = panel.keys("Cornea", "Lens");
    await panel.apply({ groups: [{ id: "g", name: "Front", members, enabled: true, required: false }] });
    s.editor.close();
    return { s, typed, homes };
  }

  it.each([[["Eye labels"]], [["Leader: Lens"]], [["Ellipse 2"]], [MARKS]])(
    "opens from %j on the picture beneath it, with its pairs and groups",
    async (selected) => {
      const { s } = await labeled();
      ungroup(s, "Eye");
      const panel = await s.open(s.find(...selected));
      expect(panel.pairs).toEqual(PAIRS);
      expect(panel.figure).toMatchObject({ boundary: { name: "Drawing" }, settings: { groups: [{ name: "Front" }] } });
      await panel.apply();
      expectLabeled(s, "Drawing", 5);
      await update(s, "Drawing");
      expectLabeled(s, "Drawing", 5);
    },
  );

  it("is taken over by a new group round its artwork", async () => {
    const { s } = await labeled();
    const layers = ungroup(s, "Eye");
    const { figma } = s.editor;
    const heir = s.user.edit(() => Object.assign(figma.group(layers, figma.currentPage), { name: "Anew" }));
    const panel = await s.label([heir]);
    expect([panel.figure.boundary.name, panel.pairs]).toEqual(["Anew", PAIRS]);
    expectLabeled(s, "Anew", 5);
  });

  it("keeps the points where its text was typed", async () => {
    const { s } = await labeled(frame([artwork(), ...texts()], { x: 70, y: 40 }));
    const before = s.leaders().map(({ points }) => points);
    ungroup(s, "Eye");
    await update(s, "Eye labels");
    expect(s.leaders().map(({ points }) => points)).toEqual(near(before));
  });

  it.each([
    ["ungrouped", (s: Studio) => ungroup(s, "Eye")],
    ["deleted", (s: Studio) => s.user.delete(s.find("Eye"))],
  ])("gives its text back on Remove labels after the boundary was %s", async (_, lose) => {
    const { s, typed, homes } = await labeled(group("Eye", [artwork(), ...dots(), ...texts()]));
    lose(s);
    await s.open(s.find("Eye labels"), "remove");
    expect([boxesOf(s, typed), s.leaders(), dataIn(s)]).toEqual([homes, [], []]);
  });

  it("asks for a frame when nothing lies beneath it, and can still be removed", async () => {
    const { s, typed, homes } = await labeled();
    ungroup(s, "Eye");
    s.user.delete(s.find("Drawing"));
    const panel = await s.open(s.find("Eye labels"));
    expect(panel.figure).toMatchObject({
      items: [],
      labeled: true,
      notices: [expect.stringContaining("frame is gone")],
    });
    await panel.send("remove", null);
    expect([boxesOf(s, typed), s.leaders(), dataIn(s)]).toEqual([homes, [], []]);
  });

  it("is not reached through a copy of its labels", async () => {
    const { s, typed } = await labeled();
    const [copy] = s.user.duplicate(s.find("Eye labels"), 0, 900);
    ungroup(s, "Eye");
    const before = boxesOf(s, typed);
    await s.open([copy], "remove");
    expect([boxesOf(s, typed), s.leaders().length]).toEqual([before, 10]);
  });
});

describe("a group that held only labels", () => {
  it("comes back with its opacity, blend mode and effects", async () => {
    const s = studio();
    const effects = [{ type: "LAYER_BLUR", blurType: "NORMAL", radius: 2, visible: true }];
    const look = { opacity: 0.6, blendMode: "MULTIPLY", effects };
    await s.label([s.user.add(frame([artwork(), ...dots(), group("Names", texts(), look)]))]);
    await update(s);
    await s.open(s.find("Eye"), "remove");
    const { opacity, blendMode, effects: found } = s.user.find<GroupNode>("Names");
    expect({ opacity, blendMode, effects: found }).toEqual(look);
  });
});
