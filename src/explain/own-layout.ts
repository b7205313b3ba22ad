import type { Layout } from "../layout/types.js";
import { ProblemError, shown } from "../problem/error.js";
import type { ValidProblem } from "../problem/validate.js";

/** A layout that the caller hands back. One of another problem, such as that from before an edit, is refused. */
export function ownLayout({ sites, groups, orders }: ValidProblem, given: unknown): Layout {
  const refuse = (complaint: string): never => {
    throw new ProblemError("layout", `must be the layout of this problem, ${complaint}`);
  };
  const layout = given as Layout;
  const lists: unknown[] = given ? [layout.labels, layout.broken, layout.clashes] : [given];
  if (!lists.every(Array.isArray)) refuse(`not ${shown(given)}`);
  const placed = new Set(layout.labels.map(({ id }) => id));
  const missing = placed.size > 0 && sites.find(({ id }) => !placed.has(id));
  if (missing) refuse(`but has no label for ${shown(missing.id)}`);
  if (placed.size > sites.length) refuse(`but has ${placed.size} labels for ${sites.length} sites`);
  const gone = layout.broken.find(({ kind, index }) => index >= (kind === "group" ? groups : orders).length);
  if (gone) refuse(`but breaks ${gone.kind}s[${gone.index}], which the problem lacks`);
  return layout;
}
