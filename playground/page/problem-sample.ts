import * as v from "valibot";
import type { Sample } from "../../plugin/sample/types.js";

/** A label's height, in ems. */
const LINE_HEIGHT = 4 / 3;
const USUAL_FONT_SIZE = 12;

const size = v.pipe(v.number(), v.gtValue(0));
const ids = v.array(v.string());
/** Only what a document can hold. Sizes come from its text layers, and options from the panel. */
const problemFile = v.object({
  name: v.optional(v.string(), "Figure"),
  frame: v.object({ x: v.number(), y: v.number(), width: size, height: size }),
  sites: v.array(
    v.object({
      id: v.string(),
      x: v.number(),
      y: v.number(),
      label: v.optional(v.object({ text: v.optional(v.string()), height: v.optional(size) }), {}),
    }),
  ),
  groups: v.optional(v.array(v.object({ name: v.optional(v.string()), sites: ids })), []),
  orders: v.optional(v.array(v.union([ids, v.object({ sequence: v.array(v.union([v.string(), ids])) })])), []),
});

type ProblemFile = v.InferOutput<typeof problemFile>;

/** A problem file as a figure to insert. The artwork is taken to cover the frame. */
export function sampleOfProblem(json: unknown, artwork?: string): Sample {
  const { name, frame, sites, groups, orders } = readProblem(json);
  const { width, height } = frame;
  const least = Math.min(...sites.map(({ label }) => label.height ?? Infinity));
  return {
    id: name,
    name,
    credit: "",
    width,
    height,
    artwork: artwork ?? `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"></svg>`,
    fontSize: least === Infinity ? USUAL_FONT_SIZE : Math.max(1, Math.round(least / LINE_HEIGHT)),
    anchors: sites.map(({ id, x, y, label }) => ({ id, text: label.text ?? id, x: x - frame.x, y: y - frame.y })),
    groups: groups.map((group, index) => ({ name: group.name ?? `Group ${index + 1}`, members: group.sites })),
    orders: chain(orders.flatMap(pairsOf)),
  };
}

function readProblem(json: unknown): ProblemFile {
  const result = v.safeParse(problemFile, json);
  if (!result.success) {
    const [issue] = result.issues;
    throw new Error(`This is not a problem file. ${v.getDotPath(issue) ?? "Its top level"}: ${issue.message}`);
  }
  const { sites, groups, orders } = result.output;
  const known = new Set<string>();
  for (const { id } of sites) {
    if (known.has(id)) throw new Error(`Two sites have the id "${id}".`);
    known.add(id);
  }
  const named = [...groups.flatMap((group) => group.sites), ...orders.flatMap(pairsOf).flat()];
  const stranger = named.find((id) => !known.has(id));
  if (stranger !== undefined) throw new Error(`A group or an order names "${stranger}", which is no site.`);
  return result.output;
}

function pairsOf(order: ProblemFile["orders"][number]): string[][] {
  const steps = (Array.isArray(order) ? order : order.sequence).map((step) => [step].flat());
  return steps.slice(1).flatMap((step, at) => steps[at].flatMap((before) => step.map((after) => [before, after])));
}

/** Joins a-b and b-c into a-b-c, as a person would have entered them. */
function chain(pairs: string[][]): string[][] {
  const chains: string[][] = [];
  for (const [before, after] of pairs) {
    const last = chains.at(-1);
    if (last?.at(-1) === before && !last.includes(after)) last.push(after);
    else chains.push([before, after]);
  }
  return chains;
}
