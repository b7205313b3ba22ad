import { describe, expect, it } from "vitest";
import { drawFigure } from "../../figure/draw/drawing.js";
import { parseProblemFile } from "../../figure/file/read.js";
import { settingsOf } from "../../figure/file/settings.js";
import { writeProblemFile } from "../../figure/file/write.js";
import { layOut } from "../../figure/plan/lay-out.js";
import { LOOKS, withLook } from "../../figure/plan/looks.js";
import { planFigure, requestOf } from "../../figure/plan/plan.js";
import { figure, group, term, measure, settings } from "../figure/fixtures.js";
import { commandOn, elementsOf, folderWith, FRAME, layoutOf } from "./command.js";
import { paintOf, pictureOf } from "./picture.js";
import { byRole } from "../figure/by-role.js";

const FIGURE = {
  ...figure([
    term("a", 60, 60, { text: "Lateral rectus muscle" }),
    term("b", 90, 120.5, { text: "Lens\n(front)", color: "#aa0000" }),
    term("c", 300, 100, { text: "Retina", size: 14 }),
    term("d", 310, 220, { text: "Nerve", anchor: { kind: "layer", box: { x: 290, y: 205, width: 40, height: 30 } } }),
    { ...term("e", 200, 260, { text: "Vessels" }), moreAnchors: [[240, 270]], restyled: { weight: 2 } },
  ]),
  outline: [
    [
      [40, 40],
      [340, 60],
      [350, 280],
      [50, 280],
    ],
  ],
  obstacles: [{ x: 140, y: 100, width: 60, height: 20 }],
};
const GROUPS = [group("Off", "a", { enabled: false }), group("Front", "ab"), group("Back", "cd")];

function exported(chosen) {
  const plan = planFigure(FIGURE, chosen, measure);
  const { layout } = layOut(requestOf(plan));
  return { text: writeProblemFile(plan).text, layout, drawing: drawFigure(plan, layout) };
}

describe("a file that the panel exports", () => {
  const styled = (style, arrangement = {}) => settings({ groups: GROUPS, style, arrangement });
  const COLORED = styled({ colorByGroup: true, groupMarks: "brackets", tip: "arrow", halo: true });
  const shown = (drawing) => drawing.map(({ id, wrapped, ...mark }) => mark);

  it.each([
    ["colours, brackets and arrows", COLORED],
    ["headings and wrapping", styled({ groupMarks: "headings", wrapWidth: 70, dash: "dashed" })],
    ["numbers on top and bottom", styled({ numbered: true }, { sides: "top-bottom" })],
    ...LOOKS.map(({ id }) => [`the look ${id}`, withLook(FIGURE, styled({ groupMarks: "headings" }), id)]),
  ])("with %s is drawn as the panel drew it, even in another font", (_name, chosen) => {
    const { text, layout, drawing } = exported(chosen);
    const otherFont = (line, typography) => measure(line, typography) * (/^\d+$/.test(line) ? 1 : 0.9);
    const file = parseProblemFile(text).open({ measure: otherFont });
    const plan = planFigure(file.figure, settingsOf(file.figure, file.choices), otherFont, file.sizes);
    const again = layOut(requestOf(plan)).layout;
    expect(again).toEqual(layout);
    expect(shown(drawFigure(plan, again))).toEqual(shown(drawing));
  });

  it("comes out of the command line in its colours, with its brackets and arrows", async () => {
    const { text, drawing } = exported(COLORED);
    const { stdout, stderr } = await commandOn(JSON.parse(text));
    const colors = byRole(drawing)
      .leaders.map(({ stroke }) => stroke.color)
      .sort();
    expect(
      elementsOf(stdout, "polygon")
        .map((arrow) => paintOf(arrow, "fill"))
        .sort(),
    ).toEqual(colors);
    expect([stdout, stderr]).toEqual([expect.stringContaining('id="boundary-brackets"'), ""]);
  });

  it("takes another look, type or width from the flags", async () => {
    const file = JSON.parse(exported(withLook(FIGURE, settings(), "numbered")).text);
    const linesOf = async (...flags) => pictureOf((await commandOn(file, ...flags)).stdout).lines;
    expect((await linesOf("--look", "columns")).map(({ text }) => text)).not.toContain("1");
    expect(await linesOf("--font-size", "20")).toContainEqual(expect.objectContaining({ text: "Nerve", size: 20 }));
    expect((await linesOf("--wrap", "45")).map(({ text }) => text)).toContain("rectus");
  });
});

describe("--look", () => {
  const DISC =
    '<svg xmlns="http://www.w3.org/2000/svg" width="600" height="400"><circle cx="300" cy="200" r="90"/></svg>';
  const TABLE = "West,230,200\nEast,370,200\nNorth,300,130\nSouth,300,270";
  const onDisc = (...flags) => [TABLE, "-a", folderWith({ art: DISC })("art"), ...flags];

  it.each([["--look=outline"], ["--boundary=outline", "--sides=all"]])(
    "%s stands the labels near the traced artwork, and off it",
    async (...flags) => {
      for (const { leader } of (await layoutOf(...onDisc(...flags))).labels) {
        const [x, y] = leader.at(-1);
        expect(Math.hypot(x - 300, y - 200)).toSatisfy((radius) => radius > 90 && radius < 150);
      }
    },
  );

  it("auto says what it chose, and a flag overrides a look", async () => {
    // Columns would run their leaders the length of this bar.
    const art = folderWith({ art: DISC.replace(/<circle.*?>/, '<rect y="180" width="600" height="40"/>') })("art");
    const onBar = (look) => commandOn("A,150,190\nB,250,210\nC,350,195\nD,450,205", "-a", art, "--look", look);
    const chosen = await onBar("auto");
    const [, look] = /^Chose --look (\S+)\.\n$/.exec(chosen.stderr);
    expect(look).toMatch(/outline|all-round/);
    expect(chosen.stdout).toBe((await onBar(look)).stdout);
    const { labels } = await layoutOf(...onDisc("--look", "outline", "--sides", "left"));
    expect(new Set(labels.map(({ side }) => side))).toEqual(new Set(["left"]));
  });

  it("overrides a file's own sides, and says when there is no outline to follow", async () => {
    const file = { frame: FRAME, sites: [{ id: "a", x: 5, y: 50 }], options: { sides: ["right"] } };
    expect((await layoutOf(file, "--look", "columns")).labels[0].side).toBe("left");
    expect((await commandOn(file, "--look", "outline")).stderr).toContain("no --artwork");
  });

  it.each([["--rotate"], ["--rows", "2"]])("says when %s has no side to work on", async (...flags) => {
    const file = { frame: FRAME, sites: [{ id: "a", x: 5, y: 50 }] };
    expect((await commandOn(file, ...flags)).stderr).toContain(`${flags[0]} has no effect`);
    expect((await commandOn(file, ...flags, "--sides", "left,top")).stderr).not.toContain("no effect");
    expect((await commandOn(file, ...flags, "--look", "all-round")).stderr).not.toContain("no effect");
  });

  it("turns a leader light where it would be lost, and draws a halo only on request", async () => {
    const inkOn = async (fill, ...flags) => {
      const art = folderWith({ art: DISC.replace("<circle", `<circle fill="${fill}"`) })("art");
      const { stdout } = await commandOn("Core,300,200", "-a", art, ...flags);
      const lines = stdout.slice(stdout.indexOf("boundary-leaders")).match(/<(path|polyline)/g);
      return [lines.length, stdout.includes("boundary-halos")];
    };
    expect(await inkOn("#000", "--look", "columns")).toEqual([2, false]);
    expect(await inkOn("#fed", "--look", "columns")).toEqual([1, false]);
    expect(await inkOn("#000")).toEqual([2, false]);
    expect(await inkOn("#000", "--no-halo")).toEqual([1, false]);
    expect(await inkOn("#000", "--halo")).toEqual([1, true]);
  });

  it("says by how much text is off the artwork's page", async () => {
    const table = "A name that is far too long for the corner of this page,300,200";
    const art = folderWith({ art: DISC.replace(/ r="\d+"/, ' r="330"') })("art");
    const { stderr } = await commandOn(table, "-a", art, "--look", "outline", "--font-size", "60");
    expect(stderr).toMatch(/off the artwork's own page, which needs \d+ px more/);
  });
});

describe("labels", () => {
  const draw = async (table, ...flags) => (await commandOn(table, "--frame", "200x100", ...flags)).stdout;

  it("are bold, italic or coloured one by one", async () => {
    const sites = [
      { id: "a", x: 5, y: 10, label: { italic: true, color: "#c00" } },
      { id: "b", x: 5, y: 50, color: "navy", label: { bold: true } },
    ];
    const svg = await draw({ sites });
    const styles = elementsOf(svg, "text").map((text) =>
      ["font-style", "font-weight", "fill"].map((name) => paintOf(text, name)),
    );
    expect(styles).toEqual([
      ["italic", "400", "#cc0000"],
      ["normal", "700", "#000080"],
    ]);
    expect(pictureOf(svg).leaders.map(({ color }) => color)).toEqual(["#1e1e1e", "#000080"]);
  });

  it("wrap if they are long notes, or to --wrap, or not at all", async () => {
    const note = `${"A note of many words ".repeat(4)}that goes on,5,50`;
    const widthOf = async (...flags) => (await layoutOf(note, ...flags)).labels[0].box.width;
    expect(await widthOf()).toBeLessThanOrEqual(18 * 12);
    expect(await widthOf("--wrap", "100")).toSatisfy((width) => width > 70 && width <= 100);
    expect(await widthOf("--wrap", "300")).toBeGreaterThan(18 * 12);
    expect(await widthOf("--wrap", "none")).toBeGreaterThan(450);
  });

  it("stand in balloons on which their leaders end", async () => {
    const svg = await draw("1,20,48\n2,60,52", "--balloons", "--leader", "straight");
    const circles = elementsOf(svg, "circle").filter(
      (each) => each.parentNode.getAttribute("id") === "boundary-balloons",
    );
    const { leaders, lines } = pictureOf(svg);
    expect(circles).toHaveLength(2);
    for (const circle of circles) {
      const [cx, cy, r] = ["cx", "cy", "r"].map((name) => Number(circle.getAttribute(name)));
      const ends = leaders.map(({ points }) => points.split(" ").at(-1).split(",").map(Number));
      expect(ends.map(([x, y]) => Math.hypot(x - cx, y - cy))).toContainEqual(expect.closeTo(r, 1));
      expect(lines).toContainEqual(expect.objectContaining({ x: cx, anchor: "middle", y: expect.closeTo(cy + 4, 0) }));
    }
  });

  it("are turned on top with --rotate", async () => {
    const [text] = elementsOf(await draw("A long name,50,50", "--sides", "top", "--rotate"), "text");
    expect(text.getAttribute("transform")).toMatch(/^rotate\(-90 50 /);
  });

  it("state their direction, and so grow away from their leaders in any page", async () => {
    const svg = await draw("עדשה (2),190,20\n(2) عدسة,10,50\nLens,10,80", "--sides", "left,right");
    const set = elementsOf(svg, "text").map((text) => `${paintOf(text, "direction")} ${paintOf(text, "text-anchor")}`);
    expect(set).toEqual(["rtl end", "rtl start", "ltr end"]);
  });

  it.each([
    ["--dash dashed --weight 2", "stroke-dasharray:8 8"],
    ["--leader-color teal", "stroke:#008080"],
    ["--color currentColor", "fill:currentColor"],
    ["--color-by-group", "stroke:#0072b2"],
    ["--tip arrow", "<polygon"],
    ["--dot-size 9", 'r="4.5"'],
    ["--corner-radius 3", "A3 3"],
    ["--air 20", '<text x="236"'],
    ["--brackets", 'id="boundary-brackets"'],
    ["--numbered", ">2</text>"],
    ["--halo", 'id="boundary-halos"'],
  ])("take the style %s", async (flags, markup) => {
    const table = "A,20,48,G\nB,60,52,G";
    expect(await draw(table, ...flags.split(" "))).toContain(markup);
    expect(await draw(table)).not.toContain(markup);
  });
});

it("--previous keeps a label where it was", async () => {
  const flags = ["--frame", "200x100", "--sides", "left,right"];
  const before = folderWith({ before: await layoutOf("A,98,50", ...flags) })("before");
  const sideOf = async (...more) => (await layoutOf("A,102,50", ...flags, ...more)).labels[0].side;
  expect([await sideOf(), await sideOf("--previous", before)]).toEqual(["right", "left"]);
});
