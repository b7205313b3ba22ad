import * as v from "valibot";
import { checkExists, FRAMES, GROUPS, isInsideInstance, NOTES, SHAPES, TEXTS, type Layer } from "../model/layer.js";
import { networkOf, pathsOf, setNetwork } from "../model/vector.js";
import { NotModelled } from "../not-modelled.js";
import { accept, common, method, property, readOnly, refuseUnderDynamicPage, stored, type Member } from "./member.js";
import * as schemas from "./schemas.js";

/** What can have a cap at its ends. A vector has its own rules, by vertex. */
const CAPPED = [...FRAMES, ...TEXTS, "RECTANGLE", "ELLIPSE", "POLYGON", "LINE", "BOOLEAN_OPERATION"] as const;
const JOINED = [...CAPPED, "SECTION", "CONNECTOR", "SHAPE_WITH_TEXT"] as const;
export const STROKED = [...JOINED, "VECTOR"] as const;
export const FILLED = [...FRAMES, ...SHAPES, ...NOTES, "BOOLEAN_OPERATION", "SECTION"] as const;
const BLENDED = [...FRAMES, ...GROUPS, ...SHAPES, ...TEXTS] as const;
const ROUNDED = [...FRAMES, "RECTANGLE", "ELLIPSE", "POLYGON", "BOOLEAN_OPERATION", "SECTION"] as const;

type VertexField = "strokeCap" | "strokeJoin" | "cornerRadius";

/** A cap shows only at an open end, and a join or a radius only where segments meet. */
function verticesShowing({ vectorNetwork: { vertices, segments } }: Layer, field: VertexField): VectorVertex[] {
  const degrees = vertices.map(() => 0);
  for (const end of segments.flatMap((segment) => [segment.start, segment.end])) degrees[end]++;
  return vertices.filter((_vertex, at) => (field === "strokeCap" ? degrees[at] === 1 : degrees[at] > 1));
}

/** Reads as mixed when vertices differ. Setting it overrules them all. */
function byVertex<K extends VertexField>(field: K, schema: v.GenericSchema<unknown, Layer[K]>): Member {
  return property(
    field,
    ["VECTOR"],
    schema,
    (layer) => common(verticesShowing(layer, field).map((vertex) => vertex[field] ?? layer[field])) ?? layer[field],
    (layer, value) => {
      const vertices = layer.vectorNetwork.vertices.map((vertex) => ({ ...vertex, [field]: value }));
      layer.store.update(layer, { [field]: value, vectorNetwork: { ...layer.vectorNetwork, vertices } });
    },
  );
}

function reshape(layer: Layer, network: VectorNetwork): void {
  checkExists(layer);
  if (isInsideInstance(layer)) throw new Error("This property cannot be overridden in an instance");
  setNetwork(layer, network);
}

/** Setting paints detaches their style. */
function paints(name: "fills" | "strokes", styleId: "fillStyleId" | "strokeStyleId", types: Member["types"]): Member {
  return property(
    name,
    types,
    schemas.paints,
    (layer) => layer[name],
    (layer, value) => layer.store.update(layer, { [name]: value, [styleId]: "" }),
  );
}

export const PAINT_MEMBERS: Member[] = [
  stored("opacity", [...BLENDED, ...NOTES, "CONNECTOR"], schemas.share),
  stored(
    "blendMode",
    [...BLENDED, ...NOTES, "CONNECTOR"],
    v.picklist(["PASS_THROUGH", "NORMAL", "MULTIPLY", "SCREEN"]),
  ),
  stored("effects", BLENDED, v.array(v.custom<Effect>((effect) => v.is(v.object({ type: v.string() }), effect)))),
  stored("isMask", BLENDED, v.boolean()),
  paints("fills", "fillStyleId", FILLED),
  paints("strokes", "strokeStyleId", STROKED),
  stored("strokeWeight", STROKED, schemas.length),
  stored("strokeAlign", STROKED, v.picklist(["CENTER", "INSIDE", "OUTSIDE"])),
  stored("dashPattern", STROKED, v.array(schemas.length)),
  stored("strokeCap", CAPPED, schemas.strokeCap),
  stored("strokeJoin", JOINED, schemas.strokeJoin),
  stored("cornerRadius", ROUNDED, schemas.length),
  readOnly("cornerRadius", ["CONNECTOR", "SHAPE_WITH_TEXT"], ({ cornerRadius }) => cornerRadius),

  byVertex("strokeCap", schemas.strokeCap),
  byVertex("strokeJoin", schemas.strokeJoin),
  byVertex("cornerRadius", schemas.length),
  property(
    "vectorPaths",
    ["VECTOR"],
    schemas.vectorPaths,
    (layer) => pathsOf(layer.vectorNetwork),
    (layer, paths) => reshape(layer, networkOf(paths)),
  ),
  property(
    "vectorNetwork",
    ["VECTOR"],
    schemas.vectorNetwork,
    ({ vectorNetwork, strokeCap, strokeJoin, cornerRadius }) => ({
      ...vectorNetwork,
      vertices: vectorNetwork.vertices.map((vertex) => ({ strokeCap, strokeJoin, cornerRadius, ...vertex })),
    }),
    (layer, network, host) => (host.isUser ? reshape(layer, network) : refuseUnderDynamicPage("setVectorNetworkAsync")),
  ),
  ...["vectorPaths", "vectorNetwork"].map((name) =>
    readOnly(name, ["TEXT_PATH"], () => {
      throw new NotModelled("the path of a text");
    }),
  ),
  method("setVectorNetworkAsync", ["VECTOR"], v.tuple([schemas.vectorNetwork]), (layer, [network], host) =>
    host.tasks.later(() => host.write(() => reshape(layer, accept(schemas.vectorNetwork, network, host)))),
  ),
];
