// A long, low subject, such as an engine or a train, is labeled above and below. A leader to one of its ends would run
// lengthwise over other parts, and a label there would make the picture wider still.
import type { Side } from "../../src/problem/types.js";
import { isUpright } from "../../src/problem/sides.js";
import { sum } from "../geometry.js";
import type { Demand } from "./room.js";
import type { Setup } from "./setup.js";

/** A strip is at least this many times as wide as high. */
const ASPECT = 2;
/** Its two rows of labels may be this much longer than it is. */
const SPREAD = 1.2;

/** The sides that the solver is offered: those of the settings, less the ends of a strip that nothing needs. */
export function offeredSides({ look, arrangement, figure }: Setup, { frame, sites, sides, gap }: Demand): Side[] {
  const isOpen = look !== undefined && arrangement.boundary === "outline" && sides.length === 4;
  const isStrip =
    isOpen && !figure.neighbours?.length && !arrangement.onArtboard && frame.width >= ASPECT * frame.height;
  const fits = sum(sites.map(({ label }) => label.width + gap)) <= 2 * SPREAD * frame.width;
  const isAtEnd = ({ x, y }: Demand["sites"][number]): boolean =>
    Math.min(x - frame.x, frame.x + frame.width - x) < Math.min(y - frame.y, frame.y + frame.height - y);
  const standsAtEnd = [...sites, ...(figure.previous ?? [])].some(({ side }) => side && isUpright(side));
  return isStrip && fits && !standsAtEnd && !sites.some(isAtEnd) ? ["top", "bottom"] : [...sides];
}
