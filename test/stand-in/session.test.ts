import fc from "fast-check";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { createEditor } from "../../playground/stand-in/index.js";

let editor, figma, user;
beforeEach(() => {
  editor = createEditor();
  ({ figma, user } = editor);
});

describe("undo", () => {
  test("the plugin's edits are one step until it commits, and a removed node comes back as itself", () => {
    const frame = user.add({ type: "FRAME" });
    const before = editor.snapshot();
    figma.createEllipse();
    frame.remove();
    figma.commitUndo();
    figma.createLine();
    expect(editor.undoSteps).toBe(3);
    figma.triggerUndo();
    expect(editor.layers()).toHaveLength(2);
    figma.commitUndo();
    figma.triggerUndo();
    expect(editor.layers().map(({ type }) => type)).toEqual(["ELLIPSE"]);
    user.undo();
    expect(editor.snapshot()).toEqual(before);
    expect(figma.currentPage.children[0]).toBe(frame);
  });

  test("any edits can be undone and redone exactly", () => {
    const edits = [
      (a) => user.drag([a], 3, 4),
      (a) => user.delete([a]),
      (a) => user.duplicate([a], 1, 1),
      (a, b) => user.edit(() => figma.group([figma.createText()], a.parent.type === "PAGE" ? a.parent : b.parent)),
      (a) => user.paste([a]),
    ];
    const steps = fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(), fc.nat()), { maxLength: 8 });
    const property = fc.property(steps, (chosen) => {
      editor = createEditor();
      ({ figma, user } = editor);
      const children = [{ type: "GROUP", children: [{ type: "ELLIPSE" }] }, { type: "LINE" }];
      for (let i = 0; i < 9; i++) user.add({ type: "FRAME", layoutMode: i % 2 ? "NONE" : "HORIZONTAL", children });
      const history = [editor.snapshot()];
      for (const [edit, ...picks] of chosen) {
        const nodes = figma.currentPage.findAll();
        edit(...picks.map((pick) => nodes[pick % nodes.length]));
        history.push(editor.snapshot());
      }
      for (const earlier of history.slice(0, -1).reverse()) {
        user.undo();
        expect(editor.snapshot()).toEqual(earlier);
      }
      chosen.forEach(() => user.redo());
      expect(editor.snapshot()).toEqual(history.at(-1));
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

test("events come late and merged, for the topmost node only, and for the plugin's own edits too", async () => {
  const [kept, doomed] = [1, 2].map(() => user.add({ type: "FRAME", children: [{ type: "ELLIPSE" }] }));
  await editor.settle();
  const [onChange, onSelection] = [vi.fn(), vi.fn()];
  figma.currentPage.on("nodechange", onChange);
  figma.on("selectionchange", onSelection);
  kept.name = "renamed";
  user.set(kept, { opacity: 0.5 });
  user.delete([doomed]);
  const [copy] = user.duplicate([kept]);
  figma.currentPage.selection = [kept.children[0], kept];
  expect(onChange).not.toHaveBeenCalled();
  await editor.settle();
  expect(onChange).toHaveBeenCalledOnce();
  expect(onChange.mock.calls[0][0].nodeChanges.map(({ id, type, properties }) => [id, type, properties])).toEqual([
    [kept.id, "PROPERTY_CHANGE", ["name", "opacity"]],
    [doomed.id, "DELETE", undefined],
    [copy.id, "CREATE", undefined],
  ]);
  expect(onSelection).toHaveBeenCalledOnce();
  expect(figma.currentPage.selection).toEqual([kept]);
});

test("counts the plugin's reads and writes but not the user's, and fails the write that it is told to", () => {
  const frame = user.add({ type: "FRAME", children: [{ type: "ELLIPSE" }, { type: "LINE" }] });
  user.drag([frame], 1, 1);
  expect(editor.counts).toEqual({ reads: 0, writes: 0, searched: 0 });
  editor.failWrite(2);
  frame.x = frame.children.length;
  expect(() => (frame.y = 50)).toThrow(/write failed/);
  frame.name = "still works";
  expect(editor.counts).toEqual({ reads: 3, writes: 3, searched: 0 });
  expect([frame.x, frame.y]).toEqual([2, 1]);
});

describe("a launched script", () => {
  test("has Figma's globals and no others, and exchanges messages", async () => {
    const main = `figma.showUI(__html__, { visible: false });
      figma.ui.onmessage = (got) => setTimeout(() => figma.ui.postMessage(
        [got, figma.command, typeof process, typeof structuredClone, typeof globalThis.Intl, typeof Map]), 20);`;
    editor.launch({ main, ui: "<p>" }, "update");
    editor.ui.send(new Uint8Array([7]));
    await editor.settle();
    expect(editor.ui.window).toMatchObject({ html: "<p>", visible: false });
    expect(editor.ui.received).toEqual([[new Uint8Array([7]), "update", ...Array(3).fill("undefined"), "function"]]);
  });

  test("stops when it closes, and its notification is cut short", async () => {
    editor.launch({ main: `setTimeout(() => figma.createFrame()); figma.closePlugin("x".repeat(101));` });
    await editor.settle();
    expect([editor.running, editor.layers(), editor.errors]).toEqual([false, [], []]);
    expect(editor.notifications).toEqual([{ message: "x".repeat(100), error: false }]);
  });

  test("does not wake in the next run from what it was waiting for", async () => {
    editor.launch({ main: `figma.getNodeByIdAsync("0:0").then(() => figma.createFrame())` });
    editor.launch({ main: `figma.getNodeByIdAsync("0:0").then(() => figma.createLine())` });
    await editor.settle();
    expect(editor.layers().map(({ type }) => type)).toEqual(["LINE"]);
  });

  test("keeps client storage from run to run, but not loaded fonts, and its uncaught errors are on record", async () => {
    const load = `figma.loadFontAsync({ family: "Inter", style: "Regular" })`;
    editor.launch({ main: `${load}; figma.clientStorage.setAsync("k", { n: 1 })` });
    await editor.settle();
    editor.launch({ main: `figma.on("selectionchange", async () => (figma.createText().characters = "x"))` });
    user.select([user.add({ type: "FRAME" })]);
    await editor.settle();
    expect(await figma.clientStorage.getAsync("k")).toEqual({ n: 1 });
    expect(editor.errors.map(String)).toEqual([expect.stringContaining("unloaded font")]);
  });
});
