/** A copy of what can leave the sandbox: plain objects, arrays, primitives, dates and bytes. Throws on all else. */
export function copyPlainData(value: unknown, path = "message"): unknown {
  if (typeof value === "function" || typeof value === "symbol" || typeof value === "bigint") {
    throw new Error(`Cannot copy ${path}: it is a ${typeof value}`);
  }
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item, index) => copyPlainData(item, `${path}[${index}]`));
  if (value instanceof Uint8Array || value instanceof Date) return structuredClone(value);
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) {
    throw new Error(`Cannot copy ${path}: it is not a plain object`);
  }
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyPlainData(item, `${path}.${key}`)]));
}

export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}
