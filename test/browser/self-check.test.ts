import { expect, test } from "vitest";
import { usePlayground } from "./panel/driver.js";

const open = usePlayground();

test("the self-check labels its sample with the real panel, and its report can be copied", async () => {
  const { tab } = await open({ scene: [], select: [], sharesPanel: false });
  const before = await tab.snapshot();
  await tab.page.getByRole("button", { name: "Run self-check" }).click();
  const frame = await tab.panel();
  await frame.getByRole("button", { name: "Copy report" }).click();
  expect(await frame.getByLabel("Report").inputValue()).toMatch(/ok: An update follows[^]*workersRun: true$/);
  expect(await frame.getByRole("heading").innerText()).toBe("The self-check passed.");
  expect([await frame.getByRole("status").innerText(), await tab.snapshot()]).toEqual(["Copied.", before]);
});
