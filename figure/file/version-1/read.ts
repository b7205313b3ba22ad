// Reads a version 1 file, which is the library's problem with a style.
import { ProblemError, shown } from "../../../src/problem/error.js";
import { LIMITS } from "../../../src/problem/limits.js";
import type { Box } from "../../../src/problem/types.js";
import { validate } from "../../../src/problem/validate.js";
import { type Omission, omissionNotices, parseFields, withUsableCanvas, withUsableGeometry } from "./optional.js";
import type { FileSite, ProblemFile } from "./schema.js";

/** A file that has a frame, and that the library has checked. */
export type FramedFile = ProblemFile & { frame: Box };

/** The file may yet be changed, and so is not checked whole. */
export function parseVersion1(
  value: object,
  { frame, picture }: { frame?: Box; picture?: Box },
): { file: ProblemFile; notices: string[] } {
  if ("sites" in value && Array.isArray(value.sites) && value.sites.length > LIMITS.sites) {
    throw new ProblemError("sites", `must be a list of at most ${LIMITS.sites}, not ${shown(value.sites)}`);
  }
  const omissions: Omission[] = [];
  const given = withUsableCanvas({ ...parseFields(value, omissions), ...(frame && { frame }) }, omissions);
  const file = withUsableGeometry({ ...given, frame: given.frame ?? given.canvas ?? picture }, omissions);
  return { file, notices: omissionNotices(omissions) };
}

/** Gives the file a frame if it has none, and has the library check it. */
export function framed(file: ProblemFile): FramedFile {
  const frame = file.frame ?? file.canvas ?? frameAround(file.sites);
  // An unmeasured label gets the greatest height, so that any `portY` passes the check.
  const sites = file.sites.map((site) => ({ ...site, label: { width: 1, height: LIMITS.length, ...site.label } }));
  const sides = file.options?.sides ?? (file.look && [...new Set(sites.map(({ side }) => side ?? "right"))]);
  validate({ ...file, frame, sites, options: { ...file.options, ...(sides?.length && { sides }) } });
  return { ...file, frame };
}

/** The box of the points, with a twentieth of its longer side, or at least 16 px, to spare all round. */
function frameAround(sites: readonly FileSite[]): Box {
  const points = sites.flatMap(({ x, y, alsoAt, orAt, spanTo }) => [[x, y], spanTo, ...[alsoAt, orAt].flat()]);
  const [xs, ys] = [0, 1].map((axis) => {
    // A site that has no place is refused by the library, by name.
    const sorted = points
      .map((point) => point?.[axis] ?? NaN)
      .filter(Number.isFinite)
      .sort((a, b) => a - b);
    const start = Math.floor(sorted.at(0) ?? 0);
    return { start, length: Math.ceil(sorted.at(-1) ?? 0) - start };
  });
  const spare = Math.max(16, Math.round(Math.max(xs.length, ys.length) / 20));
  return { x: xs.start - spare, y: ys.start - spare, width: xs.length + 2 * spare, height: ys.length + 2 * spare };
}
