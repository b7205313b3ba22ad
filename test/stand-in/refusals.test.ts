import { beforeEach, describe, expect, test } from "vitest";
import { CONTRARY_FACTS, createEditor, LIKELY_FACTS } from "../../playground/stand-in/index.js";
import { blankPng } from "../../playground/stand-in/render/png.js";

const INTER = { family: "Inter", style: "Regular" };
const BOLD = { family: "Inter", style: "Bold" };

function scene(options = {}) {
  const editor = createEditor(options);
  const { user } = editor;
  user.add({ type: "COMPONENT", name: "Card", children: [{ type: "RECTANGLE" }] });
  return {
    editor,
    figma: editor.figma,
    component: user.find("Card"),
    instance: user.add({ type: "INSTANCE", of: "Card" }),
    frame: user.add({ type: "FRAME", children: [{ type: "FRAME" }] }),
    text: user.add({ type: "TEXT", characters: "Iris" }),
    mixed: user.add({ type: "TEXT", characters: "Lens", ranges: [{ start: 0, end: 1, fontName: BOLD }] }),
    vector: user.add({ type: "VECTOR" }),
    section: user.add({ type: "SECTION" }),
    otherPage: user.addPage("Other"),
  };
}

let s;
beforeEach(() => void (s = scene()));

describe("refuses, and changes nothing", () => {
  const path = (data) => () => (s.vector.vectorPaths = [{ windingRule: "NONE", data }]);
  const scaled = [
    [2, 0, 0],
    [0, 2, 0],
  ];
  test.each([
    ["a connector outside FigJam", () => s.figma.createConnector(), /Only available/],
    ["getNodeById", () => s.figma.getNodeById(s.text.id), /dynamic-page/],
    ["mainComponent", () => s.instance.mainComponent, /dynamic-page/],
    ["assigning the current page", () => (s.figma.currentPage = s.otherPage), /dynamic-page/],
    ["assigning a vector network", () => (s.vector.vectorNetwork = { vertices: [], segments: [] }), /dynamic-page/],
    ["documentchange", () => s.figma.on("documentchange", () => {}), /every page/],
    ["the children of a page that is not loaded", () => s.otherPage.children, /loadAsync/],
    ["H in a path", path("M 0 0 H 5"), /Invalid command at H/],
    ["a relative command", path("M 0 0 l 5 5"), /Invalid command at l/],
    ["commas in a path", path("M 0,0 L 5,5"), /needs 2 numbers/],
    ["a size of zero", () => s.frame.resize(10, 0), /at least 0.01/],
    ["NaN", () => (s.frame.x = NaN), /validation/],
    ["a transform that scales", () => (s.frame.relativeTransform = scaled), /unit axes/],
    ["setting a width", () => (s.frame.width = 5), /Cannot set width/],
    ["a property of another type", () => (s.section.rotation = 5), /Cannot set rotation/],
    ["alpha in a colour", () => (s.frame.fills = [{ type: "SOLID", color: { r: 0, g: 0, b: 0, a: 1 } }]), /color.a/],
    ["changing a paint in place", () => (s.frame.fills[0].color.r = 0), /read only/],
    ["a child for an instance", () => s.instance.appendChild(s.vector), /instance/],
    ["a child out of an instance", () => s.frame.appendChild(s.instance.children[0]), /instance/],
    ["removing from an instance", () => s.instance.children[0].remove(), /not allowed/],
    ["an instance in its own component", () => s.component.appendChild(s.instance), /instance of itself/],
    ["a frame in its own child", () => s.frame.children[0].appendChild(s.frame), /descendants/],
    ["a section in a frame", () => s.frame.appendChild(s.section), /section/],
    ["an empty group", () => s.figma.group([], s.frame), /at least one/],
    ["ABSOLUTE without auto-layout", () => (s.frame.children[0].layoutPositioning = "ABSOLUTE"), /layoutMode/],
    ["text without its font", () => (s.text.characters = "x"), /unloaded font "Inter Regular"/],
    ["alignment without the font", () => (s.text.textAlignHorizontal = "RIGHT"), /unloaded font/],
    ["a short namespace", () => s.frame.setSharedPluginData("ab", "k", "v"), /3 alphanumeric/],
    ["over 100 kB, in bytes", () => s.frame.setSharedPluginData("abc", "k", "é".repeat(50_000)), /100 kB/],
    ["a command that the manifest lacks", () => s.frame.setRelaunchData({ other: "" }), /validation/],
    ["a long description", () => s.frame.setRelaunchData({ update: "x".repeat(1001) }), /1000/],
    ["a selection on another page", () => (s.otherPage.selection = [s.text]), /in that page/],
    ["a message without a window", () => s.figma.ui.postMessage(1), /no UI/],
    ["a window of half a pixel", () => s.figma.showUI("", { width: 300.5 }), /whole pixels/],
    ["a huge image", () => s.figma.createImage(blankPng(4097, 1)), /too large/],
  ])("%s", (_name, act, message) => {
    const before = s.editor.snapshot();
    expect(act).toThrow(message);
    expect(s.editor.snapshot()).toEqual(before);
    expect(s.editor.errors).toEqual([]);
  });
});

test("takes an entry of exactly 100 kB, and deletes an empty one", () => {
  s.frame.setSharedPluginData("abc", "k", "x".repeat(99_996));
  expect(s.frame.getSharedPluginData("abc", "k")).toHaveLength(99_996);
  s.frame.setSharedPluginData("abc", "k", "");
  expect(s.frame.getSharedPluginDataKeys("abc")).toEqual([]);
});

test("needs every font of a text in mixed styles, and cannot load a missing one", async () => {
  expect(s.mixed.fontName).toBe(s.figma.mixed);
  await s.figma.loadFontAsync(INTER);
  expect(() => (s.mixed.textAlignHorizontal = "RIGHT")).toThrow(/Inter Bold/);
  await s.figma.loadFontAsync(BOLD);
  s.mixed.textAlignHorizontal = "RIGHT";
  const fontName = { family: "Missing", style: "Regular" };
  expect(s.editor.user.add({ type: "TEXT", characters: "x", fontName }).hasMissingFont).toBe(true);
  await expect(s.figma.loadFontAsync(fontName)).rejects.toThrow(/could not be loaded/);
});

test("a removed node tells only its id and type", () => {
  const [child] = s.frame.children;
  s.frame.remove();
  expect([child.removed, child.type]).toEqual([true, "FRAME"]);
  expect(() => child.x).toThrow(/does not exist/);
});

test.each([
  ["a node", () => s.frame],
  ["figma.mixed", () => s.figma.mixed],
  ["a map", () => new Map()],
  ["a function", () => () => {}],
])("a message cannot carry %s", (_name, value) => {
  s.figma.showUI("");
  expect(() => s.figma.ui.postMessage({ list: [value()] })).toThrow("message.list[0]");
});

test("what is not modelled throws, and is on record even when caught", () => {
  expect(() => s.frame.guides).toThrow("does not model FRAME.guides");
  expect(() => "overflowDirection" in s.frame).toThrow("does not model");
  expect(() => s.figma.teamLibrary).toThrow("does not model figma.teamLibrary");
  expect(() => s.figma.on("drop", () => {})).toThrow("does not model");
  expect(s.editor.errors).toHaveLength(4);
  expect(["children" in s.text, s.section.clipsContent]).toEqual([false, undefined]);
});

describe("each unconfirmed fact can be switched", () => {
  const succeeds = async (act) => (await Promise.allSettled([(async () => act())()]))[0].status === "fulfilled";
  const holds = {
    vectorsRefit({ vector }) {
      vector.vectorPaths = [{ windingRule: "NONE", data: "M 5 5 L 9 9" }];
      return vector.x === 5;
    },
    instanceSublayersMove: ({ instance }) => succeeds(() => (instance.children[0].x = 5)),
    movingTextNeedsFont: async ({ text }) => !(await succeeds(() => (text.x = 5))),
    reparentingTextNeedsFont: async ({ text, frame }) => !(await succeeds(() => frame.appendChild(text))),
    resizingTextNeedsFont: async ({ text }) => !(await succeeds(() => text.resize(5, 5))),
    resizeResetsAutoResize({ text }) {
      text.resize(5, 5);
      return text.textAutoResize === "NONE";
    },
    copiesKeepPluginData({ frame }) {
      frame.setPluginData("k", "v");
      return frame.clone().getPluginData("k") === "v";
    },
    instancesInheritPluginData({ component, instance }) {
      component.children[0].setPluginData("k", "v");
      return instance.children[0].getPluginData("k") === "v";
    },
    largeExportsFail: async ({ frame }) =>
      !(await succeeds(() => frame.exportAsync({ format: "PNG", constraint: { type: "SCALE", value: 41 } }))),
    singlePrecision({ frame }) {
      frame.x = 0.1;
      return frame.x !== 0.1;
    },
    undoNeedsCommit: async ({ editor, figma }) => {
      const line = figma.createLine();
      figma.triggerUndo();
      await editor.settle();
      return !line.removed;
    },
    undoIsImmediate: ({ figma }) => {
      const line = figma.createLine();
      figma.commitUndo();
      figma.triggerUndo();
      return line.removed;
    },
    undoRevivesNodes: async ({ editor, figma, frame }) => {
      frame.remove();
      figma.commitUndo();
      figma.triggerUndo();
      await editor.settle();
      expect((await figma.getNodeByIdAsync(frame.id))?.removed).toBe(false);
      return !frame.removed;
    },
    absentIdsAreNull: ({ figma }) => succeeds(() => figma.getNodeByIdAsync("9:9")),
    async absentIdsThrow({ editor, figma }) {
      editor.host.options.facts.absentIdsAreNull = false;
      let threw = false;
      figma.getNodeByIdAsync("9:9").catch(() => (threw = true));
      await editor.settle();
      return threw;
    },
    async unicodePropertiesWork({ editor }) {
      editor.launch({ main: String.raw`new RegExp("\\p{L}", "u")` });
      return editor.errors.length === 0;
    },
    pluginDataMakesUndoStep({ editor, figma, frame }) {
      const steps = editor.undoSteps;
      frame.setPluginData("k", "v");
      figma.commitUndo();
      return editor.undoSteps > steps;
    },
    selectionIsUndoStep({ editor, figma, frame, otherPage }) {
      editor.user.select([frame]);
      figma.triggerUndo();
      return !otherPage.removed;
    },
    async missingFontsThrow({ editor, figma }) {
      let threw = false;
      figma.loadFontAsync({ family: "Missing", style: "Regular" }).catch(() => (threw = true));
      await editor.settle();
      return threw;
    },
    interHasAxes: ({ text }) => "variationSettings" in text.fontName,
    figJamHasVariables: ({ editor }) =>
      createEditor({ editorType: "figjam", facts: editor.host.options.facts }).figma.variables !== undefined,
    async faultyVariantsThrow({ figma, component, instance }) {
      figma.combineAsVariants([component, Object.assign(figma.createComponent(), { name: "Card" })], figma.currentPage);
      return !(await succeeds(() => instance.componentProperties));
    },
    async reparentedConnectorsKeepBends({ editor, figma, frame }) {
      const { user } = editor;
      const connector = user.add({ type: "CONNECTOR", connectorStart: { endpointNodeId: frame.id, magnet: "RIGHT" } });
      const bend = () => String(editor.layers().find(({ id }) => id === connector.id).points[1]);
      const before = bend();
      figma.group([connector], figma.currentPage);
      user.drag([frame], 50, 50);
      return bend() === before;
    },
  };
  test.each(Object.keys(LIKELY_FACTS))("%s", async (name) => {
    expect(await holds[name](scene())).toBe(LIKELY_FACTS[name]);
    expect(await holds[name](scene({ facts: { [name]: CONTRARY_FACTS[name] } }))).toBe(!LIKELY_FACTS[name]);
  });
});
