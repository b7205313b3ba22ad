import axe from "axe-core";
import type { Locator } from "playwright-core";
import { expect, test } from "vitest";
import { eventually, type Panel, usePlayground } from "./panel/driver.js";
import { ANCHORS, framed, pairs, text } from "./panel/scenes.js";

const open = usePlayground();

/** The themes differ only in their colours, so the dark one is held only to the rules about colour. */
async function seriousFaults({ frame }: Panel) {
  if (!(await frame.evaluate(() => "axe" in window))) await frame.evaluate(axe.source);
  return frame.evaluate(async () => {
    const checker = (window as unknown as { axe: typeof axe }).axe;
    const colorRules = checker.getRules(["cat.color"]).filter(({ tags }) => !tags.includes("wcag2aaa"));
    const faults = [];
    for (const [theme, runOnly] of [["dark", colorRules.map(({ ruleId }) => ruleId)], ["light"]] as const) {
      document.documentElement.className = `figma-${theme}`;
      const { violations } = await checker.run("main", { runOnly, resultTypes: ["violations"] });
      const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
      faults.push(...serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${theme}, ${id}: ${html}`)));
    }
    return faults;
  });
}

test("axe-core finds nothing serious on any tab, in either theme", async () => {
  const panel = await open({ scene: framed([...pairs(ANCHORS), text(["Macula", 300, 285])]) });
  await panel.oneSide();
  await panel.group("Off", "Iris", "Lens");
  await panel.button("Switch off").click();
  await panel.group("Ends", "Sclera", "Retina");
  await panel.order("Sclera", "Choroid", "Retina");
  for (const details of await panel.button("Details").all()) await details.click();
  await panel.frame.locator('.trouble[aria-busy="false"]').waitFor();
  for (const name of ["Labels", "Layout", "Style", "Figure"]) {
    await panel.openTab(name);
    if (name === "Figure") await panel.button("Export problem file…").click();
    expect(await seriousFaults(panel), name).toEqual([]);
  }
  await panel.openTab("Labels");
  await panel.frame.getByRole("application").focus();
  await panel.paste("Iris\nPupil\nZonule");
  expect(await seriousFaults(panel), "placing").toEqual([]);
  await panel.row("Lens").dblclick();
  await panel.frame.getByLabel("New name", { exact: true }).waitFor();
  expect(await seriousFaults(panel), "naming").toEqual([]);
  expect(await seriousFaults(await open({ scene: [], select: [] }))).toEqual([]);
});

test("a figure is grouped, ordered, pinned, styled and applied by keyboard alone", async () => {
  const panel = await open();
  const { frame, keyboard, button } = panel;
  const preview = frame.getByRole("application");
  async function press(...keys: string[]) {
    for (const key of keys) await keyboard.press(key);
    await panel.idle();
  }
  async function tabTo(target: Locator, key = "Tab") {
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      expect(presses).toBeLessThan(40);
      await keyboard.press(key);
    }
  }

  await preview.focus();
  await tabTo(frame.getByRole("listbox"));
  await press("Home", "Shift+ArrowDown");
  await tabTo(button("Group"));
  await press("Enter");
  await keyboard.type("Front\n");
  await tabTo(button("Order"), "Shift+Tab");
  await press("Enter", "ArrowDown", "Enter");
  await panel.rule("Cornea → Iris").waitFor();

  await tabTo(frame.getByRole("listbox"), "Shift+Tab");
  await press("Home", "ArrowRight", "Alt+ArrowDown");
  await press("End", "ControlOrMeta+ArrowUp", "Space");
  await eventually(panel.selected).toEqual(["Retina", "Fovea"]);
  await press("End");
  await tabTo(preview, "Shift+Tab");
  await press("Shift+ArrowDown", "ArrowDown", "ArrowLeft");

  await tabTo(frame.getByRole("radio", { name: "Labels" }));
  await press("ArrowRight");
  await tabTo(frame.getByRole("radio", { name: "Layout" }));
  await press("ArrowRight");
  await tabTo(frame.getByRole("radio", { name: "Solid" }));
  await press("ArrowRight");
  await tabTo(button("Apply"));
  await press("Enter");

  const figure = await panel.written();
  expect(figure.side("right")).toEqual(["Choroid", "Sclera", "Retina"]);
  expect([figure.side("left").at(-1), figure.level("Fovea")]).toEqual(["Fovea", expect.closeTo(261)]);
  expect(figure.leader("Iris").dashPattern).toHaveLength(2);
});
