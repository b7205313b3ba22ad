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
      terms: [],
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

describe("cutting and pasting", () => {
  it.each(["Ellipse 2", "Lens", "Eye labels"])("%s leaves the figure whole", async (name) => {
    const s = studio();
    const figure = s.user.add(eye());
    await s.label([figure]);
    const [part, layers] = [s.user.find(name), s.editor.layers().length];
    const pasted = s.user.paste([part], name === "Ellipse 2" ? figure : undefined);
    s.user.delete([part]);
    const panel = await s.open(name === "Lens" ? [figure] : pasted);
    expect([panel.pairs, panel.figure.notices]).toEqual([PAIRS, []]);
    await panel.apply();
    expectLabeled(s, "Eye", 5);
    expect(s.editor.layers()).toHaveLength(layers);
  });

  it("is not read into a deletion, when a copy of the figure has that part", async () => {
    const s = studio();
    await s.label([s.user.add(eye())]);
    const originals = s.find("Ellipse 1", "Lens");
    s.user.duplicate(s.find("Eye", "Eye labels"), 30, 30);
    s.user.delete(originals);
    expect(Object.keys((await s.open(s.find("Eye"))).pairs)).toEqual(["Sclera", "Retina", "Optic nerve"]);
  });

  it("is not read into a copy whose original was ungrouped", async () => {
    const s = studio();
    const figure = s.user.add(eye());
    await s.label([figure]);
    const [root, ...typed] = s.find("Eye labels", ...NAMES);
    const [copy] = s.user.duplicate([figure], 0, 900);
    ungroup(s, "Eye");
    expect((await s.open([root])).figure.boundary.name).toBe("Drawing");
    const before = boxesOf(s, typed);
    await s.label([copy]);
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
