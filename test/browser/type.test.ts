import { expect, test } from "vitest";
import { usePlayground } from "./panel/driver.js";
import { ANCHORS } from "./panel/scenes.js";

const open = usePlayground();

test("the font and size that are typed in Style are those of the preview and of the canvas", async () => {
  const panel = await open();
  await panel.openTab("Style");
  const font = panel.frame.getByRole("combobox", { name: "Font" });
  await font.fill("times");
  await font.press("Enter");
  await panel.type("Size", "18 pt");
  await panel.type("Text colour", "036");
  await panel.idle();
  const previewed = await panel.frame
    .locator("svg text", { hasText: ANCHORS[0][0] })
    .last()
    .evaluate((text) =>
      ["font-family", "font-size", "fill"].map((name) => getComputedStyle(text).getPropertyValue(name)),
    );
  expect(previewed).toEqual([expect.stringContaining("Times New Roman"), "18px", "rgb(0, 51, 102)"]);
  const figure = await panel.apply();
  figure.expectSound(ANCHORS.length);
  expect(figure.label(ANCHORS[0][0]).fontSize).toBe(18);
});
