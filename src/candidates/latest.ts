// The looks of a figure, and the steps of a drag, are solves of one picture. They share the rasters that are made of it.

/** An object counts as the same by identity, and a list of numbers by its content, since its owner may change it. */
type Input = object | ArrayLike<number>;

function isList(input: Input): input is ArrayLike<number> {
  return "length" in input;
}

function isSame(kept: Input, given: Input): boolean {
  if (!isList(kept) || !isList(given)) return kept === given;
  for (let i = 0; i < kept.length; i++) if (kept[i] !== given[i]) return false;
  return kept.length === given.length;
}

/** Remembers one value, which `make` must derive from the inputs alone. */
export function latest<Value>(): (inputs: readonly Input[], make: () => Value) => Value {
  let last: { inputs: Input[]; value: Value } | undefined;
  return (inputs, make) => {
    if (last?.inputs.length !== inputs.length || !last.inputs.every((kept, at) => isSame(kept, inputs[at])))
      last = { inputs: inputs.map((input) => (isList(input) ? Float64Array.from(input) : input)), value: make() };
    return last.value;
  };
}
