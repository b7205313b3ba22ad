import { describe, expect, test } from "vitest";
import { eventually, usePlayground } from "./panel/driver.js";
import { CONFLICT, oneSided } from "./panel/scenes.js";

const open = usePlayground();

describe("a conflict", () => {
  async function openConflict(problem = CONFLICT) {
    const panel = await open({ problem });
    const card = panel.frame.getByRole("region", { name: "Conflict" });
    return { panel, card, order: panel.rule("Sclera → Choroid → Retina") };
  }

  test("is named and marked, and one click fixes it", async () => {
    const { panel, card } = await openConflict(oneSided());
    await panel.group("Ends", "Sclera", "Retina");
    await panel.order("Sclera", "Choroid", "Retina");
    await card.getByText(/Ends.*contradict|contradict.*Ends/).waitFor();
    expect(await panel.status()).toMatch(/^7 labels placed, but 1 (group is split|order is not kept)\.$/);
    expect(await panel.frame.locator(".rule .warning-icon").count()).toBe(2);
    const marked = await panel.frame.locator(".row .warning-icon").count();
    await panel.mouse.click(...(await panel.inPreview(150, 285)));
    await eventually(() => panel.frame.locator('.highlight[data-tone="troubled"]').count()).toBe(marked);
    expect(marked).toBeGreaterThan(1);

    await panel.button(/Ends/, card).click();
    await eventually(panel.status).toBe("7 labels placed. No leaders cross.");
    expect([await card.count(), await panel.button("Switch on", panel.rule("Ends")).count()]).toEqual([0, 1]);
    const figure = await panel.apply();
    figure.expectSound(7);
    expect(figure.side("right").filter((name) => /Sclera|Choroid|Retina/.test(name!))).toEqual([
      "Sclera",
      "Choroid",
      "Retina",
    ]);
  });

  test.each(["group", "order"])("spares the %s that is required", async (kind) => {
    const { panel, order } = await openConflict();
    await panel.button("Details", kind === "group" ? panel.rule("Ends") : order).click();
    await panel.check("Required");
    const side = (await panel.apply()).side("right");
    const [first, between, last] = ["Sclera", "Choroid", "Retina"].map((name) => side.indexOf(name));
    expect([Math.abs(first - last) === 1, first < between && between < last]).toEqual([
      kind === "group",
      kind === "order",
    ]);
  });

  test("leaves nothing to apply when every rule must hold", async () => {
    const { panel, card } = await openConflict();
    await panel.openTab("Layout");
    await panel.check("Keep every rule");
    expect(await panel.status()).toBe("No layout: some rules contradict each other.");
    expect(await panel.button("Apply").isDisabled()).toBe(true);
    await card.and(panel.frame.locator('[aria-busy="false"]')).waitFor();
    await panel.button("Break as few rules as possible").click();
    (await panel.apply()).expectSound(7);
  });
});
