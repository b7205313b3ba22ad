import { expect, test } from "vitest";
import { PHONE } from "../../playground/samples/phone.js";
import { overlap, pierces } from "../support/geometry.js";
import { usePlayground } from "./panel/driver.js";

const open = usePlayground();

test("a phone screen between two others gets no label on them, and no leader through text", async () => {
  const panel = await open({ sample: "phone", looks: true });
  // In plain columns this label would reach across the gap.
  const name = "Reminder switch, which is on until the plant has been watered";
  await panel.tab.user("set", (await panel.tab.layer("Reminder switch")).id, { name });
  // Small print between a control and the nearest edge, where a level leader would run.
  const screen = await panel.tab.layer("Plant", "FRAME");
  await panel.tab.user("add", { type: "TEXT", characters: "New", fontSize: 8, x: 1, y: 353 }, screen.id);
  await panel.frame.getByRole("option", { name }).waitFor();
  await panel.idle();

  const figure = await panel.apply("Plant");
  figure.expectSound(PHONE.select.length);
  const layers = await panel.tab.layers();
  const labels = figure.within("Labels");
  const screens = layers.filter(({ type, ancestors }) => type === "FRAME" && ancestors.length === 0);
  const words = layers.filter((layer) => layer.type === "TEXT" && !labels.some(({ id }) => id === layer.id));
  expect([labels.length, screens.length]).toEqual([PHONE.select.length, 3]);
  expect(labels.filter(({ box }) => screens.some((other) => overlap(box, other.box)))).toEqual([]);
  expect(figure.leaders.filter(({ points }) => words.some(({ box }) => pierces(points!, box)))).toEqual([]);
});
