import { expect, test } from "vitest";
import { LOOKS } from "../../figure/plan/looks.js";
import { middleOf } from "./panel/document.js";
import { drive, eventually, usePlayground } from "./panel/driver.js";
import { ANCHORS, FRAME, framed, NAMES, pairs } from "./panel/scenes.js";

const open = usePlayground();

const about = (value: number) => expect.closeTo(value, -0.7);

test("each look is one click, comes out as its thumbnail, and stays with the figure", async () => {
  const ball = { type: "ELLIPSE" as const, name: "Ball", x: 20, y: 10, width: 360, height: 280 };
  const panel = await open({ scene: framed([ball, ...pairs(ANCHORS)]), select: NAMES, looks: true });
  const { frame, tab } = panel;
  await eventually(() => frame.locator('.look[data-stale="true"]').count()).toBe(0);
  const sketchOf = (name: string) => panel.button(name).locator(".miniature-leaders").getAttribute("d");
  const sketches = await Promise.all(LOOKS.map(({ name }) => sketchOf(name)));
  expect(new Set(sketches).size).toBeGreaterThanOrEqual(4);
  for (const [at, { name }] of LOOKS.entries()) {
    await panel.chooseLook(name);
    expect([await panel.look(), await sketchOf(name)]).toEqual([name, sketches[at]]);
  }

  await panel.chooseLook("Outline");
  const label = await panel.part("label", "Fovea");
  await panel.hold(label, await panel.inPreview(FRAME.width + 40, 30));
  await panel.mouse.up();
  const figure = await panel.apply();
  figure.expectSound(ANCHORS.length);
  const [x, y] = middleOf(figure.label("Fovea").box);
  expect([x - figure.frame.x, y - figure.frame.y]).toEqual([about(FRAME.width + 40), about(30)]);

  await tab.user("select", [(await tab.layer("Eye", "FRAME")).id]);
  await tab.launch("update");
  await eventually(() => tab.running()).toBe(false);
  const updated = await panel.figure();
  for (const text of NAMES) {
    expect(middleOf(updated.label(text).box), text).toEqual(middleOf(figure.label(text).box).map(about));
  }
  await tab.launch();
  expect(await (await drive(tab)).look()).toBe("Outline");
});

test("a thumbnail says what its look breaks, and a costly group is split in one click", async () => {
  const panel = await open({ looks: true });
  await panel.chooseLook("Columns");
  await panel.group("Apart", "Cornea", "Iris", "Retina", "Fovea");
  await panel.frame.getByText(/Splitting “Apart” would shorten the leaders by \d+%/).waitFor();
  await eventually(() => panel.button("Pinout").locator("..").innerText()).toMatch(/Splits 1 group/);
  await panel.button("Split").click();
  const figure = await panel.apply();
  expect([figure.side("left"), await panel.rule("Apart").count()]).toEqual([["Cornea", "Iris", "Lens"], 2]);
});

test("a label that is dragged on the canvas stays there through Update, until it is released", async () => {
  const { tab, apply, figure } = await open();
  const { id, box } = (await apply()).label("Iris");
  await tab.user("drag", [id], -30, 25);
  await tab.user("select", [(await tab.layer("Eye", "FRAME")).id]);
  await tab.launch("update");
  await eventually(() => tab.running()).toBe(false);
  expect((await figure()).label("Iris").box).toMatchObject({
    x: expect.closeTo(box.x - 30),
    y: expect.closeTo(box.y + 25),
  });

  await tab.launch();
  const panel = await drive(tab);
  await tab.user("drag", [id], 0, 10);
  await panel.frame.getByText("1 label stays where you dragged it.").waitFor();
  await panel.button("Release").click();
  expect((await panel.apply()).label("Iris").box).toEqual(box);
});

test("labels keep clear of a layer that is picked, and copy a text that is picked", async () => {
  const logo = { type: "RECTANGLE" as const, name: "Logo", x: FRAME.x + 410, y: FRAME.y + 240, width: 80, height: 20 };
  const model = { type: "TEXT" as const, name: "Caption", characters: "Caption", x: 0, y: 0, fontSize: 20 };
  const panel = await open({ scene: [...framed(pairs(ANCHORS)), logo, model], select: ["Eye"] });
  const { tab, frame } = panel;
  await frame.locator(".neighbours image").first().waitFor();
  async function pick(field: string, name: string) {
    await panel.button(`${field}: pick a layer`).click();
    await tab.deliver(frame);
    await tab.user("select", [(await tab.layer(name)).id]);
    await panel.button(`Remove ${name}`).waitFor();
  }
  await panel.openTab("Layout");
  await pick("Keep clear of", "Logo");
  await panel.openTab("Style");
  await pick("New labels copy", "Caption");
  await panel.mouse.click(...(await panel.inPreview(30, 270)));
  await panel.keyboard.type("Macula\n");

  const figure = await panel.apply();
  const fovea = figure.label("Fovea").box;
  expect(fovea.y + fovea.height <= logo.y || fovea.y >= logo.y + logo.height || fovea.x >= logo.x + logo.width).toBe(
    true,
  );
  expect(figure.label("Macula").box.height).toBe((await tab.layer("Caption")).box.height);
});
