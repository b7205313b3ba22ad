import type { Style } from "../../model/settings.js";
import { inBalloons } from "./balloons.js";
import { NAMES } from "./names.js";
import { NUMBERS } from "./numbers.js";
import type { Presentation } from "./presentation.js";

export function presentationOf({ numbered, balloons }: Style): Presentation {
  const bare = numbered ? NUMBERS : NAMES;
  return balloons ? inBalloons(bare) : bare;
}
