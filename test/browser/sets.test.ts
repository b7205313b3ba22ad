import { expect, test } from "vitest";
import type { LayerSpec } from "../../playground/stand-in/index.js";
import { overlap } from "../support/geometry.js";
import { type Panel, usePlayground } from "./panel/driver.js";

const open = usePlayground();

const NOTES = {
  "Sign in": ["Email", "Password", "Submit"],
  Basket: ["Item", "Voucher", "Total"],
  Payment: ["Card", "Address", "Pay"],
};

const SCREENS = Object.entries(NOTES).map(([name, notes], at): LayerSpec => ({
  type: "FRAME",
  name,
  x: 440 * at,
  y: 0,
  width: 240,
  height: 420,
  children: notes.map((note, row) => ({
    type: "RECTANGLE",
    name: `${note} control`,
    x: 20,
    y: 50 + 110 * row,
    width: 200,
    height: 40,
    annotations: [{ label: `${note}\nSays what | is wrong.` }],
  })),
}));

/** The number, screen and title of each row that a developer gets. */
async function copied(panel: Panel) {
  await panel.frame.evaluate(() =>
    addEventListener(
      "copy",
      ({ clipboardData }) => (document.body.dataset.copied = clipboardData!.getData("text/plain")),
    ),
  );
  await panel.openTab("Figure");
  await panel.choose("Copy as table", "Notes as Markdown");
  return (await panel.frame.evaluate(() => document.body.dataset.copied!)).trim().split("\n").slice(2);
}

test("three screens with nine notes, revised", async () => {
  const panel = await open({ scene: SCREENS, looks: true });
  const { tab } = panel;
  const numbers = async () =>
    (await tab.layers())
      .filter(({ characters = "", ancestors }) => /^\d+$/.test(characters) && !ancestors.includes("Legend"))
      .sort((a, b) => Number(a.characters) - Number(b.characters));

  const selectAll = async () =>
    tab.user("select", await Promise.all(Object.keys(NOTES).map(async (name) => (await tab.layer(name, "FRAME")).id)));

  await selectAll();
  await panel.button("Next").click();
  await panel.frame.getByRole("option", { name: /Voucher/ }).waitFor();
  await panel.openTab("Figure");
  await panel.choose("Lists", "One for the set");
  const { leaders, within } = await panel.apply("Basket");
  expect(leaders).toHaveLength(9);
  const listed = within("Legend").filter(({ visible, characters = "" }) => visible && /^\d$/.test(characters));
  expect([listed.length, new Set(listed.map(({ box }) => Math.round(box.x + box.width))).size]).toEqual([9, 1]);
  expect(await panel.status()).toBe("Placed 9 labels on 3 figures.");
  const rows = Object.entries(NOTES).flatMap(([screen, notes]) => notes.map((note) => [screen, note]));
  expect(await copied(panel)).toEqual(
    rows.map(([screen, note], at) => `| ${at + 1} | ${screen} | ${note} | Says what \\| is wrong. | ${note} control |`),
  );

  await tab.user("set", (await tab.layer("Email control")).id, { y: 360 });
  await tab.user("delete", [(await tab.layer("Voucher control")).id]);
  await selectAll();
  await tab.launch("update");
  await expect.poll(() => tab.running(), { timeout: 30_000 }).toBe(false);
  expect((await tab.notifications()).map(({ message }) => message).join(" ")).toMatch(
    /^Placed 8 labels on 3 figures\..*Basket.*Voucher/s,
  );
  const after = await numbers();
  expect(after.map(({ characters }) => characters).join("")).toBe("12346789");
  expect(after[0].box.y).toBeGreaterThan(after[2].box.y);
  const screens = await Promise.all(Object.keys(NOTES).map((name) => tab.layer(name, "FRAME")));
  const texts = (await tab.layers()).filter(({ type, visible }) => type === "TEXT" && visible);
  expect(texts.filter(({ box }) => screens.some((screen) => overlap(box, screen.box)))).toEqual([]);
});
