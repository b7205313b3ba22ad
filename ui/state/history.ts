export interface History<Value> {
  past: Value[];
  present: Value;
  future: Value[];
  /** What the last edit was about. A run of edits about the same thing, such as nudges, is undone as one. */
  topic: string | null;
}

const DEPTH = 200;

export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length && entries.every(([key, value]) => isEqual(value, Reflect.get(b, key)))
  );
}

export function startHistory<Value>(present: Value): History<Value> {
  return { past: [], present, future: [], topic: null };
}

export function record<Value>(history: History<Value>, present: Value, topic: string | null = null): History<Value> {
  if (isEqual(present, history.present)) return history;
  const continues = topic !== null && topic === history.topic;
  const past = continues ? history.past : [...history.past, history.present].slice(-DEPTH);
  return { past, present, future: [], topic };
}

/** Changes every step alike, as if it had been so from the start. */
export function rewrite<Value>(history: History<Value>, change: (value: Value) => Value): History<Value> {
  const { past, present, future } = history;
  return { ...history, past: past.map(change), present: change(present), future: future.map(change) };
}

export function undo<Value>(history: History<Value>): History<Value> {
  const { past, present, future } = history;
  if (past.length === 0) return history;
  return { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future], topic: null };
}

export function redo<Value>(history: History<Value>): History<Value> {
  const { past, present, future } = history;
  if (future.length === 0) return history;
  return { past: [...past, present], present: future[0], future: future.slice(1), topic: null };
}
