import { checkExists, type Layer } from "../model/layer.js";
import type { Host } from "../session/host.js";
import type { Member } from "./member.js";
import { memberOf, MODELLED_NAMES } from "./members.js";
import { isProbe, named, notModelled } from "./strict.js";

/** Not a plain object, so that a node cannot be sent in a message. */
class NodeHandle {
  constructor(readonly id: string) {}
}

/** All that can be read of a node that has been removed. */
const REMAINS = ["id", "type", "removed", "toString"];

/** The object through which the plugin sees a layer. */
export function createNode(host: Host, layer: Layer): BaseNode {
  return new Traps(host, layer).node as BaseNode;
}

/** A class, so that thousands of nodes share one set of functions. */
class Traps implements ProxyHandler<NodeHandle> {
  readonly node: object;

  constructor(
    private readonly host: Host,
    private readonly layer: Layer,
  ) {
    this.node = new Proxy(new NodeHandle(layer.id), this);
  }

  has(_target: NodeHandle, name: string | symbol): boolean {
    return this.lookUp(name) !== undefined;
  }

  get(target: NodeHandle, name: string | symbol): unknown {
    // The id lives on the plugin's side of the sandbox, so it costs nothing.
    if (name === "id") return target.id;
    const { host, layer } = this;
    const member = this.lookUp(name);
    if (!member) return Reflect.get(target, name);
    host.countReads(1);
    if (name === "removed" && host.outdated.has(this.node)) return true;
    const { call, get } = member;
    if (call) return (...args: unknown[]) => this.use(member.name, "", () => call(layer, args, host));
    return this.use(member.name, "get_", () => freeze(get?.(layer, host)));
  }

  set(_target: NodeHandle, name: string | symbol, value: unknown): boolean {
    const { host, layer } = this;
    const member = this.lookUp(name);
    const set = member?.set;
    if (!set) throw new TypeError(`Cannot set ${String(name)} on a ${layer.type} node`);
    this.use(member.name, "set_", () => set(layer, value, host));
    return true;
  }

  /** A name that other types have is simply absent, as in Figma. One that none has is a gap in the stand-in. */
  private lookUp(name: string | symbol): Member | undefined {
    if (typeof name === "symbol") return undefined;
    const { type } = this.layer;
    const member = memberOf(type, name);
    if (!member && !MODELLED_NAMES.has(name) && !isProbe(name)) notModelled(this.host, `${type}.${name}`);
    return member;
  }

  private use<T>(name: string, verb: string, work: () => T): T {
    try {
      if (!REMAINS.includes(name)) checkExists(this.layer, this.host.outdated.has(this.node));
      return work();
    } catch (error) {
      throw named(this.host, verb + name, error);
    }
  }
}

/** Figma's arrays and objects cannot be changed in place. */
function freeze(value: unknown): unknown {
  if (typeof value === "object" && value !== null && !(value instanceof NodeHandle) && !Object.isFrozen(value)) {
    Object.values(Object.freeze(value)).forEach(freeze);
  }
  return value;
}
