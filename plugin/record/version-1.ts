// Version 1 of the record, as it was released. Documents hold it for good, so nothing here may change.
import * as v from "valibot";

const number = v.pipe(v.number(), v.finite());
export const length = v.pipe(number, v.minValue(0));
export const index = v.pipe(length, v.integer());
export const color = v.pipe(v.string(), v.regex(/^#[0-9a-f]{6}$/i));
export const point = v.tuple([number, number]);
const size = v.object({ width: length, height: length });
export const row = v.tuple([number, number, number]);
export const SIDES = ["left", "right", "top", "bottom"] as const;

const StyleSchema = v.object({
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
    sides: v.picklist([...SIDES, "left-right", "top-bottom"]),
    objective: v.picklist(["length", "bends"]),
    positions: v.picklist(["sliding", "even"]),
    leader: v.picklist(["auto", "elbow", "straight"]),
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
export const HomeSchema = v.object({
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
export const SizingSchema = v.object({
  ...size.entries,
  mode: v.picklist(["NONE", "WIDTH_AND_HEIGHT", "HEIGHT", "TRUNCATE"]),
});

export const LabelSchema = v.object({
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

export const ItemSchema = v.object({
  key: v.string(),
  /** The anchor, where it is not a layer. */
  point: v.nullable(point),
  label: LabelSchema,
});

export const PartSchema = v.object({
  name: v.string(),
  id: v.string(),
  /** A layer in an instance cannot be tagged, so it is identified by these properties. */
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
