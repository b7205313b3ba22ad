// Text that belongs to a design stays where it is.
import { describe, expect, it } from "vitest";
import type { LayerSpec } from "../../playground/stand-in/index.js";
import { boxesOf, expectLabeled } from "./support/checks.js";
import { artwork, box, dot, eye, frame, group, NAMES, PAIRS, text, texts } from "./support/specs.js";
import { studio } from "./support/studio.js";

const heading = (words: string, x = 24) => text(words, x, 30, { fontSize: 28 });
const circle = (x: number, y: number, size: number) => box("Ellipse 1", x, y, size, size, { type: "ELLIPSE" });
const rows = (words: string[], row: (words: string, y: number) => LayerSpec[]) =>
  words.flatMap((one, at) => row(one, 100 + 56 * at));
const screen = (children: LayerSpec[]) => frame(children, { name: "Screen", width: 360, height: 640 });

const SIGN_IN = [
  heading("Welcome back"),
  text("Email", 24, 100),
  box("Rectangle 1", 24, 120, 312, 44),
  text("Password", 24, 180),
  box("Rectangle 2", 24, 200, 312, 44),
  box("Rectangle 3", 24, 280, 312, 48),
  text("Sign in", 157, 295),
  text("Forgot it?", 251, 350),
];

const DESIGNS: Record<string, LayerSpec[]> = {
  "a sign-in form": SIGN_IN,
  "a form in groups": [
    SIGN_IN[0],
    group("Group 1", SIGN_IN.slice(1, 3)),
    group("Group 2", SIGN_IN.slice(3, 5)),
    group("Group 3", SIGN_IN.slice(5, 7)),
  ],
  "a form whose fields are named like their captions": rows(["Name", "Street", "Town"], (words, y) => [
    text(words, 24, y),
    box(words, 24, y + 18, 312, 32),
  ]),
  "radio buttons": [
    heading("Delivery"),
    ...rows(["Post", "Courier", "Collect", "Locker"], (words, y) => [circle(24, y, 16), text(words, 48, y)]),
  ],
  "a list with avatars": rows(["Ada", "Grace", "Edsger"], (words, y) => [
    circle(16, y, 24),
    text(words, 48, y, { fontSize: 14 }),
    text(`${words} wrote`, 48, y + 18),
  ]),
  "a slide with bullets": [
    heading("Agenda"),
    ...rows(["Why", "What", "When"], (words, y) => [dot("Ellipse 1", 30, y + 7), text(words, 40, y)]),
  ],
  "an intro with a pager": [
    box("Image", 0, 100, 360, 300),
    heading("Travel", 138),
    text("Go anywhere", 147, 430),
    ...[168, 180, 192].map((x) => dot("Ellipse 1", x, 500)),
  ],
  "a title on a photo": [box("Image", 0, 0, 360, 640), heading("Summer", 31)],
  "a menu": rows(["Home", "Search", "Library", "Profile"], (words, y) => [text(words, 24, y)]),
  "a table": rows(["North", "South", "West"], (words, y) => [
    text(words, 24, y),
    text(`${y}`, 140, y),
    text(`${2 * y}`, 220, y),
  ]),
};

describe("a design", () => {
  it.each(Object.keys(DESIGNS))("such as %s keeps every layer in its place", async (name) => {
    for (const selected of ["frame", "layers"]) {
      const s = studio();
      const design = s.user.add<FrameNode>(screen(DESIGNS[name]));
      const layers = s.editor.layers();
      const before = boxesOf(s, layers);
      // Selecting nothing but a title, or dots and their text, is the user's word that those are labels.
      if (selected === "layers" && /title|menu|table|bullets/.test(name)) continue;
      const panel = await s.open(selected === "frame" ? [design] : design.children);
      expect(
        panel.figure.items.filter(({ label }) => label.kind !== "made"),
        selected,
      ).toEqual([]);
      expect(panel.choices).toMatchObject([{ message: expect.stringContaining("stays where it is") }]);
      if (panel.figure.items.length > 0) await panel.apply();
      expect(boxesOf(s, layers)).toEqual(before);
    }
  });

  it.each([24, 61])("does not make its heading the label of a control, with the heading at %d", async (x) => {
    const s = studio();
    const controls = ["Search", "Filter", "Sort"].map((name, at) => box(name, 24, 80 + 60 * at, 200, 40));
    const panel = await s.open(s.user.add<FrameNode>(screen([heading("Orders", x), ...controls])).children);
    expect(panel.pairs).toEqual({ Orders: "Orders", Search: "Search", Filter: "Filter", Sort: "Sort" });
  });

  it("keeps its caption when that is added to its labels along with a field", async () => {
    const s = studio();
    s.user.add(screen(SIGN_IN));
    await s.label(s.find("Rectangle 2", "Rectangle 3"));
    const caption = s.text("Email");
    await s.label(s.find("Email", "Rectangle 1"));
    expect(boxesOf(s, [caption])).toEqual([{ box: caption.box, ancestors: ["Screen"] }]);
  });

  it("still takes notes that were typed beside dots on it", async () => {
    const s = studio();
    const notes = [
      dot("Ellipse 1", 250, 142),
      text("Validated", 258, 101),
      dot("Ellipse 2", 70, 420),
      text("Room for errors", 78, 413),
    ];
    s.user.add(screen([...SIGN_IN, ...notes]));
    const panel = await s.open(s.find("Ellipse 1", "Validated", "Ellipse 2", "Room for errors"));
    expect(panel.pairs).toEqual({ Validated: "Ellipse 1", "Room for errors": "Ellipse 2" });
  });
});

describe("the reading that was taken", () => {
  it("can be switched from the design to labels, and back", async () => {
    const s = studio();
    const panel = await s.open([s.user.add(screen(DESIGNS["a menu"]))]);
    const kinds = () => panel.figure.items.map(({ label }) => label.kind);
    const { id } = panel.figure;
    await panel.choose("Use it as labels");
    expect([panel.figure.id, kinds()]).toEqual([id, Array(4).fill("text")]);
    await panel.choose("Leave it in place");
    expect([kinds(), s.editor.counts.writes]).toEqual([Array(4).fill("made"), 0]);
  });

  it("is said for a drawing too, until it is labeled", async () => {
    const s = studio();
    const panel = await s.open([s.user.add(eye({ clipsContent: false }))]);
    expect([panel.pairs, panel.choices]).toMatchObject([PAIRS, [{ action: "Leave it in place" }]]);
    await panel.apply();
    expect(panel.choices).toEqual([]);
  });

  it("leaves the title of a drawing whose names are typed on its parts", async () => {
    const s = studio();
    const panel = await s.label([s.user.add(frame([artwork(), heading("The eye"), ...texts()]))]);
    expect([Object.keys(panel.pairs), s.text("The eye").ancestors]).toEqual([NAMES, ["Eye"]]);
    expectLabeled(s, "Eye", 5);
  });
});
