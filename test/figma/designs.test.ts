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

const vector = (data: string, more: Partial<LayerSpec> = {}): LayerSpec => ({
  ...{ type: "VECTOR", name: "Vector", vectorPaths: [{ windingRule: "NONE", data }] },
  ...more,
});
const photo = (x: number, y: number, width: number, height: number) =>
  box("Rectangle 9", x, y, width, height, { fills: [{ type: "IMAGE", scaleMode: "FILL", imageHash: null }] });
/** Places that line up with nothing. */
const SCATTER = [
  [31, 97],
  [207, 171],
  [88, 263],
  [243, 359],
  [52, 451],
];
const scattered = (one: (words: string, x: number, y: number) => LayerSpec[]) =>
  SCATTER.flatMap(([x, y], at) => one(["Start", "Browse", "Compare", "Pay now", "Done"][at], x, y));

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
  "loose notes on an empty frame": scattered((words, x, y) => [text(words, x, y)]),
  "notes on a background": [box("Rectangle 1", 0, 0, 360, 640), ...scattered((words, x, y) => [text(words, x, y)])],
  "a wireframe that was put together by eye": scattered((words, x, y) => [
    text(words, x, y),
    box("Rectangle 1", x - 3, y + 19, 100, 30),
  ]),
  "a form with a divider": [
    ...SIGN_IN,
    ...[vector("M 24 407 L 165 407"), text("or", 174, 400), vector("M 195 407 L 336 407")],
  ],
  "links with arrows": rows(["Learn more", "See prices", "Contact us"], (words, y) => [
    text(words, 24, y),
    vector(`M 90 ${y + 7} L 110 ${y + 7} M 105 ${y + 3} L 110 ${y + 7} L 105 ${y + 11}`),
    box("Rectangle 1", 16, y - 10, 328, 36, { fills: [] }),
  ]),
  "a list with ticks": rows(["Fast", "Private", "Unlimited", "Free"], (words, y) => [
    vector(`M 24 ${y + 8} L 29 ${y + 13} L 40 ${y + 1}`),
    text(words, 46, y),
  ]),
  "a list with bullets, on a card": [
    box("Card", 10, 80, 340, 260),
    ...rows(["Fast", "Private", "Unlimited", "Free"], (words, y) => [dot("Ellipse 1", 30, y + 7), text(words, 40, y)]),
  ],
  "a table of contents": [
    box("Page", 0, 0, 360, 640),
    ...rows(["Preface", "The first day", "Home", "Index of names"], (words, y) => [
      text(words, 24, y),
      vector(`M ${30 + 6 * words.length} ${y + 10} L 300 ${y + 10}`, { dashPattern: [1, 3] }),
      text(`${y}`, 316, y),
    ]),
  ],
  "a flow chart": scattered((words, x, y) => [
    box("Ellipse 1", x - 20, y - 32.5, 40 + 6 * words.length, 80, { type: "ELLIPSE" }),
    text(words, x, y),
    vector(`M ${x + 15} ${y + 48} L 180 ${y + 85}`),
  ]),
  "a bar chart": [
    vector("M 40 100 L 40 400 L 340 400"),
    ...["Mon", "Tue", "Wed", "Thu"].flatMap((day, at) => [
      box("Rectangle 1", 60 + 70 * at, 300 - 43 * at, 40, 100 + 43 * at),
      text(`${17 + 9 * at}`, 74 + 70 * at, 280 - 43 * at),
      text(day, 71 + 70 * at, 408),
    ]),
  ],
  "a timeline": [
    vector("M 20 300 L 340 300"),
    ...["Idea", "Funding", "Beta", "Launch"].flatMap((words, at) => [
      dot("Ellipse 1", 40 + 90 * at, 300),
      text(words, 40 + 90 * at - 3 * words.length, at % 2 ? 275 : 310),
    ]),
  ],
  "a sheet of icons": scattered((words, x, y) => [
    vector(`M ${x} ${y} L ${x + 40} ${y} L ${x + 20} ${y + 40} Z`),
    text(words, x + 20 - 3 * words.length, y + 46),
  ]),
  "a cover with words in its corners": [
    photo(0, 0, 360, 640),
    ...[text("No. 12", 20, 20), text("Spring", 304, 20), text("Travel", 20, 605), text("Food", 316, 605)],
  ],
  "a banner with confetti": [
    ...["You did it", "Share your result", "Skip"].map((words, at) => text(words, 24, 200 + 30 * at)),
    ...SCATTER.slice(1).map(([x, y]) => dot("Ellipse 1", x + 90, y + 150)),
  ],
  "a feed that scrolls": Array.from({ length: 24 }, (_, at) => [
    photo(24, 20 + 100 * at, 312, 60),
    text(`Story ${at}`, 24, 86 + 100 * at),
  ]).flat(),
  "a long page that scrolls": Array.from({ length: 47 }, (_, at) => text(`Clause ${at}`, 24, 20 + 40 * at)),
};

describe("a design", () => {
  it.each(Object.keys(DESIGNS))("such as %s keeps every layer in its place", async (name) => {
    for (const selected of ["frame", "layers"]) {
      const s = studio();
      const design = s.user.add<FrameNode>(screen(DESIGNS[name]));
      const layers = s.editor.layers();
      const before = boxesOf(s, layers);
      const shown = () => s.editor.layers().filter(({ id, visible }) => visible && layers.some((own) => own.id === id));
      // Selecting nothing but a title, or dots and their text, is the user's word that those are labels.
      if (selected === "layers" && /title|menu|table|bullets|notes|long|timeline|confetti|cover/.test(name)) continue;
      const panel = await s.open(selected === "frame" ? [design] : design.children);
      expect(
        panel.figure.terms.filter(({ label }) => label.kind !== "made"),
        selected,
      ).toEqual([]);
      const words = layers.map(({ characters }) => characters);
      if (selected === "frame") expect(panel.figure.terms.filter(({ text }) => words.includes(text))).toEqual([]);
      expect(panel.choices[0].message).toContain("stays where it is");
      expect(panel.figure.notices.join()).not.toContain("stays there");
      if (panel.figure.terms.length > 0) await panel.apply();
      expect([boxesOf(s, layers), shown().length]).toEqual([before, layers.length]);
    }
  });

  it.each([24, 61])("does not make its heading the label of a control, with the heading at %d", async (x) => {
    const s = studio();
    const controls = ["Search", "Filter", "Sort"].map((name, at) => box(name, 24, 80 + 60 * at, 200, 40));
    const panel = await s.open(s.user.add<FrameNode>(screen([heading("Orders", x), ...controls])).children);
    expect(panel.pairs).toEqual({ Search: "Search", Filter: "Filter", Sort: "Sort" });
  });

  it("does not make its heading the label of a single control", async () => {
    const s = studio();
    s.user.add(
      screen([
        heading("Orders", 61),
        box("Search", 24, 80, 200, 40),
        ...rows(["A", "B"], (words, y) => [text(words, 24, y + 99)]),
      ]),
    );
    expect((await s.open(s.find("Orders", "Search"))).pairs).toEqual({ Orders: "Orders", Search: "Search" });
  });

  it("is labeled by its annotations, even where its text could pass for labels", async () => {
    const s = studio();
    const map = { ...photo(0, 0, 360, 640), name: "Map", annotations: [{ label: "Pans and zooms" }] };
    const panel = await s.open([s.user.add(screen([map, ...scattered((words, x, y) => [text(words, x, y)])]))]);
    expect(panel.pairs).toEqual({ "Pans and zooms": "Map" });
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
    const kinds = () => panel.figure.terms.map(({ label }) => label.kind);
    const { id } = panel.figure;
    await panel.choose("Use it as labels");
    expect([panel.figure.id, kinds()]).toEqual([id, Array(4).fill("text")]);
    await panel.choose("Leave it in place");
    expect([kinds(), s.editor.counts.writes]).toEqual([[], 0]);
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
