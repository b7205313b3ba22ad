// An anchor that is put on a control or a shape goes with that layer.
import { describe, expect, it } from "vitest";
import type { Point } from "../../src/index.js";
import { middle } from "./support/checks.js";
import type { Panel } from "./support/panel.js";
import { artwork, box, frame } from "./support/specs.js";
import { studio } from "./support/studio.js";
import { update } from "./support/update.js";

const note = (text: string, ...point: Point) => ({ key: text, text, point });
const anchors = ({ figure }: Panel) => figure.terms.map(({ anchor }) => [anchor.on?.name, ...middle(anchor.box)]);

async function noted() {
  const s = studio();
  const disc = box("Ellipse 1", 200, 100, 100, 100, { type: "ELLIPSE" });
  const screen = s.user.add<FrameNode>(frame([artwork(), box("Rectangle 1", 40, 40, 80, 40), disc]));
  // The last lies in the disc's box, but beside the disc.
  const added = [note("Off", 60, 50), note("On", 100, 70), note("Dial", 250, 150), note("Paper", 205, 105)];
  const panel = await s.label([screen], { edits: { added } });
  const [toggle, dial] = screen.children.slice(1) as RectangleNode[];
  return { s, screen, panel, toggle, dial };
}

describe("an attached anchor", () => {
  it("keeps its spot on a layer that is moved and resized", async () => {
    const { s, screen, toggle } = await noted();
    s.user.edit(() => Object.assign(toggle, { y: 200 }).resize(160, 40));
    await update(s);
    expect(anchors(await s.open([screen]))).toEqual([
      ["Rectangle 1", 80, 210],
      ["Rectangle 1", 160, 230],
      ["Ellipse 1", 250, 150],
      [undefined, 205, 105],
    ]);
  });

  it("changes layers when it is dragged, in the preview or on the canvas", async () => {
    const { s, panel } = await noted();
    await panel.apply({ edits: { moved: [{ key: "Off", point: [250, 180] }] } });
    const tip = s.editor.layers().find(({ name, type }) => type === "ELLIPSE" && name.endsWith("Dial"))!;
    s.user.edit(() => {
      const node = s.user.find(tip.name);
      Object.assign(node, { x: node.x - 200, y: node.y - 80 });
    });
    await s.settle();
    await panel.apply();
    expect(anchors(panel).map(([name]) => name)).toEqual(["Ellipse 1", "Rectangle 1", "Rectangle 1", undefined]);
  });

  it("waits again with its words once its layer is deleted, and can be placed anew", async () => {
    const { s, screen, dial } = await noted();
    const wording = { key: "Dial", text: "Dial", detail: [{ text: "Turns", italic: true }] };
    await (await s.open([screen])).apply({ edits: { renamed: [wording] } });
    s.user.edit(() => dial.remove());
    expect(await update(s)).toContain("Waiting for a new anchor");
    expect([s.leaders().length, s.editor.layers().some(({ characters }) => characters?.includes("Dial"))]).toEqual([
      3,
      false,
    ]);
    const panel = await s.open([screen]);
    expect(panel.figure.settings?.waiting).toEqual([wording]);
    await panel.apply({ waiting: [], edits: { added: [note("Dial", 50, 70)] } });
    expect(panel.term("Dial").anchor.on?.name).toBe("Rectangle 1");
  });

  it("follows the copy's own layer in a copy of the frame", async () => {
    const { s, screen, toggle } = await noted();
    const copy = s.user.edit(() => Object.assign(screen.clone(), { name: "Copy", y: 1000 }));
    s.user.edit(() => [(copy.children[1].y += 100), (toggle.x += 30)]);
    await update(s, "Copy");
    expect(anchors(await s.open([copy]))[0]).toEqual(["Rectangle 1", 60, 150]);
    expect(anchors(await s.open([screen]))[0]).toEqual(["Rectangle 1", 90, 50]);
  });
});
