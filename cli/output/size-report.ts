// What the user should know about the figure's size on paper.
import { lengthIn } from "../../figure/draw/printed.js";
import { PIXELS_PER } from "../../figure/scene/svg/lengths.js";
import { fitInto } from "../artwork/artwork.js";
import type { Flags } from "../flags/flags.js";
import type { Loaded } from "../input/load.js";
import type { Labeled } from "../solve.js";

/** The smallest type, and the coarsest picture, that journals commonly accept. */
const [LEAST_POINTS, LEAST_DPI] = [5, 300];

export function tooWide({ fit }: Labeled, { pixelsPerUnit = 1 }: Loaded, { width }: Flags): string | undefined {
  if (!width || !fit?.excess) return undefined;
  const [asked, excess] = [fit.width, fit.excess].map((length) => lengthIn(width.unit, length * pixelsPerUnit));
  return `The labels do not fit in ${asked}: even round a small picture they need ${excess} more. Try a smaller --font-size, --wrap, or --numbered.`;
}

export function sizeNotices({ fit, canvas, plan }: Labeled, loaded: Loaded, { width, fontSize }: Flags): string[] {
  const { artwork, resolution, pixelsPerUnit = 1 } = loaded;
  if (width && fit) {
    const dpi = artwork?.bytes ? 96 / (pixelsPerUnit * fitInto(canvas, artwork).scale) : Infinity;
    const coarse = dpi < LEAST_DPI ? `, at only ${Math.round(dpi)} dpi` : "";
    return [`The picture is ${lengthIn(width.unit, canvas.width * pixelsPerUnit)} wide${coarse}.`];
  }
  const em = plan.metrics.em * pixelsPerUnit;
  if (!resolution || fontSize !== undefined || em >= LEAST_POINTS * PIXELS_PER.pt) return [];
  return [`At the artwork's ${resolution} dpi the type is ${lengthIn("pt", em)}. For print, give --font-size 8pt.`];
}
