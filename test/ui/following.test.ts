import { describe, expect, test } from "vitest";
import { DEFAULT_SETTINGS } from "../../figure/model/settings.js";
import { addGroup } from "../../ui/state/groups.js";
import { addPins } from "../../ui/state/pins.js";
import { selectionOf } from "../../ui/state/selection.js";
import { statusOf } from "../../ui/state/status.js";
import { wantApply } from "../../ui/state/writing.js";
import { arranged, figure, newFigure, openPanel } from "./fixtures.js";

const grouped = addGroup(DEFAULT_SETTINGS, ["a", "b", "c"], "Bones");
const style = { ...DEFAULT_SETTINGS.style, dash: "dotted", connectors: true } as const;
const preferences = { window: null, style };

describe("opening a figure", () => {
  test("takes its stored settings over the last style", () => {
    expect(openPanel(figure({ settings: grouped }), { preferences }).settings()).toEqual(grouped);
  });

  test("starts a new one in the last style, with connectors only where they exist", () => {
    expect(openPanel(newFigure(), { preferences }).settings().style).toEqual({
      ...style,
      fine: true,
      connectors: false,
    });
    expect(openPanel(newFigure(), { preferences, editor: "figjam" }).settings().style).toEqual({
      ...style,
      fine: true,
    });
  });

  test("brings back edits that were left unapplied, unless the stored settings have changed since", () => {
    const { session, read, settings } = openPanel();
    session.edit(() => grouped);
    read(figure({ id: "other", boundary: { id: "other", name: "Other", width: 400, height: 300 } }));
    expect(settings()).toEqual(DEFAULT_SETTINGS);
    read(figure({ id: "reopened" }));
    expect(settings()).toEqual(grouped);
    read(null);
    read(figure({ settings: arranged({ sides: "top" }) }));
    expect(settings()).toEqual(arranged({ sides: "top" }));
  });
});

describe("a new reading of the open figure", () => {
  test("stores no rule about a deleted label, yet has it again if the label comes back", async () => {
    const { session, read, receive, settle, sent } = openPanel();
    session.edit(() => grouped);
    session.select(selectionOf(["a", "b"]));
    for (const terms of [figure().terms.slice(1), figure().terms]) {
      read(figure({ terms }));
      session.update(wantApply);
      await settle();
      receive("outcome", { state: "done", message: "" });
    }
    expect(sent("apply").map(({ settings }) => settings.groups[0].members.join(""))).toEqual(["bc", "abc"]);
    expect(session.get().selection.keys).toEqual(["b"]);
  });

  test("keeps the word that Apply is done until the user changes the figure", async () => {
    const { session, read, receive, settle } = openPanel();
    await settle();
    receive("outcome", { state: "done", message: "Done." });
    read(figure({ revision: "2" }));
    expect(statusOf(session.get()).message).toBe("Done.");
    read(figure({ revision: "3", terms: figure().terms.slice(1) }));
    await settle();
    expect(statusOf(session.get()).message).toBe("3 labels placed. No leaders cross.");
  });

  test("follows Figma's undo of an Apply, but never over an edit", () => {
    const { session, read, settings } = openPanel(figure({ settings: grouped }));
    read(figure({ settings: DEFAULT_SETTINGS }));
    expect(settings()).toEqual(DEFAULT_SETTINGS);
    session.edit(() => arranged({ sides: "top" }));
    read(figure({ settings: grouped }));
    expect(settings()).toEqual(arranged({ sides: "top" }));
  });

  test("keeps only the side of a pin when the boundary is another layer", () => {
    const { session, read, settings } = openPanel();
    session.edit((now) => addPins(now, [{ label: "a", side: "left", port: 40 }]));
    read(figure({ boundary: { id: "picture", name: "Picture", width: 380, height: 280 } }));
    expect(settings().pins).toEqual([{ label: "a", side: "left", port: null }]);
  });
});

test("the canvas echoing a selection neither reorders it nor is answered", () => {
  const { session, receive, sent } = openPanel();
  session.select(selectionOf(["c", "a"]));
  receive("selected", ["a", "c"]);
  receive("selected", ["a", "b", "c"]);
  expect(session.get().selection.keys).toEqual(["c", "a", "b"]);
  expect(sent("select")).toEqual([["c", "a"]]);
});

test("the selection that opens a figure selects no label in it", () => {
  const { session, receive } = openPanel();
  receive("selected", ["a", "b", "c", "d"]);
  expect(session.get().selection.keys).toEqual([]);
});
