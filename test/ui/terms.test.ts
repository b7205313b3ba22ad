import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { DEFAULT_SETTINGS } from "../../figure/model/settings.js";
import { SAMPLE } from "../../plugin/sample/index.js";
import { addGroup } from "../../ui/state/groups.js";
import { addOrder, labelSteps } from "../../ui/state/orders.js";
import { canReadAgain, giveRole, readAgain, takeList } from "../../ui/state/pasting.js";
import { askedTerm, finishNaming, placeAt, skipTerm, waitingTerms } from "../../ui/state/placing.js";
import { labelsOf } from "../../ui/state/rules.js";
import { editedFigure } from "../../ui/state/state.js";
import { termList } from "../../ui/state/term-list.js";
import { wantApply } from "../../ui/state/writing.js";
import { figure, term, newFigure, openPanel, type TestPanel } from "./fixtures.js";
import { byRole } from "../figure/by-role.js";

const texts = ({ session }: TestPanel) => editedFigure(session.get())!.terms.map(({ text }) => text);

function take({ session }: TestPanel, text: string) {
  session.update((state) => takeList(state, text));
  return session.get().report?.lines;
}

describe("a list of new terms", () => {
  test("is asked for in turn, through Skip and Undo, and what is left waits", () => {
    const panel = openPanel(newFigure({ terms: [] }));
    const { session } = panel;
    const asked = () => askedTerm(session.get())?.text;
    expect([take(panel, "Lens\nIris\nPupil"), asked()]).toEqual([undefined, "Lens"]);
    session.update((state) => placeAt(state, [10, 10]));
    session.undo();
    expect(asked()).toBe("Lens");
    session.update((state) => placeAt(skipTerm(placeAt(state, [20, 20])), [30, 30]));
    expect([texts(panel), session.get().placing]).toEqual([["Lens", "Pupil"], null]);
    expect(waitingTerms(session.get())).toMatchObject([{ text: "Iris" }]);
  });

  test("has a label for each time that it names a term, however often it is pasted", () => {
    const panel = openPanel();
    const waiting = () => waitingTerms(panel.session.get()).map(({ text }) => text);
    expect(take(panel, "Rib\nA\nRib\nA")).toEqual(["The figure already has 1 of 4 terms."]);
    take(panel, "Rib\nA\nRib\nA");
    expect(waiting()).toEqual(["Rib", "Rib", "A"]);
    take(panel, "label,group\nUlna,Arm\nUlna,Bones\nToe,Foot\nToe,Foot");
    expect(waiting().slice(3)).toEqual(["Ulna", "Toe", "Toe"]);
    expect(panel.settings().groups.find(({ name }) => name === "Foot")?.members).toHaveLength(2);
  });

  test("is read in another way in the same step, but not over work that was done since", async () => {
    const panel = openPanel();
    const { session } = panel;
    const waiting = () => waitingTerms(session.get()).map(({ text }) => text);
    take(panel, "Kidney, Left\nLung, Left");
    await panel.settle();
    const other = session.get().report!.paste!.readings.findIndex(({ name }) => name === "Term and group");
    session.update((state) => readAgain(state, other));
    expect([waiting(), panel.settings().groups.length]).toEqual([["Kidney", "Lung"], 1]);
    session.update((state) => readAgain(placeAt(state, [10, 10]), 0));
    expect([waiting(), canReadAgain(session.get())]).toEqual([["Lung"], false]);
    session.undo();
    session.update((state) => readAgain(state, 0));
    expect([waiting(), panel.settings().groups]).toEqual([["Kidney, Left", "Lung, Left"], []]);
  });

  test("is asked for again when its last anchor is undone, and when the figure is reopened", () => {
    const panel = openPanel();
    take(panel, "Lens");
    const settings = panel.settings();
    panel.session.update((state) => placeAt(state, [10, 10]));
    panel.session.undo();
    const reopened = openPanel(figure({ settings }));
    expect([panel, reopened].map(({ session }) => askedTerm(session.get())?.text)).toEqual(["Lens", "Lens"]);
  });

  test("keeps the groups and orders of terms that have yet to be placed, through Apply", async () => {
    const panel = openPanel();
    take(panel, "label,group,order\nA,Wall,2\nLens,Wall,1\nIris,Wall,3");
    panel.session.update((state) => wantApply(placeAt(state, [350, 20])));
    await panel.settle();
    const [{ settings, edits, drawing }] = panel.sent("apply");
    const [lens, iris] = [edits!.added[0].key, settings.waiting![0].key];
    expect([settings.groups[0].members, labelsOf(settings, settings.orders[0])]).toEqual([
      ["a", lens, iris],
      [lens, "a", iris],
    ]);
    expect(byRole(drawing).labels).toHaveLength(5);
  });

  test.each([
    ["label;order\nLens;soon", /Row 2.*soon/],
    [Array.from({ length: 3000 }, (_, at) => `Term ${at}`).join("\n"), /limit is 2000/],
  ])("is refused whole, with the cause (%#)", (text, cause) => {
    const panel = openPanel();
    expect([take(panel, text), panel.session.get().history.past]).toEqual([[expect.stringMatching(cause)], []]);
  });
});

test("a name is kept for next time as it is typed, until it is given up", () => {
  const { session, sent } = openPanel();
  session.update((state) => placeAt(state, [10, 10]));
  session.update((state) => ({ ...state, typed: { naming: state.naming!, runs: [{ text: "Fov" }] } }));
  session.update((state) => finishNaming(state, null));
  expect(sent("keep").map(({ edits }) => edits.added)).toMatchObject([[{ text: "Fov", point: [10, 10] }], []]);
});

test("a corrected table replaces what the first one made, and rows that match nothing are named", () => {
  const panel = openPanel();
  take(panel, "A,Skull,1\nB,Skull,2");
  expect(take(panel, "A,skull,3\nB,skull,2\nC,skull,1\nLense,,")).toEqual([
    "3 of 4 rows matched: 1 group and 1 order.",
    "Row 4: “Lense” matches no label, and waits to be placed.",
  ]);
  const { groups, orders } = panel.settings();
  expect(groups).toMatchObject([{ name: "Skull", members: ["a", "b", "c"] }]);
  expect(orders).toMatchObject([{ steps: labelSteps([..."cba"]) }]);
});

test("a parts list keeps its namesakes apart, is exported whole, and its roles change in the same step", () => {
  const panel = openPanel(newFigure({ terms: [] }));
  const { session } = panel;
  const waiting = () => waitingTerms(session.get()).map(({ key, ...wording }) => wording);
  take(panel, "Item,Part number,Name\n10,M6,Screw\n20,M8,Screw");
  session.update((state) => giveRole(state, 1, "detail"));
  const parts = [
    { text: "Screw", number: "10", detail: [{ text: "M6" }] },
    { text: "Screw", number: "20", detail: [{ text: "M8" }] },
  ];
  expect([waiting(), session.get().history.past.length]).toEqual([parts, 1]);
  take(panel, termList(editedFigure(session.get())!, panel.settings()).text);
  expect([waiting(), session.get().history.past.length]).toEqual([parts, 1]);
  expect(take(panel, "Item,Name,Qty\n20,Screw,4\n10,Screw,2")).toContain("2 labels updated from the table.");
  expect(waiting().map(({ fields }) => fields)).toEqual([[["Qty", "2"]], [["Qty", "4"]]]);
});

test("the guide's tables fit the sample figure", () => {
  const tables = [...readFileSync("docs/guide.md", "utf8").matchAll(/```csv\n(.*?)```/gs)];
  const terms = SAMPLE.anchors.map(({ id, x, y, text }) => term(id, x, y, text));
  expect(tables.map(([, table]) => take(openPanel(figure({ terms })), table))).toEqual([
    ["3 of 3 rows matched: 1 group and 1 order."],
    [`2 of ${terms.length} labels reworded.`],
  ]);
});

describe("a translation", () => {
  const names = ["=Lens", "Kidney", "Kidney", "Optic\u2028nerve"];
  const terms = figure().terms.map((each, at) => ({ ...each, text: names[at] }));
  const settings = addOrder(
    addGroup(addGroup(DEFAULT_SETTINGS, ["a", "d"], "Eye"), ["a", "b"], "In; out"),
    labelSteps(["a", "d"]),
  );

  test("changes nothing while the exported list is read back as it is", () => {
    const panel = openPanel(figure({ terms, settings }));
    const { text } = termList(figure({ terms }), settings);
    expect(text).toContain('\r\n"\'=Lens",,Eye | In\\; out,1\r\n');
    take(panel, text);
    expect(panel.session.get().history.past).toEqual([]);
  });

  test("rewords labels and headings in one edit, and moves no label along its side", async () => {
    const panel = openPanel(figure({ terms, settings: addGroup(DEFAULT_SETTINGS, ["c", "d"], "Back") }));
    await panel.settle();
    const ports = () => panel.session.get().shown!.layout.labels.map(({ side, leader }) => [side, leader.at(-1)![1]]);
    const before = ports();
    const table = "label,translation\n'=Lens,Linse des Auges\nkidney,Niere\nOptic nerve,\nBack,Hinten\nIris,Iris";
    expect(take(panel, table)).toEqual(["3 of 4 labels reworded.", "Row 6: “Iris” matches no label."]);
    await panel.settle();
    expect([texts(panel), panel.settings().groups[0].name]).toEqual([
      ["Linse des Auges", "Niere", "Niere", names[3]],
      "Hinten",
    ]);
    expect([ports(), panel.session.get().history.past.length]).toEqual([before, 1]);
  });

  test("renames a group whose cell was translated", () => {
    const panel = openPanel(figure({ settings: addGroup(DEFAULT_SETTINGS, ["a", "b"], "Wall") }));
    take(panel, "label,translation,group\nA,X,Wand\nB,Y,Wand");
    expect(panel.settings().groups).toMatchObject([{ name: "Wand", members: ["a", "b"] }]);
  });

  test("leaves a label alone that two rows disagree about", () => {
    const panel = openPanel();
    expect(take(panel, "old,new\nA,X\nA,Y")).toContain("Row 3: “A” has more than one new wording.");
    expect(texts(panel)[0]).toBe("A");
  });
});
