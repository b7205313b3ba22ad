// Version 1 of what is stored in a document, as docs/record.md describes it. Every later release must read it, so
// these schemas stand on their own and change only by optional fields. The compiler checks them against today's types.
import * as v from "valibot";
import type { Sides } from "../../figure/model/settings.js";

export const VERSION = 1;

const number = v.pipe(v.number(), v.finite());
const length = v.pipe(number, v.minValue(0));
const index = v.pipe(length, v.integer());
const color = v.pipe(v.string(), v.regex(/^#[0-9a-f]{6}$/i));
const point = v.tuple([number, number]);
const size = v.object({ width: length, height: length });
const row = v.tuple([number, number, number]);
const SIDES = ["left", "right", "top", "bottom"] as const;

export const StyleSchema = v.object({
  weight: v.nullable(length),
  color: v.nullable(color),
  dash: v.picklist(["solid", "dashed", "dotted"]),
  cornerRadius: v.nullable(length),
  tip: v.picklist(["auto", "dot", "arrow", "none"]),
  air: v.nullable(length),
  halo: v.boolean(),
  colorByGroup: v.boolean(),
  groupMarks: v.picklist(["none", "headings", "brackets"]),
  wrapWidth: v.nullable(length),
  numbered: v.boolean(),
  connectors: v.boolean(),
});

const rule = { id: v.string(), enabled: v.boolean(), required: v.boolean() };
const step = v.union([v.object({ label: v.string() }), v.object({ group: v.string() })]);

const SettingsSchema = v.object({
  groups: v.array(v.object({ ...rule, name: v.string(), members: v.array(v.string()) })),
  orders: v.array(v.object({ ...rule, steps: v.array(step) })),
  pins: v.array(v.object({ label: v.string(), side: v.picklist(SIDES), port: v.nullable(number) })),
  arrangement: v.object({
    sides: v.custom<Sides>(
      (sides) => typeof sides === "string" && sides.split("-").every((side) => SIDES.some((known) => known === side)),
    ),
    objective: v.picklist(["length", "bends"]),
    positions: v.picklist(["sliding", "even"]),
    leader: v.picklist(["auto", "elbow", "straight", "angled"]),
    strict: v.boolean(),
    gap: v.nullable(length),
    margin: v.nullable(length),
    overhang: v.nullable(length),
  }),
  style: StyleSchema,
});

/** How a group differs from a new one. Blend mode and effects are in Figma's own terms, and Figma checks them. */
const GroupLookSchema = v.partial(
  v.object({
    opacity: v.pipe(length, v.maxValue(1)),
    blendMode: v.string(),
    effects: v.array(v.looseObject({ type: v.string() })),
  }),
);

const StepSchema = v.object({
  id: v.string(),
  name: v.string(),
  index,
  group: v.boolean(),
  look: v.optional(GroupLookSchema),
});

/** Where the user's label stood before its first Apply. */
const HomeSchema = v.object({
  /** The layers round it, outermost first. */
  path: v.array(StepSchema),
  index,
  transform: v.tuple([row, row]),
  align: v.nullable(
    v.object({
      horizontal: v.picklist(["LEFT", "CENTER", "RIGHT", "JUSTIFIED"]),
      vertical: v.picklist(["TOP", "CENTER", "BOTTOM"]),
    }),
  ),
});

/** How a text was sized before we wrapped it. */
const SizingSchema = v.object({
  ...size.entries,
  mode: v.picklist(["NONE", "WIDTH_AND_HEIGHT", "HEIGHT", "TRUNCATE"]),
});

const LabelSchema = v.object({
  made: v.boolean(),
  /** Whether a made label repeats its source's words or its anchor's name. */
  follows: v.boolean(),
  words: v.string(),
  typography: v.object({ family: v.string(), style: v.string(), size: length, lineHeight: length, color }),
  /** The unwrapped size that the layout was given. Null if the panel estimated it. */
  planned: v.nullable(size),
  /** The size at which Apply left the layer. While that holds, so does `planned`. */
  drawn: v.nullable(size),
  unwrapped: v.nullable(SizingSchema),
  home: v.nullable(HomeSchema),
});

const ItemSchema = v.object({
  key: v.string(),
  /** The anchor, where it is not a layer. */
  point: v.nullable(point),
  label: LabelSchema,
});

const PartSchema = v.object({
  name: v.string(),
  id: v.string(),
  /** A layer in an instance bears no tag, so it is known by its looks. */
  looks: v.optional(v.object({ name: v.string(), type: v.string(), at: point })),
});

export const RecordSchema = v.object({
  size,
  /** Whether every marker in the boundary was an anchor, so that any other is new. */
  complete: v.boolean(),
  items: v.pipe(
    v.array(ItemSchema),
    v.check((items) => new Set(items.map(({ key }) => key)).size === items.length, "Two labels share a key"),
  ),
  parts: v.array(PartSchema),
  settings: SettingsSchema,
});

export const VersionSchema = v.object({ version: v.pipe(index, v.minValue(1)) });

const chunks = v.pipe(index, v.maxValue(10_000));

export const ChunkedSchema = v.object({ chunks });

export const HeaderSchema = v.object({
  version: v.literal(VERSION),
  /** The boundary's id when this was written. Any other layer that holds it is a copy. */
  owner: v.string(),
  /** Whether that boundary was an instance, or in one. */
  instance: v.boolean(),
  chunks,
});

export const SpareSchema = v.object({
  version: v.literal(VERSION),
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
});

export type FigureRecord = v.InferOutput<typeof RecordSchema>;
export type StoredLabel = v.InferOutput<typeof LabelSchema>;
export type StoredPart = v.InferOutput<typeof PartSchema>;
export type Home = v.InferOutput<typeof HomeSchema>;
export type Step = v.InferOutput<typeof StepSchema>;
export type Sizing = v.InferOutput<typeof SizingSchema>;
export type Header = v.InferOutput<typeof HeaderSchema>;
export type Tag = v.InferOutput<typeof TagSchema>;
