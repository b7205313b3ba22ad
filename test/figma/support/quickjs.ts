// Runs a script in QuickJS, the kind of engine that Figma's sandbox is, with objects of this process as its globals.
import { getQuickJS } from "quickjs-emscripten";

/** How a value crosses: plain data by copy, anything else by reference. */
type Wire = null | boolean | number | string | Wire[] | { kind: string; value?: unknown };

/**
 * The same code is both ends of the bridge. It runs in QuickJS too, from its source, so it uses nothing outside itself.
 * `ask` sends a request to the other end and returns its reply. `byCopy` says whether an object is plain data.
 */
function bridgeEnd(ask: (request: string) => string, byCopy: (value: object) => boolean) {
  const own: unknown[] = [];
  const ownIds = new Map<unknown, number>();
  const remote = new Map<number, unknown>();
  const remoteIds = new Map<unknown, number>();
  const mapValues = (value: object, change: (entry: never) => unknown) =>
    Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, change(entry as never)]));

  function pack(value: unknown): Wire {
    if (value === undefined) return { kind: "undefined" };
    if (value === null || ["boolean", "number", "string"].includes(typeof value)) return value as Wire;
    if (remoteIds.has(value)) return { kind: "yours", value: remoteIds.get(value) };
    if (Array.isArray(value)) return value.map(pack);
    if (value instanceof Uint8Array) return { kind: "bytes", value: [...value] };
    if (value instanceof Error) return { kind: "error", value: value.message };
    if (typeof value === "object" && byCopy(value)) return { kind: "data", value: mapValues(value, pack) };
    if (value instanceof Promise) {
      return { kind: "promise", value: pack((...handlers: [() => void, () => void]) => void value.then(...handlers)) };
    }
    if (!ownIds.has(value)) ownIds.set(value, own.push(value) - 1);
    return { kind: typeof value, value: ownIds.get(value) };
  }

  function request(action: string, ...operands: unknown[]): unknown {
    const [failed, result] = unpack(JSON.parse(ask(JSON.stringify(pack([action, ...operands]))))) as [boolean, unknown];
    if (failed) throw result;
    return result;
  }

  function standIn(kind: string): unknown {
    if (kind === "symbol") return Symbol();
    const proxy: unknown = new Proxy(kind === "function" ? () => {} : {}, {
      get: (_, key) => (typeof key === "symbol" ? undefined : request("get", proxy, key)),
      set: (_, key, value) => request("set", proxy, key, value) as boolean,
      has: (_, key) => request("has", proxy, key) as boolean,
      apply: (_, self, values) => request("apply", proxy, remoteIds.has(self) ? self : undefined, values),
    });
    return proxy;
  }

  function unpack(wire: Wire): unknown {
    if (wire === null || typeof wire !== "object") return wire;
    if (Array.isArray(wire)) return wire.map(unpack);
    const { kind, value } = wire;
    if (kind === "undefined") return undefined;
    if (kind === "yours") return own[value as number];
    if (kind === "bytes") return new Uint8Array(value as number[]);
    if (kind === "error") return new Error(value as string);
    if (kind === "data") return mapValues(value as object, unpack);
    if (kind === "promise") return new Promise(unpack(value as Wire) as () => void);
    const id = value as number;
    if (!remote.has(id)) remoteIds.set(remote.set(id, standIn(kind)).get(id), id);
    return remote.get(id);
  }

  function answer(json: string): string {
    const [action, ...operands] = unpack(JSON.parse(json)) as ["get", object, string];
    try {
      return JSON.stringify(pack([false, Reflect[action](...operands)]));
    } catch (error) {
      return JSON.stringify(pack([true, error]));
    }
  }
  return { pack, unpack, answer };
}

/** `live` are plain objects that must nevertheless be shared rather than copied.  */
export async function runInQuickJS(source: string, globals: Record<string, unknown>, live: (value: object) => boolean) {
  const vm = (await getQuickJS()).newContext();
  const errors: unknown[] = [];
  const runJobs = () => vm.alive && vm.unwrapResult(vm.runtime.executePendingJobs());
  const isPlain = (value: object) => Object.getPrototypeOf(value) === Object.prototype;
  const host = bridgeEnd(
    (request) => {
      queueMicrotask(runJobs);
      const reply = vm.newString(request).consume((text) => vm.callMethod(vm.global, "__answer", [text]));
      const json = vm.unwrapResult(reply).consume((handle) => vm.getString(handle));
      if (json.startsWith("[true")) errors.push(json);
      return json;
    },
    (value) => isPlain(value) && !live(value),
  );
  const ask = vm.newFunction("ask", (request) => vm.newString(host.answer(vm.getString(request))));
  ask.consume((handle) => vm.setProp(vm.global, "__ask", handle));
  const prelude = `{
    const end = (${bridgeEnd})(__ask, ${isPlain});
    Object.assign(globalThis, end.unpack(${JSON.stringify(host.pack(globals))}), { __answer: end.answer });
  }`;
  for (const script of [prelude, source]) vm.unwrapResult(vm.evalCode(script)).dispose();
  runJobs();
  return { errors, stop: () => vm.dispose() };
}
