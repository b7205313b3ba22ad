// From the files as they were read to a layout, in the look that was asked for or in the best of them.
import { needsHalo } from "../figure/draw/backdrop.js";
import { drawFigure } from "../figure/draw/drawing.js";
import type { Drawing } from "../figure/model/drawing.js";
import { isUnstyled } from "../figure/file/unstyled.js";
import { isExported, planProblemFile } from "../figure/file/plan.js";
import { type FramedFile, framed } from "../figure/file/read.js";
import type { Look } from "../figure/model/settings.js";
import { layOut, type Solved } from "../figure/plan/lay-out.js";
import { LOOKS } from "../figure/plan/looks.js";
import type { Plan } from "../figure/plan/plan.js";
import { bestLook, scoreLook } from "../figure/plan/score.js";
import type { Measure } from "../figure/text/measure.js";
import type { Layout, Problem } from "../src/index.js";
import { isUpright } from "../src/problem/sides.js";
import { fitInto, isPaintable, refuseUnpaintable } from "./artwork/artwork.js";
import type { Seen } from "./artwork/paint.js";
import type { Flags } from "./flags/flags.js";
import type { Loaded } from "./input/load.js";
import { overridden } from "./input/override.js";
import type { Meter } from "./output/progress.js";

export interface Labeled extends Solved {
  file: FramedFile;
  plan: Plan;
  drawing: Drawing;
}

function fileFor({ file, font, previous }: Loaded, flags: Flags, look: Look | undefined): FramedFile {
  return framed({ ...overridden(file, flags, look, font), ...(previous && { previous }) });
}

function misfit({ frame, canvas = frame }: FramedFile, { artwork }: Loaded): string[] {
  if (!artwork || Math.abs((artwork.width / artwork.height) * (canvas.height / canvas.width) - 1) <= 0.01) return [];
  const [art, box] = [artwork, canvas].map(({ width, height }) => `${Math.round(width)} × ${Math.round(height)}`);
  return [`The artwork (${art}) has another shape than the frame (${box}), so it is centred in it. Check the anchors.`];
}

async function see({ artwork }: Loaded, file: FramedFile, notices: string[]): Promise<Seen> {
  const followsOutline = (file.options?.boundary ?? file.look) === "outline";
  const isAsked = (file.look !== undefined && !isExported(file)) || followsOutline;
  if (artwork === undefined || !isAsked) return {};
  if (!isPaintable(artwork)) {
    if (file.outline) return {};
    if (followsOutline) refuseUnpaintable(artwork, "tracing an outline");
    notices.push("The artwork is too large to trace, so only its frame counts. A PNG of it can be traced.");
    return {};
  }
  const { readPixels } = await import("./artwork/paint.js");
  const ink = file.color?.startsWith("#") ? file.color : undefined;
  return readPixels(artwork, fitInto(file.canvas ?? file.frame, artwork), file.background ?? "#ffffff", ink);
}

/** An unstyled drawing shows the very leaders of its layout, which start on whole pixels. */
function startingAsSolved(problem: Problem, { labels }: Layout): Problem {
  const sites = labels.map(({ leader: [[x, y]] }, at) => ({ ...problem.sites[at], x, y, orAt: [], alsoAt: [] }));
  return { ...problem, sites };
}

/** An unstyled drawing has halos over any artwork. One in a look has them where a leader would be lost, as in the panel. */
function draw(
  plan: Plan,
  { layout }: Solved,
  file: FramedFile,
  hasArtwork: boolean,
  flags: Flags,
  { backdrop }: Seen,
): Drawing {
  const problem = isUnstyled(file) ? startingAsSolved(plan.problem, layout) : plan.problem;
  const withHalo = (halo: boolean): Drawing => drawFigure({ ...plan, problem, style: { ...plan.style, halo } }, layout);
  const stated = flags.style.halo ?? file.style?.halo;
  if (stated !== undefined || !hasArtwork) return withHalo(stated ?? false);
  if (isUnstyled(file) || backdrop === undefined) return withHalo(true);
  return withHalo(needsHalo(plan, withHalo(false), backdrop));
}

export async function labelFigure(
  loaded: Loaded,
  flags: Flags,
  measure: Measure,
  meter: Meter,
  notices: string[],
): Promise<Labeled> {
  const looks = flags.look === "auto" ? LOOKS.map(({ id }) => id) : [flags.look];
  const files = looks.map((look) => fileFor(loaded, flags, look));
  const count = files[0].sites.length;
  notices.push(...misfit(files[0], loaded));
  const seen = await see(loaded, files[0], notices);

  const tried = files.map((each) => {
    const file = { ...each, outline: each.outline ?? seen.outline };
    const { plan, request } = planProblemFile(file, measure, flags.style, seen.words);
    const solved = layOut(
      request,
      meter.watch(`Placing ${count} labels${file.look ? ` in the look ${file.look}` : ""}`),
    );
    return { file, plan, ...solved, score: files.length > 1 ? scoreLook(plan, solved.layout) : 0 };
  });
  const best = bestLook(tried);
  const { file, plan } = best;
  if (flags.look === "auto") notices.push(`Chose --look ${file.look}.`);
  if (plan.arrangement.boundary === "outline" && file.outline === undefined && loaded.artwork === undefined) {
    notices.push("There is no --artwork to take an outline from, so the labels stand round the frame.");
  }
  const { rows = 1, rotate } = flags.options;
  if ((rows > 1 || rotate) && plan.sides.every(isUpright)) {
    notices.push(`${rotate ? "--rotate" : "--rows"} has no effect, since --sides has neither top nor bottom.`);
  }
  return { ...best, drawing: draw(plan, best, file, loaded.artwork !== undefined, flags, seen) };
}
