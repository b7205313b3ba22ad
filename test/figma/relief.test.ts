// Text and leaders on dark artwork, and what is left of that afterwards.
import { expect, it } from "vitest";
import { colorOf } from "../../plugin/canvas/paint.js";
import { artwork, dot, eye, frame, paint } from "./support/specs.js";
import { studio } from "./support/studio.js";

const [DARK, PAPER] = [() => "#101820", () => "#ffffff"];

async function onDark(spec, ...selected: string[]) {
  const s = studio();
  const figure = s.user.add(spec);
  const panel = await s.open(selected.length > 0 ? s.find(...selected) : [figure]);
  panel.backdrop = DARK;
  const message = await panel.apply();
  const [node] = s.user.find<GroupNode>("Labels").children as TextNode[];
  const ink = () => [colorOf(node.fills), colorOf(node.strokes)];
  return { s, panel, message, node, ink };
}

it("the user's text keeps its colour and gets an edge, which is told, and goes on paper and on Remove labels", async () => {
  const { panel, message, ink } = await onDark(eye());
  expect([ink(), message]).toEqual([["#000000", "#ffffff"], expect.stringContaining("have an edge")]);
  panel.backdrop = PAPER;
  await panel.apply();
  expect(ink()).toEqual(["#000000", null]);
  panel.backdrop = DARK;
  await panel.apply();
  await panel.send("remove", null);
  expect(ink()).toEqual(["#000000", null]);
});

it("a stroke that the user has changed since is theirs", async () => {
  const { panel, node, ink } = await onDark(eye());
  node.strokes = paint(1, 0, 0);
  await panel.apply();
  await panel.send("remove", null);
  expect(ink()).toEqual(["#000000", "#ff0000"]);
});

it("a made label turns white, is still read as black, and turns back on paper", async () => {
  const { s, panel, ink } = await onDark(
    frame([artwork(), dot("Lens", 300, 100), dot("Iris", 300, 200)]),
    "Lens",
    "Iris",
  );
  const overlays = () => s.editor.figma.currentPage.findAll(({ name }) => name.startsWith("Over artwork")).length;
  expect([ink(), panel.figure.terms[0].label.typography.color]).toEqual([["#ffffff", null], "#000000"]);
  expect(overlays()).toBe(panel.figure.terms.length);
  panel.backdrop = PAPER;
  await panel.apply();
  expect([ink(), overlays()]).toEqual([["#000000", null], 0]);
});
