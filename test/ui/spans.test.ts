import { expect, test } from "vitest";
import { isLeader } from "../../figure/model/drawing.js";
import { addAnchor, deleteSelection } from "../../ui/state/labeling.js";
import { placeAt, stopPlacing } from "../../ui/state/placing.js";
import { selectionOf } from "../../ui/state/selection.js";
import { makeSpan } from "../../ui/state/spans.js";
import { openPanel, type TestPanel } from "./fixtures.js";

async function linesOfA({ session, settle }: TestPanel) {
  await settle();
  const leaders = session.get().shown!.drawing.filter(isLeader);
  return leaders.filter(({ owner }) => owner === "a").map(({ isSpan }) => (isSpan ? "half" : "leader"));
}

test("a click gives a span its other end, and deleting that gives the leader back", async () => {
  const panel = openPanel();
  panel.session.update((state) => placeAt(makeSpan(state, "a"), [60, 200]));
  expect(await linesOfA(panel)).toEqual(["half", "half"]);
  panel.session.update((state) => deleteSelection({ ...state, selection: { ...selectionOf(["a"]), anchor: 1 } }));
  expect(await linesOfA(panel)).toEqual(["leader"]);
  panel.session.update((state) => addAnchor(state, "a", [60, 200]));
  expect(await linesOfA(panel)).toEqual(["leader", "leader"]);
  panel.session.update((state) => makeSpan(state, "a"));
  expect(await linesOfA(panel)).toEqual(["half", "half"]);
});

test("cancelling a span changes nothing", () => {
  const { session } = openPanel();
  const { history } = session.get();
  session.update((state) => stopPlacing(makeSpan(state, "a")));
  expect(session.get().history).toBe(history);
});
