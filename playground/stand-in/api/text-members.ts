import * as v from "valibot";
import { NOTES, TEXTS, type Layer } from "../model/layer.js";
import type { CharacterStyle } from "../model/properties.js";
import { fitText, fontsOf, hasMissingFont, runsOf, setCharacters, setStyle, splice } from "../model/text.js";
import type { Host } from "../session/host.js";
import { checkFonts, checkFontsOf, fontAsKept, fontAsRead } from "./fonts.js";
import { action, common, method, parse, property, readOnly, stored, type Member } from "./member.js";
import { finite, fontName, index, length, paints } from "./schemas.js";
import { strict } from "./strict.js";

const STYLE_IDS = ["textStyleId", "fillStyleId"] as const;

type Field = Exclude<keyof CharacterStyle, (typeof STYLE_IDS)[number]>;

const unit = v.picklist(["PIXELS", "PERCENT"]);
const FIELDS: { [K in Field]: v.GenericSchema<unknown, CharacterStyle[K]> } = {
  fontName,
  fontSize: v.pipe(finite, v.minValue(1)),
  lineHeight: v.union([v.strictObject({ unit: v.literal("AUTO") }), v.strictObject({ unit, value: length })]),
  letterSpacing: v.strictObject({ unit, value: finite }),
  textCase: v.picklist(["ORIGINAL", "UPPER", "LOWER"]),
  textDecoration: v.picklist(["NONE", "UNDERLINE", "STRIKETHROUGH"]),
  fills: paints,
  hyperlink: v.nullable(v.strictObject({ type: v.picklist(["URL", "NODE"]), value: v.string() })),
  listOptions: v.strictObject({ type: v.picklist(["ORDERED", "UNORDERED", "NONE"]) }),
};
const FIELD_NAMES = Object.keys(FIELDS) as Field[];

function stylesIn(layer: Layer, start: number, end: number): CharacterStyle[] {
  if (start >= end) throw new Error("Empty range selected. 'end' must be greater than 'start'");
  if (end > layer.characters.length) throw new Error("Range outside of available characters");
  return layer.characterStyles.slice(start, end);
}

/** A new font needs only itself loaded, and a new colour needs none. A new colour, font or size detaches its style. */
function restyle(layer: Layer, patch: Partial<CharacterStyle>, host: Host, start?: number, end?: number): void {
  if (!patch.fills) checkFonts(host, patch.fontName ? [patch.fontName] : fontsOf(layer));
  const detached = patch.fills ? { fillStyleId: "" } : (patch.fontName ?? patch.fontSize) ? { textStyleId: "" } : {};
  const font = patch.fontName && { fontName: fontAsKept(host, patch.fontName) };
  setStyle(layer, { ...patch, ...font, ...detached }, start, end);
}

function read(style: CharacterStyle, field: keyof CharacterStyle, host: Host): unknown {
  return field === "fontName" ? fontAsRead(host, style.fontName) : style[field];
}

/** The getter and setter for a range, and the property where Figma has one. */
function styleMembers(field: Field): Member[] {
  const schema: v.GenericSchema<unknown, unknown> = FIELDS[field];
  const types = ["lineHeight", "textDecoration", "listOptions"].includes(field) ? (["TEXT"] as const) : TEXTS;
  const suffix = `Range${field[0].toUpperCase()}${field.slice(1)}`;
  const valueOf = (styles: readonly CharacterStyle[], host: Host): unknown =>
    common(styles.filter((style, at) => at === 0 || style !== styles[at - 1]).map((style) => read(style, field, host)));
  const whole = property(
    field,
    types,
    schema,
    (layer, host) => valueOf(layer.characterStyles, host),
    (layer, value, host) => restyle(layer, { [field]: value }, host),
  );
  return [
    ...(field === "listOptions" ? [] : [whole]),
    method(`get${suffix}`, types, v.tuple([index, index]), (layer, range, host) =>
      valueOf(stylesIn(layer, ...range), host),
    ),
    action(`set${suffix}`, types, v.tuple([index, index, schema]), (layer, [start, end, value], host) => {
      stylesIn(layer, start, end);
      restyle(layer, { [field]: value }, host, start, end);
    }),
  ];
}

function setting<K extends keyof Layer>(name: K, types: Member["types"], schema: v.GenericSchema<Layer[K]>): Member {
  return property(
    name,
    types,
    schema,
    (layer) => layer[name],
    (layer, value, host) => {
      checkFontsOf(host, layer);
      layer.store.update(layer, { [name]: value });
      fitText(layer);
    },
  );
}

/** The text of a sticky, a shape or a connector. It never changes their size. */
function sublayerOf(layer: Layer, host: Host): object {
  const sublayer = {
    get characters(): string {
      return layer.characters;
    },
    set characters(value: string) {
      host.write(() => {
        checkFontsOf(host, layer);
        layer.store.update(layer, { textAutoResize: "NONE" });
        setCharacters(layer, parse(v.string(), value));
      });
    },
  };
  return strict(host, `${layer.type}.text`, sublayer, ["characters"]);
}

export const TEXT_MEMBERS: Member[] = [
  property(
    "characters",
    TEXTS,
    v.string(),
    ({ characters }) => characters,
    (layer, characters, host) => {
      checkFontsOf(host, layer);
      setCharacters(layer, characters);
    },
  ),
  action(
    "insertCharacters",
    TEXTS,
    v.tuple([index, v.string(), v.optional(v.picklist(["BEFORE", "AFTER"]), "BEFORE")]),
    (layer, [start, characters, like], host) => {
      checkFontsOf(host, layer);
      if (start > layer.characters.length) throw new Error("Range outside of available characters");
      splice(layer, start, start, characters, like === "BEFORE" ? start - 1 : start);
    },
  ),
  action("deleteCharacters", TEXTS, v.tuple([index, index]), (layer, [start, end], host) => {
    checkFontsOf(host, layer);
    stylesIn(layer, start, end);
    splice(layer, start, end, "", start);
  }),
  readOnly("hasMissingFont", TEXTS, hasMissingFont),
  stored("autoRename", TEXTS, v.boolean()),
  setting("textAutoResize", ["TEXT"], v.picklist(["NONE", "WIDTH_AND_HEIGHT", "HEIGHT", "TRUNCATE"])),
  setting("textAlignHorizontal", TEXTS, v.picklist(["LEFT", "CENTER", "RIGHT", "JUSTIFIED"])),
  setting("textAlignVertical", TEXTS, v.picklist(["TOP", "CENTER", "BOTTOM"])),
  ...FIELD_NAMES.flatMap(styleMembers),
  method("getRangeAllFontNames", TEXTS, v.tuple([index, index]), (layer, range, host) => {
    const fonts = stylesIn(layer, ...range).map((style) => fontAsRead(host, style.fontName));
    return [...new Map(fonts.map((font) => [JSON.stringify(font), { ...font }])).values()];
  }),
  method(
    "getStyledTextSegments",
    TEXTS,
    v.tuple([v.array(v.picklist([...FIELD_NAMES, ...STYLE_IDS])), v.optional(index), v.optional(index)]),
    (layer, [fields, from = 0, to = layer.characters.length], host) =>
      runsOf(layer, from, Math.min(to, layer.characters.length), fields).map(({ start, end, style }) => ({
        characters: layer.characters.slice(start, end),
        start,
        end,
        ...Object.fromEntries(fields.map((field) => [field, structuredClone(read(style, field, host))])),
      })),
  ),
  readOnly("text", [...NOTES, "CONNECTOR"], sublayerOf),
];
