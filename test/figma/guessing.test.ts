import { describe, expect, it } from "vitest";
import type { LayerSpec } from "../../playground/stand-in/index.js";
import { artwork, box, dot, dots, eye, frame, NAMES, PAIRS, PARTS, text, texts } from "./support/specs.js";
import { studio } from "./support/studio.js";

const button = (name: string, y: number) => frame([text("Go", 20, 8)], { name, x: 20, y, width: 80, height: 32 });

const row = (name: string, x: number, y: number, children: LayerSpec[]): LayerSpec => {
  return { type: "FRAME", name, x, y, fills: [], layoutMode: "HORIZONTAL", counterAxisSizingMode: "AUTO", children };
};

describe("a design", () => {
  const screen = () =>
    frame([
      text("Welcome back", 20, 20, { name: "Title" }),
      row("Nav item", 200, 20, [box("Icon", 0, 0, 20, 20), text("Home", 0, 0)]),
      button("Email field", 150),
      button("Submit", 200),
      text("Forgot it?", 20, 260),
    ]);

  it.each(["its frame", "its layers"])("keeps its loose text, and is labeled by name, from %s", async (selected) => {
    const s = studio();
    const design = s.user.add<FrameNode>(screen());
    const before = s.editor.layers().map(({ id, box }) => ({ id, box }));
    const panel = await s.label(selected === "its frame" ? [design] : design.children);
    expect(Object.keys(panel.pairs)).toEqual(["Title", "Nav item", "Email field", "Submit"]);
    expect(s.editor.layers().slice(0, before.length)).toMatchObject(before);
  });

  it("takes notes that were typed beside it as labels", async () => {
    const s = studio();
    s.user.add(screen());
    const panel = await s.open([...s.find("Email field", "Submit"), s.user.add(text("Primary", 420, 230))]);
    expect(panel.pairs).toEqual({ Primary: "Submit" });
  });
});

describe("a drawing that is selected by its frame", () => {
  async function read(children: LayerSpec[]) {
    const s = studio();
    return s.open([s.user.add(frame(children))]);
  }

  it("keeps its pairs when a caption and a dot with no name even out the numbers", async () => {
    const panel = await read([artwork(), ...dots(), ...texts().slice(1), text("Figure 3. The eye", 250, 280)]);
    expect(panel.pairs).toEqual(Object.fromEntries(Object.entries(PAIRS).slice(1)));
  });

  it.each(["VECTOR", "ELLIPSE"] as const)(
    "does not take its own specks for markers, if they are each a %s",
    async (type) => {
      const specks = [20, 57, 111, 160, 183].map((x, at) => box("Vector", x, 250 + 7 * at, 4, 4, { type }));
      const panel = await read([artwork(), ...specks, ...texts()]);
      expect(panel.pairs).toEqual(Object.fromEntries(NAMES.map((name) => [name, null])));
    },
  );

  it("is labeled by the names of its dots, and keeps its title", async () => {
    const named = PARTS.map(([name, x, y]) => dot(name, x, y));
    const panel = await read([box("Drawing", 30, 30, 300, 220), text("The eye", 10, 5), ...named]);
    expect(panel.pairs).toEqual(Object.fromEntries(NAMES.map((name) => [name, name])));
  });

  it("pairs each dot with the text that shares its auto-layout", async () => {
    const callouts = texts().map((label, at) => row("Callout", PARTS[at][1], PARTS[at][2], [dots()[at], label]));
    expect((await read([artwork(), ...callouts])).pairs).toEqual(PAIRS);
  });

  it("has no use for blank text", async () => {
    const panel = await read([artwork(), ...dots(), ...texts(), text("", 5, 5), text("  ", 61, 135)]);
    expect([panel.pairs, panel.figure.unpaired.texts]).toEqual([PAIRS, []]);
  });

  it("opens as a bare picture when nothing in it has a name", async () => {
    const panel = await read([artwork(), ...dots()]);
    expect(panel.figure).toMatchObject({ boundary: { name: "Eye" }, terms: [] });
  });

  it("opens as one of a set when two are selected", async () => {
    const s = studio();
    const panel = await s.open([s.user.add(eye()), s.user.add(eye({ x: 900 }))]);
    expect(panel.last("set")?.members).toHaveLength(2);
  });
});

describe("a frame within a labeled figure", () => {
  const DETAIL = { Rod: "Ellipse 8", Cone: "Ellipse 9" };

  async function labeled() {
    const s = studio();
    const outer = s.user.add(eye({ width: 900, height: 700 }));
    await s.label([outer]);
    const marks = [dot("Ellipse 8", 40, 40), dot("Ellipse 9", 90, 110), text("Rod", 48, 33), text("Cone", 98, 103)];
    const inset = s.user.add<FrameNode>(
      frame(marks, { name: "Detail", x: 500, y: 400, width: 200, height: 150 }),
      outer,
    );
    return { s, outer, inset };
  }

  it.each(["frame", "layers"])("is a figure of its own when its %s is selected, and stays one", async (selected) => {
    const { s, outer, inset } = await labeled();
    const panel = await s.open([outer]);
    for (const selection of [selected === "frame" ? [inset] : inset.children, s.find("Rod")]) {
      s.user.select(selection);
      await s.settle();
      expect([panel.figure.boundary.name, panel.pairs]).toEqual(["Detail", DETAIL]);
    }
    await panel.apply();
    expect((await s.open([outer])).pairs).toEqual(PAIRS);
    expect((await s.open([inset])).pairs).toEqual(DETAIL);
  });

  it("lends the outer figure a single pair, and from then on is part of it", async () => {
    const { s, inset } = await labeled();
    await s.label(s.find("Ellipse 8", "Rod"));
    const more = [dot("Ellipse 10", 150, 30), text("Glia", 158, 23)].map((spec) => s.user.add(spec, inset));
    const panel = await s.open([...s.find("Ellipse 9", "Cone"), ...more]);
    expect(panel.pairs).toEqual({ ...PAIRS, ...DETAIL, Glia: "Ellipse 10" });
  });
});
