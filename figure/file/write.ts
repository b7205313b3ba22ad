// The one writer of problem files.
import * as v from "valibot";
import type { Typography } from "../model/figure.js";
import { restrictTo } from "../model/restrict.js";
import { withType } from "../model/type.js";
import { headingIds, headingOf } from "../plan/lettering.js";
import { usualTypography } from "../plan/metrics.js";
import type { Plan } from "../plan/plan.js";
import { isSpan } from "../plan/spans.js";
import type { Choices } from "./figure-file.js";
import { retyped } from "./figure.js";
import { writtenGround } from "./ground.js";
import { FILE_VERSION, WRITTEN_FILE, type WrittenFigure, type WrittenFile } from "./schema.js";

/** A figure's name, in a form that every file system accepts. */
export function fileName(name: string, extension: string): string {
  const words = name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["figure"];
  return `${[...words.join("-").toLowerCase()].slice(0, 60).join("")}.${extension}`;
}

/** The fields of `own` that it would not get from the usual type. */
function unusual(own: Typography, usual: Typography): Partial<Typography> | undefined {
  const inherited: Record<string, unknown> = { ...retyped(usual, { size: own.size }), size: usual.size };
  const fields = Object.entries(own).filter(([name, value]) => inherited[name] !== value);
  return fields.length > 0 ? Object.fromEntries(fields) : undefined;
}

function writtenFigure(plan: Plan): WrittenFigure {
  // The colours of single labels are written once, among the settings.
  const figure = withType(plan.figure, { style: plan.style });
  const { name, x = 0, y = 0, width, height } = figure.boundary;
  const typography = usualTypography(figure);
  return {
    ...figure,
    name,
    boundary: { x, y, width, height },
    typography,
    terms: figure.terms.map(({ label, ...term }) => ({
      ...term,
      label: { ...label, typography: unusual(label.typography, typography) },
    })),
    ground: figure.ground && writtenGround(figure.ground),
    // Left out, they would be looked for in the artwork.
    words: figure.words ?? [],
    neighbours: figure.neighbours?.map((neighbour) => ({ ...neighbour, name: "" })),
  };
}

/** Whatever is left out would be taken from the look, so every setting is written. */
function writtenSettings({ figure, settings }: Plan): Choices {
  const keys = new Set([...figure.terms, ...(settings.waiting ?? [])].map(({ key }) => key));
  const { boundary = "frame", rows = 1, rotate = false, breakPrice = null } = settings.arrangement;
  const { labelLike, leaderLike, balloons = false, ...style } = settings.style;
  const restricted = restrictTo(settings, keys);
  const spans = new Set(figure.terms.filter((term) => isSpan(term, settings)).map(({ key }) => key));
  return {
    ...restricted,
    // A span that has lost an end is shown with a leader.
    shown: restricted.shown?.filter(({ label, as }) => as !== "span" || spans.has(label)),
    arrangement: { ...settings.arrangement, boundary, rows, rotate, breakPrice },
    style: { ...style, balloons },
  };
}

function writtenSizes(plan: Plan): WrittenFile["sizes"] {
  const labels = [...plan.labels].map(
    ([
      id,
      {
        size: { width, height, lines },
      },
    ]) => ({ id, width, height, lines }),
  );
  const isHeaded = plan.style.groupMarks !== "none" || plan.style.numbered;
  const headings = plan.groups.flatMap((group) => {
    const { width, height } = headingOf(plan, group, 0);
    return isHeaded ? headingIds(group.id, group.members.size).map((id) => ({ id, width, height })) : [];
  });
  const others = [...plan.sizes].map(([id, size]) => ({ id, ...size }));
  return [...new Map([...headings, ...others, ...labels].map((size) => [size.id, size])).values()];
}

/** Indented, but a value that is short enough keeps to one line, or an outline would fill thousands. */
function jsonOf(value: unknown, indent: string): string {
  const line = JSON.stringify(value);
  if (typeof value !== "object" || value === null || indent.length + line.length <= 100) return line;
  const inner = `${indent}  `;
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  const lines = entries.map(
    ([name, each]) => `${inner}${Array.isArray(value) ? "" : `${JSON.stringify(name)}: `}${jsonOf(each, inner)}`,
  );
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  return `${open}\n${lines.join(",\n")}\n${indent}${close}`;
}

export function writeProblemFile(plan: Plan): { name: string; text: string } {
  const file: WrittenFile = {
    version: FILE_VERSION,
    figure: writtenFigure(plan),
    settings: writtenSettings(plan),
    sizes: writtenSizes(plan),
  };
  // The schema keeps just the fields of the format. A file with a bad value is still written, to report it with.
  const { output } = v.safeParse(WRITTEN_FILE, file);
  return { name: fileName(plan.figure.boundary.name, "json"), text: `${jsonOf(output, "")}\n` };
}
