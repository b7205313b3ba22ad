// Labels and leaders in the team's own style, from annotations, and in place of leaders that a figure already has.
import { describe, expect, it } from "vitest";
import type { Style } from "../../figure/model/settings.js";
import type { LayerSpec } from "../../playground/stand-in/index.js";
import type { Point } from "../../src/index.js";
import { expectLabeled, middle, near, placedLabels } from "./support/checks.js";
import type { Panel } from "./support/panel.js";
import { box, dot, frame, paint, PARTS, text } from "./support/specs.js";
import { studio, type Studio } from "./support/studio.js";
import { update } from "./support/update.js";

const namedDots = () => frame(PARTS.map(([name, x, y]) => dot(name, x, y)));
const BOUND = [{ ...paint(0, 0, 1)[0], boundVariables: { color: { type: "VARIABLE_ALIAS", id: "ink" } } }];
const labelNodes = (s: Studio) => s.user.find<GroupNode>("Labels").children;

async function restyle(panel: Panel, style: Partial<Style>) {
  await panel.send("settings", panel.request({ style }).settings);
  await panel.apply({ style });
}

describe("labels of the plugin's making", () => {
  it("copy a text layer with its style and variables, keep typed words, and go back to plain", async () => {
    const s = studio();
    const panel = await s.label([s.user.add(namedDots())]);
    const look = { fontName: { family: "Lora", style: "Italic" }, fontSize: 16 };
    const textStyleId = s.user.addStyle(look);
    const model = s.user.add(
      text("Caption", 3000, 0, { width: 300, fills: BOUND, ranges: [{ start: 0, end: 7, ...look, textStyleId }] }),
    );
    s.user.type(s.text("Lens"), "The lens");
    await restyle(panel, { labelLike: model.id });
    expectLabeled(s, "Eye", 5);
    for (const label of labelNodes(s) as TextNode[]) {
      expect([label.textStyleId, label.fills, label.width]).toMatchObject([
        textStyleId,
        BOUND,
        8 * label.characters.length,
      ]);
    }
    s.user.delete([model]);
    await s.settle();
    await panel.apply({ edits: { added: [{ key: "new", text: "Iris", point: [90, 90] }] } });
    expect(s.text("Iris").fontSize).toBe(16);
    await restyle(panel, { labelLike: undefined });
    expect([s.text("The lens").fontSize, s.editor.layers().filter(({ type }) => type === "TEXT").length]).toEqual([
      11, 6,
    ]);
    expect((await s.open()).last("start").preferences.style).not.toHaveProperty("labelLike");
  });

  it.each([{}, { componentPropertyReferences: { characters: "Words#1:0" } }])(
    "are instances of a component, with %o",
    async (more) => {
      const s = studio();
      const hugging = {
        layoutMode: "HORIZONTAL",
        counterAxisSizingMode: "AUTO",
        paddingLeft: 8,
        paddingRight: 8,
        paddingTop: 6,
      };
      const tag = s.user.add(
        frame([text("1", 0, 0), text("Label", 0, 0, more)], { type: "COMPONENT", name: "Tag", y: 3000, ...hugging }),
      );
      const figure = s.user.add(namedDots());
      const before = s.editor.snapshot();
      const panel = await s.open([figure]);
      await restyle(panel, { labelLike: tag.id });
      expectLabeled(s, "Eye", 5);
      expect(labelNodes(s).map(({ type }) => type)).toEqual(Array(5).fill("INSTANCE"));
      const ids = labelNodes(s).map(({ id }) => id);
      s.user.set(
        s.editor.layers().find(({ type, name }) => type === "ELLIPSE" && name === "Lens")!,
        { name: "Crystalline lens" },
      );
      await update(s);
      expectLabeled(s, "Eye", 5);
      expect([s.text("Crystalline lens").ancestors.at(-1), labelNodes(s).map(({ id }) => id)]).toEqual(["Tag", ids]);
      await s.open([figure], "remove");
      expect(s.editor.snapshot().children[0].children).toHaveLength(before.children[0].children.length);
    },
  );
});

describe("a model on another page", () => {
  it.each(["TEXT", "COMPONENT"])("can be picked there, and serves from then on: a %s", async (type) => {
    const s = studio();
    const [home, library] = [s.editor.figma.currentPage, s.user.addPage("Components")];
    const words = text("Label", 0, 0, { fontSize: 17 });
    const model = s.user.add(
      type === "TEXT" ? words : frame([words], { type: "COMPONENT", name: "Tag", width: 110, height: 24 }),
      library,
    );
    const panel = await s.open([s.user.add(namedDots())]);
    await panel.send("pick", { purpose: "label-like" });
    s.user.openPage(library);
    await s.settle();
    s.user.select([model]);
    await s.settle();
    expect([panel.last("picked").layer.id, s.editor.figma.currentPage]).toEqual([model.id, home]);
    await restyle(panel, { labelLike: model.id });
    await update(s);
    expectLabeled(s, "Eye", 5);
    expect([s.text("Lens").fontSize, s.user.edit(() => library.children.length)]).toEqual([17, 1]);
  });
});

describe("leaders", () => {
  it.each(["style", "variable"])("take the stroke of a layer, with its %s", async (kind) => {
    const s = studio();
    const model = s.user.add<LineNode>({ type: "LINE", x: 3000, strokes: BOUND, strokeWeight: 2, dashPattern: [3, 5] });
    const styleId = kind === "style" ? s.user.addStyle({ fills: model.strokes }) : "";
    if (styleId) await Promise.all([model.setStrokeStyleIdAsync(styleId), s.settle()]);
    const panel = await s.open([s.user.add(namedDots())]);
    await restyle(panel, { leaderLike: model.id, tip: "dot" });
    await update(s);
    const [leader, tip] = [s.user.find<VectorNode>("Leader: Lens"), s.user.find<EllipseNode>("Dot: Lens")];
    expect([leader.strokes, leader.strokeStyleId, leader.strokeWeight, leader.dashPattern]).toMatchObject([
      BOUND,
      styleId,
      2,
      [3, 5],
    ]);
    expect([tip.fills, tip.fillStyleId]).toMatchObject([BOUND, styleId]);
  });
});

describe("a screen with Dev Mode annotations", () => {
  it("becomes a spec: their words are the labels, and their categories the groups", async () => {
    const s = studio();
    const categoryId = s.user.addCategory("Accessibility");
    const button = frame([text("Save", 30, 12)], {
      ...{ name: "Button", x: 240, y: 200, width: 100, height: 40, cornerRadius: 8 },
      annotations: [
        {
          labelMarkdown: "**Primary** action, see [docs](https://example.org) and `on_save`",
          properties: [{ type: "cornerRadius" }],
        },
      ],
    });
    const title = text("Settings", 20, 20, { fontSize: 24, annotations: [{ label: "Heading level 1", categoryId }] });
    const panel = await s.label([
      s.user.add(frame([title, box("Photo", 20, 80, 90, 90), frame([button], { name: "Footer", fills: [] })])),
    ]);
    expect(panel.figure.terms.map(({ text, category }) => [text, category])).toEqual([
      ["Heading level 1", "Accessibility"],
      ["Primary action, see docs and on_save\nCorner radius: 8", undefined],
    ]);
    s.user.set(s.text("Settings"), { annotations: [{ label: "Heading level 2" }] });
    await update(s);
    expect(placedLabels(s).map(({ characters }) => characters)).toContain("Heading level 2");
    expect(s.text("Settings").ancestors).toEqual(["Eye"]);
  });
});

describe("a figure that is already labeled", () => {
  const line = (...points: Point[]): LayerSpec => ({
    ...{ type: "VECTOR", name: "Line", strokes: paint(1, 0, 0), strokeWeight: 1.5 },
    vectorPaths: [{ windingRule: "NONE", data: `M ${points.map((point) => point.join(" ")).join(" L ")}` }],
  });
  const ANCHORS = {
    Heart: [[260, 120]],
    Kidney: [
      [330, 200],
      [350, 260],
    ],
    "Small\nintestine": [[240, 300]],
  };
  const drawn = () => [
    box("Body", 200, 60, 200, 300),
    text("The trunk", 20, 10, { fontSize: 20 }),
    ...[text("Heart", 100, 113), line([134, 120], [260, 120])],
    ...[text("Kidney", 470, 223), line([466, 230], [330, 200]), line([466, 230], [350, 260])],
    ...[text("Small", 100, 286), text("intestine", 76, 300), line([134, 300], [240, 300])],
  ];
  const anchorsOf = ({ figure }: Panel) =>
    Object.fromEntries(
      figure.terms.map(({ text, anchor, moreAnchors = [] }) => [
        text,
        [middle(anchor.box), ...moreAnchors].sort((a, b) => a[1] - b[1]),
      ]),
    );

  it("gets new leaders to the far ends of the old, in their style, and has the old ones back on Remove labels", async () => {
    const s = studio();
    const figure = s.user.add(frame(drawn(), { width: 600, height: 400 }));
    const before = s.editor.snapshot();
    const panel = await s.open([figure]);
    expect([anchorsOf(panel), panel.last("reading")]).toMatchObject([
      near(ANCHORS),
      { style: { color: "#ff0000", weight: 1.5, tip: "none" } },
    ]);
    expect(s.editor.exports.map(({ svg }) => svg).join()).not.toContain("#ff0000");
    await panel.apply();
    await update(s);
    const shown = s.editor.layers().filter(({ visible, ancestors }) => visible && ancestors[0] === "Eye");
    expect([shown.map(({ name }) => name), s.leaders().length]).toEqual([["Body", "The trunk"], 4]);
    const again = await s.open([figure]);
    await again.send("remove", null);
    expect([s.editor.snapshot(), anchorsOf(again)]).toEqual([before, near(ANCHORS)]);
  });

  it("asks about a line that only comes near its text", async () => {
    const s = studio();
    const loose = [text("Spleen", 470, 93), line([440, 100], [370, 100])];
    const panel = await s.open([s.user.add(frame([...drawn(), ...loose], { width: 600, height: 400 }))]);
    expect(anchorsOf(panel)).toEqual(near(ANCHORS));
    expect(panel.choices).toContainEqual(
      expect.objectContaining({
        message: expect.stringContaining("“Spleen”"),
        points: expect.arrayContaining([[370, 100]]),
      }),
    );
    await panel.choose("Take it over");
    expect(anchorsOf(panel)).toEqual(near({ ...ANCHORS, Spleen: [[370, 100]] }));
    await panel.apply();
    expect(s.user.findAll("Line").filter(({ visible }) => visible)).toEqual([]);
  });

  it("takes over with one click the lines of a pinout, which could be the rules of a table", async () => {
    const s = studio();
    const pins = ["VCC", "GND", "SDA", "SCL"].flatMap((name, at) => [
      text(name, 100, 93 + 40 * at),
      line([122, 100 + 40 * at], [205, 100 + 40 * at]),
    ]);
    const panel = await s.open([s.user.add(frame([box("Body", 200, 60, 200, 200), ...pins]))]);
    await panel.choose("Take them all over");
    expect(Object.values(anchorsOf(panel))).toEqual(near([100, 140, 180, 220].map((y) => [[205, y]])));
    expect(panel.choices).toMatchObject([{ action: "Leave it in place" }]);
  });

  it("keeps a line that is locked, with its text", async () => {
    const s = studio();
    const figure = s.user.add(frame(drawn(), { width: 600, height: 400 }));
    s.user.set(s.user.find("Line"), { locked: true });
    const panel = await s.open([figure]);
    expect(panel.figure.notices).toEqual(["Locked, so left alone: “Heart”."]);
    await panel.apply();
    expect([s.user.find("Line").visible, s.text("Heart").ancestors]).toEqual([true, ["Eye"]]);
  });

  it("keeps the old leader of a deleted label hidden, and a copy has its own", async () => {
    const s = studio();
    const figure = s.user.add(frame(drawn(), { width: 600, height: 400 }));
    const panel = await s.label([figure]);
    const [copy] = s.user.duplicate([figure], 0, 2000);
    s.user.select([figure]);
    await s.settle();
    await panel.apply({ edits: { deleted: panel.keys("Heart") } });
    const lines = () => s.user.findAll("Line").map(({ visible }) => visible);
    expect(lines()).toEqual(Array(8).fill(false));
    await s.open([copy], "remove");
    expect(lines()).toEqual([false, false, false, false, true, true, true, true]);
  });
});
