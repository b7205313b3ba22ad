// What is stored in a document today, as docs/record.md describes it: version 1, with what version 2 adds.
import * as v from "valibot";
import { objectOf, settingsFields, styleFields, WORDING_FIELDS } from "../../figure/model/schema.js";
import type { Settings } from "../../figure/model/settings.js";
import * as first from "./version-1.js";

export const RECORD_VERSION = 2;

const { index, length, point, row, SIDES } = first;
const points = v.array(point);
const flag = v.optional(v.boolean());

export const StyleSchema = v.object(styleFields(first.color));
export const SettingsSchema = objectOf<Omit<Settings, "stated">>(settingsFields(first.color));

/** A value in Figma's own terms. Figma checks it when it is set. */
function figmas<Value>(): v.GenericSchema<Value> {
  return v.custom<Value>((value) => value !== undefined);
}

/** A run of text in one style. It starts where the one before it ends. */
const RunSchema = v.object({
  end: index,
  textStyleId: v.string(),
  fillStyleId: v.string(),
  fontName: v.object({
    family: v.string(),
    style: v.string(),
    variationSettings: v.optional(v.record(v.string(), v.number())),
  }),
  fontSize: length,
  lineHeight: figmas<LineHeight>(),
  letterSpacing: figmas<LetterSpacing>(),
  textCase: figmas<TextCase>(),
  textDecoration: figmas<TextDecoration>(),
  fills: figmas<Paint[]>(),
  hyperlink: figmas<HyperlinkTarget | null>(),
  listOptions: v.optional(figmas<TextListOptions>()),
});

/** All that it takes to make a text layer again. */
const TextSchema = v.object({
  name: v.nullable(v.string()),
  sizing: first.SizingSchema,
  runs: v.array(RunSchema),
  /** The layer's own properties that differ from those of a new text layer. */
  finish: v.optional(
    v.partial(
      v.object({
        opacity: length,
        blendMode: figmas<BlendMode>(),
        effects: figmas<{ type: string }[]>(),
        strokes: figmas<readonly Paint[]>(),
        strokeWeight: length,
        strokeAlign: figmas<TextNode["strokeAlign"]>(),
      }),
    ),
  ),
});

const OriginalSchema = v.optional(v.object({ words: v.string(), runs: v.array(RunSchema) }));

const RetypedSchema = v.object({
  chosen: v.partial(v.object({ family: v.string(), size: length, color: first.color })),
  own: first.LabelSchema.entries.typography,
  /** The text before it was given a font or a size, and before it was given a colour. */
  face: OriginalSchema,
  ink: OriginalSchema,
});

const LabelSchema = v.object({
  ...first.LabelSchema.entries,
  /** What the settings chose of its type, and what it takes to give it its own back. */
  retyped: v.optional(RetypedSchema),
  /** Kept when the words are the user's, in case the layer is deleted along with our group. */
  text: v.optional(TextSchema),
  /** All that the term says, where that is more than its plain `words`. */
  wording: v.optional(v.object(WORDING_FIELDS)),
  /** The style's `detail` when the detail was set. */
  detailStyle: v.optional(StyleSchema.entries.detail),
  /** Whether Apply turned it a quarter. */
  turned: flag,
  /** Whether Apply hid it, because no row of the legend shows it. */
  unlisted: v.optional(v.boolean()),
  /** The `labelLike` that a made label was made after. */
  like: v.optional(v.string()),
  /** What the other texts of a made label said when it was made, if it is an instance. */
  asides: v.optional(v.array(v.string())),
  /** Whether a made label follows its anchor's name even if the anchor has an annotation. */
  ignoresAnnotation: flag,
  /** The variable collections whose mode we set on it. */
  modes: v.optional(v.array(v.string())),
});

const AttachmentSchema = v.object({
  id: v.string(),
  /** In shares of the layer's width and height. */
  spot: point,
  /** The rest is for finding the layer in a copy: its names, its centre, and its rank among those of the same names. */
  type: v.string(),
  path: v.string(),
  at: point,
  rank: v.number(),
  among: index,
});

const TermSchema = v.object({
  ...first.ItemSchema.entries,
  label: LabelSchema,
  more: v.optional(points),
  /** For `point` and then each of `more`: the layer that it is attached to. */
  on: v.optional(v.array(v.nullable(AttachmentSchema))),
});

export const RecordSchema = v.object({
  ...first.RecordSchema.entries,
  items: v.pipe(
    v.array(TermSchema),
    v.check((items) => new Set(items.map(({ key }) => key)).size === items.length, "Two labels share a key"),
  ),
  settings: SettingsSchema,
  /** Missing from the records of releases whose orders bound only the labels of one side. */
  ordersBindAcross: flag,
  /** For a frame with no layers as anchors: the size of the largest layer at its bottom. */
  drawingSize: v.optional(first.RecordSchema.entries.size),
  /** The notes that the user typed over, by part, in case they are deleted along with their folder. */
  notes: v.optional(v.array(v.object({ part: v.string(), folder: v.string(), label: LabelSchema }))),
  /** The numbers of terms that are gone, which no new term takes. */
  reservedNumbers: v.optional(v.array(v.string())),
  /** The layout as the solver gave it, in figure space. */
  previous: v.optional(v.array(v.object({ id: v.string(), side: v.picklist(SIDES), leader: points }))),
});

export const VersionSchema = v.object({ version: v.pipe(index, v.minValue(1)) });

const chunks = v.pipe(index, v.maxValue(10_000));

export const ChunkedSchema = v.object({ chunks });

export const HeaderSchema = v.object({
  ...VersionSchema.entries,
  /** The boundary's id when this was written. Any other layer that holds it is a copy. */
  owner: v.string(),
  /** Whether that boundary was an instance, or in one. */
  instance: v.boolean(),
  chunks,
});

export const SpareSchema = v.object({
  ...VersionSchema.entries,
  owner: v.string(),
  /** From the boundary's own coordinates to those of the group that holds the spare. */
  transform: v.tuple([row, row]),
  chunks,
});

export const TagSchema = v.object({
  /** The `owner` of the figure's record. */
  figure: v.string(),
  part: v.string(),
  /** The layer's id when this was written. Any other layer that bears it is a copy. */
  self: v.string(),
  at: point,
  /** The properties that we set, as Figma read them back. One that differs now is the user's. */
  style: v.optional(v.record(v.string(), v.string())),
  /** A leader as Apply left it. One that has another shape now was bent by the user. */
  route: v.optional(points),
});

export type FigureRecord = v.InferOutput<typeof RecordSchema>;
export type StoredLabel = v.InferOutput<typeof LabelSchema>;
export type Retyped = v.InferOutput<typeof RetypedSchema>;
export type Attachment = v.InferOutput<typeof AttachmentSchema>;
export type StoredPart = v.InferOutput<typeof first.PartSchema>;
export type Home = v.InferOutput<typeof first.HomeSchema>;
export type HomeStep = Home["path"][number];
export type Sizing = v.InferOutput<typeof first.SizingSchema>;
export type StoredText = v.InferOutput<typeof TextSchema>;
export type RecordHeader = v.InferOutput<typeof HeaderSchema>;
export type Tag = v.InferOutput<typeof TagSchema>;
