/** Runs a search until it calls `found`, and returns that value. If it never does, returns the search's own result. */
export function firstOf<Value>(search: (found: (value: Value) => never) => Value): Value {
  const signal = new Error("The search has found what it was after");
  let first: Value;
  try {
    return search((value) => {
      first = value;
      throw signal;
    });
  } catch (error) {
    if (error !== signal) throw error;
    return first!;
  }
}
