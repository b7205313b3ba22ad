import { expect, it } from "vitest";
import { drawFigure } from "../../figure/draw/drawing.js";
import { planFigure } from "../../figure/plan/plan.js";
import { scaledFigure } from "../../figure/plan/scale.js";
import { solve, type Point } from "../../src/index.js";
import { middle } from "./support/checks.js";
import { measure } from "./support/panel.js";
import { artwork, box, frame } from "./support/specs.js";
import { studio } from "./support/studio.js";

const note = (text: string, ...point: Point) => ({ key: text, text, point });

it.each([true, false])("scales the artwork and not the type, in one undo step (clipped: %s)", async (clipsContent) => {
  const s = studio();
  const screen = s.user.add<FrameNode>(frame([artwork(), box("Rectangle 1", 40, 40, 80, 40)]));
  s.user.edit(() => Object.assign(screen, { clipsContent }));
  const panel = await s.label([screen], { edits: { added: [note("Off", 60, 50), note("Paper", 200, 100)] } });
  const seen = () => panel.figure.terms.map(({ anchor, label }) => [...middle(anchor.box), label.typography.size]);
  const [before, { width }, request] = [seen(), panel.figure.boundary, panel.request()];
  const plan = planFigure(scaledFigure(panel.figure, 0.5), request.settings, measure);

  await panel.send("apply", { ...request, drawing: drawFigure(plan, solve(plan.problem)), measured: true, scale: 0.5 });
  expect(panel.last("outcome")).toMatchObject({ state: "done" });
  expect(panel.figure.boundary.width).toBe(width / 2);
  expect(seen()).toEqual(before.map(([x, y, size]) => [x / 2, y / 2, size]));
  expect(panel.figure.handPins ?? []).toEqual([]);

  await panel.send("undo", null);
  expect([panel.figure.boundary.width, seen()]).toEqual([width, before]);
});
