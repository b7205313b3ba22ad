import { expect, test } from "vitest";
import { usePlayground } from "./panel/driver.js";

const open = usePlayground();

function drawing(rows: number[]) {
  const labels = ["Petal", "Style", "Ovary"].map(
    (name, at) => `<text x="130" y="${rows[at] + 4}" font-size="12" text-anchor="end">${name}</text>
      <path d="M135 ${rows[at]} L260 ${80 + 60 * at}" stroke="#000" fill="none"/>`,
  );
  return `<svg viewBox="0 0 420 300" width="420" height="300">
    <ellipse cx="280" cy="150" rx="100" ry="120" fill="#e8b"/>${labels.join("")}</svg>`;
}

async function opened(rows: number[]) {
  const panel = await open({ drawing: drawing(rows), name: "Flower", scene: undefined });
  const shown = async () =>
    (await panel.tab.layers())
      .filter(({ visible }) => visible)
      .map(({ id, characters, box }) => ({ id, characters, box: Object.values(box).map((value) => value.toFixed(2)) }));
  const press = async (name: string) => {
    await panel.button(name).click();
    await panel.tab.deliver(panel.frame, '.status[data-written="true"]');
    await panel.idle();
  };
  return { panel, shown, press, before: await shown() };
}

test("a sound figure opens as drawn and Apply changes nothing, until a look is chosen", async () => {
  const { panel, shown, press, before } = await opened([60, 130, 220]);
  expect(await panel.look()).toBe("As drawn");
  await press("Apply");
  expect(await shown()).toEqual(before);
  await panel.chooseLook("Columns");
  await press("Apply");
  expect(await panel.status()).toContain("Placed 3 labels.");
});

test("only what overlaps or is translated changes, and the original comes back", async () => {
  const { panel, shown, press, before } = await opened([100, 104, 220]);
  const text = async (words: string) => (await shown()).find(({ characters }) => characters === words)!;
  const ovary = await text("Ovary");
  await panel.paste("label\ttranslation\nPetal\tKronblatt");
  await panel.tab.deliver(panel.frame, '[aria-label="The figure, mended"]');
  await panel.button("Before").click();
  await panel.tab.deliver(panel.frame, '[aria-label="The figure as drawn"]');
  await press("Apply");
  const [upper, lower] = [await text("Kronblatt"), await text("Style")].map(({ box }) => Number(box[1]));
  expect(lower - upper).toBeGreaterThan(9);
  expect([await text("Ovary"), await text("Petal")]).toEqual([ovary, undefined]);
  await press("Restore the original");
  expect(await shown()).toEqual(before);
});
