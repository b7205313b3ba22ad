export function sum(values: readonly number[]): number {
  return values.reduce((all, value) => all + value, 0);
}

/** Of an even number of values, the larger of the middle two. */
export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}
