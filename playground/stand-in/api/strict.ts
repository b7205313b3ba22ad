import { NotModelled } from "../not-modelled.js";
import type { Host } from "../session/host.js";

/** What promises, JSON and test runners ask of any object, to learn what it is. */
const PROBE =
  /^(then|toJSON|nodeType|tagName|hasAttribute|asymmetricMatch|length|size|[$_@].*|constructor|valueOf|hasOwnProperty)$/;

export function isProbe(name: string | symbol): boolean {
  return typeof name === "symbol" || PROBE.test(name);
}

/** Names the call in an error, as Figma does. A gap in the stand-in is also recorded, in case the plugin catches it. */
export function named(host: Host, name: string, error: unknown): unknown {
  if (error instanceof NotModelled) host.tasks.report(error);
  else if (error instanceof Error) error.message = `in ${name}: ${error.message}`;
  return error;
}

export function notModelled(host: Host, what: string): never {
  const error = new NotModelled(what);
  host.tasks.report(error);
  throw error;
}

/** Shows exactly these members, and throws on any other. */
export function strict<T extends object>(host: Host, label: string, members: T, writable: string[] = []): T {
  return new Proxy(members, {
    get(target, name): unknown {
      if (!(name in target) && !isProbe(name)) notModelled(host, `${label}.${String(name)}`);
      const member: unknown = Reflect.get(target, name);
      if (typeof member !== "function" || isProbe(name) || writable.includes(String(name))) return member;
      return (...args: unknown[]): unknown => {
        try {
          return Reflect.apply(member, target, args);
        } catch (error) {
          throw named(host, String(name), error);
        }
      };
    },
    set(target, name, value): boolean {
      if (!writable.includes(String(name))) notModelled(host, `setting ${label}.${String(name)}`);
      return Reflect.set(target, name, value);
    },
  });
}
