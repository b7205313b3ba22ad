/** Sorts values into lists by a key, keeping their order. */
export function collect<Key, Value>(values: readonly Value[], keyOf: (value: Value) => Key): Map<Key, Value[]> {
  const lists = new Map<Key, Value[]>();
  for (const value of values) {
    const key = keyOf(value);
    if (!lists.get(key)?.push(value)) lists.set(key, [value]);
  }
  return lists;
}
