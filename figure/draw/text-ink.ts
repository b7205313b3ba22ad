// Text that stands on the picture gets a colour, or a halo, that reads there.
import type { Box, Point } from "../../src/problem/types.js";
import { contrast, opposite } from "../color.js";
import { isLabel, type TextMark } from "../model/drawing.js";
import type { Color } from "../model/settings.js";
import { TEXT_CONTRAST } from "../plan/lettering.js";
import { labelOf, type Plan } from "../plan/plan.js";
import { type Backdrop, prevailing, shareUnlike } from "./backdrop.js";

/** The colours that text is given when nobody has chosen one. */
const PLAIN_INKS: Color[] = ["#000000", "#1e1e1e", "#ffffff"];
/** Text that is faint by choice still reads if it keeps this share of the contrast that it has on paper. */
const KEPT = 0.75;
/** Lines under more than this share of a text tangle with its letters. */
const TANGLED = 0.02;
/** In ems: how far a halo reaches past the letters. */
const HALO_REACH = 0.125;
const SAMPLES_PER_EM = 4;
const MOST_SAMPLES = 64;

function gridIn({ x, y, width, height }: Box, step: number): Point[] {
  const [across, down] = [width, height].map((length) => {
    const count = Math.min(Math.max(1, Math.round(length / step)), MOST_SAMPLES);
    return Array.from({ length: count }, (_, at) => (length * (at + 0.5)) / count);
  });
  return across.flatMap((dx) => down.map((dy): Point => [x + dx, y + dy]));
}

/** The user's own text, and a colour that they chose, are never changed. */
function mayRecolor(plan: Plan, text: TextMark): boolean {
  const { labelLike, color, type } = plan.style;
  if (type?.color !== undefined || (text.owner !== null && plan.colors.has(text.owner))) return false;
  const isOurs = !isLabel(text) || (labelOf(plan, text.owner).term.label.kind === "made" && labelLike === undefined);
  return isOurs && color !== text.typography.color && PLAIN_INKS.includes(text.typography.color);
}

export function readableOn(plan: Plan, text: TextMark, backdrop: Backdrop): TextMark {
  if (isLabel(text) && labelOf(plan, text.owner).term.label.kind === "object") return text;
  const { color: own, size } = text.typography;
  const samples = gridIn(text.box, size / SAMPLES_PER_EM).map(backdrop);
  const ground = prevailing(samples);
  const least = Math.min(TEXT_CONTRAST, KEPT * contrast(own, plan.figure.background));
  const reads = (ink: Color): boolean => contrast(ink, ground) >= least;
  const color = reads(own) || !mayRecolor(plan, text) ? own : opposite(ground);
  // A halo in the ground's own colour is not seen. It only stops lines short of the letters.
  const halo = !reads(color) ? opposite(color) : shareUnlike(samples, ground) > TANGLED ? ground : undefined;
  return {
    ...text,
    typography: { ...text.typography, color },
    ...(halo && { halo: { color: halo, reach: HALO_REACH * size } }),
  };
}
