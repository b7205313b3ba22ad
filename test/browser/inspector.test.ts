import { expect, test } from "vitest";
import { usePlayground } from "./panel/driver.js";
import { ANCHORS, framed, pairs } from "./panel/scenes.js";

const open = usePlayground();

test("a name and a detail are typed with emphasis by keyboard, and several labels change at once", async () => {
  const panel = await open();
  const { frame, keyboard } = panel;
  const field = (name: string) => frame.getByRole("textbox", { name, exact: true });
  async function type(...parts: string[]) {
    for (const part of parts) await (part.length === 1 ? keyboard.press(`ControlOrMeta+${part}`) : keyboard.type(part));
    await panel.idle();
  }
  await panel.select("Lens");
  await field("Name").focus();
  await type("<b>CO", ",", "22", ",", " in ", "b", "air");
  await keyboard.press("Tab");
  await type("i", "Aer purus\n");
  await panel.select("Iris");
  expect(await field("Detail").innerHTML()).toBe("");
  await frame.getByRole("option", { name: /air/ }).click();
  expect(await field("Name").innerHTML()).toBe("&lt;b&gt;CO<sub>22</sub> in <b>air</b>");
  expect(await field("Detail").innerHTML()).toBe("<i>Aer purus</i>");
  await field("Name").focus();
  await type("Given up");
  await keyboard.press("Escape");
  expect(await field("Name").innerText()).toBe("<b>CO22 in air");

  await panel.select("Iris", "Retina");
  await type("i");
  expect(await frame.locator(".row i").allInnerTexts()).toEqual(["Iris", "Retina"]);
  await panel.segment("Shown as", "On the part");
  expect((await panel.rows("On their parts")).sort()).toEqual(["Iris", "Retina"]);
  expect((await panel.apply()).within("Leaders")).toHaveLength(ANCHORS.length - 2);
});

test("the list shows the whole of a long name", async () => {
  const name = "Zonular fibres of the suspensory ligament of the lens";
  const [[, x, y], ...rest] = ANCHORS;
  const panel = await open({ scene: framed(pairs([[name, x, y], ...rest])) });
  const text = panel.row(name).locator("span");
  expect(await text.evaluate((span) => [span.scrollWidth - span.clientWidth, span.clientHeight > 20])).toEqual([
    0,
    true,
  ]);
});
