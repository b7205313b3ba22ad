// The two tasks that the guide opens with, and the edits that follow them.
import { expect, test } from "vitest";
import { SAMPLE } from "../../plugin/sample/index.js";
import { clash } from "../support/geometry.js";
import { drive, eventually, type Panel, usePlayground } from "./panel/driver.js";

const open = usePlayground();

/** A pointer stands on whole pixels of the screen, each of which is about two of the figure. */
const near = (point: number[]) => point.map((value) => expect.closeTo(value, -0.7));

/** Counts each click, paste and press of a key in the panel from now on. */
async function countActions({ frame }: Panel) {
  const counter = await frame.evaluateHandle(() => {
    const count = { actions: 0 };
    for (const name of ["pointerdown", "paste", "keydown"]) addEventListener(name, () => count.actions++, true);
    return count;
  });
  return () => counter.evaluate(({ actions }) => actions);
}

/** Where the leaders of a label start, in the figure's own space. */
function startsOf(figure: Awaited<ReturnType<Panel["figure"]>>, text: string) {
  const own = figure.leaders.filter(({ name }) => name.startsWith(`Leader: ${text.replace(/\s+/g, " ")}`));
  return own.map(({ points }) => [points![0][0] - figure.frame.x, points![0][1] - figure.frame.y]);
}

test("a paste is read another way by its switch, and a double-click places one term", async () => {
  const panel = await open({ sample: "bare" });
  await panel.paste("Lens, Optics\nIris, Optics");
  await panel.button("Read as: One term a line").click();
  await panel.frame.getByText("Term and group").click();
  const asked = () => panel.frame.locator(".prompt strong").allInnerTexts();
  await eventually(asked).toEqual(["Lens"]);
  await panel.mouse.dblclick(...(await panel.inPreview(100, 100)));
  await eventually(asked).toEqual(["Iris"]);
  await panel.mouse.dblclick(...(await panel.inPreview(200, 200)));
  await panel.idle();
  expect([await asked(), await panel.frame.locator(".name-field").count()]).toEqual([[], 0]);
});

test("a bare picture and a pasted list of 12 terms become a labeled figure in 14 actions", async () => {
  const panel = await open({ sample: "bare", looks: true });
  const terms = SAMPLE.anchors.filter(({ text }) => !text.includes("\n")).slice(0, 12);
  const before = await panel.tab.snapshot();
  const spots = await Promise.all(terms.map(({ x, y }) => panel.inPreview(x, y)));
  const actions = await countActions(panel);

  await panel.paste(terms.map(({ text }) => text).join("\n"));
  expect(await panel.rows("Waiting for an anchor")).toHaveLength(12);
  for (const [at, { text }] of terms.entries()) {
    await eventually(() => panel.frame.locator(".prompt strong").innerText()).toBe(text);
    // The spots were taken before the first click, so the picture must have held still.
    await panel.mouse.click(...spots[at]);
  }
  await panel.idle();
  expect(await panel.tab.snapshot()).toEqual(before);

  const figure = await panel.apply();
  expect(await actions()).toBe(14);
  figure.expectSound(12);
  expect(terms.map(({ text }) => startsOf(figure, text))).toEqual(terms.map(({ x, y }) => [near([x, y])]));

  await panel.keyboard.press("ControlOrMeta+z");
  await eventually(() => panel.tab.snapshot()).toEqual(before);
  await panel.idle();
  (await panel.apply()).expectSound(12);
});

test("a figure that already has labels becomes a tidy one, and goes back to what it was", async () => {
  const panel = await open({ sample: "labeled", looks: true });
  expect(await panel.look()).toBe("As drawn");
  await panel.chooseLook("Outline");
  const shown = async () => (await panel.tab.layers()).filter(({ visible }) => visible);
  const look = async () => (await shown()).map(({ id, parent, box, characters }) => ({ id, parent, box, characters }));
  const before = await look();
  const old = (await shown()).filter(({ stroke }) => stroke === "#33518a");
  expect(old.some((a, at) => old.slice(0, at).some((b) => clash(a.points!, b.points!, 0)))).toBe(true);

  const figure = await panel.apply();
  figure.expectSound(SAMPLE.anchors.length);
  expect((await shown()).filter(({ id }) => old.some((line) => line.id === id))).toEqual([]);
  expect(new Set(figure.leaders.map(({ stroke }) => stroke))).toEqual(new Set(["#33518a"]));
  const starts = figure.leaders.map(({ points }) => points![0]);
  for (const { points } of old) expect(starts).toContainEqual(near(points!.at(-1)!));

  await panel.openTab("Figure");
  await panel.button("Remove labels").click();
  await eventually(look).toEqual(before);
});

test("labels are added, renamed, given anchors and deleted with the pointer, and kept if the panel closes", async () => {
  const first = await open({ sample: "bare" });
  const before = await first.tab.snapshot();
  for (const [name, x, y] of [
    ["Lense", 110, 210],
    ["Muscle", 300, 40],
    ["Mistake", 250, 250],
  ] as const) {
    await first.mouse.click(...(await first.inPreview(x, y)));
    await first.keyboard.type(`${name}\n`);
    await first.idle();
  }
  await (await first.part("label", "Lense")).dblclick();
  await first.keyboard.type("Lens\n");
  await first.select("Mistake");
  await first.button("Delete label").click();
  await first.select("Muscle");
  await first.button("Add anchor").click();
  await first.mouse.click(...(await first.inPreview(300, 380)));
  await first.idle();
  await first.hold(await first.part("anchor", "Lens"), await first.inPreview(100, 180));
  await first.mouse.up();
  await first.idle();

  await first.tab.launch();
  const panel = await drive(first.tab);
  await panel.frame.getByText("Your changes from last time are kept").waitFor();
  expect(await panel.tab.snapshot()).toEqual(before);
  const figure = await panel.apply();
  expect(figure.leaders).toHaveLength(3);
  expect([startsOf(figure, "Lens"), startsOf(figure, "Muscle").sort((a, b) => a[1] - b[1])]).toEqual([
    [near([100, 180])],
    [near([300, 40]), near([300, 380])],
  ]);
});

test("the same is done by keyboard alone", async () => {
  const panel = await open({ sample: "bare" });
  const { keyboard } = panel;
  async function press(...keys: string[]) {
    for (const key of keys) await keyboard.press(key);
    await panel.idle();
  }
  await panel.frame.getByRole("application").focus();
  await press("Enter", "Shift+ArrowLeft", "Enter");
  await keyboard.type("Lense\n");
  await press("Enter", "Shift+ArrowDown", "Enter");
  await keyboard.type("Mistake\n");
  await panel.frame.getByRole("listbox").focus();
  await press("End", "Delete", "Home", "Enter");
  await keyboard.type("Lens\n");
  await panel.frame.getByRole("application").focus();
  const anchor = await panel.part("anchor", "Lens");
  const [x, y] = [Number(await anchor.getAttribute("cx")), Number(await anchor.getAttribute("cy"))];
  await press("a", "Shift+ArrowRight", "Shift+ArrowRight", "Enter", "n", "Shift+ArrowUp");

  const figure = await panel.apply();
  const [upper, lower] = startsOf(figure, "Lens").sort((a, b) => a[1] - b[1]);
  expect([figure.leaders.length, upper]).toEqual([2, [x, y - 10].map((value) => expect.closeTo(value, -0.2))]);
  expect([lower[0] > x, lower[1] > y]).toEqual([true, true]);
});

test("an exported term list, translated, relabels the user's own text where it stands", async () => {
  const panel = await open();
  const before = await panel.apply();
  await panel.openTab("Figure");
  await panel.button("Export terms…").click();
  const list = await panel.frame.getByLabel("Term list").inputValue();
  await panel.button("Export terms…").focus();
  await panel.paste(list.replace("Lens,", "Lens,Linse des Auges").replace("Retina,", "Retina,Netzhaut"));
  await panel.frame.getByText("2 of 7 labels reworded.").waitFor();
  const figure = await panel.apply();
  figure.expectSound(7);
  expect([figure.label("Linse des Auges").id, figure.level("Linse des Auges"), figure.level("Netzhaut")]).toEqual([
    before.label("Lens").id,
    expect.closeTo(before.level("Lens")),
    expect.closeTo(before.level("Retina")),
  ]);
});
