import { describe, expect, test } from "vitest";
import { solve } from "../../src/index.js";
import { addGroup } from "../../ui/state/groups.js";
import { addOrder, labelSteps } from "../../ui/state/orders.js";
import { cancel, liveSearch, searchAgain } from "../../ui/state/searching.js";
import { statusOf } from "../../ui/state/status.js";
import { canApply, wantApply } from "../../ui/state/writing.js";
import { arranged, figure, term, openPanel } from "./fixtures.js";
import { byRole } from "../figure/by-role.js";

const moved = figure({ revision: "2", terms: [term("a", 40, 200), ...figure().terms.slice(1)] });
const impossible = addOrder(
  addOrder(arranged({ sides: "right", strict: true }), labelSteps(["b", "c", "a"])),
  labelSteps(["a", "b"]),
);

describe("Apply", () => {
  test("is never sent unasked, and sends the drawing that the preview shows", async () => {
    const { session, settle, sent } = openPanel();
    await settle();
    expect(sent("apply")).toEqual([]);
    session.update(wantApply);
    session.update(wantApply);
    expect(sent("apply")).toHaveLength(1);
    expect(sent("apply")[0].drawing).toBe(session.get().shown?.drawing);
    expect(sent("apply")[0]).toMatchObject({ revision: "1", measured: false });
  });

  test("waits for the layout of the newest reading, whatever older ones arrive", async () => {
    const { session, layouts, read, sent } = openPanel();
    session.update(wantApply);
    read(moved);
    await layouts.answerNext();
    expect(sent("apply")).toEqual([]);
    expect(session.get().shown).toBeNull();
    await layouts.answerNext();
    const [{ revision, drawing }] = sent("apply");
    expect(revision).toBe("2");
    expect(byRole(drawing).leaders.find(({ key }) => key === "a")?.points[0]).toEqual([40, 200]);
  });

  test.each([
    ["an edit", (panel) => panel.session.edit((settings) => addGroup(settings, ["a", "c"]))],
    ["Cancel", (panel) => panel.session.update(cancel)],
    ["another figure", (panel) => panel.read(figure({ id: "other" }))],
  ] satisfies [string, (panel: ReturnType<typeof openPanel>) => void][])("is called off by %s", async (_, act) => {
    const panel = openPanel();
    panel.session.update(wantApply);
    act(panel);
    await panel.settle();
    expect(panel.sent("apply")).toEqual([]);
    expect(panel.session.get().write).toBeNull();
  });

  test("does not fall back on the last layout when the new settings have none", async () => {
    const { session, settle, sent } = openPanel();
    await settle();
    session.edit(() => impossible);
    session.update(wantApply);
    await settle();
    expect(sent("apply")).toEqual([]);
    expect(canApply(session.get())).toBe(false);
  });

  test("tells the user of a stale outcome, and does not try again behind their back", async () => {
    const { session, settle, sent, receive, read } = openPanel();
    session.update(wantApply);
    await settle();
    receive("outcome", { state: "stale" });
    read(moved);
    await settle();
    expect(sent("apply")).toHaveLength(1);
    expect(statusOf(session.get())).toMatchObject({
      tone: "error",
      message: expect.stringContaining("nothing was written"),
    });
  });

  test("lays out again with Figma's sizes, once", async () => {
    const { session, settle, sent, receive } = openPanel();
    session.update(wantApply);
    await settle();
    receive("outcome", { state: "remeasured", sizes: [["a", { width: 90, height: 48 }]] });
    await settle();
    const { measured, drawing } = sent("apply")[1];
    expect(measured).toBe(true);
    expect(byRole(drawing).labels.find(({ key }) => key === "a")?.box).toMatchObject({ width: 90, height: 48 });

    receive("outcome", { state: "remeasured", sizes: [["a", { width: 99, height: 48 }]] });
    await settle();
    expect(sent("apply")).toHaveLength(2);
    expect(statusOf(session.get()).tone).toBe("error");
  });

  test("forgets Figma's sizes when the text changes", async () => {
    const { session, settle, receive, read } = openPanel();
    session.update(wantApply);
    await settle();
    receive("outcome", { state: "remeasured", sizes: [["a", { width: 90, height: 48 }]] });
    read(figure({ revision: "2", terms: [term("a", 220, 50, "Other")] }));
    expect(liveSearch(session.get())?.plan.problem.sites[0].label.height).toBe(16);
  });
});

describe("the search", () => {
  test("is not run again for a new colour", async () => {
    const { session, settle, layouts } = openPanel();
    await settle();
    session.edit((settings) => ({ ...settings, style: { ...settings.style, color: "#ff0000" } }));
    expect(layouts.jobs).toEqual([]);
    expect(byRole(session.get().shown?.drawing).leaders[0].stroke.color).toBe("#ff0000");
  });

  test("shows the best layout so far, which can be applied after Cancel", () => {
    const { session, layouts, sent } = openPanel();
    const [{ onReply }] = layouts.jobs;
    onReply({ kind: "progress", progress: { spent: 0.25, layout: solve(liveSearch(session.get())!.plan.problem) } });
    expect(liveSearch(session.get())).toMatchObject({ phase: "running", spent: 0.25 });
    session.update(cancel);
    expect(statusOf(session.get()).message).toBe("Stopped early. 4 labels placed. No leaders cross.");
    session.update(wantApply);
    expect(byRole(sent("apply")[0].drawing).labels).toHaveLength(4);
  });

  test("leaves nothing to apply when cancelled before its first layout, until it is run again", async () => {
    const { session, settle } = openPanel();
    await settle();
    session.edit((settings) => arranged({ sides: "left" }, settings));
    session.update(cancel);
    await settle();
    expect(canApply(session.get())).toBe(false);
    session.update(searchAgain);
    await settle();
    expect(session.get().shown?.layout.labels.map(({ side }) => side)).toEqual(Array(4).fill("left"));
  });

  test("passes on the solver's refusal", async () => {
    const { session, settle } = openPanel(figure({ settings: arranged({ overhang: -1 }) }));
    await settle();
    expect(statusOf(session.get())).toMatchObject({ tone: "error", message: expect.stringContaining("overhang") });
    expect(canApply(session.get())).toBe(false);
  });
});

describe("the hidden update", () => {
  const update = { command: "update" } as const;

  test("applies and closes", async () => {
    const { settle, sent, receive } = openPanel(figure(), update);
    await settle();
    expect([sent("apply").length, sent("close").length]).toEqual([1, 0]);
    receive("outcome", { state: "done", message: "Updated." });
    expect([sent("close").length, sent("show").length]).toEqual([1, 0]);
  });

  test.each(["before", "after"])("starts again from a newer reading that comes %s the stale outcome", async (when) => {
    const { settle, sent, receive, read } = openPanel(figure(), update);
    await settle();
    if (when === "before") read(moved);
    receive("outcome", { state: "stale" });
    await settle();
    if (when === "after") read(moved);
    await settle();
    expect(sent("apply").map(({ revision }) => revision)).toEqual(["1", "2"]);
  });

  test.each([
    ["there is no figure", null],
    ["there is no layout", figure({ settings: impossible })],
  ])("shows the panel when %s, and applies nothing later", async (_, opened) => {
    const { settle, sent, read } = openPanel(opened, update);
    await settle();
    expect(sent("show")).toHaveLength(1);
    read(figure({ id: "other" }));
    await settle();
    expect([sent("apply").length, sent("close").length]).toEqual([0, 0]);
  });

  test("shows the panel with the cause when the write fails", async () => {
    const { session, settle, sent, receive } = openPanel(figure(), update);
    await settle();
    receive("outcome", { state: "failed", message: "The frame is locked." });
    expect(sent("show")).toHaveLength(1);
    expect(statusOf(session.get()).message).toBe("The frame is locked.");
  });
});
