import { expect, test } from "vitest";
import { letGo, holdLabel, nudgeLabels, placedLabel } from "../../ui/state/dragging.js";
import { portOf } from "../../ui/state/pins.js";
import { selectionOf } from "../../ui/state/selection.js";
import { canApply } from "../../ui/state/writing.js";
import { arranged, figure, openPanel } from "./fixtures.js";

async function solvedPanel(arrangement = {}) {
  const panel = openPanel(figure({ settings: arranged(arrangement) }));
  await panel.settle();
  return panel;
}

test("a drag shows each quick solve that it asks for, skips the moves between them, and is one edit", async () => {
  const { session, layouts, settle, settings } = await solvedPanel();
  for (const y of [60, 70, 80]) session.update((state) => holdLabel(state, "a", [450, y]));
  expect(layouts.jobs.map(({ request }) => request)).toMatchObject([{ pace: "quick" }]);
  await layouts.answerNext();
  expect(portOf(placedLabel(session.get(), "a")!)).toBe(60);
  await layouts.answerNext();
  expect(portOf(placedLabel(session.get(), "a")!)).toBe(80);
  expect(canApply(session.get())).toBe(false);

  session.update(letGo);
  expect(layouts.jobs.map(({ request }) => request)).toMatchObject([{ pace: "watched" }]);
  await settle();
  expect(settings().pins).toEqual([{ label: "a", side: "right", port: 80 }]);
  expect(session.get().history.past).toHaveLength(1);
});

test.each([
  ["right", [-50, 90], "left-right", "left", 90],
  ["top", [120, 330], "top-bottom", "bottom", 120],
] as const)("a drag across from the %s side alone opens the other", async (sides, [x, y], both, side, port) => {
  const { session, settings } = await solvedPanel({ sides });
  session.update((state) => letGo(holdLabel(state, "a", [x, y])));
  expect(settings()).toMatchObject({ arrangement: { sides: both }, pins: [{ label: "a", side, port }] });
});

test.each([null, 0, 30])(
  "a label dragged far past the end still has a layout, with an overhang of %s",
  async (overhang) => {
    const { session, settle } = await solvedPanel({ overhang });
    session.update((state) => letGo(holdLabel(state, "a", [450, -5000])));
    await settle();
    expect(placedLabel(session.get(), "a")?.box.y).toBe(0 - (overhang ?? 16));
  },
);

test("arrow keys add up before any layout arrives, and are undone as one", async () => {
  const { session, settings } = await solvedPanel();
  session.select(selectionOf(["a"]));
  for (const move of [
    [0, 10],
    [0, 1],
    [-1, 0],
    [0, 1],
  ] as [number, number][]) {
    session.update((state) => nudgeLabels(state, move));
  }
  expect(settings().pins).toEqual([{ label: "a", side: "left", port: 62 }]);
  expect(session.get().history.past).toHaveLength(1);
});
