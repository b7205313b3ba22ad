import * as v from "valibot";
import type { Draft } from "./draft.js";
import { InputError, messageOf } from "./input-error.js";

const VERSION = 1;

const size = v.optional(v.pipe(v.number("a number"), v.gtValue(0, "above 0"), v.finite("finite")));
const text = v.optional(v.string("text"));
const label = v.pipe(
  v.optional(v.unknown(), {}),
  v.transform((value) => (typeof value === "string" ? { text: value } : value)),
  v.looseObject({ text, width: size, height: size }, "text or an object"),
);

/** What the command line reads before the library has seen the problem. The library checks the rest. */
const FILE = v.object({
  version: v.optional(v.literal(VERSION)),
  name: text,
  fontSize: size,
  frame: v.optional(v.looseObject({ width: size, height: size }, "an object")),
  sites: v.array(v.looseObject({ label }, "an object"), "a list"),
  groups: v.optional(v.array(v.looseObject({ name: text }, "an object"), "a list")),
  orders: v.optional(v.unknown()),
  options: v.optional(v.looseObject({}, "an object")),
});

export function readProblemFile(json: string): Draft {
  const value = parseJson(json);
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new InputError('A problem is one JSON object, with "frame" and "sites".');
  }
  // First, because a newer file may differ in any other way too.
  if ("version" in value && value.version !== VERSION) {
    throw new InputError(
      typeof value.version === "number" && value.version > VERSION
        ? `This is a version ${value.version} problem file, but this release reads version ${VERSION}. Update boundary-labels.`
        : `version: must be ${VERSION}, not ${JSON.stringify(value.version)}`,
    );
  }
  const { success, output, issues } = v.safeParse(FILE, value);
  if (success)
    return {
      ...output,
      ignored: Object.keys(value).filter((field) => !Object.hasOwn(FILE.entries, field)),
    } as unknown as Draft;

  const [issue] = issues;
  const field = v.getDotPath(issue)?.replace(/\.(\d+)/g, "[$1]");
  throw new InputError(
    issue.input === undefined ? `${field}: is missing` : `${field}: must be ${issue.message}, not ${issue.received}`,
  );
}

function parseJson(json: string): unknown {
  if (json.trim() === "") throw new InputError("The file is empty.");
  try {
    return JSON.parse(json);
  } catch (error) {
    const cause = messageOf(error).replace(/ (in JSON )?at position (\d+).*/, (_match, _in, position: string) => {
      const lines = json.slice(0, Number(position)).split(/\r\n?|\n/);
      return ` at line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
    });
    throw new InputError(`Not valid JSON: ${cause.replace(/ is not valid JSON$/, "").replace(/\s+/g, " ")}.`);
  }
}
