import { describe, expect, test } from "vitest";
import { applyEdits, NO_EDITS } from "../../figure/model/edits.js";
import { holdAnchor, letGo, nextAnchor, nudgeAnchor } from "../../ui/state/dragging.js";
import { addGroup } from "../../ui/state/groups.js";
import { anchorsOf, deleteLabels, deleteSelection, termOf, rename } from "../../ui/state/labeling.js";
import { askForAnchor, finishNaming, placeAt, startNaming } from "../../ui/state/placing.js";
import { selectionOf } from "../../ui/state/selection.js";
import { editedFigure } from "../../ui/state/state.js";
import { statusOf } from "../../ui/state/status.js";
import { canApply, wantApply } from "../../ui/state/writing.js";
import { arranged, figure, term, newFigure, openPanel, type TestPanel } from "./fixtures.js";
import { byRole } from "../figure/by-role.js";

const texts = ({ session }: TestPanel) => editedFigure(session.get())!.terms.map(({ text }) => text);

function add({ session }: TestPanel, text: string | null, point: [number, number] = [50, 60]) {
  session.update((state) => finishNaming(placeAt(state, point), text));
  return editedFigure(session.get())!.terms.at(-1)!.key;
}

describe("a label that is made in the panel", () => {
  test("reaches the document with Apply alone, in its last words and place", async () => {
    const panel = openPanel();
    const { session, settle, sent } = panel;
    const key = add(panel, " Lens ");
    session.update((state) => letGo(holdAnchor(rename(state, key, "Iris"), key, 0, [70, 80])));
    const gone = add(panel, "Mistake");
    session.update((state) => deleteLabels(state, [gone, "b"]));
    await settle();
    expect(sent("apply")).toEqual([]);

    session.update(wantApply);
    const [{ edits, drawing, placed }] = sent("apply");
    expect(edits).toEqual({ ...NO_EDITS, added: [{ key, text: "Iris", point: [70, 80] }], deleted: ["b"] });
    expect(byRole(drawing).leaders.find((leader) => leader.key === key)?.points[0]).toEqual([70, 80]);
    expect(placed?.map(({ id }) => id)).toEqual(["a", "c", "d", key]);
  });

  test.each([null, "", " \n"])("is not made when its name is %j", (text) => {
    const panel = openPanel();
    add(panel, text);
    expect([texts(panel), panel.session.get().history.past]).toEqual([[..."ABCD"], []]);
  });

  test("outlives an Apply that was under way when it was made", async () => {
    const panel = openPanel();
    add(panel, "First");
    panel.session.update(wantApply);
    await panel.settle();
    add(panel, "Second", [90, 200]);
    panel.receive("outcome", { state: "done", message: "" });
    expect(texts(panel)).toEqual([..."ABCD", "First", "Second"]);
    expect(panel.session.get().history.present.edits.added).toMatchObject([{ text: "Second" }]);
  });

  test("is what a bare picture needs before there is anything to apply", async () => {
    const panel = openPanel(newFigure({ terms: [] }));
    await panel.showArtwork();
    await panel.settle();
    expect(canApply(panel.session.get())).toBe(false);
    add(panel, "Lens");
    expect(canApply(panel.session.get())).toBe(true);
  });
});

test("Undo brings a deleted label back, with its group", () => {
  const panel = openPanel(figure({ settings: addGroup(arranged({}), ["a", "b"]) }));
  panel.session.update((state) => rename(deleteLabels(state, ["a"]), "b", "Other"));
  expect(panel.settings().groups[0].members).toEqual(["b"]);
  panel.session.undo();
  panel.session.undo();
  expect([texts(panel), panel.settings().groups[0].members]).toEqual([[..."ABCD"], ["a", "b"]]);
});

test("further anchors are added, moved and deleted one by one, and the label goes with the last", () => {
  const { session } = openPanel();
  const anchors = () => anchorsOf(termOf(session.get(), "a")!);
  session.select(selectionOf(["a"]));
  session.update((state) => placeAt(askForAnchor(state), [200, 90]));
  session.update((state) => nudgeAnchor(nextAnchor(nextAnchor(state)), [5, 0]));
  expect(anchors()).toEqual([
    [220, 50],
    [205, 90],
  ]);
  session.update((state) => deleteSelection(nextAnchor(nextAnchor(state))));
  expect(anchors()).toEqual([[205, 90]]);
  session.update((state) => deleteSelection(nextAnchor(state)));
  expect(termOf(session.get(), "a")).toBeUndefined();
});

test("a label whose font is missing says why it cannot be renamed", () => {
  const fixed = term("a", 220, 50);
  fixed.label.editable = false;
  const { session } = openPanel(figure({ terms: [fixed] }));
  session.select(selectionOf(["a"]));
  session.update((state) => startNaming(state, "list"));
  expect([session.get().naming, statusOf(session.get()).message]).toEqual([null, expect.stringContaining("font")]);
});

describe("taking Apply back", () => {
  async function applied() {
    const panel = openPanel();
    add(panel, "Lens");
    panel.session.update(wantApply);
    await panel.settle();
    panel.receive("outcome", { state: "done", message: "" });
    const [{ edits, settings, placed }] = panel.sent("apply");
    const after = applyEdits(figure({ revision: "2", settings, previous: placed }), edits!);
    panel.read(after, { undoable: true });
    return { panel, after, edits };
  }

  test("is what Undo does after it, and leaves the work in the panel", async () => {
    const { panel, edits } = await applied();
    expect(panel.layouts.jobs).toEqual([]);
    panel.session.undo();
    panel.session.undo();
    expect(panel.sent("undo")).toHaveLength(1);
    panel.receive("outcome", { state: "done", message: "" });
    panel.read(figure({ revision: "3" }));
    expect([texts(panel).at(-1), panel.sent("keep").at(-1)?.edits]).toEqual(["Lens", edits]);
    panel.session.undo();
    expect([texts(panel), panel.sent("undo").length]).toEqual([[..."ABCD"], 1]);
  });

  test("comes after the edits that were made since", async () => {
    const { panel } = await applied();
    panel.session.update((state) => rename(state, "a", "Other"));
    panel.session.undo();
    expect([texts(panel)[0], panel.sent("undo")]).toEqual(["A", []]);
    panel.session.undo();
    expect(panel.sent("undo")).toHaveLength(1);
  });

  test("is not tried once the document has changed again", async () => {
    const { panel, after } = await applied();
    panel.read(after, { undoable: false });
    panel.session.undo();
    expect([panel.sent("undo"), texts(panel).at(-1)]).toEqual([[], "Lens"]);
  });

  test("on the canvas loses no label that was made in the panel", async () => {
    const { panel, edits } = await applied();
    panel.read(figure({ revision: "3" }));
    expect(panel.session.get().history.present.edits).toEqual(edits);
  });
});
