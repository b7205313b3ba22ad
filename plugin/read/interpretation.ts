import { type Intent, newIntent } from "./intent.js";
import type { Candidates } from "./pair.js";
import { type LayerPair, propose } from "./propose.js";

/** What a selection would be as a new figure. */
export interface Interpretation extends Pick<Intent, "origin" | "doubts" | "style" | "rules"> {
  /** None for a bare picture. */
  pairs: LayerPair[];
  unpaired: Candidates;
  /** The frame or picture that was selected, or else the likeliest of `boundaries`. */
  boundary: SceneNode | undefined;
  boundaries: SceneNode[];
}

export function intentOf(
  { pairs, unpaired, origin, doubts, style, rules }: Interpretation,
  boundary: SceneNode,
): Intent {
  return { ...newIntent(boundary, propose(pairs, unpaired)), bare: pairs.length === 0, origin, doubts, style, rules };
}
