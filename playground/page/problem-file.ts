import * as v from "valibot";

const size = v.pipe(v.number(), v.gtValue(0));
const length = v.pipe(v.number(), v.minValue(0));
const ids = v.array(v.string());
const side = v.picklist(["left", "right", "top", "bottom"]);
const required = v.optional(v.boolean(), false);

/** Only what a document can hold. Sizes come from its text layers. */
const ProblemFileSchema = v.object({
  name: v.optional(v.string(), "Figure"),
  frame: v.object({ x: v.number(), y: v.number(), width: size, height: size }),
  sites: v.array(
    v.object({
      id: v.string(),
      x: v.number(),
      y: v.number(),
      label: v.optional(v.object({ text: v.optional(v.string()), height: v.optional(size) }), {}),
      side: v.optional(side),
      port: v.optional(v.number()),
    }),
  ),
  groups: v.optional(v.array(v.object({ name: v.optional(v.string()), sites: ids, required })), []),
  orders: v.optional(
    v.array(v.union([v.pipe(ids, v.length(2)), v.object({ sequence: v.array(v.union([v.string(), ids])), required })])),
    [],
  ),
  options: v.optional(
    v.partial(
      v.object({
        sides: v.array(side),
        objective: v.picklist(["length", "bends"]),
        leader: v.picklist(["auto", "elbow", "straight"]),
        strict: v.boolean(),
        gap: length,
        margin: length,
        overhang: v.union([length, v.literal("auto")]),
        candidates: v.object({}),
      }),
    ),
    {},
  ),
});

export type ProblemFile = v.InferOutput<typeof ProblemFileSchema>;

export function readProblem(json: unknown): ProblemFile {
  const result = v.safeParse(ProblemFileSchema, json);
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
  const ordered = orders.flatMap((order) => (Array.isArray(order) ? order : order.sequence.flat()));
  const stranger = [...groups.flatMap((group) => group.sites), ...ordered].find((id) => !known.has(id));
  if (stranger !== undefined) throw new Error(`A group or an order names "${stranger}", which is no site.`);
  return result.output;
}
