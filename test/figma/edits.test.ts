// Labels that are added, renamed, moved and deleted in the panel, and the marks that the looks bring.
import { describe, expect, it } from "vitest";
import { blankPng } from "../../playground/stand-in/render/png.js";
import type { Point } from "../../src/index.js";
import { expectLabeled, middle, near, placedLabels } from "./support/checks.js";
import {
  artwork,
  box,
  dots,
  eye,
  frame,
  group,
  MISSING_FONT,
  NAMES,
  PAIRS,
  PARTS,
  text,
  texts,
} from "./support/specs.js";
import { studio, type Studio } from "./support/studio.js";
import { update } from "./support/update.js";

const added = PARTS.map(([name, x, y]) => ({ key: `new ${name}`, text: name, point: [x, y] as Point }));
const photo = (s: Studio) => [
  { type: "IMAGE", scaleMode: "FILL", imageHash: s.user.edit(() => s.editor.figma.createImage(blankPng(4, 3))).hash },
];

const PICTURES: Record<string, (s: Studio) => SceneNode> = {
  "a frame with a drawing": (s) => s.user.add(frame([box("Vector", 0, 0, 400, 300)])),
  "a frame with one named photo": (s) => s.user.add(frame([box("IMG_2041", 20, 20, 300, 200, { fills: photo(s) })])),
  "a loose photo": (s) => s.user.add(box("Eye", 0, 0, 400, 300, { fills: photo(s) })),
  "a photo on an artboard": (s) =>
    s.user.add<FrameNode>(
      frame([box("Eye", 0, 0, 400, 300, { fills: photo(s) })], { name: "Artboard", width: 700, height: 500 }),
    ).children[0],
  "a group of shapes": (s) =>
    s.user.add(group("Eye", [box("Vector", 0, 0, 400, 200), box("Vector", 50, 100, 200, 200)])),
};

describe("a bare picture", () => {
  it.each(Object.keys(PICTURES))(
    "such as %s opens with no labels, and gets those that the panel adds",
    async (name) => {
      const s = studio();
      const picture = PICTURES[name](s);
      const panel = await s.open([picture]);
      expect(panel.figure).toMatchObject({ boundary: { id: picture.id }, terms: [], typography: { family: "Inter" } });
      expect([panel.last("artwork").pictures.length > 0, s.editor.counts.writes]).toEqual([true, 0]);
      await panel.apply({ edits: { added } });
      expectLabeled(s, "Eye", 5);
      const again = await s.open([picture]);
      expect(again.figure.terms.map(({ key, text, anchor }) => ({ key, text, point: middle(anchor.box) }))).toEqual(
        added,
      );
    },
  );

  it("keeps the terms on their points after Remove labels, ready to be labeled again or deleted", async () => {
    const s = studio();
    const picture = PICTURES["a frame with a drawing"](s);
    const before = s.editor.snapshot();
    const panel = await s.label([picture], { edits: { added } });
    await panel.send("remove", null);
    expect(NAMES.map((name) => middle(s.text(name).box))).toEqual(near(added.map(({ point }) => point)));
    expect(Object.keys(panel.pairs)).toEqual(NAMES);
    await panel.choose("Delete them");
    expect([s.editor.snapshot(), panel.figure.terms]).toEqual([before, []]);
  });

  it("is bare again once all its labels are deleted in the panel", async () => {
    const s = studio();
    const picture = PICTURES["a loose photo"](s);
    const before = s.editor.snapshot();
    await s.label([picture], { edits: { added } });
    const panel = await s.open([picture]);
    await panel.apply({ edits: { deleted: added.map(({ key }) => key) } });
    expect([s.editor.snapshot(), panel.figure.terms]).toEqual([before, []]);
  });
});

describe("the panel's edits", () => {
  it("reword a text line by line, so that its title stays bold", async () => {
    const s = studio();
    const note = text("Cornea\nBends light", 68, 125, {
      ranges: [{ start: 0, end: 6, fontName: { family: "Inter", style: "Bold" } }],
    });
    const panel = await s.open([s.user.add(frame([artwork(), ...dots(), note, ...texts().slice(1)]))]);
    const { key, label } = panel.term("Cornea\nBends light");
    const node = s.editor.figma.currentPage.findOne(({ id }) => id === label.layer!.id) as TextNode;
    for (const [title, rest] of [
      ["Hornhaut", "\nBricht das Licht"],
      ["Cornée 👁", "\nA\nB"],
      ["Cornea", ""],
    ]) {
      await panel.apply({ edits: { renamed: [{ key, text: title + rest }] } });
      const runs = node
        .getStyledTextSegments(["fontName"])
        .map(({ characters, fontName }) => [characters, fontName.style]);
      expect(runs).toEqual([[title, "Bold"], ...(rest ? [[rest, "Regular"]] : [])]);
    }
    expectLabeled(s, "Eye", 5);
  });

  it("reword a badge, and refuse a text whose font is missing", async () => {
    const s = studio();
    const badge = frame([text("Cornea", 6, 3)], { name: "Badge", x: 68, y: 130, width: 50, height: 20 });
    const lens = { ...texts()[1], fontName: MISSING_FONT };
    const figure = s.user.add<FrameNode>(
      frame([artwork(), ...dots(), badge, lens, ...texts().slice(2)], { clipsContent: false }),
    );
    const panel = await s.open(figure.children.slice(1));
    const [before, [cornea, other]] = [s.editor.snapshot(), panel.keys("Cornea", "Lens")];
    const outcome = await panel.tryApply({ edits: { renamed: [{ key: other, text: "Linse" }] } });
    expect([outcome, s.editor.snapshot()]).toEqual([
      { state: "failed", message: expect.stringContaining("font is missing") },
      before,
    ]);
    await panel.apply({ edits: { renamed: [{ key: cornea, text: "Iris" }] } });
    expect(s.text("Iris").ancestors.at(-1)).toBe("Badge");
  });

  it("move a marker along, but leave a layer where it is and its name on the label", async () => {
    const s = studio();
    const panel = await s.open([s.user.add(frame([box("Photo", 20, 20, 90, 90), { ...dots()[1], name: "Lens" }]))]);
    const moved = panel.keys("Photo", "Lens").map((key, at) => ({ key, point: [200, 100 + 100 * at] as Point }));
    const [photo, marker] = s.find("Photo", "Lens");
    await panel.apply({ edits: { moved } });
    expect([photo.x, middle(marker.absoluteBoundingBox!)]).toEqual([20, [200, 200]]);
    await update(s);
    expect(["Photo", "Lens"].map((name) => s.layer(`Leader: ${name}`).points![0])).toEqual(
      near(moved.map(({ point }) => point)),
    );
  });

  it("send a deleted text home, where it is hidden", async () => {
    const s = studio();
    const panel = await s.label([s.user.add(eye())]);
    expect(await panel.apply({ edits: { deleted: panel.keys("Lens") } })).toContain(
      "Hidden until you remove the labels: “Lens”",
    );
    await update(s);
    expectLabeled(s, "Eye", 4);
    expect(s.text("Lens")).toMatchObject({ visible: false, ancestors: ["Eye"], box: { x: 138, y: 145 } });
  });

  it("give a label further anchors, whose dots can be dragged and which can be taken away", async () => {
    const s = studio();
    const panel = await s.open([s.user.add(eye())]);
    const [key] = panel.keys("Retina");
    const starts = () =>
      s
        .leaders()
        .filter(({ name }) => name === "Leader: Retina")
        .map(({ points }) => points![0])
        .sort((a, b) => a[1] - b[1]);
    await panel.apply({ edits: { moreAnchors: [{ key, points: [[330, 170]] }] } });
    expect(starts()).toEqual(
      near([
        [310, 120],
        [330, 170],
      ]),
    );
    s.user.drag(s.find("Dot: Retina"), 10, 5);
    await s.settle();
    expect(panel.term("Retina").moreAnchors).toEqual(near([[340, 175]]));
    await panel.apply({ edits: { moreAnchors: [{ key, points: [] }] } });
    expectLabeled(s, "Eye", 5);
  });

  it("keep the terms that wait, with their groups, and the layout", async () => {
    const s = studio();
    const panel = await s.open([s.user.add(eye())]);
    panel.storesLayout = true;
    const changes = {
      waiting: [{ key: "w", text: "Fovea" }],
      groups: [{ id: "g", name: "Back", members: [...panel.keys("Retina"), "w"], enabled: true, required: false }],
    };
    const { placed } = panel.request(changes);
    await panel.apply(changes);
    expect((await s.open(s.find("Eye"))).figure).toMatchObject({ settings: changes, previous: near(placed) });
  });
});

describe("the marks of a look", () => {
  it("include labels that are turned a quarter, which leave the figure upright and go home level", async () => {
    const s = studio();
    const figure = s.user.add(eye());
    const before = s.editor.snapshot();
    const panel = await s.label([figure], { look: "pinout", arrangement: { sides: "top-bottom", rotate: true } });
    const boxes = panel.drawing.labels.map(({ box }) => box);
    expect(NAMES.map((name) => s.text(name).box)).toEqual(expect.arrayContaining(near(boxes)));
    expect(s.find(...NAMES).map((node) => (node as TextNode).rotation)).toEqual(near(Array(5).fill(90)));
    const again = await s.open([figure]);
    expect([again.figure.boundary.width, again.figure.handPins, again.pairs]).toEqual([400, [], PAIRS]);
    await again.send("remove", null);
    expect(s.editor.snapshot()).toEqual(near(before, 3));
  });

  it("include balloons, beneath their numbers", async () => {
    const s = studio();
    const panel = await s.label([s.user.add(eye())], { look: "numbered", style: { numbered: true, balloons: true } });
    const inFolder = (name: string) => s.editor.layers().filter(({ ancestors }) => ancestors.at(-1) === name);
    const centres = (name: string) => inFolder(name).map(({ box }) => middle(box));
    expect(centres("Balloons")).toEqual(expect.arrayContaining(near(centres("Numbers"), 0)));
    expect(inFolder("Balloons").map(({ box, cornerRadius }) => box.width / cornerRadius)).toEqual(
      near(Array(5).fill(2)),
    );
    const folders = s.user.find<GroupNode>("Eye labels").children.map(({ name }) => name);
    expect(folders.indexOf("Balloons")).toBeLessThan(folders.indexOf("Numbers"));
    await panel.apply({ style: { numbered: false, balloons: false } });
    expect([inFolder("Balloons"), placedLabels(s).length]).toEqual([[], 5]);
  });

  it("include connectors that are fastened only once all is in its place", async () => {
    const s = studio({ editorType: "figjam" });
    const panel = await s.label([s.user.add(eye({ x: 700, y: 500 }))], { style: { connectors: true } });
    const isElbowed = (points: Point[]) =>
      points.slice(1).every(([x, y], at) => Math.min(Math.abs(x - points[at][0]), Math.abs(y - points[at][1])) < 0.01);
    expect(s.leaders().filter(({ points }) => !isElbowed(points!))).toEqual([]);
    await panel.choose("Group them");
    s.user.drag(s.find("Lens"), -9, 30);
    expect(s.leaders().filter(({ points }) => !isElbowed(points!))).toEqual([]);
  });
});
