/** What nobody has confirmed about Figma. The plugin must be right either way, so tests run it both ways. */
export interface Facts {
  /** Setting a vector's geometry moves its x and y to the corner of the path. */
  vectorsRefit: boolean;
  /** A layer inside an instance can be moved, turned and resized. */
  instanceSublayersMove: boolean;
  movingTextNeedsFont: boolean;
  reparentingTextNeedsFont: boolean;
  resizingTextNeedsFont: boolean;
  /** Resizing a text turns it into a fixed box. */
  resizeResetsAutoResize: boolean;
  copiesKeepPluginData: boolean;
  /** An instance shows its component's plugin data until it has its own. */
  instancesInheritPluginData: boolean;
  /** A picture more than 4096 px wide or high cannot be exported. */
  largeExportsFail: boolean;
  /** Numbers read back as the nearest 32-bit float. */
  singlePrecision: boolean;
  /** `triggerUndo` does nothing while the plugin has writes that it has not committed. */
  undoNeedsCommit: boolean;
  /** `triggerUndo` has done its work when it returns. */
  undoIsImmediate: boolean;
  /** A node that the plugin holds works again when an undo brings its layer back. */
  undoRevivesNodes: boolean;
  /** Looking up an id that no layer has gives null. If not, it does as `absentIdsThrow` says. */
  absentIdsAreNull: boolean;
  /** Such a look-up throws. If not, it never answers. */
  absentIdsThrow: boolean;
  /** The sandbox takes Unicode properties, `\p{…}`, in a regular expression. */
  unicodePropertiesWork: boolean;
  /** A connector that is reparented while it is attached keeps its bends where they were. */
  reparentedConnectorsKeepBends: boolean;
  /** Writing plugin data and nothing else makes an undo step. */
  pluginDataMakesUndoStep: boolean;
  /** A change of selection is a step for `triggerUndo` to take back. */
  selectionIsUndoStep: boolean;
  /** Loading a font that is not installed throws. If not, it never answers. */
  missingFontsThrow: boolean;
  /** Inter is a variable font, so its name is read with the value of every axis. */
  interHasAxes: boolean;
  /** FigJam has `figma.variables`, and its layers have modes. */
  figJamHasVariables: boolean;
  /** Reading `componentProperties` throws if two variants of the instance's component set have the same name. */
  faultyVariantsThrow: boolean;
}

export const LIKELY_FACTS: Facts = {
  vectorsRefit: true,
  instanceSublayersMove: false,
  movingTextNeedsFont: false,
  reparentingTextNeedsFont: true,
  resizingTextNeedsFont: false,
  resizeResetsAutoResize: true,
  copiesKeepPluginData: true,
  instancesInheritPluginData: true,
  largeExportsFail: false,
  singlePrecision: false,
  undoNeedsCommit: true,
  undoIsImmediate: true,
  undoRevivesNodes: true,
  absentIdsAreNull: true,
  absentIdsThrow: true,
  unicodePropertiesWork: true,
  reparentedConnectorsKeepBends: true,
  pluginDataMakesUndoStep: true,
  selectionIsUndoStep: true,
  missingFontsThrow: true,
  interHasAxes: true,
  figJamHasVariables: false,
  faultyVariantsThrow: true,
};

export const CONTRARY_FACTS: Facts = {
  ...LIKELY_FACTS,
  ...Object.fromEntries(Object.entries(LIKELY_FACTS).map(([name, holds]) => [name, !holds])),
};
