import { expect, test } from "vitest";
import { usePlayground } from "./panel/driver.js";
import { ANCHORS } from "./panel/scenes.js";

const open = usePlayground();

test("the legend is dragged in the preview, and applied there", async () => {
  const panel = await open();
  const [[name]] = ANCHORS;
  const row = await panel.part("label", name);
  await panel.openTab("Style");
  await panel.segment("Show as", "Numbers");
  await panel.idle();
  const before = (await panel.apply()).label(name).box;
  await panel.hold(row, await panel.inPreview(-30, 20));
  await panel.mouse.up();
  await panel.idle();
  const after = (await panel.apply()).label(name).box;
  expect([after.x < before.x, after.y < before.y]).toEqual([true, true]);
});
