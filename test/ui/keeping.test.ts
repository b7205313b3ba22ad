import { describe, expect, test } from "vitest";
import { NO_EDITS } from "../../figure/model/edits.js";
import { DEFAULT_SETTINGS, type Pin } from "../../figure/model/settings.js";
import { addGroup } from "../../ui/state/groups.js";
import { rename } from "../../ui/state/labeling.js";
import { discardKept } from "../../ui/state/opening.js";
import { addOrder, labelSteps } from "../../ui/state/orders.js";
import { withPicked } from "../../ui/state/picking.js";
import { addPins, unpin } from "../../ui/state/pins.js";
import { arranged, figure, newFigure, openPanel } from "./fixtures.js";
import { byRole } from "../figure/by-role.js";

const grouped = addGroup(DEFAULT_SETTINGS, ["a", "b"], "Bones");
const update = { command: "update" } as const;

describe("work that is not applied", () => {
  const kept = { settings: grouped, edits: { ...NO_EDITS, renamed: [{ key: "a", text: "Ulna" }] } };

  test("is handed over at each step, and not before the first", () => {
    const { session, sent } = openPanel();
    expect(sent("keep")).toEqual([]);
    session.edit(() => grouped);
    session.update((state) => rename(state, "a", "Ulna"));
    expect(sent("keep")).toEqual([expect.anything(), { figure: "figure", ...kept }]);
  });

  test("is taken up once on opening, and can be discarded", () => {
    const { session, read, sent } = openPanel(figure(), {}, { kept });
    expect(session.get().history.present).toMatchObject(kept);
    session.update(discardKept);
    read(figure({ revision: "2" }), { kept });
    expect(session.get().history.present).toMatchObject({ settings: DEFAULT_SETTINGS, edits: NO_EDITS });
    expect(sent("keep").at(-1)).toMatchObject({ settings: DEFAULT_SETTINGS, edits: NO_EDITS });
  });

  test("is not written by an update that nobody sees", async () => {
    const { settle, sent } = openPanel(figure(), update, { kept });
    await settle();
    expect(sent("apply")).toMatchObject([{ settings: DEFAULT_SETTINGS, edits: NO_EDITS }]);
  });
});

describe("a label that was dragged on the canvas", () => {
  const pin: Pin = { label: "a", side: "right", port: 140, at: [470, 140] };

  test("is updated at that very spot", async () => {
    const { settle, sent } = openPanel(figure({ handPins: [pin] }), update);
    await settle();
    const [{ settings, drawing }] = sent("apply");
    expect([settings.pins, byRole(drawing).labels.find(({ key }) => key === "a")?.box]).toMatchObject([
      [pin],
      { x: 470, y: 132 },
    ]);
  });

  test("stays released while the canvas still shows the drag", () => {
    const { session, read, settings } = openPanel();
    read(figure({ handPins: [pin] }));
    expect(settings().pins).toEqual([pin]);
    session.edit((now) => unpin(now, ["a"]));
    read(figure({ revision: "3", handPins: [pin] }));
    expect(settings().pins).toEqual([]);
  });

  test("has its stored pin again when the drag is undone", () => {
    const stored = addPins(DEFAULT_SETTINGS, [{ label: "a", side: "left", port: 20 }]);
    const { read, settings } = openPanel(figure({ settings: stored, handPins: [pin] }));
    read(figure({ settings: stored }));
    expect(settings()).toEqual(stored);
  });
});

describe("an update", () => {
  test("says what does not hold", async () => {
    const settings = addOrder(addGroup(arranged({ sides: "right" }), ["a", "c"], "Ends"), labelSteps(["a", "b", "c"]));
    const { settle, sent } = openPanel(figure({ settings }), update);
    await settle();
    expect(sent("apply")[0].shortfall).toMatch(/^This layout does not keep “(Ends|A → B → C)”\.$/);
  });

  test("of several figures gives each its own Apply", async () => {
    const { settle, sent, receive, read } = openPanel(figure(), update);
    await settle();
    receive("outcome", { state: "done", message: "" });
    receive("start", { ...update, editor: "figma", preferences: { window: null, style: null } });
    read(figure({ id: "other", revision: "2", settings: grouped }));
    await settle();
    receive("outcome", { state: "done", message: "" });
    expect(sent("apply")).toMatchObject([
      { revision: "1", shortfall: null },
      { revision: "2", settings: grouped },
    ]);
    expect([sent("close").length, sent("show").length]).toEqual([2, 0]);
  });
});

describe("a layer that is picked", () => {
  test("enters the settings, of which the main thread hears each time that the picks change", () => {
    const { session, receive, sent } = openPanel();
    session.update((state) => ({ ...state, picking: "keep-clear" }));
    receive("picked", { purpose: "keep-clear", layer: { id: "1:2", name: "Logo" } });
    session.edit((now) => addGroup(now, ["a", "b"]));
    session.edit((now) => withPicked(now, "keep-clear", []));
    expect(sent("pick")).toEqual([{ purpose: "keep-clear" }, null]);
    expect(sent("settings").map(({ arrangement }) => arrangement.keepClearOf)).toEqual([undefined, ["1:2"], undefined]);
  });

  test("is not carried into another file with the last style", () => {
    const style = { ...DEFAULT_SETTINGS.style, weight: 3, labelLike: "1:2", leaderLike: "1:3" };
    const { settings } = openPanel(newFigure(), { preferences: { window: null, style } });
    expect(settings().style).toEqual({ ...DEFAULT_SETTINGS.style, fine: true, weight: 3 });
  });
});
