import { expect, test } from "vitest";
import { usePlayground } from "./panel/driver.js";
import { ANCHORS } from "./panel/scenes.js";

const open = usePlayground();

test("a label dropped on its anchor is applied with no leader, and gets it back when dragged off", async () => {
  const panel = await open();
  const [name, x, y] = ANCHORS[0];
  const drop = async (to: [number, number]) => {
    await panel.hold(await panel.part("label", name), await panel.inPreview(...to));
    await panel.mouse.up();
    await panel.idle();
    return (await panel.apply()).within("Leaders").length;
  };
  expect(await drop([x, y])).toBe(ANCHORS.length - 1);
  expect(await panel.rows("On their parts")).toEqual([name]);
  expect(await drop([-40, y])).toBe(ANCHORS.length);
});
