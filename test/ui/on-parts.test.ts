import { expect, test } from "vitest";
import { centre } from "../../figure/geometry.js";
import { isLeader } from "../../figure/model/drawing.js";
import { calloutBox, holdLabel, letGo, nudgeLabels } from "../../ui/state/dragging.js";
import { termOf } from "../../ui/state/labeling.js";
import { selectionOf } from "../../ui/state/selection.js";
import { arranged, figure, openPanel } from "./fixtures.js";

test("a label dropped on its anchor lies there, can be nudged, and has its leader again once it is dragged off", async () => {
  const { session, settle, settings } = openPanel(figure({ settings: arranged({}) }));
  await settle();
  const [x, y] = centre(termOf(session.get(), "a")!.anchor.box);
  const after = async (change) => {
    session.update(change);
    await settle();
    const { drawing } = session.get().shown!;
    return {
      middle: centre(calloutBox(drawing, "a")!),
      isLed: drawing.filter(isLeader).some(({ owner }) => owner === "a"),
    };
  };
  expect(await after((state) => letGo(holdLabel(state, "a", [x + 5, y + 2])))).toEqual({
    middle: [x, y],
    isLed: false,
  });
  expect(settings()).toMatchObject({ shown: [{ label: "a", as: "part" }], pins: [] });
  session.select(selectionOf(["a"]));
  expect(await after((state) => nudgeLabels(state, [1, 0]))).toEqual({ middle: [x + 1, y], isLed: false });
  expect(await after((state) => letGo(holdLabel(state, "a", [450, 80])))).toMatchObject({ isLed: true });
  expect(settings().pins).toEqual([{ label: "a", side: "right", port: 80 }]);
});
