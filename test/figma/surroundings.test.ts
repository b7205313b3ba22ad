import { describe, expect, it } from "vitest";
import type { LayerSpec } from "../../playground/stand-in/index.js";
import type { Box, Point } from "../../src/index.js";
import { box, dot, eye, frame, group, MARKS, paint, text } from "./support/specs.js";
import { studio } from "./support/studio.js";

const at = (x: number, y: number, width: number, height: number): Box => ({ x, y, width, height });
const sorted = (boxes: Box[] = []) => [...boxes].sort((a, b) => a.y - b.y || a.x - b.x);
const path = (name: string, data: string, more: Partial<LayerSpec> = {}): LayerSpec => ({
  type: "VECTOR",
  name,
  vectorPaths: [{ windingRule: data.endsWith("Z") ? "NONZERO" : "NONE", data }],
  ...(data.endsWith("Z") && { fills: paint(1, 0, 0) }),
  ...more,
});

const screen = (more: Partial<LayerSpec> = {}) =>
  frame(
    [
      text("Welcome", 20, 20, { width: 260, height: 60 }),
      path("Close", "M 260 20 L 280 20 L 280 40 Z"),
      frame([text("Email", 8, 10)], { name: "Field", ...at(20, 100, 260, 36) }),
      box("Plate", 20, 160, 260, 40),
      text("Sign in", 120, 172),
      text("Secret", 20, 240, { visible: false }),
      text("Scrolled away", 20, 700),
      text("Cut off here", 270, 300),
      box("Photo", 20, 340, 260, 200),
    ],
    { name: "Screen", ...at(0, 0, 300, 600), ...more },
  );

describe("obstacles", () => {
  it("are a design's text as drawn, its icons and its controls, as far as they show", async () => {
    const s = studio();
    s.user.add(screen({ x: 500, y: -70 }));
    const { figure } = await s.open(s.find("Field", "Plate"));
    expect(sorted(figure.obstacles)).toEqual([
      at(20, 20, 42, 15),
      at(260, 20, 20, 20),
      at(20, 100, 260, 36),
      at(20, 160, 260, 40),
      at(270, 300, 30, 15),
    ]);
    expect(figure.terms.map(({ anchor }) => anchor.inside)).toEqual([undefined, undefined]);
  });

  it("are only the lettering of a drawing, and never the figure's own labels, markers or leaders", async () => {
    const s = studio();
    const drawing = s.user.add(eye({ clipsContent: false }));
    s.user.add(path("Eyelash", "M 10 10 L 30 10 L 30 30 Z"), drawing);
    s.user.add(text("Fig. 1", 10, 280), drawing);
    const panel = await s.open(s.find(...MARKS).map((node, index) => (index < 5 ? node : s.text(node.name))));
    const expected = { obstacles: [at(10, 280, 36, 15)], neighbours: [] };
    expect(panel.figure).toMatchObject(expected);
    await panel.apply();
    expect(panel.figure).toMatchObject(expected);
  });

  it("leave out the small strokes of a drawing that has a badge", async () => {
    const s = studio();
    const strokes = Array.from({ length: 9 }, (_, x) =>
      path("Vector", `M ${20 * x} 10 L ${20 * x + 9} 10 L ${20 * x} 30 Z`),
    );
    const drawing = s.user.add(eye());
    for (const layer of [...strokes, frame([], { name: "Badge", ...at(10, 270, 50, 20) })]) s.user.add(layer, drawing);
    expect((await s.open([drawing])).figure.obstacles).toEqual([at(10, 270, 50, 20)]);
  });

  it("include text that lies loose on a picture", async () => {
    const s = studio();
    const layers = [box("Photo", 0, 0, 400, 300), dot("Nose", 50, 50), dot("Ear", 90, 50), text("Credit", 300, 280)];
    for (const layer of layers) s.user.add(layer);
    const { figure } = await s.open(s.find("Nose", "Ear"));
    expect(figure).toMatchObject({ obstacles: [at(300, 280, 36, 15)], neighbours: [] });
    expect(figure.artboard).toBeUndefined();
  });
});

describe("neighbours", () => {
  it("are the layers beside the figure, nearest first, without its backdrop or its own labels", async () => {
    const s = studio();
    s.user.add(box("Backdrop", -1000, -1000, 3000, 3000));
    s.user.add(group("Others", [box("Left", -420, 0, 300, 600), box("Right", 400, 0, 300, 600)]));
    s.user.add(box("Far", 5000, 0, 300, 600));
    s.user.add(box("Hidden", 0, 650, 300, 600, { visible: false }));
    s.user.add(screen());
    const panel = await s.label(s.find("Field", "Plate"));
    expect(panel.figure.neighbours).toMatchObject([
      { name: "Right", box: at(400, 0, 300, 600) },
      { name: "Left", box: at(-420, 0, 300, 600) },
    ]);
    expect(panel.figure.artboard).toEqual(at(0, 0, 300, 600));
  });

  it("stand on the figure's artboard too", async () => {
    const s = studio();
    s.user.add(frame([text("Anatomy", 200, 20), eye({ x: 200, y: 100 })], { name: "Page", ...at(50, 50, 900, 500) }));
    const { figure } = await s.open(s.find("Eye"));
    expect(figure.artboard).toEqual(at(-200, -100, 900, 500));
    expect(figure.neighbours).toMatchObject([{ name: "Anatomy", box: at(0, -80, 42, 15) }]);
  });
});

describe("a shape as an anchor", () => {
  const C = "M 100 50 L 300 50 L 300 90 L 140 90 L 140 210 L 300 210 L 300 250 L 100 250 Z";
  const BARS = [at(100, 50, 200, 40), at(100, 50, 40, 200), at(100, 210, 200, 40)];
  const isDeepIn = ([x, y]: Point, bar: Box) =>
    Math.min(x - bar.x, y - bar.y, bar.x + bar.width - x, bar.y + bar.height - y) > 7;

  async function insideOf(layers: LayerSpec[]): Promise<Point[]> {
    const s = studio();
    s.user.add(frame([...layers, box("Stand", 330, 10, 60, 80)], { x: 70, y: 30 }));
    const panel = await s.open(s.find("Organ", "Stand"));
    expect(panel.term("Stand").anchor.inside).toBeUndefined();
    const inside = panel.term("Organ").anchor.inside ?? [];
    expect(inside.length).toBeGreaterThan(1);
    return inside;
  }

  it.each([
    ["a vector", [path("Organ", C)]],
    ["a line drawing", [path("Organ", C, { fills: [] })]],
    [
      "a group",
      [
        group(
          "Organ",
          BARS.map(({ x, y, width: w, height: h }) =>
            path("Vector", `M ${x} ${y} L ${x + w} ${y} L ${x + w} ${y + h} L ${x} ${y + h} Z`),
          ),
        ),
      ],
    ],
    ["under a veil", [path("Organ", C), box("Veil", 0, 0, 320, 150, { opacity: 0.3 })]],
    ["wholly hidden", [path("Organ", C), box("Lid", 0, 0, 320, 300)]],
  ])("gets points well inside each arm of a C: %s", async (_, layers) => {
    const inside = await insideOf(layers);
    expect(inside.filter((point) => !BARS.some((bar) => isDeepIn(point, bar)))).toEqual([]);
    expect(BARS.map((bar) => inside.some((point) => isDeepIn(point, bar)))).toEqual([true, true, true]);
  });

  it("gets none where another layer hides it", async () => {
    const inside = await insideOf([box("Beneath", 0, 0, 400, 300), path("Organ", C), box("Lid", 0, 0, 320, 205)]);
    expect(inside.filter((point) => !isDeepIn(point, BARS[2]))).toEqual([]);
  });

  it("gets points on it if it is only a line", async () => {
    const inside = await insideOf([path("Organ", "M 100 50 L 100 250 L 300 250")]);
    expect(inside.filter(([x, y]) => x !== 100 && y !== 250)).toEqual([]);
  });
});

it("tells the height of a label's title, in a text or in a card", async () => {
  const s = studio();
  const heading = { start: 0, end: 4, fontSize: 20 };
  const card = frame([text("Iris", 4, 4), text("Colours the eye", 4, 22)], { name: "Iris", ...at(210, 200, 100, 42) });
  const labels = [text("Lens\nBends the light", 60, 40, { ranges: [heading] }), text("Optic\nnerve", 60, 140), card];
  const figure = s.user.add<FrameNode>(
    frame([dot("Lens", 50, 50), dot("Optic nerve", 50, 150), dot("Iris", 200, 210), ...labels]),
  );
  const { terms } = (await s.open(figure.children)).figure;
  expect(terms.map(({ label }) => label.titleHeight)).toEqual([24, undefined, 23]);
});
