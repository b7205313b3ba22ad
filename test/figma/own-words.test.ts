// Words that the user wrote always come back, and are never deleted without their say.
import { describe, expect, it } from "vitest";
import { expectLabeled, middle, near } from "./support/checks.js";
import {
  artwork,
  box,
  dots,
  eye,
  frame,
  group,
  MISSING_FONT,
  NAMES,
  paint,
  PAIRS,
  text,
  texts,
} from "./support/specs.js";
import { BOTH_WAYS, studio, type Studio } from "./support/studio.js";
import { update } from "./support/update.js";

const BOLD = { family: "Inter", style: "Bold" };
const NOTE = "Cornea\nBends the light";
const FIELDS = [
  "fontName",
  "fontSize",
  "fills",
  "lineHeight",
  "textDecoration",
  "hyperlink",
  "textStyleId",
  "listOptions",
] as const;
const HALO = { strokes: paint(1, 1, 1), strokeWeight: 2, strokeAlign: "OUTSIDE", opacity: 0.8 };

function richEye(s: Studio) {
  const ranges = [
    { start: 0, end: 6, fontName: BOLD, fontSize: 14, textStyleId: s.user.addStyle({ fontName: BOLD, fontSize: 14 }) },
    { start: 7, end: 22, listOptions: { type: "UNORDERED" as const } },
    {
      start: 17,
      end: 22,
      textDecoration: "UNDERLINE" as const,
      hyperlink: { type: "URL" as const, value: "https://example.org" },
    },
  ];
  const note = text(NOTE, 68, 125, { name: "Note", width: 55, ranges, ...HALO });
  return s.user.add<FrameNode>(frame([artwork(), ...dots(), group("Names", [note, ...texts().slice(1)])]));
}

/** Each text on the page, with all that the user gave it. */
function writing(s: Studio) {
  const nodes = s.editor.figma.currentPage.findAllWithCriteria({ types: ["TEXT"] });
  return nodes.map((node) => {
    const { name, box, ancestors, textAlign } = s.editor.layers().find(({ id }) => id === node.id)!;
    return {
      name,
      box,
      ancestors,
      textAlign,
      sizing: node.textAutoResize,
      halo: [node.strokes, node.strokeWeight, node.strokeAlign, node.opacity],
      runs: node.getStyledTextSegments([...FIELDS]),
    };
  });
}

describe.each(BOTH_WAYS)("the user's text, with the unverified facts $way", ({ facts }) => {
  async function labeled() {
    const s = studio({ facts: { ...facts, copiesKeepPluginData: true } });
    const figure = richEye(s);
    const before = near(writing(s));
    await s.label([figure], { style: { wrapWidth: 50 } });
    s.editor.close();
    return { s, figure, before };
  }

  it.each([
    ["Eye labels", false],
    ["Eye labels", true],
    ["Labels", false],
  ])("comes back with its styled ranges after the group %s was deleted (updated since: %s)", async (name, updated) => {
    const { s, figure, before } = await labeled();
    s.user.delete(s.find(name));
    if (updated) await update(s);
    if (updated) expectLabeled(s, "Eye", 5);
    await s.open([figure], "remove");
    expect([writing(s), s.leaders()]).toEqual([before, []]);
  });

  it.each(["update", "remove"])("is fetched from the page that its frame was cut from, on %s", async (command) => {
    const { s, figure, before } = await labeled();
    const [first, ids] = [s.editor.figma.currentPage, s.find("Note", "Lens").map(({ id }) => id)];
    const [pasted] = s.user.paste([figure], s.user.addPage("Two"));
    s.user.delete([figure]);
    if (command === "update") await update(s);
    if (command === "update") expectLabeled(s, "Eye", 5);
    await s.open([pasted], "remove");
    expect([writing(s), s.find("Note", "Lens").map(({ id }) => id)]).toEqual([before, ids]);
    expect(s.user.edit(() => first.children)).toEqual([]);
  });

  it("is made again in a copy on another page, and the original keeps its own", async () => {
    const { s, figure, before } = await labeled();
    const original = s.editor.snapshot().children[0];
    const [pasted] = s.user.paste([figure], s.user.addPage("Two"));
    await update(s);
    await s.open([pasted], "remove");
    expect([writing(s), s.editor.snapshot().children[0]]).toEqual([before, original]);
  });
});

describe("the user's text", () => {
  it.each([true, false])(
    "goes back to its part of a figure that was scaled (with its labels: %s)",
    async (together) => {
      const s = studio();
      const figure = s.user.add(eye());
      const homes = NAMES.map((name) => middle(s.text(name).box).map((at) => 3 * at));
      await s.label([figure], { style: { wrapWidth: 40 } });
      s.user.scale(together ? s.find("Eye", "Eye labels") : [figure], 3);
      expect((await s.open([figure])).figure.handPins).toEqual([]);
      await s.open([figure], "remove");
      for (const [at, name] of NAMES.entries()) {
        const [x, y] = middle(s.text(name).box);
        expect(Math.hypot(x - homes[at][0], y - homes[at][1]), name).toBeLessThan(1);
      }
    },
  );

  it("wraps as it did when the figure is scaled along with its labels", async () => {
    const s = studio();
    await s.label([s.user.add(eye())], { style: { wrapWidth: 40 }, arrangement: { margin: 20 } });
    s.user.scale(s.find("Eye", "Eye labels"), 3);
    const { settings } = (await s.open(s.find("Eye"))).figure;
    expect(settings).toMatchObject({ style: { wrapWidth: 120 }, arrangement: { margin: 60 } });
  });

  it("stays on its part when the frame is only made larger", async () => {
    const s = studio();
    const figure = s.user.add(eye());
    const { box } = s.text("Lens");
    await s.label([figure]);
    s.user.set(figure, { width: 800, height: 600 });
    await s.open([figure], "remove");
    expect(s.text("Lens").box).toEqual(near(box));
  });

  it.each([
    ["stays where it was typed when the frame alone grows", "MIN", 600, [1, 1]],
    ["follows a drawing that is stretched with its frame", "SCALE", 450, [2, 1.5]],
  ])("%s, with no markers to go by", async (_, rule, height, [across, down]) => {
    const s = studio();
    const drawing = { ...artwork(), constraints: { horizontal: rule, vertical: rule } };
    const figure = s.user.add(frame([drawing, ...texts()]));
    const [x, y] = middle(s.text("Lens").box);
    await s.label([figure]);
    s.user.set(figure, { width: 800, height });
    await s.label([figure]);
    expect(s.layer("Leader: Lens").points![0]).toEqual(near([across * x, down * y]));
    await s.open([figure], "remove");
    expect(middle(s.text("Lens").box)).toEqual(near([across * x, down * y]));
  });

  it("keeps the variable modes of its frame while it is away, and follows when they change", async () => {
    const s = studio();
    const figure = s.user.add(eye());
    const setMode = (node: SceneNode, id: string, mode: string) =>
      s.user.edit(() => node.setExplicitVariableModeForCollection({ id } as VariableCollection, mode));
    const [lens, retina] = s.find("Lens", "Retina");
    setMode(figure, "language", "French");
    setMode(retina, "language", "Latin");
    await s.label([figure]);
    const modes = () => [lens, retina].map((node) => node.resolvedVariableModes.language);
    expect(modes()).toEqual(["French", "Latin"]);
    setMode(figure, "language", "German");
    await update(s);
    expect(modes()).toEqual(["German", "Latin"]);
    await s.open([figure], "remove");
    expect([lens, retina].map((node) => node.explicitVariableModes)).toEqual([{}, { language: "Latin" }]);
  });
});

describe.each([{}, { movingTextNeedsFont: true }])("text whose font went missing after Apply, where %o", (facts) => {
  async function labeled() {
    const s = studio({ facts });
    const figure = s.user.add(eye());
    const home = s.text("Lens");
    await s.label([figure]);
    s.editor.close();
    s.user.set(home, { fontName: MISSING_FONT });
    const placeOf = () => s.editor.layers().find(({ id }) => id === home.id)!;
    return { s, figure, home, placeOf };
  }

  it("does not stop an update that reorders the labels and adds a group", async () => {
    const { s, figure, placeOf } = await labeled();
    await s.label([figure], { arrangement: { sides: "right" }, style: { halo: true } });
    expect(s.leaders().map(({ points }) => points!.at(-1)![0] > 400)).toEqual(Array(5).fill(true));
    expect(placeOf().box.x > 400).toBe(!("movingTextNeedsFont" in facts));
  });

  it("does not stop Remove labels, which says where it is", async () => {
    const { s, figure, home, placeOf } = await labeled();
    await s.open([figure], "remove");
    expect(s.editor.notifications.at(-1)).toEqual({
      message: expect.stringMatching(/missing font.*“Lens”/),
      error: false,
    });
    expect([s.leaders(), s.text("Retina").ancestors, placeOf().characters]).toEqual([[], ["Eye"], "Lens"]);
    if (!("movingTextNeedsFont" in facts)) expect(placeOf().box).toEqual(near(home.box));
  });
});

describe("a note typed over a label that the plugin made", () => {
  const TYPED = "Must be 44 px high";

  async function typedOver(updated: boolean) {
    const s = studio();
    const layers = [box("Button", 20, 20, 90, 40), box("Field", 200, 200, 90, 40, { fills: paint(1, 1, 0) })];
    const panel = await s.label([s.user.add(frame(layers))]);
    s.user.type(s.text("Button"), TYPED);
    await s.settle();
    if (updated) await panel.apply();
    return { s, panel, box: s.text(TYPED).box };
  }

  it.each([false, true])(
    "outlives Remove labels, until the user says otherwise (updated since: %s)",
    async (updated) => {
      const { s, panel, box } = await typedOver(updated);
      await panel.send("remove", null);
      expect(panel.last("outcome")).toMatchObject({ message: expect.stringContaining(`you typed: “${TYPED}”`) });
      expect(writing(s)).toMatchObject([{ name: TYPED, box: near(box), ancestors: [] }]);
      await panel.choose("Delete them");
      expect([writing(s), s.editor.layers().length]).toEqual([[], 3]);
    },
  );

  it.each([false, true])("outlives its layer (updated since: %s)", async (updated) => {
    const { s, box } = await typedOver(updated);
    s.user.delete(s.find("Button"));
    expect(await update(s)).toContain(`you typed: “${TYPED}”`);
    expect(s.text(TYPED)).toMatchObject({ box: near(box), ancestors: [] });
    expectLabeled(s, "Eye", 1);
  });

  it("outlives being replaced by another text", async () => {
    const { s, panel } = await typedOver(true);
    const other = s.user.add(text("Primary", 500, 0));
    await panel.send("pair", { anchor: s.layer("Button").id, text: other.id });
    await panel.apply();
    expect(s.text(TYPED).ancestors).toEqual([]);
  });

  it("is kept on a connector too", async () => {
    const s = studio({ editorType: "figjam" });
    await s.label([s.user.add(eye())], { style: { connectors: true } });
    const connector = s.user.find<ConnectorNode>("Leader: Lens");
    s.user.edit(() => (connector.text.characters = TYPED));
    await update(s);
    await s.open(s.find("Eye"), "remove");
    expect([s.leaders(), connector.text.characters]).toEqual([[], TYPED]);
    expect(s.editor.notifications.at(-1)?.message).toContain(`you typed: “${TYPED}”`);
  });

  it("is kept in the second line of a label component, which is not so when the component is reworded", async () => {
    const s = studio();
    const tag = s.user.add<ComponentNode>(
      frame([text("Name", 0, 0), text("Details", 0, 16)], { type: "COMPONENT", y: 3000, width: 120, height: 32 }),
    );
    const figure = s.user.add(frame([box("Button", 20, 20, 90, 40), box("Field", 200, 200, 90, 40)]));
    const panel = await s.open([figure]);
    await panel.send("settings", panel.request({ style: { labelLike: tag.id } }).settings);
    await panel.apply({ style: { labelLike: tag.id } });
    s.user.type((s.user.find<GroupNode>("Labels").children[0] as InstanceNode).children[1], TYPED);
    s.user.type(tag.children[1], "More");
    await s.label([figure]);
    await s.open([figure], "remove");
    expect([s.text(TYPED).visible, s.editor.layers().filter(({ type }) => type === "INSTANCE").length]).toEqual([
      true,
      1,
    ]);
  });

  it("is kept on a heading too", async () => {
    const s = studio();
    const panel = await s.open([s.user.add(eye())]);
    const groups = [{ id: "g", name: "Front", members: panel.keys("Cornea", "Lens"), enabled: true, required: false }];
    await panel.apply({ groups, style: { groupMarks: "headings" } });
    s.user.type(s.user.find<GroupNode>("Headings").children[0], "Anterior");
    await update(s);
    expect(s.text("Anterior").ancestors).toEqual(["Eye labels", "Headings"]);
    await s.open(s.find("Eye"), "remove");
    expect([s.text("Anterior").ancestors, (await s.open(s.find("Eye"))).pairs]).toEqual([[], PAIRS]);
  });
});
