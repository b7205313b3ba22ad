import { expect, it } from "vitest";
import { layOut } from "../../figure/plan/lay-out.js";
import { LOOKS, withLook } from "../../figure/plan/looks.js";
import { planFigure, requestOf } from "../../figure/plan/plan.js";
import { raceLooks } from "../../figure/plan/race.js";
import { bestLook, scoreLook } from "../../figure/plan/score.js";
import { figure, measure, point, settings } from "./fixtures.js";

const terms = Array.from({ length: 9 }, (_, at) => point(`Segment ${at}`, 60 + ((at * 37) % 80), 70 + 60 * at));
const subject = figure(terms, { width: 200, height: 700 });
const plans = LOOKS.map(({ id }) => planFigure(subject, withLook(subject, settings(), id), measure));

it("ends with the layout that solving every look in full would choose, without solving them all", () => {
  const full = plans.map((plan) => {
    const solved = layOut(requestOf(plan));
    return { plan, solved, score: scoreLook(plan, solved.layout) };
  });
  const finished: unknown[] = [];
  const winner = raceLooks(plans, (plan, rough) => {
    if (rough) return layOut(requestOf(plan), { rough });
    finished.push(plan.look);
    return full[plans.indexOf(plan)].solved;
  });
  expect(winner.plan.look).toBe(bestLook(full).plan.look);
  expect(winner.layout).toBe(bestLook(full).solved.layout);
  expect(finished).not.toContain("numbered");
});

it("sketches the same layout every time, with a fraction of the work", () => {
  const run = (rough: boolean) => {
    let work = 0;
    const { layout } = layOut(requestOf(plans[1]), { rough, onProgress: ({ steps = 0 }) => (work = steps) });
    return { layout, work };
  };
  const sketch = run(true);
  expect(sketch.layout.labels).toHaveLength(terms.length);
  expect(run(true)).toEqual(sketch);
  expect(sketch.work).toBeLessThan(run(false).work / 4);
});

it("forgives a sketch a clash, but drops one that has many", () => {
  const finishedWith = (clashes) => {
    const finished: unknown[] = [];
    raceLooks(plans, (plan, rough) => {
      const solved = layOut(requestOf(plan), { rough: true });
      if (!rough) finished.push(plan.look);
      const isMarred = rough && plan.look === "columns";
      return isMarred ? { ...solved, layout: { ...solved.layout, clashes: Array(clashes).fill(["a", "b"]) } } : solved;
    });
    return finished;
  };
  expect(finishedWith(1)).toContain("columns");
  expect(finishedWith(20)).not.toContain("columns");
});

it("does not even sketch a look that would lose with each label at its best", () => {
  const begun = new Set();
  const { plan: winner, layout } = raceLooks(plans, (plan, rough) => {
    begun.add(plan.look);
    return layOut(requestOf(plan), { rough });
  });
  const skipped = plans.filter(({ look }) => !begun.has(look));
  expect(skipped.map(({ look }) => look)).toContain("numbered");
  for (const plan of skipped)
    expect(scoreLook(plan, layOut(requestOf(plan)).layout)).toBeGreaterThan(scoreLook(winner, layout));
});
