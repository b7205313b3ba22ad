import { byteLength, copyPlainData } from "../session/plain-data.js";
import type { Tasks } from "../session/tasks.js";

const QUOTA_BYTES = 5_000_000;

/** Outlives each run of the plugin, but not the editor. */
export function createClientStorage(tasks: Tasks): ClientStorageAPI {
  const entries = new Map<string, unknown>();
  return {
    getAsync: (key) => tasks.later(() => copyPlainData(entries.get(key))),
    setAsync(key, value): Promise<void> {
      const copy = copyPlainData(value, "value");
      return tasks.later(() => {
        const size = byteLength(JSON.stringify([...new Map(entries).set(key, copy)]));
        if (size > QUOTA_BYTES) throw new Error("Client storage is limited to 5 MB");
        entries.set(key, copy);
      });
    },
    deleteAsync: (key) => tasks.later(() => void entries.delete(key)),
    keysAsync: () => tasks.later(() => [...entries.keys()]),
  };
}
