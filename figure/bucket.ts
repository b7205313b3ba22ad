/** Sorts values by a key, keeping their order. */
export function bucket<Value, Key>(values: Iterable<Value>, keyOf: (value: Value) => Key): Map<Key, Value[]> {
  const buckets = new Map<Key, Value[]>();
  for (const value of values) {
    const key = keyOf(value);
    const others = buckets.get(key);
    if (others === undefined) buckets.set(key, [value]);
    else others.push(value);
  }
  return buckets;
}
