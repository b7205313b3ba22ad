import type { Style } from "../../model/settings.js";
import { isQuiz } from "../../model/uses.js";
import { inBalloons } from "./balloons.js";
import { onBlanks } from "./blanks.js";
import { NAMES } from "./names.js";
import { NUMBERS } from "./numbers.js";
import type { Presentation } from "./presentation.js";

export function presentationOf(style: Style): Presentation {
  if (isQuiz(style)) return onBlanks(NUMBERS);
  const { numbered, balloons } = style;
  const bare = numbered ? NUMBERS : NAMES;
  return balloons ? inBalloons(bare) : bare;
}
