// The one reader of problem files. Whatever is wrong with a file, it throws a `ProblemError` or a `ProblemFileError`.
import { listed } from "../../src/explain/wording.js";
import { ProblemError, shown } from "../../src/problem/error.js";
import type { Box } from "../../src/problem/types.js";
import type { Opener } from "./figure-file.js";
import { FILE_VERSION } from "./schema.js";
import { migrate } from "./version-1/migrate.js";
import { parseVersion1 } from "./version-1/read.js";
import { FILE } from "./version-1/schema.js";
import { parseVersion2, unknownNotices } from "./version-2.js";

/** A file that is no problem file at all, as opposed to one with a bad field. */
export class ProblemFileError extends Error {
  override name = "ProblemFileError";
}

/**
 * Parses a file's text, or the value that it holds. The notices say what is ignored. `frame` overrules the file's own,
 * and `picture` is the frame of a version 1 file that has neither one nor a canvas.
 */
export function parseProblemFile(
  json: unknown,
  frames: { frame?: Box; picture?: Box } = {},
): { open: Opener; notices: string[] } {
  const value = typeof json === "string" ? parseJson(json) : json;
  refuseOthers(value);
  if (value.version === FILE_VERSION) return parseVersion2(value, frames.frame);
  const { file, notices } = parseVersion1(value, frames);
  const unknown = Object.keys(value).filter((field) => field !== "version" && !Object.hasOwn(FILE.entries, field));
  return { open: (reading) => migrate(file, reading), notices: [...unknownNotices(unknown), ...notices] };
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
  const ours = 'A problem is one JSON object, with a "figure", or with "frame" and "sites".';
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new ProblemFileError(`This is not a Boundary Labels problem file. ${ours}`);
  }
  const fields = Object.keys(value);
  const isOurs = (field: string): boolean => field === "version" || Object.hasOwn(FILE.entries, field);
  if (
    !("sites" in value) &&
    !("figure" in value) &&
    !("settings" in value && "version" in value) &&
    !fields.every(isOurs)
  ) {
    const [tool = "the JSON of another tool"] = OTHER_TOOLS.find(([, all]) => all.every((one) => one in value)) ?? [];
    throw new ProblemFileError(
      `This is not a Boundary Labels problem file: it looks like ${tool}, with ${listed(fields, shown)} ` +
        'but no "sites". Export its points as a table of label, x and y.',
    );
  }
  const version = "version" in value ? value.version : undefined;
  if (typeof version === "number" && version > FILE_VERSION) {
    throw new ProblemFileError(
      `This is a version ${version} problem file, but this release reads up to version ${FILE_VERSION}. Update boundary-labels.`,
    );
  }
  if (version !== undefined && version !== 1 && version !== FILE_VERSION) {
    throw new ProblemError("version", `must be 1 or ${FILE_VERSION}, not ${shown(version)}`);
  }
  if ("figure" in value && !("sites" in value) && version !== FILE_VERSION) {
    throw new ProblemError("version", `must be ${FILE_VERSION} in a file with a "figure"`);
  }
  if ("sites" in value && !("figure" in value) && version === FILE_VERSION) {
    throw new ProblemError("version", 'must be 1 in a file with "sites"');
  }
}
