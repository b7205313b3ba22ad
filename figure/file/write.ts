// The one writer of problem files. A file is the library's problem, with what it takes to draw it in its style.
import type { Group, Problem, Site } from "../../src/problem/types.js";
import { headingOf } from "../plan/lettering.js";
import { labelOf, type Plan } from "../plan/plan.js";
import type { Typography } from "../model/figure.js";
import type { FileGroup, FileSite, FileStyle, TextStyle } from "./schema.js";
import type { Look } from "../model/settings.js";

export const FILE_VERSION = 1;

function textStyleOf({ family, style, size, lineHeight, color }: Typography): TextStyle {
  return { fontSize: size, fontFamily: family, fontStyle: style, lineHeight, color };
}

function siteOf(plan: Plan, site: Site): FileSite {
  const { term, size } = labelOf(plan, site.id);
  const { width, height, lines } = size;
  const usual: Record<string, unknown> = { ...textStyleOf(plan.metrics.typography) };
  const unusual = Object.entries(textStyleOf(term.label.typography)).filter(([name, value]) => usual[name] !== value);
  const { kind, box, inside } = term.anchor;
  return {
    ...site,
    label: {
      ...site.label,
      ...Object.fromEntries(unusual),
      ...(lines.join("\n") !== term.text && { lines }),
      textSize: { width, height, titleHeight: term.label.titleHeight },
    },
    ...(kind !== "point" && { anchor: { kind, ...box, inside } }),
    ...(term.restyled && { stroke: term.restyled }),
  };
}

function groupOf(plan: Plan, group: Group, at: number): FileGroup {
  const active = plan.groups.find(({ id }) => id === plan.groupIds[at]);
  if (active === undefined) return group;
  return { ...group, color: active.color, nameWidth: headingOf(plan, active, 0).width };
}

/** A figure's name, in a form that every file system accepts. */
export function fileName(name: string, extension: string): string {
  const words = name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["figure"];
  return `${[...words.join("-").toLowerCase()].slice(0, 60).join("")}.${extension}`;
}

/** The file of a plan. `problem` is the one that `layOut` solved. */
export function writeProblemFile(plan: Plan, problem: Problem, look?: Look): { name: string; text: string } {
  const { name, x, y, width, height } = plan.figure.boundary;
  const { connectors, labelLike, leaderLike, flushHeadings, ...style } = plan.style;
  const file = {
    version: FILE_VERSION,
    name,
    ...textStyleOf(plan.metrics.typography),
    background: plan.figure.background,
    look,
    style: style satisfies FileStyle,
    canvas: { x, y, width: Math.max(width, 1), height: Math.max(height, 1) },
    ...problem,
    sites: problem.sites.map((site) => siteOf(plan, site)),
    groups: problem.groups?.map((group, at) => groupOf(plan, group, at)),
  };
  // A point keeps to one line, or an outline would fill thousands.
  const text = JSON.stringify(file, null, 2).replace(/\[\n +([-+\d.e]+),\n +([-+\d.e]+)\n *\]/g, "[$1, $2]");
  return { name: fileName(name, "json"), text: `${text}\n` };
}
