// A figure before it is laid out. All of it is plain data.
// Geometry is in figure space: along the boundary's edges from its top left corner, upright and never mirrored.
import type { Box, Ground, Point, PreviousLabel } from "../../src/problem/types.js";
import type { Size } from "../geometry.js";
import type { ChosenType, Color, Key, Pin, Settings, Typography } from "./settings.js";
import type { Wording } from "./wording.js";

export interface Layer {
  id: string;
  name: string;
}

export type { Typography };

/** As Figma sets new text. */
export const DEFAULT_TYPOGRAPHY: Typography = {
  family: "Inter",
  style: "Regular",
  size: 12,
  lineHeight: 15,
  color: "#000000",
};

export interface LineStyle {
  weight: number;
  color: Color;
  /** Lengths of dash and space in turn. Empty for a solid line. */
  dash: number[];
  cornerRadius: number;
}

/** An anchor with its label. */
export interface Term extends Wording {
  key: Key;
  anchor: {
    /** `marker`: a small shape. `layer`: content, at whose edge the leader stops. `point`: where a text stood. */
    kind: "marker" | "layer" | "point";
    /** The leader is solved from its centre. A point has no extent. */
    box: Box;
    /** Null for a point. */
    layer: Layer | null;
    color: Color | null;
    /** For a point: the layer that it is attached to, and follows. */
    on?: Layer;
    /** For a layer that is a shape and not a control: points well inside its visible part, the best first. */
    inside?: Point[];
    /** The edges of the part, as polygons, for a name that lies on it. One that lies in another is a hole. */
    region?: Point[][];
  };
  /** Further anchors, each with a leader of its own to the same label. */
  moreAnchors?: Point[];
  /** The group that the document suggests, such as an annotation's category. */
  category?: string;
  label: {
    /** `text`: the user's text layer. `object`: a frame or instance, only ever moved. `made`: our own text. */
    kind: "text" | "object" | "made";
    /** Null for a label that Apply has yet to make. */
    layer: Layer | null;
    /** Its size without any wrapping of ours. Null when Figma has not measured it. */
    size: Size | null;
    typography: Typography;
    /** What the settings chose of `typography`, and the type that the label has without that. */
    retyped?: { chosen: ChosenType; own: Typography };
    /** Whether Apply can align and wrap it: false for objects and for missing fonts. */
    editable: boolean;
    /** For a title above a description: the height of the title, which the leader meets. */
    titleHeight?: number;
    /** For a detail that is on the canvas: the style that it was set under, and what the user has changed there since. */
    detail?: { under?: Partial<Typography>; own?: Partial<Typography> };
  };
  /** The containers between the boundary and the anchor, outermost first. */
  path: Layer[];
  /** Its place in Figma's layer list, from the top. */
  layerOrder: number;
  /** What the user has changed about its leader on the canvas. Apply keeps that, whatever the style says. */
  restyled?: Partial<LineStyle>;
}

/** An open figure, as it stands in the document. */
export interface Figure {
  /** The same for as long as this figure stays open, through edits and Apply. */
  id: string;
  /** Changes whenever anything that a layout depends on does. */
  revision: string;
  /** It starts at the origin, unless it says otherwise. */
  boundary: Layer & Size & { x?: number; y?: number };
  /** Other layers that could serve as the boundary. */
  boundaries: Layer[];
  /** The colour that labels will stand on. */
  background: Color;
  terms: Term[];
  /** The numbers of terms that were deleted, are hidden or wait. No new term takes one. */
  reservedNumbers?: string[];
  /** What a label that is added will be set in. */
  typography?: Typography;
  /** Whether subscripts and superscripts have to be Unicode's own letters, as on Figma's canvas. */
  unicodeScripts?: boolean;
  /** Selected layers that are in no term. */
  unpaired: { anchors: Layer[]; texts: Layer[] };
  /** What the last Apply stored, less anything that names a label that is gone. Null before the first. */
  settings: Settings | null;
  /** Whether the canvas holds anything that "Remove labels" would take away. */
  labeled: boolean;
  /** Things that the user should be told, such as layers that were left alone. */
  notices: string[];
  /** The artwork's outer edges. They are traced from its pictures, so the main thread leaves this out. */
  outline?: Point[][];
  /** The words and icons that its pictures show, if they are a screenshot. They are found with the outline. */
  words?: Box[];
  /** Where its pictures are busy, and where they are quiet enough to write on. It is found with the outline. */
  ground?: Ground;
  /** Frames that each hold one drawing or inset. Drawings that a gutter parts are found without them. */
  panels?: Box[];
  /** Text as drawn, icons and controls within the figure. */
  obstacles?: Box[];
  /** Layers beside the figure, and those that the user asked to keep clear of. */
  neighbours?: (Layer & { box: Box })[];
  /** The top-level frame that the figure stands on, or is. */
  artboard?: Box;
  /** The layout that the last Apply drew, as the solver gave it. */
  previous?: PreviousLabel[];
  /** Labels dragged and leaders bent on the canvas since the last Apply. */
  handPins?: Pin[];
  /** The corner to which the legend was dragged there. */
  handLegend?: Point;
}

/** An exported picture. */
export interface Picture {
  mime: "image/png" | "image/jpeg" | "image/gif" | "image/svg+xml";
  bytes: Uint8Array;
  box: Box;
  /** Degrees clockwise about the centre of `box`. Figma exports along the page's axes, which may not be the figure's. */
  rotation?: number;
  /** Only this part of the figure shows the picture. */
  clip?: Box;
}
