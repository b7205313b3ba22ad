// What leaves the picture when a label is deleted, and what Remove labels brings back.
import { describe, expect, it } from "vitest";
import type { LayerSpec } from "../../playground/stand-in/index.js";
import { boxesOf, expectLabeled, near, overlap, placedLabels } from "./support/checks.js";
import type { Panel } from "./support/panel.js";
import { artwork, box, dots, eye, frame, group, text, texts } from "./support/specs.js";
import { studio, type Studio } from "./support/studio.js";
import { update } from "./support/update.js";

const line = (name: string, data: string): LayerSpec => ({
  type: "VECTOR",
  name,
  vectorPaths: [{ windingRule: "NONE", data }],
});

const drawn = () => [
  box("Body", 200, 60, 200, 300),
  ...[text("Heart", 100, 113), line("To heart", "M 134 120 L 260 120")],
  ...[text("Kidney", 470, 223), line("To kidney", "M 466 230 L 330 200")],
  ...[text("Liver", 470, 93), line("To liver", "M 466 100 L 350 130")],
  ...[text("Small", 100, 286), text("intestine", 76, 300), line("To gut", "M 134 300 L 240 300")],
];
const trunk = () => frame(drawn(), { x: 70, y: 40, width: 600, height: 400 });

const shown = ({ editor }: Studio) => editor.layers().filter(({ visible }) => visible);
/** The document as it looks, whatever ids its layers have. */
const looks = ({ editor }: Studio) =>
  editor.layers().map(({ name, box, ancestors, visible }) => ({ name, box, ancestors, visible }));
const remove = (s: Studio) => s.open(s.find("Eye"), "remove");

const WAYS: Record<string, (s: Studio, panel: Panel, words: string) => Promise<unknown>> = {
  "in the panel, before the first Apply": (_, panel, words) => panel.apply({ edits: { deleted: panel.keys(words) } }),
  "in the panel": async (_, panel, words) => {
    await panel.apply();
    await panel.apply({ edits: { deleted: panel.keys(words) } });
  },
  "on the canvas": async (s, panel, words) => {
    await panel.apply();
    s.user.delete([panel.term(words).label.layer!]);
    await update(s);
  },
};

describe.each(Object.entries(WAYS))("a label that is deleted %s", (way, deleteLabel) => {
  it.each([
    ["Kidney", ["Kidney", "To kidney"], trunk()],
    ["Small\nintestine", ["Small", "intestine", "To gut"], trunk()],
    ["Kidney", ["Kidney", "To kidney"], group("Eye", drawn())],
  ])("leaves with its line, stays away, and is back after Remove labels: %j, case %#", async (words, names, spec) => {
    const s = studio();
    s.user.add(spec);
    const before = looks(s);
    await deleteLabel(s, await s.open(s.find("Eye")), words);
    const starts = s.leaders().map(({ points }) => points![0]);
    expect(await update(s)).toBe("Placed 3 labels.");
    expect(s.leaders().map(({ points }) => points![0])).toEqual(near(starts));
    expect(shown(s).filter(({ name }) => names.includes(name))).toEqual([]);
    await remove(s);
    expect(looks(s)).toEqual(near(before));
  });

  it("leaves its dot, and the other texts find their group again", async () => {
    const s = studio();
    s.user.add(frame([artwork(), group("Names", texts()), ...dots()]));
    const before = looks(s);
    await deleteLabel(s, await s.open(s.find("Eye")), "Lens");
    await update(s);
    expectLabeled(s, "Eye", 4);
    expect(shown(s).filter(({ name }) => name === "Lens")).toEqual([]);
    await remove(s);
    // No line needs a text that the user deleted with their own hand.
    expect(looks(s)).toEqual(near(before.filter(({ name }) => way !== "on the canvas" || name !== "Lens")));
  });
});

describe("a deleted text", () => {
  it("stays in sight once the user has shown it again", async () => {
    const s = studio();
    const panel = await s.open([s.user.add(eye())]);
    expect(await panel.apply({ edits: { deleted: panel.keys("Lens") } })).toContain(
      "Hidden until you remove the labels: “Lens”",
    );
    s.user.set(s.text("Lens"), { visible: true });
    await update(s);
    expect(s.text("Lens")).toMatchObject({ visible: true, ancestors: ["Eye"] });
  });
});

describe("Remove labels", () => {
  it("brings back the text of an old line right after it was deleted on the canvas", async () => {
    const s = studio();
    s.user.add(trunk());
    const before = looks(s);
    await s.label(s.find("Eye"));
    s.user.delete([s.text("Heart")]);
    await remove(s);
    expect(looks(s)).toEqual(near(before));
  });

  it("puts the new words of a label in two layers where those stood", async () => {
    const s = studio();
    s.user.add(trunk());
    const { box: old } = s.text("intestine");
    const panel = await s.open(s.find("Eye"));
    await panel.apply({ edits: { renamed: [{ key: panel.keys("Small\nintestine")[0], text: "Dünndarm" }] } });
    for (const round of [1, 2]) {
      await panel.send("remove", null);
      const { box, ancestors } = s.text("Dünndarm");
      expect([box.x + box.width, overlap(box, old), ancestors], `${round}`).toEqual([
        near(old.x + old.width),
        true,
        ["Eye"],
      ]);
      expect([s.text("Small").visible, s.text("intestine").visible, s.layer("To gut").visible]).toEqual([
        false,
        false,
        true,
      ]);
      await panel.apply();
    }
  });
});

describe("a duplicated label", () => {
  /** The copy lies where the original will come back to. */
  async function duplicated() {
    const s = studio();
    s.user.add(trunk());
    const [before, home] = [looks(s), s.text("Heart").box];
    const panel = await s.label(s.find("Eye"));
    const { box } = s.text("Heart");
    const [copy] = s.user.duplicate([s.text("Heart")], home.x - box.x + 3, home.y - box.y + 2);
    return { s, panel, before, home, copy };
  }

  it("goes with the labels if it only repeats one", async () => {
    const { s, before } = await duplicated();
    await remove(s);
    expect(looks(s)).toEqual(near(before));
    expect(s.editor.notifications.at(-1)?.message).toContain("copies of: “Heart”");
  });

  it.each(["reworded", "labeled"])("stays, clear of the text that comes back, if it was %s", async (fate) => {
    const { s, panel, home, copy } = await duplicated();
    if (fate === "reworded") s.user.type(copy, "Aorta");
    await s.settle();
    if (fate === "labeled") await panel.apply();
    expect(s.leaders()).toHaveLength(fate === "labeled" ? 5 : 4);
    await panel.send("remove", null);
    expect(overlap(boxesOf(s, [copy])[0]!.box, home)).toBe(false);
    expect(panel.last("outcome")).toMatchObject({ message: expect.stringContaining("Moved down") });
  });
});

describe("words typed over a heading", () => {
  async function typed() {
    const s = studio();
    const panel = await s.open([s.user.add(eye({ x: 70 }))]);
    const groups = [{ id: "g", name: "Front", enabled: true, required: false, members: panel.keys("Cornea", "Lens") }];
    await panel.apply({ groups, style: { groupMarks: "headings" } });
    s.user.type(s.text("Front"), "Anterior");
    await update(s);
    return { s, before: s.text("Anterior").box };
  }

  it.each(["Eye labels", "Headings"])("are back after an update when %s was deleted", async (name) => {
    const { s } = await typed();
    s.user.delete(s.find(name));
    await update(s);
    await update(s);
    expect(s.text("Anterior").ancestors.at(-1)).toBe("Headings");
  });

  it("are back after Remove labels when the group of labels was deleted", async () => {
    const { s, before } = await typed();
    s.user.delete(s.find("Eye labels"));
    await remove(s);
    expect(s.text("Anterior").box).toEqual(near(before));
  });

  it("stay, and are named, when their group is deleted in the panel", async () => {
    const { s, before } = await typed();
    expect(await (await s.open(s.find("Eye"))).apply({ groups: [] })).toContain("“Anterior”");
    expect(s.text("Anterior").box).toEqual(near(before));
  });
});

describe("a shape of the user's among the labels", () => {
  it.each(["ungrouped", "moved out"])("keeps its place when its folder was %s", async (how) => {
    const s = studio();
    const figure = s.user.add<FrameNode>(eye({ x: 500, y: 200, clipsContent: false }));
    await s.label([figure]);
    const star = s.user.add(box("Star", 10, 10, 9, 9), s.user.find("Labels"));
    const { figma } = s.editor;
    s.user.edit(() =>
      how === "ungrouped"
        ? figma.ungroup(s.user.find<GroupNode>("Eye labels"))
        : figma.group(s.find("Labels"), figma.currentPage),
    );
    const [before] = boxesOf(s, [star]);
    await update(s);
    expect([s.layer("Star").box, placedLabels(s).length]).toEqual([near(before!.box), 6]);
  });
});

describe("a group that holds only text", () => {
  it.each([
    ["texts", texts()],
    ["groups of texts", [group("Front", texts().slice(0, 2)), group("Back", texts().slice(2))]],
  ])("asks for artwork, and does not open: %s", async (_, layers) => {
    const s = studio();
    const panel = await s.open([s.user.add(group("Names", layers))]);
    expect(panel.last("reading")).toEqual({
      state: "empty",
      notices: [expect.stringContaining("Put the artwork in a frame")],
    });
  });

  it("labels the picture beneath it", async () => {
    const s = studio();
    s.user.add(artwork());
    await s.label([s.user.add(group("Names", texts()))]);
    expectLabeled(s, "Drawing", 5);
  });
});

describe("a design that is locked", () => {
  it.each(["layers", "frame"])("is labeled and cleared as any other: its %s", async (what) => {
    const s = studio();
    const locked = what === "layers";
    const parts = [
      text("Sign in", 24, 20, { fontSize: 24 }),
      text("Email", 24, 80),
      box("Field", 24, 100, 300, 40),
      box("Button", 24, 200, 300, 40),
      text("Go", 168, 212),
    ];
    s.user.add(
      frame(
        parts.map((part) => ({ ...part, locked })),
        { locked: !locked },
      ),
    );
    const before = s.editor.snapshot();
    const panel = await s.label(s.find("Eye"));
    expect(Object.keys(panel.pairs)).toEqual(expect.arrayContaining(["Field", "Button"]));
    await remove(s);
    expect(s.editor.snapshot()).toEqual(before);
  });
});
