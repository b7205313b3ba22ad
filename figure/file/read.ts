// The one reader of problem files. Whatever is wrong with a file, it throws a `ProblemError` or a `ProblemFileError`.
import { listed } from "../../src/explain/wording.js";
import { ProblemError, shown } from "../../src/problem/error.js";
import { LIMITS } from "../../src/problem/limits.js";
import type { Box } from "../../src/problem/types.js";
import { validate } from "../../src/problem/validate.js";
import { type Omission, omissionNotices, parseFields, withUsableCanvas, withUsableGeometry } from "./optional.js";
import { FILE, type FileSite, type ProblemFile } from "./schema.js";
import { FILE_VERSION } from "./write.js";

/** A file that is no problem file at all, as opposed to one with a bad field. */
export class ProblemFileError extends Error {
  override name = "ProblemFileError";
}

/** A file that has a frame, and that the library has checked. */
export type FramedFile = ProblemFile & { frame: Box };

/** Reads and checks a file's text, or the value that it holds. */
export function readProblemFile(json: unknown): FramedFile {
  return framed(parseProblemFile(json).file);
}

/**
 * Reads a file that may yet be changed, and so is not checked whole. The notices say what is ignored. `frame` overrules
 * the file's own, and `picture` is the frame of a file that has neither one nor a canvas.
 */
export function parseProblemFile(
  json: unknown,
  { frame, picture }: { frame?: Box; picture?: Box } = {},
): { file: ProblemFile; notices: string[] } {
  const value = typeof json === "string" ? parseJson(json) : json;
  refuseOthers(value);
  const omissions: Omission[] = [];
  const given = withUsableCanvas({ ...parseFields(value, omissions), ...(frame && { frame }) }, omissions);
  const file = withUsableGeometry({ ...given, frame: given.frame ?? given.canvas ?? picture }, omissions);

  const unknown = Object.keys(value).filter((field) => field !== "version" && !Object.hasOwn(FILE.entries, field));
  const rest = unknown.length > 1 ? "are not known fields, and are" : "is not a known field, and is";
  const strangers = unknown.length > 0 ? [`${listed(unknown, (field) => `"${field}"`)} ${rest} ignored.`] : [];
  return { file, notices: [...strangers, ...omissionNotices(omissions)] };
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

export function textOf({ id, label }: FileSite): string {
  return label.text ?? id;
}

function parseJson(json: string): unknown {
  if (json.trim() === "") throw new ProblemFileError("The file is empty.");
  try {
    return JSON.parse(json);
  } catch (error) {
    const cause = (error as Error).message.replace(/ (in JSON )?at position (\d+).*/, (_all, _in, position: string) => {
      const lines = json.slice(0, Number(position)).split(/\r\n?|\n/);
      return ` at line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
    });
    throw new ProblemFileError(`Not valid JSON: ${cause.replace(/ is not valid JSON$/, "").replace(/\s+/g, " ")}.`);
  }
}

/** The fields by which the JSON of other tools is known. */
const OTHER_TOOLS: [tool: string, fields: string[]][] = [
  ["GeoJSON", ["type", "features"]],
  ["GeoJSON", ["type", "geometry"]],
  ["a COCO data set", ["images", "annotations"]],
  ["a LabelMe annotation", ["shapes", "imagePath"]],
  ["a 3D Slicer markups file", ["markups"]],
  ["a VIA project", ["_via_img_metadata"]],
  ["an Excalidraw scene", ["elements", "appState"]],
  ["a layout, as --json writes it", ["status", "labels"]],
];

/** Refuses the JSON of another tool or a later release, with one message in place of an error for each field. */
function refuseOthers(value: unknown): asserts value is Record<string, unknown> {
  const ours = 'A problem is one JSON object, with "frame" and "sites".';
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new ProblemFileError(`This is not a Boundary Labels problem file. ${ours}`);
  }
  const fields = Object.keys(value);
  const isOurs = (field: string): boolean => field === "version" || Object.hasOwn(FILE.entries, field);
  if (!("sites" in value) && !fields.every(isOurs)) {
    const [tool = "the JSON of another tool"] = OTHER_TOOLS.find(([, all]) => all.every((one) => one in value)) ?? [];
    throw new ProblemFileError(
      `This is not a Boundary Labels problem file: it looks like ${tool}, with ${listed(fields, shown)} ` +
        'but no "sites". Export its points as a table of label, x and y.',
    );
  }
  if ("version" in value && value.version !== FILE_VERSION) {
    if (!(typeof value.version === "number" && value.version > FILE_VERSION)) {
      throw new ProblemError("version", `must be ${FILE_VERSION}, not ${shown(value.version)}`);
    }
    throw new ProblemFileError(
      `This is a version ${value.version} problem file, but this release reads version ${FILE_VERSION}. Update boundary-labels.`,
    );
  }
  if ("sites" in value && Array.isArray(value.sites) && value.sites.length > LIMITS.sites) {
    throw new ProblemError("sites", `must be a list of at most ${LIMITS.sites}, not ${shown(value.sites)}`);
  }
}

/** The box of the points, with a twentieth of its longer side, or at least 16 px, to spare all round. */
function frameAround(sites: readonly FileSite[]): Box {
  const points = sites.flatMap(({ x, y, alsoAt, orAt }) => [[x, y], ...[alsoAt, orAt].flat()]);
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
