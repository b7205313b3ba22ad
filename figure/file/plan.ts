// Plans a problem file. The panel's planning fills in what the file leaves out, and never overrules what it states.
import { areParallel } from "../../src/problem/plain.js";
import type { Box, Group, Options, Problem, Side, Site } from "../../src/problem/types.js";
import type { LayoutRequest } from "../plan/lay-out.js";
import { withLook } from "../plan/looks.js";
import { type Plan, planFigure, requestOf } from "../plan/plan.js";
import { sidesOf } from "../plan/sides.js";
import type { Measure } from "../text/measure.js";
import { oneLine } from "../text/wrap.js";
import type { Figure } from "../model/figure.js";
import { figureOfFile } from "./figure.js";
import { flushHeadingRoom, hasNumberBoxes, isUnstyled, unstyledOptions, unstyledDefaults } from "./unstyled.js";
import { settingsOfFile, arrangementWith } from "./settings.js";
import { typographyOfFile } from "./typeset.js";
import type { FramedFile } from "./read.js";
import type { Settings, Style } from "../model/settings.js";

export interface PlannedFile {
  plan: Plan;
  request: LayoutRequest;
}

/** Whether the file states its problem in full beside its style, as the panel writes it. */
export function isExported({ style, options = {} }: Pick<FramedFile, "style" | "options">): boolean {
  return [style, options.sides, options.gap, options.clearance, options.margin].every((each) => each !== undefined);
}

/** Headings are as wide as the file says, since its font may not be at hand. */
function measureFor({ groups = [], fontSize }: FramedFile, measure: Measure): Measure {
  const widths = new Map(groups.map(({ name = "", nameWidth }) => [oneLine(name), nameWidth]));
  return (line, typography) =>
    (typography.style === "Bold" && typography.size === fontSize && widths.get(line)) || measure(line, typography);
}

function settingsFor(file: FramedFile, figure: Figure, style: Partial<Style>): Settings {
  const own = settingsOfFile(file);
  if (file.look === undefined || isExported(file)) {
    const arrangement = arrangementWith(own.arrangement, { sides: file.options?.sides ?? ["right"] });
    // As on an artboard, there is something to hit, so the labels' boxes must hold their air and indents.
    const isHemmedIn = file.options?.page !== undefined || !!file.obstacles?.length;
    return {
      ...own,
      arrangement: { ...arrangement, ...(isHemmedIn && { onArtboard: true }) },
      style: { ...own.style, ...style },
    };
  }
  const look = withLook(figure, own, file.look);
  const sides = [...sidesOf(look.arrangement), ...own.pins.flatMap(({ side, at }) => (at ? [] : side))];
  const arrangement = arrangementWith(look.arrangement, { sides, ...file.options });
  return { ...look, arrangement, style: { ...look.style, ...file.style, ...style } };
}

function sitesFor(file: FramedFile, { problem, style }: Plan, isPlanned: boolean): Site[] {
  const planned = new Map(problem.sites.map((site) => [site.id, site]));
  return file.sites.map(({ label: { text, width, height, portY, textSize }, color, stroke, anchor, ...given }) => {
    const site = planned.get(given.id) as Site;
    // A box that the file gives is the solver's, unless a look is to pad it or something other than its text stands there.
    const isKept = textSize === undefined ? !isPlanned && !style.numbered && !style.balloons : isExported(file);
    // The file cannot know how tall a label will be measured.
    const port = { portY: portY && Math.min(portY, site.label.height) };
    const label =
      isKept && width && height ? { text, width, height, portY } : { ...site.label, ...(!isPlanned && port) };
    return { ...(isPlanned && site), ...given, label };
  });
}

/** The file's groups stay in their places, by which a layout names those that it breaks. */
function groupsFor({ groups = [] }: FramedFile, plan: Plan, isFlush: boolean): Group[] {
  return groups.map(({ color, nameWidth, ...group }, at) => {
    const place = plan.groupIds.indexOf(`group-${at}`);
    const name = plan.groups[place]?.name;
    const { heading: planned, headingWidth, bracket } = plan.problem.groups?.[place] ?? {};
    const heading = isFlush && name ? flushHeadingRoom(plan, name) : planned;
    return { heading, headingWidth, bracket, ...group };
  });
}

/**
 * `changes` are laid over the file's style. Unlike a `style` in the file, they leave the drawing unstyled. `words` are
 * those that the artwork shows, if it is a screenshot.
 */
export function planProblemFile(
  given: FramedFile,
  measure: Measure,
  changes: Partial<Style> = {},
  words?: Box[],
): PlannedFile {
  const sides: readonly Side[] = given.options?.sides ?? ["right"];
  const typography = typographyOfFile(given, measure);
  const em = typography.size;
  const isNumbered = hasNumberBoxes(given, measure);
  // The first release exported a numbered figure as its numbers' boxes, with the names for their text.
  const sites = isNumbered ? given.sites.map((site) => ({ ...site, label: { text: site.label.text } })) : given.sites;
  const style = {
    ...(isUnstyled(given) && unstyledDefaults(given, em)),
    ...(isNumbered && { numbered: true }),
    ...changes,
  };
  const file = { ...given, sites };

  const figure = { ...figureOfFile({ ...file, style: { ...file.style, ...changes } }, measure), words };
  const settings = settingsFor(file, figure, style);
  const isFlush =
    isUnstyled(file) && settings.style.groupMarks === "headings" && areParallel(sides) && !file.options?.rotate;
  // Unless all groups are to have headings, an unstyled drawing heads those for which the file keeps room.
  const isUnheaded = (at: number): boolean => isFlush && !changes.groupMarks && !file.groups?.[at].heading;
  const groups = settings.groups.map((group, at) => (isUnheaded(at) ? { ...group, name: "" } : group));
  const plan = planFigure(
    figure,
    { ...settings, groups, style: { ...settings.style, flushHeadings: isFlush } },
    measureFor(file, measure),
  );

  // Headings and numbers are in the file's type, whatever most of its labels are in.
  const metrics = { ...plan.metrics, em, typography };
  const isPlanned = file.look !== undefined && !isExported(file);
  const { frame, outline, obstacles, previous, options = {} } = file;
  const planned = sitesFor(file, plan, isPlanned);
  const keepsBoxes = isNumbered && settings.style.numbered && !settings.style.balloons;
  const problem: Problem = {
    ...(isPlanned ? plan.problem : { frame, outline, obstacles, previous }),
    sites: keepsBoxes
      ? planned.map((site, at) => ({ ...site, label: { ...site.label, ...given.sites[at].label } }))
      : planned,
    groups: groupsFor(file, { ...plan, metrics }, isFlush),
    orders: file.orders,
    options: { ...(isPlanned ? plan.problem.options : unstyledOptions(given, { ...plan, metrics })), ...options },
  };
  const isFree = (name: keyof Options): boolean => !isExported(file) && (options[name] ?? "auto") === "auto";
  const request = requestOf({ ...plan, problem });
  return {
    plan: { ...plan, problem, metrics },
    request: { ...request, mayGrow: request.mayGrow.filter(isFree) },
  };
}
