// A label on its part has no leader on the canvas, and still keeps its term and its anchor.
import { expect, it } from "vitest";
import { centre, contains } from "../../figure/geometry.js";
import { near } from "./support/checks.js";
import { artwork, eye, frame, NAMES, paint, PARTS } from "./support/specs.js";
import { studio, type Studio } from "./support/studio.js";
import { update } from "./support/update.js";

const leaders = (figure) => figure.findAll(({ name }) => name.startsWith("Leader: ")).length;

function dragTo(s: Studio, name: string, [x, y]: number[]) {
  const [fromX, fromY] = centre(s.text(name).box);
  s.user.drag(s.find(name), x - fromX, y - fromY);
  return s.settle();
}

it("a label dropped on its anchor stays there through Update, and gets its leader back when dragged off", async () => {
  const s = studio();
  const figure = s.user.add(eye());
  const { figure: before } = await s.label([figure]);
  const [name] = PARTS[0];
  const { anchor } = before.terms.find(({ text }) => text === name)!;
  const [x, y] = centre(anchor.box);
  const [left, top] = figure.absoluteTransform.map((row) => row[2]);
  await dragTo(s, name, [left + x + 3, top + y]);
  for (const round of [1, 2]) {
    await update(s);
    expect([centre(s.text(name).box), leaders(figure.parent)], `update ${round}`).toEqual([
      near([left + x + 3, top + y]),
      NAMES.length - 1,
    ]);
  }
  const { figure: reopened } = await s.open([figure]);
  expect(reopened.terms.find(({ text }) => text === name)!.anchor).toEqual(anchor);
  await dragTo(s, name, [left - 80, top + y]);
  await update(s);
  expect(leaders(figure.parent)).toBe(NAMES.length);
});

it("a selected shape takes its name where it shows, and Remove labels takes that away", async () => {
  const s = studio();
  const oval = (name: string, x: number, width: number) =>
    ({ type: "ELLIPSE", name, x, y: 60, width, height: 180, fills: paint(1, 0.8, 0.8) }) as const;
  const figure = s.user.add(frame([artwork(), oval("Liver", 20, 300), oval("Stomach", 130, 250)]));
  await s.label([...s.find("Liver"), ...s.find("Stomach")], { style: { onParts: true } });
  const texts = () => figure.parent.findAll(({ type }) => type === "TEXT");
  const [left, top] = figure.absoluteTransform.map((row) => row[2]);
  expect([texts().length, leaders(figure.parent)]).toEqual([2, 0]);
  expect(contains({ x: left + 20, y: top + 60, width: 115, height: 180 }, s.text("Liver").box)).toBe(true);
  await update(s);
  expect(texts()).toHaveLength(2);
  await s.open([figure], "remove");
  expect(texts()).toHaveLength(0);
});
