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
      const fits = byteLength(JSON.stringify([...new Map(entries).set(key, copy)])) <= QUOTA_BYTES;
      if (fits) entries.set(key, copy);
      return tasks.later(() => {
        if (!fits) throw new Error("Client storage is limited to 5 MB");
      });
    },
    deleteAsync: (key) => tasks.later(() => void entries.delete(key)),
    keysAsync: () => tasks.later(() => [...entries.keys()]),
  };
}
