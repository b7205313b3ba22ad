import { expect, test } from "vitest";
import { statusOf } from "../../ui/state/status.js";
import { receiveOutcome, wantApply } from "../../ui/state/writing.js";
import { arranged, figure, newFigure, openPanel } from "./fixtures.js";
import { byRole } from "../figure/by-role.js";

test.each([
  ["#202020", true],
  ["#dddddd", false],
])("an Apply that was asked for before the artwork came is inked for %s", async (color, turns) => {
  const panel = openPanel(newFigure());
  panel.session.update(wantApply);
  await panel.showArtwork(color);
  await panel.settle();
  const [{ stroke, turned }] = byRole(panel.sent("apply")[0].drawing).leaders;
  expect([stroke.halo, turned !== undefined]).toEqual([null, turns]);
});

test("without a look, Apply does not wait for the artwork", async () => {
  const panel = openPanel(newFigure({ settings: arranged({ sides: "right" }) }));
  panel.session.update(wantApply);
  await panel.settle();
  expect(panel.sent("apply")).toHaveLength(1);
});

test("text off the artboard gets no tick, before Apply or after, though nobody asked to keep it on", async () => {
  const artboard = { x: 0, y: 0, width: 410, height: 300 };
  const { session, settle, sent } = openPanel(figure({ artboard, settings: arranged({ sides: "right" }) }));
  await settle();
  const lack = expect.stringMatching(/needs \d+ px more on the right/);
  expect(statusOf(session.get())).toEqual({ tone: "warning", message: lack });
  session.update(wantApply);
  await settle();
  expect(sent("apply")[0].shortfall).toEqual(lack);
  session.update((state) => receiveOutcome(state, { state: "done", message: "Placed." }));
  expect(statusOf(session.get()).tone).toBe("warning");
});
