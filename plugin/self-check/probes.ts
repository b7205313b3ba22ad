// Each probe asks Figma one question that its documentation leaves open, and is named after the stand-in's switch for it.
// One that throws has not settled its question, and the error says why.
import { inTime } from "../canvas/look-up.js";
import { DEFAULT_FONT } from "../canvas/text.js";
import { readEntry, writeEntry } from "../record/entries.js";
import type { Scratch } from "./scratch.js";

export type Probes = Record<string, (scratch: Scratch) => boolean | Promise<boolean>>;

export const PROBE_KEY = "probe";

/** Milliseconds. Offline, Figma is said to give up on a look-up after ten seconds. */
const ANSWER_WAIT = 12_000;

function throws(work: () => unknown): boolean {
  try {
    work();
    return false;
  } catch {
    return true;
  }
}

async function endOf(ask: () => Promise<unknown>): Promise<"answer" | "error" | "silence"> {
  const asked = (): Promise<"answer" | "error"> =>
    ask().then(
      () => "answer",
      () => "error",
    );
  return (await inTime(asked, ANSWER_WAIT)) ?? "silence";
}

function lookUpAbsent(): ReturnType<typeof endOf> {
  return endOf(() => figma.getNodeByIdAsync("987654:987654"));
}

function needsFont(scratch: Scratch, change: (text: TextNode) => unknown): boolean {
  const text = scratch.own(figma.createText());
  if (!throws(() => (text.characters = "Iris"))) throw new Error("Text can be typed without loading its font.");
  return throws(() => change(text));
}

export async function addText(scratch: Scratch): Promise<TextNode> {
  if ((await endOf(() => figma.loadFontAsync(DEFAULT_FONT))) !== "answer") throw new Error("Inter did not load.");
  const text = scratch.add(figma.createText());
  return Object.assign(text, { fontName: DEFAULT_FONT, textAutoResize: "WIDTH_AND_HEIGHT", characters: "Iris" });
}

function addComponent(scratch: Scratch): ComponentNode {
  if (figma.editorType === "figjam") throw new Error("Run this in Figma Design.");
  const component = Object.assign(scratch.add(figma.createComponent()), { name: "Size=Small" });
  const part = scratch.add(figma.createRectangle());
  component.appendChild(part);
  writeEntry(part, PROBE_KEY, "1");
  return component;
}

function addSublayer(scratch: Scratch): SceneNode {
  return scratch.add(addComponent(scratch).createInstance()).children[0];
}

export const PROBES: Probes = {
  // A font cannot be unloaded, so these three come first.
  movingTextNeedsFont: (scratch) => needsFont(scratch, (text) => (text.x += 5)),
  reparentingTextNeedsFont: (scratch) => needsFont(scratch, (text) => scratch.frame.appendChild(text)),
  resizingTextNeedsFont: (scratch) => needsFont(scratch, (text) => text.resize(50, 50)),

  async resizeResetsAutoResize(scratch) {
    const text = await addText(scratch);
    text.resize(50, 50);
    return text.textAutoResize === "NONE";
  },
  async interHasAxes(scratch) {
    const { fontName } = await addText(scratch);
    return typeof fontName !== "symbol" && fontName.variationSettings !== undefined;
  },
  async missingFontsThrow() {
    const end = await endOf(() => figma.loadFontAsync({ family: "Missing", style: "Regular" }));
    if (end === "answer") throw new Error("A font that does not exist was loaded.");
    return end === "error";
  },
  vectorsRefit(scratch) {
    const vector = scratch.add(figma.createVector());
    const { x } = vector;
    vector.vectorPaths = [{ windingRule: "NONE", data: "M 5 5 L 9 9" }];
    return vector.x !== x;
  },
  singlePrecision: (scratch) => Object.assign(scratch.add(figma.createRectangle()), { x: 0.1 }).x !== 0.1,
  copiesKeepPluginData(scratch) {
    const original = scratch.add(figma.createRectangle());
    writeEntry(original, PROBE_KEY, "1");
    return readEntry(scratch.add(original.clone()), PROBE_KEY) === "1";
  },
  instancesInheritPluginData: (scratch) => readEntry(addSublayer(scratch), PROBE_KEY) === "1",
  instanceSublayersMove(scratch) {
    const sublayer = addSublayer(scratch);
    return !throws(() => (sublayer.x = 5)) && sublayer.x === 5;
  },
  faultyVariantsThrow(scratch) {
    const twins = [addComponent(scratch), addComponent(scratch)];
    const instance = scratch.add(twins[0].createInstance());
    scratch.own(figma.combineAsVariants(twins, scratch.frame));
    return throws(() => instance.componentProperties);
  },
  async largeExportsFail(scratch) {
    const strip = scratch.add(figma.createRectangle());
    strip.resize(500, 1);
    const exportAt = (value: number): ReturnType<typeof endOf> =>
      endOf(() => strip.exportAsync({ format: "PNG", constraint: { type: "SCALE", value } }));
    if ((await exportAt(1)) !== "answer") throw new Error("Not even a small picture was exported.");
    return (await exportAt(10)) !== "answer";
  },
  absentIdsAreNull: async () => (await lookUpAbsent()) === "answer",
  async absentIdsThrow() {
    const end = await lookUpAbsent();
    if (end === "answer") throw new Error("The look-up was answered. Try again offline.");
    return end === "error";
  },
  // In pieces, because the build refuses such a pattern wherever it could stop the plugin from loading.
  unicodePropertiesWork: () => !throws(() => new RegExp(["\\p", "{L}"].join(""), "u")),
  figJamHasVariables() {
    if (figma.editorType !== "figjam") throw new Error("Run this in FigJam.");
    return figma.variables !== undefined;
  },
};
