// The preview is what Apply draws: both are read back from what the browser renders, in the figure's own space.
import { expect, test } from "vitest";
import type { LayerSpec } from "../../playground/stand-in/index.js";
import type { Outcome } from "../../plugin/messages.js";
import { drive, type Panel, usePlayground } from "./panel/driver.js";
import { ANCHORS, FRAME, framed, marker, pairs } from "./panel/scenes.js";

const open = usePlayground();

/** Runs in the page. The lines and the lines of text among these elements, each as its look and some of its points. */
function inkOf(elements: SVGGraphicsElement[], { space, x, y }: { space: string; x: number; y: number }) {
  const fromScreen = document.querySelector<SVGGraphicsElement>(space)!.getScreenCTM()!.inverse();
  return elements.flatMap((element) => {
    const place = (points: DOMPoint[]) =>
      points
        .map((point) => point.matrixTransform(element.getScreenCTM()!).matrixTransform(fromScreen))
        .flatMap((point) => [point.x - x, point.y - y]);
    if (element instanceof SVGTextContentElement) {
      const { fill, fontSize, fontWeight } = getComputedStyle(element.firstElementChild ?? element);
      const words = element.textContent.trimEnd();
      const [first, last] = [element.getExtentOfChar(0), element.getExtentOfChar(words.length - 1)];
      const ends = [first.x, last.x + last.width].map((end) => new DOMPoint(end, first.y + first.height / 2));
      return { look: [words, fill, fontSize, fontWeight].join(), points: place(ends) };
    }
    const { fill, stroke, strokeWidth, strokeDasharray } = getComputedStyle(element);
    if (!(element instanceof SVGGeometryElement) || fill !== "none" || stroke === "none") return [];
    const along = Array.from({ length: 41 }, (_, at) => element.getPointAtLength((element.getTotalLength() * at) / 40));
    return { look: [stroke, strokeWidth, strokeDasharray].join(), points: place(along) };
  });
}

type Ink = ReturnType<typeof inkOf>[number];

async function expectAppliedAsShown({ frame, tab }: Panel, least: number) {
  const shown = await frame
    .locator(".preview .drawing :is(path, polyline, text:not(:has(tspan)), tspan)")
    .evaluateAll(inkOf, { space: ".preview .boundary", x: 0, y: 0 });
  const drawn = await tab.page
    .locator(".canvas .layers :is(path, text)")
    .evaluateAll(inkOf, { space: ".canvas .layers", x: FRAME.x, y: FRAME.y });
  // The browser rounds a font's ascent to pixels of the screen.
  const matches = (a: Ink, b: Ink) =>
    a.look === b.look &&
    a.points.every((value, at) => Math.abs(value - b.points[at]) < (a.points.length > 4 ? 0.1 : 1));
  const missing = (some: Ink[], others: Ink[]) => some.filter((ink) => !others.some((other) => matches(ink, other)));
  expect({ notDrawn: missing(shown, drawn), notShown: missing(drawn, shown) }).toEqual({ notDrawn: [], notShown: [] });
  expect(shown.length).toBeGreaterThanOrEqual(least);
}

const LONG = "Retinal pigment epithelium and its basal lamina";

test("Apply draws the lines and the text that the preview shows, in every style", async () => {
  const scene = framed(pairs([...ANCHORS, [LONG, 200, 280], ["Optic\nnerve", 380, 255]]));
  const panel = await open({ scene });
  await panel.group("Front", "Cornea", "Iris");
  await panel.order("Iris", "Cornea");
  await panel.openTab("Style");
  const steps = [
    () => panel.type("Wrap width", "110"),
    () => panel.check("Halo").then(() => panel.segment("Line", "Dashed")),
    () => panel.check("Colour by group").then(() => panel.segment("Mark with", "Brackets")),
    () => panel.segment("Mark with", "Headings").then(() => panel.segment("At the anchor", "Arrow")),
    () => panel.openTab("Layout").then(() => panel.choose("Sides", "Top and bottom")),
    () => panel.openTab("Style").then(() => panel.segment("Show as", "Numbers")),
  ];
  for (const step of steps) {
    await step();
    await panel.apply();
    await expectAppliedAsShown(panel, 18);
  }
});

test("text that Figma sets larger than the panel reckoned is laid out again within the same Apply", async () => {
  const { tab } = await open({ scene: framed(ANCHORS.map((anchor) => marker(anchor))), ownPage: true });
  // As with a font that Figma has and the panel lacks.
  await tab.page.addInitScript(() => {
    const { measureText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.measureText = function (this: CanvasRenderingContext2D, text: string) {
      return { width: measureText.call(this, text).width / 2 } as TextMetrics;
    };
  });
  await tab.launch();
  const panel = await drive(tab);
  await panel.openTab("Layout");
  await panel.choose("Sides", "Top");
  const before = await tab.snapshot();
  const outcomes = await tab.page.evaluateHandle(() => {
    const states: string[] = [];
    window.playground.editor.ui.listen((message) => {
      const [name, payload] = message as [string, Outcome];
      if (name === "outcome") states.push(payload.state);
    });
    return states;
  });
  (await panel.apply()).expectSound(ANCHORS.length);
  expect(await outcomes.jsonValue()).toEqual(["remeasured", "done"]);
  await expectAppliedAsShown(panel, 14);
  await tab.user("undo");
  expect(await tab.snapshot()).toEqual(before);
});

test("a layout that an edit overtakes on its way to the document is not applied, and the next one is", async () => {
  const panel = await open();
  const { id } = await panel.tab.layer("Lens", "ELLIPSE");
  await panel.tab.page.evaluate((layer) => {
    const overtake = ({ data }: MessageEvent) => {
      if (data?.pluginMessage?.[0] !== "apply") return;
      removeEventListener("message", overtake, true);
      window.playground.editor.user.drag([layer], 0, 40);
    };
    addEventListener("message", overtake, true);
  }, id);
  await panel.button("Apply").click();
  await panel.frame.getByText("The figure changed just then, so nothing was written.").waitFor();
  expect((await panel.figure()).leaders).toEqual([]);
  expect((await panel.apply()).level("Lens")).toBeCloseTo(250);
});

test.each([
  ["dark", 0.15, true],
  ["light", 0.85, false],
])("over %s artwork, one click gives leaders that show, and no tubes", async (_, grey, turns) => {
  const fills = [{ type: "SOLID" as const, color: { r: grey, g: grey, b: grey } }];
  const board: LayerSpec = { type: "RECTANGLE", name: "Board", x: 20, y: 120, width: 200, height: 120, fills };
  const panel = await open({ scene: framed([board, ...pairs(ANCHORS)]), select: ANCHORS.map(([name]) => name) });
  expect(await panel.button("Undo").isDisabled()).toBe(true);
  expect((await panel.apply()).within("Halos")).toEqual([]);
  const light = await panel.tab.page.locator('.canvas .layers path[stroke="#e6e6e6"]').count();
  expect(light > 0).toBe(turns);
});
