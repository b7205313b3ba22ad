import { expect, test } from "vitest";
import { eventually, middle, usePlayground } from "./panel/driver.js";

const open = usePlayground();

test("the list shows the labels side by side, as they will stand", async () => {
  const panel = await open();
  const listed = [await panel.rows("Left"), await panel.rows("Right")];
  const figure = await panel.apply();
  expect(listed).toEqual([figure.side("left"), figure.side("right")]);
  expect(listed[0]).toEqual(["Cornea", "Iris", "Lens"]);
});

test("click, shift and command select, and the canvas follows", async () => {
  const { row, selected, tab } = await open();
  await row("Sclera").click();
  await row("Fovea").click({ modifiers: ["Shift"] });
  await row("Retina").click({ modifiers: ["ControlOrMeta"] });
  await eventually(selected).toEqual(["Sclera", "Choroid", "Fovea"]);
  const onCanvas = async () => new Set((await tab.layers()).filter((layer) => layer.selected).map(({ name }) => name));
  await eventually(onCanvas).toEqual(new Set(["Sclera", "Choroid", "Fovea"]));
});

test("selecting on the canvas selects in the panel, and the figure stays open", async () => {
  const { tab, selected, frame } = await open();
  await tab.click((await tab.layer("Iris", "ELLIPSE")).id);
  await eventually(selected).toEqual(["Iris"]);
  await tab.click((await tab.layer("Fovea", "TEXT")).id, { shift: true });
  await eventually(selected).toEqual(["Iris", "Fovea"]);
  expect(await frame.getByRole("option").count()).toBe(7);
});

test("a click in the preview selects, shift adds, and empty space clears", async () => {
  const { part, selected, mouse, inPreview } = await open();
  await (await part("label", "Iris")).click();
  await (await part("label", "Retina")).click({ modifiers: ["Shift"] });
  await eventually(selected).toEqual(["Iris", "Retina"]);
  await mouse.click(...(await inPreview(200, 285)));
  await eventually(selected).toEqual([]);
});

test("hovering a row, an anchor or a label lights up the others", async () => {
  const { frame, row, part, mouse } = await open();
  const lit = async () => ({
    rows: await frame.locator('.row[data-hovered="true"]').allInnerTexts(),
    marks: await frame
      .locator('.highlight[data-tone="hovered"]')
      .evaluateAll((all) => all.map((mark) => mark.dataset.of)),
  });
  for (const [name, target] of [
    ["Lens", row("Lens")],
    ["Retina", await part("anchor", "Retina")],
    ["Cornea", await part("label", "Cornea")],
  ] as const) {
    await mouse.move(...(await middle(target)));
    await eventually(lit).toEqual({ rows: [name], marks: [await row(name).getAttribute("data-key")] });
  }
  await frame.getByRole("status").hover();
  await eventually(lit).toEqual({ rows: [], marks: [] });
});

test("the filter narrows the list, and Escape clears it", async () => {
  const { frame, keyboard } = await open();
  const rows = () => frame.getByRole("option").allInnerTexts();
  await frame.getByLabel("Filter labels").click();
  await keyboard.type("OR");
  expect(await rows()).toEqual(["Cornea", "Choroid"]);
  await keyboard.type("q");
  await frame.getByText("No label matches.").waitFor();
  await keyboard.press("Escape");
  expect(await rows()).toHaveLength(7);
});

test("the preview shows the artwork, zooms about the pointer, pans, and fits again", async () => {
  const { frame, button, mouse, keyboard, inPreview } = await open();
  await frame.locator(".artwork image").first().waitFor();
  const width = async () => (await inPreview(400, 0))[0] - (await inPreview(0, 0))[0];
  const near = (point: number[]) => point.map((value) => expect.closeTo(value, -0.6));
  const [fitted, spot] = [await width(), await inPreview(200, 285)];

  await mouse.move(...spot);
  await keyboard.down("Control");
  await mouse.wheel(0, -200);
  await keyboard.up("Control");
  await eventually(width).toBeCloseTo(fitted * 1.5);
  expect(await inPreview(200, 285)).toEqual(near(spot));

  await mouse.down();
  await mouse.move(spot[0] + 30, spot[1] - 50, { steps: 3 });
  await mouse.up();
  expect(await inPreview(200, 285)).toEqual(near([spot[0] + 30, spot[1] - 50]));

  await button("Zoom in").click();
  expect(await width()).toBeCloseTo(fitted * 2.25);
  await button(/zoom to fit/).click();
  expect(await width()).toBeCloseTo(fitted);
});
