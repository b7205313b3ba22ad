import { afterEach, describe, expect, test } from "vitest";
import { SAMPLES } from "../../playground/samples/index.js";
import { PATIENCE } from "./harness/index.js";
import { sharedPlayground } from "./harness/shared.js";
import { withoutThumbnails } from "./panel/workers.js";

const dot = (name, x, y) => ({ type: "ELLIPSE", name, x, y, width: 12, height: 12 });
const SCENE = [
  {
    type: "FRAME",
    name: "Figure",
    width: 400,
    height: 300,
    children: [dot("a", 50, 50), dot("b", 150, 60), { type: "TEXT", characters: "Iris", x: 250, y: 200 }],
  },
];

const playground = sharedPlayground();
let tab;
afterEach(async () => {
  const errors = await tab.errors();
  await tab.close();
  expect(errors).toEqual([]);
});

const visit = () => playground.open({ initScript: withoutThumbnails });
const leaders = async () => (await tab.layers()).filter(({ name }) => name.startsWith("Leader: "));
const selected = async () => (await tab.layers()).filter((layer) => layer.selected).map(({ name }) => name);
const button = (name) => tab.page.getByRole("button", { name, exact: true });

async function apply(count) {
  const panel = await tab.panel();
  await panel.locator('main[aria-busy="false"]').getByRole("button", { name: "Apply" }).click();
  await expect.poll(leaders, PATIENCE).toHaveLength(count);
}

describe("the page", () => {
  test("opens one click from a labeled figure, all in view beside the panel on a small screen", async () => {
    tab = await playground.open({ viewport: { width: 1280, height: 640 } });
    await apply(SAMPLES[0].anchors.length);
    const panel = await tab.page.locator(".plugin-window").boundingBox();
    const figure = await tab.page.locator(".canvas .layers").boundingBox();
    expect(figure.x).toBeGreaterThan(panel.x + panel.width);
    expect(figure.x + figure.width).toBeLessThan(1280);
    expect(figure.y + figure.height).toBeLessThan(640);
  });

  test("offers every sample, with its credit", async () => {
    tab = await visit();
    for (const { name, credit, anchors } of [...SAMPLES].reverse()) {
      await tab.page.getByLabel("Sample").selectOption({ label: name });
      await tab.page.getByText(credit).waitFor();
      await expect.poll(async () => (await tab.panel()).getByRole("option").count(), PATIENCE).toBe(anchors.length);
    }
  });

  test("offers the relaunch buttons of the selection, and shows the plugin's notification", async () => {
    tab = await visit();
    await apply(SAMPLES[0].anchors.length);
    await button("Close plugin").click();
    await tab.user("select", []);
    await button("Remove labels").waitFor({ state: "detached" });
    await tab.page.locator(".frame-title").click();
    await button("Remove labels").click();
    await expect.poll(leaders, PATIENCE).toEqual([]);
    await expect.poll(() => tab.running(), PATIENCE).toBe(false);
    expect(await tab.page.getByRole("alert").innerText()).toBe((await tab.notifications()).at(-1).message);
  });

  test("shows all the pieces of a long message", async () => {
    tab = await playground.open({ scene: SCENE, launch: false });
    await tab.page.evaluate(() => ["One.", "Two."].forEach((piece) => window.playground.editor.figma.notify(piece)));
    await tab.page.getByRole("alert").getByText("One. Two.").waitFor();
  });

  test("asks before a reload or another sample discards work, and not while there is none", async () => {
    tab = await playground.open({ scene: SCENE, launch: false, ownPage: true });
    const asked: string[] = [];
    tab.page.on("dialog", (dialog) => {
      asked.push(dialog.type());
      void dialog.dismiss();
    });
    const holdsBack = () => tab.page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
    expect(await holdsBack()).toBe(false);
    await tab.drag((await tab.layer("a")).id, 40, 100);
    const before = await tab.snapshot();
    await tab.page.getByLabel("Sample").selectOption({ label: SAMPLES[0].name });
    await tab.page.evaluate(() => location.reload());
    await expect.poll(() => asked, PATIENCE).toEqual(["confirm", "beforeunload"]);
    expect([await tab.snapshot(), await tab.page.getByLabel("Sample").inputValue()]).toEqual([before, ""]);
  });

  test("serves the panel as Figma does, in Inter, and changes its theme in place", async () => {
    tab = await visit();
    const panel = await tab.panel();
    const inter = () => [...document.fonts].some(({ family, status }) => family === "Inter" && status === "loaded");
    expect(await panel.evaluate(() => [origin, document.compatMode])).toEqual(["null", "BackCompat"]);
    expect(await panel.evaluate(inter)).toBe(true);
    const background = () => panel.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(await background()).toBe("rgb(255, 255, 255)");
    await button("Dark theme").click();
    await expect.poll(background, PATIENCE).toBe("rgb(44, 44, 44)");
  });

  test("opens the panel in the dark theme for a visitor who prefers it", async () => {
    tab = await playground.open({ scene: [], launch: false, ownPage: true });
    await tab.page.emulateMedia({ colorScheme: "dark" });
    await tab.page.reload();
    await tab.page.waitForFunction(() => "playground" in window);
    await tab.page.evaluate(() => window.playground.open({ scene: [] }));
    const panel = await tab.panel();
    expect(await panel.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe("rgb(44, 44, 44)");
  });

  test("opens a problem file with its artwork, and keeps the document when a file is faulty", async () => {
    tab = await visit();
    const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
    const site = (id, x, y) => ({ id, x, y, label: { text: `</script>${id}` } });
    const sites = [site("a", 1030, 40), site("b", 1090, 80)];
    const problem = { name: "Mine", frame: { x: 1000, y: 0, width: 200, height: 100 }, sites, orders: [["a", "b"]] };
    const artwork = file("art.svg", '<svg viewBox="0 0 200 100"><circle r="40" cx="60" cy="50"/></svg>');
    const choose = (...files) => tab.page.locator("input[type=file]").setInputFiles(files);
    await choose(file("mine.json", `\uFEFF${JSON.stringify(problem)}`), artwork);
    await tab.page.locator(".frame-title", { hasText: "Mine" }).waitFor();
    const [frame, marker] = [await tab.layer("Mine"), await tab.layer("</script>a", "ELLIPSE")];
    expect(marker.box.x + marker.box.width / 2 - frame.box.x).toBeCloseTo(30);
    await apply(2);

    const accept = (dialog) => dialog.accept();
    tab.page.on("dialog", accept);
    const before = await tab.snapshot();
    for (const [faulty, message] of [
      [file("bad.json", "{"), "bad.json: Not valid JSON"],
      [file("bad.json", JSON.stringify({ ...problem, frame: {} })), "frame.x"],
      [file("bad.json", JSON.stringify({ ...problem, orders: [["a", "z"]] })), '"z"'],
      [file("notes.txt", ""), "Choose one problem file"],
      [file("bad.png", "no pixels"), "bad.png cannot be read"],
      [file("bad.svg", "<svg><g></svg>"), "not well formed"],
    ]) {
      await choose(faulty);
      await tab.page.getByRole("alert").getByText(message).waitFor();
    }
    expect(await tab.snapshot()).toEqual(before);

    await choose(file("Shot.png", await tab.page.screenshot({ clip: { x: 0, y: 0, width: 300, height: 40 } })));
    await tab.page.locator(".frame-title", { hasText: "Shot" }).waitFor();
    await (await tab.panel()).getByText("Click a part of the picture").waitFor();
    expect((await tab.layer("Shot")).box).toMatchObject({ width: 300, height: 40 });
    tab.page.off("dialog", accept);
  });
});

describe("the canvas", () => {
  const open = async (options = {}) => {
    tab = await playground.open({ scene: SCENE, select: [], launch: false, ...options });
    return Promise.all(["a", "b", "Iris"].map((name) => tab.layer(name)));
  };

  test("selects by click, shift-click, marquee and the layer list", async () => {
    const [a, b] = await open({ ownPage: true });
    await tab.click(a.id);
    await tab.click(b.id, { shift: true });
    expect(await selected()).toEqual(["a", "b"]);
    await tab.click(a.id, { shift: true });
    expect(await selected()).toEqual(["b"]);
    await tab.sweep({ x: 100, y: 20 }, { x: 380, y: 280 });
    expect(await selected()).toEqual(["b", "Iris"]);
    await tab.sweep({ x: 420, y: 320 }, { x: -30, y: -30 });
    expect(await selected()).toEqual(["Figure"]);
    await tab.page.keyboard.press("Escape");
    expect(await selected()).toEqual([]);
    await button("Layers").click();
    await button("Iris").click();
    expect(await selected()).toEqual(["Iris"]);
  });

  test("drags, duplicates and deletes, each as one undo step", async () => {
    const [a] = await open();
    const before = await tab.snapshot();
    const boxes = async () => (await tab.layers()).filter(({ name }) => name === "a").map(({ box }) => [box.x, box.y]);
    const { keyboard } = tab.page;
    await tab.drag(a.id, 40, 100);
    await keyboard.press("Control+d");
    expect(await boxes()).toEqual([
      [90, 150],
      [106, 166],
    ]);
    await keyboard.press("Delete");
    expect(await boxes()).toEqual([[90, 150]]);
    for (let step = 0; step < 3; step++) await keyboard.press("Control+z");
    expect(await tab.snapshot()).toEqual(before);
    await keyboard.press("Control+Shift+z");
    expect(await boxes()).toEqual([[90, 150]]);
  });

  test("reaches an anchor under its leader, and a leader from beside it", async () => {
    const [a] = await open();
    const line = await tab.user("add", { type: "LINE", name: "line", x: 56, y: 56, width: 60, strokeWeight: 2 });
    await tab.click(a.id);
    expect(await selected()).toEqual(["a"]);
    const { x, y } = await tab.toScreen({ x: 100, y: 57 });
    await tab.page.mouse.click(x, y + 1);
    expect((await tab.layers()).find((layer) => layer.selected).id).toBe(line);
  });

  test("edits text in place, as wide as it is drawn, in one undo step", async () => {
    const [, , text] = await open();
    await tab.click(text.id, { clickCount: 2 });
    await tab.page.getByLabel("Text of the layer").pressSequentially("Ciliary body\n");
    const drawn = await tab.page.locator(".canvas .layers text").evaluate((line) => line.getComputedTextLength());
    expect((await tab.layer("Ciliary body")).box.width).toBe(Math.ceil(drawn));
    await button("Undo").click();
    expect((await tab.layer("Iris")).box).toEqual(text.box);
  });

  test("pans with the wheel, zooms about the pointer, and fits again", async () => {
    await open();
    const where = (x) => tab.toScreen({ x, y: 0 });
    const [origin, corner] = [await where(0), await where(400)];
    const { mouse, keyboard } = tab.page;
    await mouse.move(origin.x, origin.y);
    await keyboard.down("Control");
    await mouse.wheel(0, -100);
    await keyboard.up("Control");
    await expect.poll(async () => (await where(400)).x, PATIENCE).toBeGreaterThan(corner.x);
    expect((await where(0)).x).toBeCloseTo(origin.x, 0);
    await mouse.wheel(0, 50);
    await expect.poll(async () => (await where(0)).y, PATIENCE).toBeCloseTo(origin.y - 50, 0);
    await button("Zoom to fit").click();
    expect(await where(400)).toEqual(corner);
  });
});
