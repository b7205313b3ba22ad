import { expect, test } from "vitest";
import { applyEdits, NO_EDITS } from "../../figure/model/edits.js";
import { figure, term } from "./fixtures.js";

test("edits add, rename, move and delete items, and leave the figure that they were given alone", () => {
  const before = figure();
  const { terms } = applyEdits(before, {
    added: [{ key: "e", text: "New", point: [10, 20] }],
    renamed: [{ key: "a", text: "Other" }],
    moved: [{ key: "b", point: [100, 100] }],
    moreAnchors: [{ key: "e", points: [[30, 40]] }],
    deleted: ["c"],
  });
  expect(terms).toMatchObject([
    { key: "a", text: "Other", label: { size: null, layer: { id: "text-a" } } },
    { key: "b", anchor: { kind: "marker", box: { x: 97, y: 97, width: 6, height: 6 } } },
    before.terms[3],
    { key: "e", anchor: { kind: "point", box: { x: 10, y: 20 } }, label: { kind: "made" }, moreAnchors: [[30, 40]] },
  ]);
  expect(before).toEqual(figure());
});

test("an anchor that is dragged off a layer of the artwork lets go of it", () => {
  const control = term("a", 50, 50);
  control.anchor.kind = "layer";
  const { terms } = applyEdits(figure({ terms: [control] }), { ...NO_EDITS, moved: [{ key: "a", point: [5, 6] }] });
  expect(terms[0].anchor).toMatchObject({ kind: "point", layer: null, box: { x: 5, y: 6, width: 0 } });
});

test("edits that the figure already holds, or whose item is gone, change nothing", () => {
  const edits = {
    ...NO_EDITS,
    added: [{ key: "a", text: "Twice", point: [0, 0] as [number, number] }],
    renamed: [{ key: "gone", text: "Other" }],
  };
  expect(applyEdits(figure(), edits)).toEqual(figure());
});
