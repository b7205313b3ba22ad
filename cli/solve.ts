// From the files as they were read to a layout, in the look that was asked for or in the best of them.
import type { Backdrop } from "../figure/draw/backdrop.js";
import { drawFigure } from "../figure/draw/drawing.js";
import { type Drawing, isLeader } from "../figure/model/drawing.js";
import type { FigureFile } from "../figure/file/figure-file.js";
import { settingsOf } from "../figure/file/settings.js";
import { numberClashes } from "../figure/model/numbers.js";
import { centre } from "../figure/geometry.js";
import { isQuiz, keyStyle } from "../figure/model/uses.js";
import { type Seen, withSeen } from "../figure/picture/see.js";
import { statedFrame } from "../figure/plan/frame.js";
import { fitToWidth, type Fit } from "../figure/plan/fit.js";
import { scaledBox, scaledFigure, scaledSettings } from "../figure/plan/scale.js";
import { printedBox } from "../figure/draw/printed.js";
import type { Solved } from "../figure/plan/lay-out.js";
import { LOOKS } from "../figure/plan/looks.js";
import { type Plan, planFigure } from "../figure/plan/plan.js";
import type { Measure } from "../figure/text/measure.js";
import type { Box, Layout, Problem } from "../src/index.js";
import { isUpright } from "../src/problem/sides.js";
import { fitInto, isPaintable, refuseUnpaintable } from "./artwork/artwork.js";
import { sourceName } from "./files.js";
import type { Flags } from "./flags/flags.js";
import { InputError } from "./input-error.js";
import { areFractions } from "./input/coordinates.js";
import type { Loaded } from "./input/load.js";
import { overridden } from "./input/override.js";
import type { Race } from "./race.js";

export interface Labeled extends Solved {
  /** The box that the artwork covers. */
  canvas: Box;
  plan: Plan;
  drawing: Drawing;
  /** With `--width`: that width in the units of the figure, how the picture was scaled, and what is still too wide. */
  fit?: { width: number; scale: number; excess: number };
  /** The same layout as the key to a quiz. */
  asKey: () => { plan: Plan; drawing: Drawing };
}

interface Attempt extends Solved {
  file: FigureFile;
  plan: Plan;
}

/** The share of a given width that the picture usually keeps. */
const LIKELY_SHARE = 0.6;

function canvasOf({ canvas, figure }: FigureFile): Box {
  return canvas ?? statedFrame(figure);
}

function doubtsAbout({ figure }: FigureFile, { rows, previous }: Loaded, flags: Flags): string[] {
  const points = figure.terms.map(({ anchor }) => centre(anchor.box)).map(([x, y]) => ({ x, y }));
  const placed = new Set(previous?.map(({ id }) => id));
  return [
    ...(!rows && areFractions(points, statedFrame(figure))
      ? [`${sourceName(flags.input)}: Every x and y is between 0 and 1, but they are read as pixels.`]
      : []),
    ...(previous && !figure.terms.some(({ key }) => placed.has(key))
      ? [`${sourceName(flags.previous ?? "")}: None of its labels has the id of a site, so all are placed anew.`]
      : []),
  ];
}

function misfit(canvas: Box, { artwork }: Loaded): string[] {
  if (!artwork || Math.abs((artwork.width / artwork.height) * (canvas.height / canvas.width) - 1) <= 0.01) return [];
  const [art, box] = [artwork, canvas].map(({ width, height }) => `${Math.round(width)} × ${Math.round(height)}`);
  return [`The artwork (${art}) has another shape than the frame (${box}), so it is centred in it. Check the anchors.`];
}

async function see({ artwork }: Loaded, file: FigureFile, notices: string[]): Promise<Partial<Seen>> {
  const { figure, choices } = file;
  const { look, arrangement, stated } = choices;
  const followsOutline = (stated?.options?.boundary ?? arrangement.boundary ?? look) === "outline";
  const needsParts = choices.style.onParts || choices.shown?.some(({ as }) => as === "part");
  const isAsked = (look !== undefined && !stated?.literal) || followsOutline || needsParts;
  if (artwork === undefined || !isAsked) return {};
  if (!isPaintable(artwork)) {
    if (figure.outline) return {};
    if (followsOutline) refuseUnpaintable(artwork, "tracing an outline");
    notices.push("The artwork is too large to trace, so only its frame counts. A PNG of it can be traced.");
    return {};
  }
  const { readPixels } = await import("./artwork/paint.js");
  const color = figure.typography?.color;
  return readPixels(
    artwork,
    fitInto(canvasOf(file), artwork),
    figure.background,
    color?.startsWith("#") ? color : undefined,
  );
}

/** An unstyled drawing shows the very leaders of its layout, which start on whole pixels. */
function startingAsSolved(problem: Problem, { labels }: Layout): Problem {
  const sites = labels.map(({ leader: [[x, y]] }, at) => ({ ...problem.sites[at], x, y, orAt: [], alsoAt: [] }));
  return { ...problem, sites };
}

/** Over artwork whose colours are not known, every leader has a halo. So it has in an unstyled figure, as released. */
function draw(plan: Plan, { layout }: Solved, { choices }: FigureFile, loaded: Loaded, backdrop?: Backdrop): Drawing {
  const problem = plan.stated.unstyled ? startingAsSolved(plan.problem, layout) : plan.problem;
  const drawn = (known: Backdrop | undefined): Drawing => {
    const { halo = loaded.artwork !== undefined && known === undefined } = choices.style;
    return drawFigure({ ...plan, problem, style: { ...plan.style, halo } }, layout, known);
  };
  if (!plan.stated.unstyled) return drawn(backdrop);
  // On artwork so dark that most leaders are lost in it, their halos would look like tubes.
  const inked = loaded.rows ? drawn(backdrop) : [];
  const leaders = inked.filter(isLeader);
  return 2 * leaders.filter(({ turned }) => turned).length > leaders.length ? inked : drawn(undefined);
}

/** A table's layout may not depend on the picture, but its ink does. Artwork that cannot be painted gets halos. */
async function backdropFor({ artwork, rows }: Loaded, file: FigureFile, flags: Flags): Promise<Backdrop | undefined> {
  if (!rows || !artwork || !isPaintable(artwork) || flags.format === "json") return undefined;
  const { readBackdrop } = await import("./artwork/paint.js");
  return readBackdrop(artwork, fitInto(canvasOf(file), artwork), file.figure.background).catch(() => undefined);
}

export async function labelFigure(
  loaded: Loaded,
  flags: Flags,
  measure: Measure,
  race: Race,
  notices: string[],
): Promise<Labeled> {
  const looks = flags.look === "auto" ? LOOKS.map(({ id }) => id) : [flags.look];
  const files = looks.map((look) => overridden(loaded, flags, look, measure));
  if (flags.key !== undefined && !isQuiz(files[0].choices.style)) throw new InputError("--key is for --show blanks.");
  const canvas = canvasOf(files[0]);
  notices.push(...doubtsAbout(files[0], loaded, flags), ...misfit(canvas, loaded));
  const seen = await see(loaded, files[0], notices);

  const backdrop = seen.backdrop ?? (await backdropFor(loaded, files[0], flags));

  const bestOf = async (rivals: FigureFile[], scale?: number): Promise<Attempt> => {
    const plans = rivals.map((file) => {
      const figure = withSeen(file.figure, seen);
      const settings = settingsOf(figure, file.choices);
      return scale === undefined
        ? planFigure(figure, settings, measure, file.sizes)
        : planFigure(scaledFigure(figure, scale), scaledSettings(settings, scale), measure, file.sizes);
    });
    const winner = await race(plans);
    return { file: rivals[plans.indexOf(winner.plan)], ...winner };
  };
  const finish = ({ file, ...solved }: Attempt, scale = 1): Labeled => {
    const under: Backdrop | undefined = backdrop && (([x, y]) => backdrop([x / scale, y / scale]));
    const asKey: Labeled["asKey"] = () => {
      const key = { ...solved.plan, style: keyStyle(solved.plan.settings.style) };
      return { plan: key, drawing: draw(key, solved, file, loaded, under) };
    };
    const drawing = draw(solved.plan, solved, file, loaded, under);
    return { ...solved, canvas: scaledBox(canvas, scale), drawing, asKey };
  };
  /** The looks are raced at a likely size. The best of those that fit is taken, or else the narrowest. */
  const fitted = async (width: number): Promise<Labeled> => {
    let left = files;
    let narrowest: Fit<Labeled> | undefined;
    do {
      const file = left.length > 1 ? (await bestOf(left, (LIKELY_SHARE * width) / canvas.width)).file : left[0];
      const fit = await fitToWidth(width, canvas.width, async (scale) => {
        const labeled = finish(await bestOf([file], scale), scale);
        return { ...labeled, width: printedBox(labeled.drawing, labeled.canvas, measure).width };
      });
      if (!narrowest || fit.excess < narrowest.excess) narrowest = fit;
      left = left.filter((each) => each !== file);
    } while (narrowest.excess > 0 && left.length > 0);
    return { ...narrowest.trial, fit: { width, scale: narrowest.scale, excess: narrowest.excess } };
  };
  const best = flags.width
    ? await fitted(flags.width.pixels / (loaded.pixelsPerUnit ?? 1))
    : finish(await bestOf(files));
  const { plan } = best;
  if (flags.look === "auto") notices.push(`Chose --look ${plan.look}.`);
  if (plan.arrangement.boundary === "outline" && plan.figure.outline === undefined && loaded.artwork === undefined) {
    notices.push("There is no --artwork to take an outline from, so the labels stand round the frame.");
  }
  if (plan.style.numbered) notices.push(...numberClashes(plan.figure.terms));
  else if (flags.renumber ?? flags.style.numbering) notices.push("No numbers are shown. Add --numbered.");
  const { rows = 1, rotate } = flags.options;
  if ((rows > 1 || rotate) && plan.sides.every(isUpright)) {
    notices.push(`${rotate ? "--rotate" : "--rows"} has no effect, since --sides has neither top nor bottom.`);
  }
  return best;
}
