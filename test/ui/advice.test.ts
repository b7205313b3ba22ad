import fc from "fast-check";
import { expect, test } from "vitest";
import { addGroup } from "../../ui/state/groups.js";
import { addOrder, labelSteps } from "../../ui/state/orders.js";
import { applyRemedy } from "../../ui/state/remedies.js";
import { statusOf } from "../../ui/state/status.js";
import { troubleOf, wantAdvice } from "../../ui/state/trouble.js";
import { arranged, figure, item, openPanel } from "./fixtures.js";

/** B cannot stand between A and C if those two are together. */
function conflict(arrangement = {}) {
  return addOrder(
    addGroup(arranged({ sides: "right", ...arrangement }), ["a", "c"], "Ends"),
    labelSteps(["a", "b", "c"]),
  );
}

test("the layout is shown before the conflict is sought, and both rules are then marked", async () => {
  const { session, layouts, advice, settle } = openPanel(figure({ settings: conflict() }));
  expect(advice.jobs).toEqual([]);
  await layouts.answerNext();
  expect(session.get().scene?.drawing.labels).toHaveLength(4);
  expect(troubleOf(session.get())?.broken.size).toBe(1);
  expect(statusOf(session.get()).message).toMatch(/^4 labels placed, but 1 (group is split|order is not kept)\.$/);
  await settle();
  expect(troubleOf(session.get())).toMatchObject({
    conflicting: new Set(["g1", "o2"]),
    reason: { kind: "contradiction" },
  });
});

test("advice about earlier settings is dropped", async () => {
  const { session, layouts, settle } = openPanel(figure({ settings: conflict() }));
  await layouts.answerNext();
  session.edit((settings) => ({ ...settings, orders: [] }));
  await settle();
  expect(session.get().advice).toEqual({ phase: "idle", reason: null, remedies: [] });
});

test("without a worker, advice waits to be asked for", async () => {
  const { session, settle } = openPanel(figure({ settings: conflict() }));
  session.update((state) => ({ ...state, hasWorker: false }));
  await settle();
  expect(session.get().advice.phase).toBe("idle");
  session.update(wantAdvice);
  await settle();
  expect(session.get().advice.remedies).not.toEqual([]);
});

test("every fix on offer leads to a layout that keeps every rule", async () => {
  const kinds = new Set<string>();
  const points = fc.array(fc.tuple(fc.integer({ min: 10, max: 390 }), fc.integer({ min: 5, max: 65 })), {
    minLength: 5,
    maxLength: 5,
  });
  const arrangement = fc.record({
    sides: fc.constantFrom("right", "top", "left-right"),
    positions: fc.constantFrom("sliding", "even"),
    leader: fc.constantFrom("auto", "elbow"),
    strict: fc.boolean(),
    overhang: fc.constantFrom(null, 0),
  });
  await fc.assert(
    fc.asyncProperty(points, arrangement, fc.boolean(), async (at, chosen, hasRules) => {
      const items = at.map(([x, y], index) => item("abcde"[index], x, y));
      const boundary = { id: "frame", name: "Frame", width: 400, height: 70 };
      const settings = hasRules ? conflict(chosen) : arranged(chosen);
      const { session, settle } = openPanel(figure({ items, boundary, settings }));
      await settle();
      const { advice, search } = session.get();
      for (const remedy of advice.remedies) {
        kinds.add(remedy.kind);
        session.edit(() => applyRemedy(settings, search!.plan!, remedy));
        await settle();
        expect(session.get().scene?.layout).toMatchObject({ broken: [], clashes: [] });
      }
    }),
    { seed: 5, numRuns: 60 },
  );
  expect([...kinds]).toEqual(expect.arrayContaining(["drop", "sides", "room", "slide"]));
});
