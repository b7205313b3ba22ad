import { describe, expect, test } from "vitest";
import { drive, eventually, usePlayground } from "./panel/driver.js";
import { type Anchor, ANCHORS, FRAME, framed, oneSided, pairs } from "./panel/scenes.js";

const open = usePlayground();

describe("the layout", () => {
  test("takes the sides that are chosen", async () => {
    const panel = await open();
    await panel.openTab("Layout");
    for (const [choice, used] of [
      ["Top and bottom", ["top", "bottom"]],
      ["Left", ["left"]],
      ["Top", ["top"]],
      ["Bottom", ["bottom"]],
    ] as const) {
      await panel.choose("Sides", choice);
      const figure = await panel.apply();
      figure.expectSound(7);
      expect(used.flatMap(figure.side)).toHaveLength(7);
    }
  });

  const crowd: Anchor[] = [
    ["A", 220, 100],
    ["B", 260, 108],
    ["C", 300, 116],
    ["D", 340, 124],
  ];

  test("spaces labels as typed, evenly if asked, and spares bends or draws none", async () => {
    const panel = await open({ scene: framed(pairs(crowd)) });
    await panel.oneSide();
    await panel.openTab("Layout");
    await panel.type("Between labels", "10");
    await panel.type("From the figure", "40");
    const bends = ({ leaders }: Awaited<ReturnType<typeof panel.apply>>) =>
      leaders.filter(({ points }) => points!.length > 2).length;
    const typed = await panel.apply();
    const [a, b] = [typed.label("A").box, typed.label("B").box];
    expect([b.y - a.y - a.height, a.x - FRAME.x - FRAME.width]).toEqual([expect.closeTo(10, -0.3), expect.closeTo(40)]);

    await panel.type("Between labels", "1");
    const shortest = bends(await panel.apply());
    await panel.segment("Prefer", "Fewest bends");
    expect(bends(await panel.apply())).toBeLessThan(shortest);

    await panel.choose("Shape", "Straight");
    expect(bends(await panel.apply())).toBe(0);

    await panel.segment("Positions", "Evenly spaced");
    const even = await panel.apply();
    const levels = crowd.map(([name]) => even.level(name)).sort((a, b) => a - b);
    const steps = levels.slice(1).map((level, at) => level - levels[at]);
    expect(steps).toEqual(steps.map(() => expect.closeTo(steps[0])));
    expect(steps[0]).toBeGreaterThan(a.height + 2);
  });

  test("says how much room is missing, and one click finds it", async () => {
    const panel = await open({ problem: oneSided() });
    await panel.openTab("Layout");
    await panel.type("Between labels", "50");
    await panel.type("Past the ends", "0");
    expect(await panel.status()).toBe("No layout: the labels need more room.");
    const card = panel.frame.getByRole("region", { name: "Conflict" });
    await card.getByText(/\d+ px more/).waitFor();
    await panel.button(/both sides/i, card).click();
    (await panel.apply()).expectSound(7);
  });
});

describe("the style", () => {
  test("of the leaders reaches the document", async () => {
    const panel = await open({ problem: oneSided({ orders: [["Cornea", "Sclera"]] }) });
    await panel.openTab("Style");
    await panel.type("Weight", "2");
    await panel.keyboard.press("ArrowUp");
    await panel.type("Colour", "f80");
    await panel.segment("Line", "Dashed");
    await panel.type("Corner radius", "7");
    await panel.type("Space to text", "9");
    await panel.segment("At the anchor", "Arrow");
    await panel.check("Halo");
    const figure = await panel.apply();
    const leader = figure.leaders.find(({ points }) => points!.length > 2)!;
    expect(leader).toMatchObject({ strokeWeight: 2.25, stroke: "#ff8800", cornerRadius: 7 });
    expect(leader.dashPattern).toHaveLength(2);
    expect(figure.label("Iris").box.x - figure.leader("Iris").points!.at(-1)![0]).toBeCloseTo(9);
    expect([figure.within("Halos").length, figure.within("Tips").length]).toEqual([7, 7]);

    await panel.button("Reset style").click();
    const plain = await panel.apply();
    expect([plain.leader("Iris").strokeWeight, plain.within("Halos"), plain.within("Tips")]).toEqual([1, [], []]);
  });

  test("colours and brackets groups, and numbers the labels with a legend", async () => {
    const panel = await open();
    await panel.group("Front", "Cornea", "Iris");
    await panel.openTab("Style");
    await panel.check("Colour by group");
    await panel.segment("Mark with", "Brackets");
    const figure = await panel.apply();
    const [cornea, iris, lens] = ["Cornea", "Iris", "Lens"].map((name) => figure.leader(name).stroke);
    expect([cornea === iris, iris === lens, figure.within("Brackets").length]).toEqual([true, false, 1]);

    await panel.segment("Mark with", "None");
    await panel.segment("Show as", "Numbers");
    const numbered = await panel.apply();
    numbered.expectSound(7);
    expect(numbered.side("left")).toEqual(["1", "2", "3"]);
  });

  test("wraps long names", async () => {
    const name = "Retinal pigment epithelium and its basal lamina";
    const panel = await open({ scene: framed(pairs([[name, 60, 100], ...ANCHORS.slice(3)])) });
    const { height } = (await panel.figure()).label(name).box;
    await panel.openTab("Style");
    await panel.type("Wrap width", "110");
    const figure = await panel.apply();
    expect(figure.label(name).box.width).toBeLessThanOrEqual(110);
    expect(figure.label(name).box.height).toBeGreaterThan(2 * height);
    expect(figure.level(name)).toBeCloseTo(100);
  });

  test("offers connectors in FigJam alone, and says what they do", async () => {
    const design = await open();
    await design.openTab("Style");
    expect(await design.frame.getByText("connectors").count()).toBe(0);

    const panel = await open({ editorType: "figjam" });
    await panel.openTab("Style");
    await panel.frame.getByText("take FigJam’s own route").waitFor();
    await panel.check("Use FigJam connectors");
    await panel.apply();
    expect((await panel.tab.layers()).filter(({ type }) => type === "CONNECTOR")).toHaveLength(7);
  });
});

test("the window's size and the last style are remembered for the next figure", async () => {
  const other = { ...framed(pairs(ANCHORS.slice(0, 2)))[0], name: "Other", y: 500 };
  const panel = await open({ scene: [...framed(pairs(ANCHORS)), other], select: ["Eye"] });
  const { tab, mouse } = panel;
  const size = async () => (await tab.panel()).evaluate(() => [innerWidth, innerHeight]);
  await panel.openTab("Style");
  await panel.type("Weight", "3");
  await panel.apply();

  const { x, y, width, height } = (await panel.frame.getByRole("main").boundingBox())!;
  await mouse.move(x + width - 4, y + height - 4);
  await mouse.down();
  await mouse.move(x + width - 104, y + height - 64);
  await eventually(size).toEqual([width - 100, height - 60]);
  await mouse.up();
  await tab.settle();

  await tab.user("select", [(await tab.layer("Other", "FRAME")).id]);
  await tab.launch();
  const reopened = await drive(tab);
  expect(await size()).toEqual([width - 100, height - 60]);
  const { leaders } = await reopened.apply("Other");
  expect(leaders.map(({ strokeWeight }) => strokeWeight)).toEqual(Array(9).fill(3));
});
