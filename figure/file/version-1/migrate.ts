// A version 1 file as a figure with its settings. What the file tells the solver outright is kept as `stated`.
import type { Sequence } from "../../../src/problem/types.js";
import { squareAround } from "../../geometry.js";
import type { Typography } from "../../model/figure.js";
import type { Pin, Stated } from "../../model/settings.js";
import type { Measured } from "../../plan/label-size.js";
import { headingIds } from "../../plan/lettering.js";
import type { Measure } from "../../text/measure.js";
import { widest } from "../../text/wrap.js";
import type { FigureFile, Reading } from "../figure-file.js";
import { figureOf } from "../figure.js";
import { rulesOf, shownAsSpans } from "../rules.js";
import type { WrittenTerm } from "../schema.js";
import { framed, type FramedFile } from "./read.js";
import type { FileSite, ProblemFile } from "./schema.js";
import { setLabel, typographyOfFile, unwrappedLines } from "./typeset.js";

/** Whether the file states its problem in full beside its style, as the panel wrote it. */
function isExported({ style, options = {} }: ProblemFile): boolean {
  return [style, options.sides, options.gap, options.clearance, options.margin].every((each) => each !== undefined);
}

function isUnstyled({ look, style }: ProblemFile): boolean {
  return look === undefined && style === undefined;
}

/**
 * The first release exported a numbered figure as its numbers' boxes, with the names for their text. So all labels have
 * one box, which is as large as the last of their numbers and far too small for most names.
 */
function hasNumberBoxes(file: FramedFile, measure: Measure): boolean {
  const { sites, fontSize, options } = file;
  const { width, height } = sites.at(0)?.label ?? {};
  if (!isUnstyled(file) || !fontSize || !width || !height || options?.clearance === undefined) return false;
  const typography = typographyOfFile(file, measure);
  const tooWide = sites.filter(
    (site) => widest(unwrappedLines(site), (line) => measure(line, typography)) > 1.5 * width,
  );
  return (
    sites.every(({ label }) => label.width === width && label.height === height) &&
    width <= 0.8 * fontSize * `${sites.length}`.length + 1 &&
    2 * tooWide.length > sites.length
  );
}

/** The file in the type that it is read in, checked with the options that it will be solved with. */
function asRead(given: ProblemFile, { type = {}, rewraps, look, options }: Reading): FramedFile {
  const { lineHeight, fontSize } = given;
  // The boxes of an export fit the type that it names, and no other.
  const isRetyped = isExported(given) && (type.size !== undefined || type.family !== undefined);
  const unsized = ({ label: { width, height, portY, lines, textSize, ...label }, ...site }: FileSite): FileSite => ({
    ...site,
    label,
  });
  const { sides, candidates, rotate, ...unplaced } = given.options ?? {};
  return framed({
    ...given,
    fontFamily: type.family ?? given.fontFamily,
    fontStyle: type.style ?? given.fontStyle,
    fontSize: type.size ?? fontSize,
    lineHeight: lineHeight && fontSize && type.size ? (lineHeight * type.size) / fontSize : lineHeight,
    color: type.color ?? given.color,
    sites: rewraps || isRetyped ? given.sites.map(unsized) : given.sites,
    groups: isRetyped ? given.groups?.map(({ heading, nameWidth, ...group }) => group) : given.groups,
    look: look ?? given.look,
    options: { ...(look ? unplaced : given.options), ...options },
  });
}

function anchorOf({ x, y, within, anchor }: FileSite): WrittenTerm["anchor"] {
  if (anchor === undefined)
    return within ? { kind: "layer", box: within } : { kind: "point", box: squareAround([x, y], 0) };
  const { kind, inside, ...box } = anchor;
  return { kind, box, ...(inside && { inside }) };
}

function termOf(site: FileSite, file: FramedFile, usual: Typography, measure: Measure): WrittenTerm {
  const { lines, typography, size } = setLabel(site, file, usual, measure);
  const { portY, textSize } = site.label;
  const titleHeight = textSize ? textSize.titleHeight : portY && 2 * portY;
  const restyled = { ...(site.color !== undefined && { color: site.color }), ...site.stroke };
  return {
    key: site.id,
    text: lines.join("\n"),
    anchor: anchorOf(site),
    ...(site.alsoAt && { moreAnchors: [...site.alsoAt] }),
    ...(site.spanTo && { moreAnchors: [site.spanTo] }),
    label: { size, typography, editable: size === null, ...(titleHeight !== undefined && { titleHeight }) },
    ...(Object.keys(restyled).length > 0 && { restyled }),
  };
}

/** Pairs such as a-b and b-c are joined into a-b-c, as a person would have entered them. */
function sequencesOf({ orders = [] }: ProblemFile): Sequence[] {
  const chains: string[][] = [];
  for (const [before, after] of orders.flatMap((order) => ("sequence" in order ? [] : [order]))) {
    const last = chains.at(-1);
    if (last?.at(-1) === before && !last.includes(after)) last.push(after);
    else chains.push([before, after]);
  }
  return [...chains.map((sequence) => ({ sequence })), ...orders.filter((order) => "sequence" in order)];
}

function pinsOf({ sites, options }: ProblemFile): Pin[] {
  return sites.flatMap(({ id, side, port, portAt, route }) => {
    if (side === undefined && port === undefined) return [];
    const spot = { ...(portAt && { at: portAt }), ...(route && { route: [...route] }) };
    return { label: id, side: side ?? options?.sides?.[0] ?? "right", port: port ?? null, ...spot };
  });
}

/** `given` is the file as it was written, and `file` as it is read. */
function statedOf(given: ProblemFile, file: FramedFile): Stated {
  const complete = isExported(given);
  const literal = complete || given.look === undefined;
  const showsText = !given.style?.numbered && !given.style?.balloons;
  return {
    literal,
    complete,
    unstyled: isUnstyled(given),
    sized: file.sites.every(({ label }) => label.width !== undefined && label.height !== undefined),
    options: given.options,
    sites: file.sites.map(({ label: { text, width, height, portY, textSize }, color, stroke, anchor, ...site }) => {
      // A box that the file gives is the solver's, unless a look is to pad it or something other than its text stands there.
      const isKept = textSize === undefined ? literal && showsText : complete;
      return isKept && width && height ? { ...site, label: { text, width, height, portY } } : site;
    }),
    groups: file.groups?.map(({ color, nameWidth, ...group }, at) => ({ ...group, id: `group-${at}` })),
    orders: file.orders,
  };
}

export function migrate(given: ProblemFile, reading: Reading): FigureFile {
  const { measure } = reading;
  const file = asRead(given, reading);
  const { name, frame, canvas, background, outline, obstacles, previous } = file;
  const typography = typographyOfFile(file, measure);
  const numbered = hasNumberBoxes({ ...file, look: given.look }, measure);
  const sites = numbered ? file.sites.map((site) => ({ ...site, label: { text: site.label.text } })) : file.sites;
  const terms = sites.map((site) => termOf(site, file, typography, measure));
  const rules = rulesOf(file.groups ?? [], sequencesOf(file));
  const sizes = (file.groups ?? []).flatMap(({ nameWidth: width }, at) =>
    width
      ? headingIds(rules.groups[at].id, rules.groups[at].members.length).map((id): [string, Measured] => [
          id,
          { width, height: 0 },
        ])
      : [],
  );
  const wrapsNothing = given.style?.wrapWidth === null && !reading.rewraps;
  return {
    figure: figureOf({
      name,
      boundary: frame,
      background,
      typography,
      terms: wrapsNothing ? terms.map((term) => ({ ...term, label: { ...term.label, editable: false } })) : terms,
      ...(outline && { outline: outline.map((ring) => [...ring]) }),
      ...(obstacles && { obstacles: [...obstacles] }),
      ...(previous && { previous: [...previous] }),
    }),
    choices: {
      ...rules,
      pins: pinsOf(file),
      ...shownAsSpans(file.sites),
      arrangement: {},
      style: { ...(numbered && { numbered }), ...given.style },
      ...(given.look && { look: given.look }),
      stated: statedOf(given, file),
    },
    canvas,
    sizes: new Map(sizes),
  };
}
