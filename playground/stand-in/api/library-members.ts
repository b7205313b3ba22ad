// What a team shares between layers: styles, variable modes, component properties and annotations.
import * as v from "valibot";
import { checkExists, descendantsOf, FRAMES, lineageOf, SCENE, SHAPES, TEXTS, type Layer } from "../model/layer.js";
import type { CharacterStyle } from "../model/properties.js";
import { setCharacters, setStyle } from "../model/text.js";
import type { Host } from "../session/host.js";
import { checkFonts, checkFontsOf } from "./fonts.js";
import { action, common, method, readOnly, stored, type Member } from "./member.js";
import { FILLED, STROKED } from "./paint-members.js";
import { index } from "./schemas.js";
import { strict } from "./strict.js";

const MODED = [...SCENE, "PAGE"] as const;

const text = v.string();
/** Under dynamic-page Figma takes the collection itself, and not its id. */
const collection = v.object({ id: text });
const annotation = v.strictObject({
  label: v.optional(text),
  labelMarkdown: v.optional(text),
  properties: v.optional(v.array(v.custom<AnnotationProperty>((one) => v.is(v.object({ type: text }), one)))),
  categoryId: v.optional(text),
});

function hasVariables({ options }: Host): boolean {
  return options.editorType !== "figjam" || options.facts.figJamHasVariables;
}

function modesIn(layers: Layer[], host: Host): object | undefined {
  if (!hasVariables(host)) return undefined;
  return Object.fromEntries(layers.flatMap((layer) => Object.entries(layer.explicitVariableModes)));
}

function propertiesOfInstance(instance: Layer, host: Host): object {
  const set = instance.source?.parent;
  const variants = set?.type === "COMPONENT_SET" ? set.children.map(({ name }) => name) : [];
  if (host.options.facts.faultyVariantsThrow && new Set(variants).size < variants.length) {
    throw new Error("Component set for node has existing errors");
  }
  return Object.fromEntries(
    descendantsOf(instance).flatMap(({ componentPropertyReferences: references, characters: value }) =>
      references?.characters === undefined ? [] : [[references.characters, { type: "TEXT", value }]],
    ),
  );
}

/** Has `change` write the style with this id to a layer, in a later task. */
function withStyle(
  layer: Layer,
  id: string,
  host: Host,
  change: (style: Partial<CharacterStyle>) => void,
): Promise<void> {
  return host.tasks.later(() =>
    host.write(() => {
      checkExists(layer);
      const style = layer.store.styles.get(id);
      if (!style) throw new Error(`Cannot find the style "${id}"`);
      if (style.fontName) checkFonts(host, [style.fontName]);
      change(style);
    }),
  );
}

function textStyleMembers(field: "textStyleId" | "fillStyleId"): Member[] {
  const name = `${field[0].toUpperCase()}${field.slice(1)}Async`;
  const set = (layer: Layer, id: string, host: Host, ...range: number[]): Promise<void> =>
    withStyle(layer, id, host, (style) => setStyle(layer, { ...style, [field]: id }, ...range));
  return [
    readOnly(field, TEXTS, (layer) => common(layer.characterStyles.map((style) => style[field]))),
    method(`set${name}`, TEXTS, v.tuple([text]), (layer, [id], host) => set(layer, id, host)),
    method(`setRange${name}`, TEXTS, v.tuple([index, index, text]), (layer, [start, end, id], host) =>
      set(layer, id, host, start, end),
    ),
  ];
}

export const LIBRARY_MEMBERS: Member[] = [
  ...textStyleMembers("textStyleId"),
  ...textStyleMembers("fillStyleId"),
  readOnly("fillStyleId", FILLED, ({ fillStyleId }) => fillStyleId),
  readOnly("strokeStyleId", STROKED, ({ strokeStyleId }) => strokeStyleId),
  method("setFillStyleIdAsync", FILLED, v.tuple([text]), (layer, [id], host) =>
    withStyle(layer, id, host, ({ fills = [] }) => layer.store.update(layer, { fills, fillStyleId: id })),
  ),
  method("setStrokeStyleIdAsync", STROKED, v.tuple([text]), (layer, [id], host) =>
    withStyle(layer, id, host, ({ fills = [] }) => layer.store.update(layer, { strokes: fills, strokeStyleId: id })),
  ),

  readOnly("explicitVariableModes", MODED, (layer, host) => modesIn([layer], host)),
  readOnly("resolvedVariableModes", SCENE, (layer, host) => modesIn(lineageOf(layer).reverse(), host)),
  action("setExplicitVariableModeForCollection", MODED, v.tuple([collection, text]), (layer, [{ id }, mode]) =>
    layer.store.update(layer, { explicitVariableModes: { ...layer.explicitVariableModes, [id]: mode } }),
  ),
  action("clearExplicitVariableModeForCollection", MODED, v.tuple([collection]), (layer, [{ id }]) => {
    const { [id]: _cleared, ...explicitVariableModes } = layer.explicitVariableModes;
    layer.store.update(layer, { explicitVariableModes });
  }),

  stored("componentPropertyReferences", SCENE, v.nullable(v.strictObject({ characters: v.optional(text) }))),
  readOnly("componentProperties", ["INSTANCE"], propertiesOfInstance),
  action("setProperties", ["INSTANCE"], v.tuple([v.record(text, text)]), (instance, [values], host) => {
    for (const [name, value] of Object.entries(values)) {
      const layers = descendantsOf(instance).filter((layer) => layer.componentPropertyReferences?.characters === name);
      if (layers.length === 0) throw new Error(`Could not find a component property with name: '${name}'`);
      for (const layer of layers) {
        checkFontsOf(host, layer);
        setCharacters(layer, value);
      }
    }
  }),

  stored("annotations", [...FRAMES, ...SHAPES, ...TEXTS], v.array(annotation)),
];

/** The members of `figma` for these. Modes are inherited, but no variable has a value. */
export function libraries(host: Host): object {
  const { store, tasks } = host;
  const variables = strict(host, "figma.variables", {
    getVariableCollectionByIdAsync: (id: string) => tasks.later(() => strict(host, "VariableCollection", { id })),
  });
  return {
    variables: hasVariables(host) ? variables : undefined,
    annotations: strict(host, "figma.annotations", {
      getAnnotationCategoriesAsync: () =>
        tasks.later(() => [...store.categories].map(([id, label]) => ({ id, label }))),
    }),
  };
}
