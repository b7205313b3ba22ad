import { expect, test } from "vitest";
import { usePlayground } from "./panel/driver.js";

const open = usePlayground();

test("fits a figure to a width, and scales the artwork only when asked", async () => {
  const panel = await open();
  await panel.apply();
  const before = await panel.tab.layers();
  await panel.openTab("Figure");
  const field = panel.frame.getByLabel("Width with labels");
  await field.fill("20 mm");
  await field.press("Enter");
  await panel.frame.getByText(/The labels need [\d.]+ mm more/).waitFor();
  await field.fill("120 mm");
  await field.press("Enter");
  await panel.frame.getByText(/The labels fit with the artwork at \d+%/).waitFor();
  expect(await panel.tab.layers()).toEqual(before);
  await panel.button("Scale artwork and apply").click();
  await panel.tab.deliver(panel.frame);
  await panel.idle();
  expect(await panel.tab.layers()).not.toEqual(before);
  await panel.frame.getByRole("button", { name: /^Undo/ }).click();
  await expect.poll(() => panel.tab.layers()).toEqual(before);
});
