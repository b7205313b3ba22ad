export const FRAMES = ["FRAME", "COMPONENT", "COMPONENT_SET", "INSTANCE"] as const;
/** These have no coordinates of their own, and take their bounds from their children. */
export const GROUPS = ["GROUP", "BOOLEAN_OPERATION"] as const;
export const TEXTS = ["TEXT", "TEXT_PATH"] as const;
export const SHAPES = ["RECTANGLE", "ELLIPSE", "POLYGON", "LINE", "VECTOR"] as const;
/** FigJam's shapes with text in them. */
export const NOTES = ["STICKY", "SHAPE_WITH_TEXT"] as const;
export const SCENE = [...FRAMES, ...GROUPS, ...TEXTS, ...SHAPES, "SECTION", "CONNECTOR", ...NOTES] as const;
export const PARENTS = [...FRAMES, ...GROUPS, "SECTION", "PAGE", "DOCUMENT"] as const;
export const ALL = [...SCENE, "PAGE", "DOCUMENT"] as const;

export type LayerType = (typeof ALL)[number];
