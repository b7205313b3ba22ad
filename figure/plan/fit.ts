// Finds the largest picture that, with its labels, is no wider than a column.

/** A figure that was laid out with its picture scaled. */
interface Trial {
  /** Of the picture and all that is drawn round it. */
  width: number;
}

export interface Fit<Tried> {
  scale: number;
  trial: Tried;
  /** By how much even the smallest picture is too wide. 0 if it fits. */
  excess: number;
}

/** A picture that takes less than this share of the width is no longer a figure. */
const LEAST_SHARE = 0.2;
/** A figure within this share of the width is as good as exact. */
const CLOSE = 0.01;
const MOST_TRIALS = 6;

/**
 * The labels take about the same room at any scale, so the width is nearly a line in the scale, and the secant method
 * needs two or three trials. A label that changes sides is a step in that line, so guesses are kept within what is known.
 */
export async function fitToWidth<Tried extends Trial>(
  width: number,
  pictureWidth: number,
  attempt: (scale: number) => Tried | Promise<Tried>,
): Promise<Fit<Tried>> {
  const [least, most] = [(LEAST_SHARE * width) / pictureWidth, width / pictureWidth];
  const tryAt = async (scale: number): Promise<Fit<Tried>> => {
    const trial = await attempt(scale);
    const excess = trial.width - width;
    return { scale, trial, excess: excess > 1e-6 ? excess : 0 };
  };
  let wide = await tryAt(most);
  if (wide.excess === 0) return wide;
  let fitting: Fit<Tried> | undefined;
  const aim = width * (1 - CLOSE / 3);
  for (let trials = 1; trials < MOST_TRIALS; trials++) {
    let scale = Math.max(least, wide.scale - (trials * (wide.trial.width - aim)) / pictureWidth);
    if (fitting) {
      const share = (aim - fitting.trial.width) / (wide.trial.width - fitting.trial.width);
      scale = fitting.scale + share * (wide.scale - fitting.scale);
    }
    const next = await tryAt(scale);
    if (next.excess > 0) wide = next;
    else fitting = next;
    if (wide.scale === least) return wide;
    if (fitting && (fitting.trial.width >= width * (1 - CLOSE) || wide.scale <= fitting.scale * (1 + CLOSE))) break;
  }
  return fitting ?? tryAt(least);
}
