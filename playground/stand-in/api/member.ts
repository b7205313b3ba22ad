import * as v from "valibot";
import type { Layer, LayerType } from "../model/layer.js";
import type { Properties } from "../model/properties.js";
import type { Host } from "../session/host.js";

export const MIXED = Symbol("figma.mixed");

/** A property or a method of the nodes of some types. */
export interface Member {
  name: string;
  types: readonly LayerType[];
  get?: (layer: Layer, host: Host) => unknown;
  set?: (layer: Layer, value: unknown, host: Host) => void;
  call?: (layer: Layer, args: unknown[], host: Host) => unknown;
}

type Types = Member["types"];
type Schema<T> = v.GenericSchema<unknown, T>;

export function parse<T>(schema: Schema<T>, value: unknown): T {
  const result = v.safeParse(schema, value);
  if (result.success) return result.output;
  const [issue] = result.issues;
  const path = v.getDotPath(issue);
  throw new Error(`Failed validation: ${issue.message}${path ? ` at ${path}` : ""}`);
}

/** A value as the document would keep it. */
export function accept<T>(schema: Schema<T>, value: unknown, host: Host): T {
  const parsed = parse(schema, value);
  if (!host.options.facts.singlePrecision || parsed === undefined) return parsed;
  const narrow = (_key: string, item: unknown): unknown => (typeof item === "number" ? Math.fround(item) : item);
  return JSON.parse(JSON.stringify(parsed), narrow) as T;
}

export function readOnly(name: string, types: Types, get: NonNullable<Member["get"]>): Member {
  return { name, types, get };
}

export function property<T>(
  name: string,
  types: Types,
  schema: Schema<T>,
  get: NonNullable<Member["get"]>,
  set: (layer: Layer, value: T, host: Host) => void,
): Member {
  return {
    name,
    types,
    get,
    set: (layer, value, host) => host.write(() => set(layer, accept(schema, value, host), host)),
  };
}

/** A property that is only stored. */
export function stored<K extends keyof Properties>(name: K, types: Types, schema: Schema<Properties[K]>): Member {
  return property(
    name,
    types,
    schema,
    (layer) => layer[name],
    (layer, value) => layer.store.update(layer, { [name]: value }),
  );
}

export function method<Args>(
  name: string,
  types: Types,
  schema: Schema<Args>,
  call: (layer: Layer, args: Args, host: Host) => unknown,
): Member {
  return { name, types, call: (layer, args, host) => call(layer, parse(schema, args), host) };
}

/** A method that writes to the document. */
export function action<Args>(
  name: string,
  types: Types,
  schema: Schema<Args>,
  call: (layer: Layer, args: Args, host: Host) => unknown,
): Member {
  return method(name, types, schema, (layer, args, host) => host.write(() => call(layer, args, host)));
}

/** The one value that they all have, or `figma.mixed`. */
export function common(values: readonly unknown[]): unknown {
  if (values.length < 2) return values[0];
  return new Set([...new Set(values)].map((value) => JSON.stringify(value))).size > 1 ? MIXED : values[0];
}

export function refuseUnderDynamicPage(instead: string): never {
  throw new Error(`Cannot call with documentAccess: dynamic-page. Use ${instead} instead`);
}
