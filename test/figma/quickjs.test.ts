// Only what OpenPencil does as Figma does is checked here: frames, ellipses, text, vectors, plugin data and cloning,
// by their unrotated places on the page. Its groups, its rotation and its undo differ.
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { middle, near, overlap } from "./support/checks.js";
import { openPencil } from "./support/open-pencil.js";
import type { Panel } from "./support/panel.js";
import { reportIn } from "./support/self-check.js";
import { PAIRS, PARTS } from "./support/specs.js";

function eye(figma: PluginAPI, { x = 0, y = 0, withDots = true, withTexts = true } = {}) {
  const frame = Object.assign(figma.createFrame(), { name: "Eye", x, y, clipsContent: true });
  frame.resize(400, 300);
  const put = <Node extends SceneNode>(node: Node, properties: Partial<Node>) => {
    frame.appendChild(node);
    return Object.assign(node, properties);
  };
  const dots = (withDots ? PARTS : []).map(([name, x, y], at) => {
    const dot = put(figma.createEllipse(), { name: withTexts ? `Ellipse ${at + 1}` : name, x: x - 3, y: y - 3 });
    dot.resize(6, 6);
    return dot;
  });
  const texts = (withTexts ? PARTS : []).map(([name, x, y]) =>
    put(figma.createText(), { name, fontSize: 12, characters: name, x: x + 8, y: y - 7 }),
  );
  return { frame, dots, texts };
}

const leadersOf = (figma: PluginAPI) =>
  figma.currentPage.findAll(({ name }) => name.startsWith("Leader: ")) as VectorNode[];

function pointsOf({ vectorNetwork, absoluteTransform: [[, , left], [, , top]] }: VectorNode) {
  return vectorNetwork.vertices.map(({ x, y }) => [left + x, top + y]);
}

/** The labels and leaders stand where the drawing has them, for this frame. */
function expectDrawn(figma: PluginAPI, { drawing, figure }: Panel, frame: FrameNode) {
  const leaders = leadersOf(figma).map((leader) => [leader.name, pointsOf(leader)]);
  expect(drawing.labels).toHaveLength(5);
  for (const { key, text, label } of figure.terms) {
    const { points } = drawing.leaders.find((mark) => mark.key === key)!;
    expect(leaders).toContainEqual([`Leader: ${text}`, near(points.map(([x, y]) => [frame.x + x, frame.y + y]))]);
    const { box } = drawing.labels.find((mark) => mark.key === key)!;
    const placed = figma.currentPage.findOne(({ id }) => id === label.layer?.id)!.absoluteBoundingBox!;
    expect(placed).toEqual(near({ ...box, x: frame.x + box.x, y: frame.y + box.y }));
    expect(overlap(placed, frame.absoluteBoundingBox!)).toBe(false);
  }
}

describe("the built main file in QuickJS, on OpenPencil", () => {
  it.each([
    { x: 0, y: 0 },
    { x: -48_213.37, y: 90_417.61 },
  ])("labels a frame at %o, and puts its text back", async (at) => {
    const { figma, open, notifications } = openPencil();
    const { frame, dots, texts } = eye(figma, at);
    const homes = texts.map((text) => text.absoluteBoundingBox);
    const panel = await open([...dots, ...texts]);
    expect(panel.pairs).toEqual(PAIRS);
    await panel.apply();
    expectDrawn(figma, panel, frame);
    expect(leadersOf(figma).map((leader) => pointsOf(leader)[0])).toEqual(
      expect.arrayContaining(dots.map((dot) => near(middle(dot.absoluteBoundingBox!)))),
    );

    await open([frame], "remove");
    expect(notifications).toEqual([expect.stringMatching(/^Removed 5 labels/)]);
    expect(texts.map((text) => [text.parent?.id, text.absoluteBoundingBox])).toEqual(
      near(homes.map((box) => [frame.id, box])),
    );
    expect(leadersOf(figma)).toEqual([]);
  });

  it.each([
    ["text", { withDots: false }],
    ["layers", { withTexts: false }],
  ])("starts from %s alone", async (_, parts) => {
    const { figma, open } = openPencil();
    const { frame } = eye(figma, { x: 50, y: 70, ...parts });
    const panel = await open([frame]);
    await panel.apply();
    expectDrawn(figma, panel, frame);
  });

  it("opens what it stored, and moves the same leaders on update", async () => {
    const { figma, open } = openPencil();
    const { frame, dots } = eye(figma);
    const first = await open([frame]);
    const members = first.keys("Cornea", "Retina");
    const groups = [{ id: "g", name: `"Both" </script> 👁`, members, enabled: true, required: false }];
    await first.apply({ groups });
    const ids = () =>
      leadersOf(figma)
        .map(({ id }) => id)
        .sort();
    const before = ids();

    dots[1].y += 100;
    const second = await open([frame], "update");
    expect(second.figure.settings?.groups).toEqual(groups);
    await second.apply();
    expect(second.drawing).not.toEqual(first.drawing);
    expectDrawn(figma, second, frame);
    expect(ids()).toEqual(before);
  });

  it("runs the self-check, and reports what OpenPencil lacks", async () => {
    const { figma, open } = openPencil();
    const { frame } = eye(figma);
    const layers = () => figma.currentPage.findAll().map(({ id, absoluteBoundingBox }) => [id, absoluteBoundingBox]);
    const before = layers();
    // Each question about undo waits in vain.
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
    let panel: Panel | undefined;
    const running = open([frame], "self-check").then((opened) => (panel = opened));
    while (panel === undefined) await Promise.race([running, vi.advanceTimersByTimeAsync(100)]);
    const { report, facts, failed } = reportIn([["self-check", panel.last("self-check")]]);
    expect(report).toContain("ok: The sample is labeled\nok: An update follows a moved anchor");
    // It has no styled ranges, undo or events, and its groups outlive their last layer.
    expect(failed).toEqual([
      expect.stringContaining("A styled range"),
      "FAILED: Plugin data is undone with the layers. Undo did nothing.",
      "FAILED: A write is reported in time",
      "FAILED: Remove labels restores the sample. Layers are left: GROUP.",
    ]);
    expect(facts).toMatchObject({ copiesKeepPluginData: true, instanceSublayersMove: true, undoNeedsCommit: "open" });
    expect(layers()).toEqual(before);
  });

  it("updates a clone and leaves the original", async () => {
    const { figma, open } = openPencil();
    const { frame } = eye(figma);
    const original = await open([frame]);
    await original.apply();
    const clone = Object.assign(frame.clone(), { y: 1000 });
    const panel = await open([clone]);
    await panel.apply({ arrangement: { sides: "right" } });
    expectDrawn(figma, panel, clone);
    expectDrawn(figma, original, frame);
    expect(leadersOf(figma)).toHaveLength(10);
  });
});
