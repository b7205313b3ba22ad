import { checkExists, type Layer } from "../model/layer.js";
import type { Host } from "../session/host.js";
import { memberOf, MODELLED_NAMES } from "./members.js";
import { attempt, isProbe, notModelled } from "./strict.js";

/** Not a plain object, so that a node cannot be sent in a message. */
class NodeHandle {
  constructor(readonly id: string) {}
}

/** All that can be read of a node that has been removed. */
const REMAINS = ["id", "type", "removed", "toString"];

/** The object through which the plugin sees a layer. */
export function createNode(host: Host, layer: Layer): BaseNode {
  const node: object = new Proxy(
    new NodeHandle(layer.id),
    trapsFor(host, layer, () => host.outdated.has(node)),
  );
  return node as BaseNode;
}

function trapsFor(host: Host, layer: Layer, isOutdated: () => boolean): ProxyHandler<NodeHandle> {
  /** A name that other types have is simply absent, as in Figma. One that none has is a gap in the stand-in. */
  const lookUp = (name: string | symbol): ReturnType<typeof memberOf> => {
    if (isProbe(name)) return undefined;
    if (!MODELLED_NAMES.has(String(name))) notModelled(host, `${layer.type}.${String(name)}`);
    return memberOf(layer.type, String(name));
  };
  const use = <T>(name: string, verb: string, work: () => T): T =>
    attempt(host, verb + name, () => {
      if (!REMAINS.includes(name)) checkExists(layer, isOutdated());
      return work();
    });

  return {
    has: (_target, name) => lookUp(name) !== undefined,
    get(target, name): unknown {
      const member = lookUp(name);
      if (!member) return Reflect.get(target, name);
      // The id lives on the plugin's side of the sandbox, so it costs nothing.
      if (name !== "id") host.countReads(1);
      if (name === "removed" && isOutdated()) return true;
      const { call, get } = member;
      if (call) return (...args: unknown[]) => use(member.name, "", () => call(layer, args, host));
      return use(member.name, "get_", () => freeze(get?.(layer, host)));
    },
    set(_target, name, value): boolean {
      const member = lookUp(name);
      const set = member?.set;
      if (!set) throw new TypeError(`Cannot set ${String(name)} on a ${layer.type} node`);
      use(member.name, "set_", () => set(layer, value, host));
      return true;
    },
  };
}

/** Figma's arrays and objects cannot be changed in place. */
function freeze(value: unknown): unknown {
  if (typeof value === "object" && value !== null && !(value instanceof NodeHandle) && !Object.isFrozen(value)) {
    Object.values(Object.freeze(value)).forEach(freeze);
  }
  return value;
}
