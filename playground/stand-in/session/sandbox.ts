import type { Tasks } from "./tasks.js";

/** The globals of the language itself. Figma's sandbox has none of a browser's or of Node's. */
const LANGUAGE = new Set(
  `Object Function Array Number Boolean String Symbol BigInt Date RegExp Promise Proxy Reflect JSON Math Map Set WeakMap
  WeakSet Error AggregateError EvalError RangeError ReferenceError SyntaxError TypeError URIError ArrayBuffer DataView
  Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array Float32Array Float64Array
  BigInt64Array BigUint64Array Infinity NaN undefined isFinite isNaN parseFloat parseInt decodeURI decodeURIComponent
  encodeURI encodeURIComponent escape unescape eval console`.split(/\s+/),
);

/** For a sandbox that does not know Unicode properties. */
export const PlainRegExp = new Proxy(RegExp, {
  construct(target, [pattern, flags]: [string | RegExp, string?]): RegExp {
    if (/\\p\{/i.test(String(pattern))) throw new SyntaxError("invalid escape sequence in regular expression");
    return new target(pattern, flags);
  },
});

type Script = (...globals: unknown[]) => void;

/** By their parameters. Each call starts the script afresh, but with the code that the engine has compiled so far. */
const compiled = new Map<string, { source: string; script: Script }>();

function compile(source: string, parameters: string): Script {
  const known = compiled.get(parameters);
  if (known?.source === source) return known.script;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- running the built script is this file's job
  const script = new Function(parameters, source) as Script;
  compiled.set(parameters, { source, script });
  return script;
}

/**
 * Runs a main script with only the globals that Figma declares. This shows up a plugin that leans on others; it is no
 * defence against one that means harm. Returns a function that stops the script's timers.
 */
export function runInSandbox(source: string, globals: Record<string, unknown>, tasks: Tasks): () => void {
  const timers = new Map<number, () => void>();
  let isStopped = false;
  const start = (begin: () => () => void): number => timers.set(timers.size + 1, isStopped ? () => {} : begin()).size;
  const clear = (id: number): void => timers.get(id)?.();
  const scope: Record<string, unknown> = {
    ...globals,
    setTimeout: (callback: () => void, delay?: number) => start(() => tasks.schedule(callback, delay)),
    setInterval: (callback: () => void, delay?: number) =>
      start(() => {
        const interval = setInterval(() => tasks.run(callback), delay);
        return () => clearInterval(interval);
      }),
    clearTimeout: clear,
    clearInterval: clear,
  };
  scope.globalThis = scope;
  const hidden = Object.getOwnPropertyNames(globalThis).filter((name) => /^[A-Za-z_$][\w$]*$/.test(name));
  const names = [...new Set([...Object.keys(scope), ...hidden.filter((name) => !LANGUAGE.has(name))])];
  tasks.run(() => compile(source, names.join()).call(scope, ...names.map((name) => scope[name])));
  return () => {
    isStopped = true;
    for (const cancel of timers.values()) cancel();
  };
}
