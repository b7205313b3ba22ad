// Lays the flags over a problem file.
import { isExported } from "../../figure/file/plan.js";
import type { FileSite, ProblemFile } from "../../figure/file/schema.js";
import type { Look } from "../../figure/model/settings.js";
import type { Flags } from "../flags/flags.js";
import { onlyGiven } from "../flags/values.js";
import type { Font } from "../font.js";

type Label = FileSite["label"];

function withLabels(file: ProblemFile, change: (label: Label) => Label): ProblemFile {
  return { ...file, sites: file.sites.map((site) => ({ ...site, label: change(site.label) })) };
}

/** An exported label whose box is that of its text again, and not of its number or its balloon. */
function withoutMark({ textSize, ...label }: Label): Label {
  if (textSize === undefined) return label;
  const { width, height, titleHeight } = textSize;
  return { ...label, width, height, portY: titleHeight && titleHeight / 2 };
}

/** A label that is to be measured afresh. */
function withoutSize({ width, height, portY, lines, textSize, ...label }: Label): Label {
  return label;
}

/** A look decides where labels stand, so what the file says of that gives way. Pins stay. */
function withLookFlag(file: ProblemFile, look: Look): ProblemFile {
  const { sides, objective, leader, candidates, boundary, rows, rotate, breakPrice, ...rest } = file.options ?? {};
  const { numbered, balloons, ...style } = file.style ?? {};
  const changed = withLabels({ ...file, look, style: file.style && style, options: rest }, withoutMark);
  if (!isExported(file)) return changed;
  // The panel worked the rest out for the look that it showed.
  const groups = file.groups?.map(({ heading, ...group }) => group);
  return { ...changed, groups, previous: undefined, options: onlyGiven({ strict: rest.strict, page: rest.page }) };
}

export function overridden(
  given: ProblemFile,
  flags: Flags,
  look: Look | undefined,
  font: Font | undefined,
): ProblemFile {
  const { style, fontSize, color, background } = flags;
  let file = look === undefined ? given : withLookFlag(given, look);
  if (style.numbered !== undefined || style.balloons !== undefined) file = withLabels(file, withoutMark);
  // The boxes of an export fit the type that it names, and no other.
  const isRetyped = isExported(given) && (fontSize !== undefined || font !== undefined);
  if (style.wrapWidth !== undefined || isRetyped) file = withLabels(file, withoutSize);
  if (isRetyped || (style.groupMarks && (isExported(given) || style.groupMarks !== "headings"))) {
    file = { ...file, groups: file.groups?.map(({ heading, nameWidth, ...group }) => group) };
  }
  const { lineHeight, fontSize: ownSize } = file;
  return {
    ...file,
    ...onlyGiven({
      frame: flags.frame,
      fontSize,
      lineHeight: lineHeight && ownSize && fontSize && (lineHeight * fontSize) / ownSize,
      fontFamily: font?.family,
      fontStyle: font?.style,
      color,
      background: background === "none" ? undefined : background,
      obstacles: flags.obstacles && [file.obstacles ?? [], flags.obstacles].flat(),
    }),
    options: { ...file.options, ...flags.options },
  };
}
