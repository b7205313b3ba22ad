// A strict stand-in for the parts of Figma's plugin API that this plugin uses. It refuses what Figma refuses, and
// throws on whatever it does not model.
export { createEditor, type Editor, type EditorOptions } from "./editor.js";
export { CONTRARY_FACTS, LIKELY_FACTS } from "./facts.js";
export type { LayerView, Snapshot } from "./inspect.js";
export type { LayerSpec } from "./layer-spec.js";
