import { expect, test } from "vitest";
import { eventually, middle, usePlayground } from "./panel/driver.js";
import { CONFLICT } from "./panel/scenes.js";

const open = usePlayground();

/** A pointer stands on whole pixels of the screen, each of which is a little more than one of the figure. */
const about = (value: number) => expect.closeTo(value, -0.7);

test("a dragged label follows the pointer, pushes its neighbour aside, and stays where it is let go", async () => {
  const panel = await open();
  const label = await panel.part("label", "Sclera");
  const target = await panel.inPreview(440, 105);
  await panel.hold(label, target);
  await eventually(async () => (await middle(label))[1]).toEqual(about(target[1]));
  await panel.mouse.up();
  const figure = await panel.apply();
  figure.expectSound(7);
  expect(figure.level("Sclera")).toEqual(about(105));
  expect(figure.level("Choroid")).not.toEqual(about(110));
});

test("a label can be dragged to the other side, and that can be undone and redone", async () => {
  const panel = await open();
  await panel.hold(await panel.part("label", "Fovea"), await panel.inPreview(-30, 280));
  await panel.mouse.up();
  const figure = await panel.apply();
  expect([figure.side("left").at(-1), figure.level("Fovea")]).toEqual(["Fovea", about(280)]);

  await panel.keyboard.press("ControlOrMeta+z");
  await eventually(async () => (await panel.figure()).leaders).toEqual([]);
  await panel.idle();
  await panel.keyboard.press("ControlOrMeta+z");
  expect((await panel.apply()).side("right")).toContain("Fovea");
  await panel.button("Redo").click();
  expect((await panel.apply()).side("left")).toContain("Fovea");
  await panel.button("Undo Apply").click();
  await panel.button("Undo").click();
  expect(await panel.button("Undo").isDisabled()).toBe(true);
});

test("Escape gives a drag up", async () => {
  const panel = await open();
  await panel.hold(await panel.part("label", "Fovea"), await panel.inPreview(-30, 280));
  await eventually(() => panel.rows("Left")).toContain("Fovea");
  await panel.keyboard.press("Escape");
  await panel.mouse.up();
  expect((await panel.apply()).side("right")).toContain("Fovea");
});

test("the Pin menu fixes a label to a side, and lets it go", async () => {
  const panel = await open();
  await panel.select("Lens");
  await panel.choose("Pin", "Pin to the right side");
  expect((await panel.apply()).side("right")).toContain("Lens");
  await panel.choose("Pin", "Unpin");
  expect((await panel.apply()).side("left")).toContain("Lens");
});

test("a label that is pinned in place stays when its anchor moves", async () => {
  const panel = await open();
  await panel.select("Lens");
  await panel.choose("Pin", "Pin in place");
  await panel.tab.user("drag", [(await panel.tab.layer("Lens", "ELLIPSE")).id], 0, 40);
  await eventually(async () => (await panel.part("anchor", "Lens")).getAttribute("cy")).toBe("250");
  expect((await panel.apply()).level("Lens")).toBeCloseTo(210);
});

test("the preview holds still under a drag, though a conflict is on show", async () => {
  const panel = await open({ problem: CONFLICT });
  await panel.frame.locator('.trouble[aria-busy="false"]').waitFor();
  const target = await panel.inPreview(440, 290);
  await panel.hold(await panel.part("label", "Fovea"), target);
  await eventually(async () => (await middle(await panel.part("label", "Fovea")))[1]).toEqual(about(target[1]));
  expect(await panel.inPreview(440, 290)).toEqual(target);
});
