import type { LayerType } from "./layer-types.js";
import { IDENTITY } from "../../../figure/matrix.js";

export interface CharacterStyle {
  fontName: FontName;
  fontSize: number;
  lineHeight: LineHeight;
  letterSpacing: LetterSpacing;
  textCase: TextCase;
  textDecoration: TextDecoration;
  fills: readonly Paint[];
  hyperlink: HyperlinkTarget | null;
  /** Kept, but not drawn. */
  listOptions: TextListOptions;
  textStyleId: string;
  fillStyleId: string;
}

function solid(grey: number): Paint[] {
  return [{ type: "SOLID", color: { r: grey, g: grey, b: grey }, visible: true, opacity: 1, blendMode: "NORMAL" }];
}

const PLAIN_TEXT: CharacterStyle = {
  fontName: { family: "Inter", style: "Regular" },
  fontSize: 12,
  lineHeight: { unit: "AUTO" },
  letterSpacing: { unit: "PERCENT", value: 0 },
  textCase: "ORIGINAL",
  textDecoration: "NONE",
  fills: solid(0),
  hyperlink: null,
  listOptions: { type: "NONE" },
  textStyleId: "",
  fillStyleId: "",
};

/** Every layer has every property, under Figma's name for it. The API shows each type only its own. */
const DEFAULTS = {
  name: "",
  visible: true,
  locked: false,
  expanded: true,
  /** By namespace and key, as `namespace/key`. Private data has an empty namespace. */
  pluginData: {} as Readonly<Record<string, string>>,
  relaunchData: {} as Readonly<Record<string, string>>,
  explicitVariableModes: {} as Readonly<Record<string, string>>,
  componentPropertyReferences: null as { characters?: string } | null,
  annotations: [] as readonly Annotation[],

  /** Into the nearest ancestor that is not a group. Of a group's, only the axes count. */
  relativeTransform: IDENTITY,
  width: 100,
  height: 100,
  constraints: { horizontal: "MIN", vertical: "MIN" } as Constraints,
  clipsContent: false,
  exportSettings: [] as readonly ExportSettings[],
  layoutMode: "NONE" as AutoLayoutMixin["layoutMode"],
  layoutPositioning: "AUTO" as LayoutMixin["layoutPositioning"],
  primaryAxisSizingMode: "AUTO" as "FIXED" | "AUTO",
  counterAxisSizingMode: "FIXED" as "FIXED" | "AUTO",
  primaryAxisAlignItems: "MIN" as "MIN" | "CENTER" | "MAX",
  counterAxisAlignItems: "MIN" as "MIN" | "CENTER" | "MAX",
  gridColumnCount: 2,
  itemSpacing: 0,
  paddingLeft: 0,
  paddingRight: 0,
  paddingTop: 0,
  paddingBottom: 0,

  opacity: 1,
  /** These two are kept, but not drawn. */
  blendMode: "PASS_THROUGH" as BlendMode,
  effects: [] as readonly Effect[],
  isMask: false,
  fills: [] as readonly Paint[],
  backgrounds: solid(245 / 255) as readonly Paint[],
  flowStartingPoints: [] as readonly { nodeId: string; name: string }[],
  strokes: [] as readonly Paint[],
  fillStyleId: "",
  strokeStyleId: "",
  strokeWeight: 1,
  strokeAlign: "INSIDE" as MinimalStrokesMixin["strokeAlign"],
  strokeCap: "NONE" as StrokeCap,
  strokeJoin: "MITER" as StrokeJoin,
  dashPattern: [] as readonly number[],
  cornerRadius: 0,
  vectorNetwork: { vertices: [], segments: [], regions: [] } as VectorNetwork,
  /** An imported SVG as a data URL. It stands for all the vectors that Figma would make of it. */
  picture: "",

  characters: "",
  /** One for each UTF-16 unit of `characters`, and never none. */
  characterStyles: [PLAIN_TEXT] as readonly CharacterStyle[],
  autoRename: true,
  textAutoResize: "WIDTH_AND_HEIGHT" as TextNode["textAutoResize"],
  textAlignHorizontal: "LEFT" as TextNode["textAlignHorizontal"],
  textAlignVertical: "TOP" as TextNode["textAlignVertical"],

  connectorLineType: "ELBOWED" as ConnectorNode["connectorLineType"],
  connectorStart: { position: { x: 0, y: 0 } } as ConnectorEndpoint,
  connectorEnd: { position: { x: 200, y: 0 } } as ConnectorEndpoint,
  /** Bends on the page that no longer follow the connector's ends. */
  staleBends: null as readonly Vector[] | null,
  connectorStartStrokeCap: "NONE" as StrokeCap,
  connectorEndStrokeCap: "ARROW_LINES" as StrokeCap,
};

export type Properties = typeof DEFAULTS;

const PROPERTY_NAMES = Object.keys(DEFAULTS) as (keyof Properties)[];

const SHAPE = { fills: solid(217 / 255) };
const LINE = { strokes: solid(0), strokeAlign: "CENTER" } as const;

const BY_TYPE: Partial<Record<LayerType, Partial<Properties>>> = {
  FRAME: { fills: solid(1), clipsContent: true },
  COMPONENT: { fills: solid(1) },
  SECTION: { fills: solid(1) },
  RECTANGLE: SHAPE,
  ELLIPSE: SHAPE,
  POLYGON: SHAPE,
  BOOLEAN_OPERATION: SHAPE,
  SHAPE_WITH_TEXT: SHAPE,
  STICKY: { ...SHAPE, width: 240, height: 240 },
  LINE: { ...LINE, height: 0 },
  VECTOR: LINE,
  CONNECTOR: { ...LINE, strokeWeight: 4 },
  TEXT: { width: 0, height: 15 },
};

export function defaultsOf(type: LayerType): Properties {
  return { ...DEFAULTS, name: type[0] + type.slice(1).toLowerCase().replaceAll("_", " "), ...BY_TYPE[type] };
}

export function propertiesOf(layer: Properties, keep: (name: keyof Properties) => boolean): Partial<Properties> {
  return Object.fromEntries(PROPERTY_NAMES.filter(keep).map((name) => [name, layer[name]]));
}

/** For property values, which are all plain data. */
export function isEqual(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}
