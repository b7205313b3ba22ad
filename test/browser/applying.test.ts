import { expect, test } from "vitest";
import { SAMPLES } from "../../playground/samples/index.js";
import { middleOf } from "./panel/document.js";
import { drive, eventually, usePlayground } from "./panel/driver.js";
import { ANCHORS, FRAME, framed, pairs } from "./panel/scenes.js";

const open = usePlayground();

test.each(SAMPLES.map((sample) => [sample.id, sample] as const))(
  "one click labels the sample %s",
  async (_, sample) => {
    const panel = await open({ sample: sample.id, looks: true });
    expect([await panel.selected(), await panel.frame.locator(".highlight").count()]).toEqual([[], 0]);
    const figure = await panel.apply(sample.name);
    figure.expectSound(sample.anchors.length);
    expect(
      figure
        .within("Labels")
        .map(({ characters }) => characters)
        .sort(),
    ).toEqual(sample.anchors.map(({ text }) => text).sort());
  },
);

test("each leader runs from its anchor to its own text, which is the user's layer", async () => {
  const panel = await open();
  const before = await panel.figure();
  const figure = await panel.apply();
  figure.expectSound(ANCHORS.length);
  for (const [name, x, y] of ANCHORS) {
    const [{ points }, { id, box, textAlign }] = [figure.leader(name), figure.label(name)];
    const [[startX, startY], [endX, endY]] = [points![0], points!.at(-1)!];
    const air = x < FRAME.width / 2 ? endX - box.x - box.width : box.x - endX;
    expect([startX - FRAME.x, startY - FRAME.y, endY]).toEqual(
      [x, y, middleOf(box)[1]].map((value) => expect.closeTo(value)),
    );
    expect(air).toBeCloseTo(5);
    expect([id, textAlign]).toEqual([before.label(name).id, x < FRAME.width / 2 ? "RIGHT" : "LEFT"]);
  }
});

test("a group and an order change the figure, write nothing before Apply, and come back on reopening", async () => {
  const panel = await open();
  await panel.oneSide();
  expect((await panel.apply()).side("right")).toEqual([
    "Sclera",
    "Cornea",
    "Choroid",
    "Iris",
    "Retina",
    "Lens",
    "Fovea",
  ]);
  const applied = await panel.tab.snapshot();
  await panel.group("Coats", "Sclera", "Choroid");
  await panel.order("Lens", "Retina");
  expect(await panel.tab.snapshot()).toEqual(applied);

  const figure = await panel.apply();
  const side = figure.side("right");
  figure.expectSound(ANCHORS.length);
  expect(Math.abs(side.indexOf("Sclera") - side.indexOf("Choroid"))).toBe(1);
  expect(side.indexOf("Lens")).toBeLessThan(side.indexOf("Retina"));

  await panel.tab.launch();
  const reopened = await drive(panel.tab);
  expect([await reopened.rule("Coats").count(), await reopened.rule("Lens → Retina").count()]).toEqual([1, 1]);
  expect(await reopened.rows("Right")).toEqual(side);
  await panel.tab.user("undo");
  expect(await panel.tab.snapshot()).toEqual(applied);
});

test("the preview follows an anchor that is dragged on the canvas", async () => {
  const panel = await open();
  await panel.tab.drag((await panel.tab.layer("Lens", "ELLIPSE")).id, 250, 70);
  await eventually(() => panel.rows("Right")).toContain("Lens");
  expect((await panel.figure()).leaders).toEqual([]);
  expect((await panel.apply()).side("right")).toContain("Lens");
});

test("Update labels redoes the layout with no panel, and closes", async () => {
  const { tab, apply, figure } = await open();
  await apply();
  await tab.user("drag", [(await tab.layer("Lens", "ELLIPSE")).id], 0, 40);
  await tab.user("select", [(await tab.layer("Eye", "FRAME")).id]);
  await tab.launch("update");
  await eventually(() => tab.running()).toBe(false);
  expect((await figure()).level("Lens")).toBeCloseTo(250);
});

test("Update labels shows the panel, with the cause, when it cannot write", async () => {
  const { tab, apply } = await open();
  await apply();
  await tab.user("drag", [(await tab.layer("Lens", "ELLIPSE")).id], 0, 40);
  const before = await tab.snapshot();
  await tab.page.evaluate(() => window.playground.editor.failWrite(2));
  await tab.launch("update");
  const panel = await drive(tab);
  await panel.frame.locator('.status[data-tone="error"]').waitFor();
  expect(await tab.snapshot()).toEqual(before);
  expect((await panel.apply()).level("Lens")).toBeCloseTo(250);
});

test("an anchor and a text that are selected on a labeled figure join it", async () => {
  const panel = await open();
  await panel.apply();
  const frame = await panel.tab.layer("Eye", "FRAME");
  const added = [];
  for (const layer of pairs([["Macula", 300, 285]])) added.push(await panel.tab.user("add", layer, frame.id));
  await panel.tab.user("select", added);
  await eventually(panel.selected).toEqual(["Macula"]);
  (await panel.apply()).expectSound(ANCHORS.length + 1);
});

test("Remove labels puts the text back", async () => {
  const panel = await open();
  const boxes = async () => (await panel.tab.layers()).map(({ id, box, parent }) => ({ id, box, parent }));
  const before = await boxes();
  await panel.openTab("Figure");
  expect(await panel.button("Remove labels").isDisabled()).toBe(true);
  await panel.apply();
  await panel.button("Remove labels").click();
  await eventually(boxes).toEqual(before);
});

test("markup, quotes and emoji in names stay text", async () => {
  const names = [
    "</script><script>throw 1</script>",
    `"double" & 'single'`,
    "<img src=x onerror=throw(2)>",
    "👁️ 网膜 קרנית",
  ];
  const panel = await open({ scene: framed(pairs(names.map((name, at) => [name, 300, 40 + 60 * at]))) });
  await panel.group("<b>&amp;</b>", names[0], names[1]);
  expect(await panel.rows("Right")).toEqual(names);
  const lines = await panel.frame.locator(".preview :is(text:not(:has(tspan)), tspan)").allTextContents();
  expect(lines.join(" ")).toBe(names.join(" "));
  await panel.openTab("Style");
  await panel.segment("Mark with", "Headings");
  expect((await panel.apply()).side("right")).toEqual(["<b>&amp;</b>", ...names]);
  expect(await panel.frame.locator("main :is(script, img, b)").count()).toBe(0);
});
