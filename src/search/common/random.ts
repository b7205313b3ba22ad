/** Returns whole numbers below a limit, the same ones on every run: a xorshift generator with a fixed seed. */
export type Random = (limit: number) => number;

export function seededRandom(): Random {
  let state = 0x2545f491;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
}
