// The first release ignored every field that it did not know, so its files may use the name of a later field for
// something of their own. A later field that cannot be used is therefore left out with a notice, and never refused.
import * as v from "valibot";
import { fieldAt, type FieldPath, ProblemError } from "../../../src/problem/error.js";
import { LIMITS } from "../../../src/problem/limits.js";
import type { Box, Problem } from "../../../src/problem/types.js";
import { validate } from "../../../src/problem/validate.js";
import { bucket } from "../../bucket.js";
import { contains, squareAround } from "../../geometry.js";
import { faultOf, pathOf } from "../schema.js";
import { FILE, type FileSite, type ProblemFile } from "./schema.js";

/** A field that is left out, and what is wrong with it. */
export interface Omission {
  field: string;
  fault: ProblemError;
}

/** The fields that the first release checked. They include everything inside `frame`, `orders` and `options`. */
const CHECKED =
  /^(name|fontSize|(frame|orders|options)\b.*|groups(\.\d+(\.name)?)?|sites(\.\d+(\.label(\.(text|width|height))?)?)?)$/;
/** In these objects, a bad entry is dropped and the other entries are kept. */
const SETS = ["style", "stroke"];
/** After this many unknown entries, the whole object is dropped as another program's data. */
const MOST_ROUNDS = 8;
/** The later fields that the library checks. One that needs another comes after it. */
const OF_PROBLEM = ["outline", "obstacles", "previous"] as const;
const OF_SITE = ["portAt", "route", "within", "orAt", "alsoAt", "spanTo"] as const;

/** Stands in for a frame that has yet to be drawn round the sites. */
function widestAround({ x, y }: Pick<Box, "x" | "y">): Box {
  return { x: x - LIMITS.length / 2, y: y - LIMITS.length / 2, width: LIMITS.length, height: LIMITS.length };
}

/** Deletes what is at the path, and with it a set that it leaves empty. */
function remove(holder: unknown, [key, ...rest]: FieldPath): void {
  if (typeof holder !== "object" || holder === null) return;
  const inner: unknown = Reflect.get(holder, key);
  if (rest.length > 0) remove(inner, rest);
  const isEmptied = SETS.includes(`${key}`) && Object.keys(inner ?? {}).length === 0;
  if (rest.length === 0 || isEmptied) Reflect.deleteProperty(holder, key);
}

/** The file in the shape of its schema. Throws for a fault in a field that the first release checked. */
export function parseFields(given: object, omissions: Omission[]): ProblemFile {
  let value = given;
  // Of the unknown entries in a set, each round finds only the first.
  for (let round = 0; ; round++) {
    const { success, output, issues } = v.safeParse(FILE, value);
    if (success) return output as unknown as ProblemFile;
    if (round === 0) value = JSON.parse(JSON.stringify(given)) as object;
    for (const issue of issues) {
      const path = pathOf(issue);
      const depth = path.findIndex((_, at) => !CHECKED.test(path.slice(0, at + 1).join(".")));
      if (depth < 0) throw faultOf(issue);
      const goesAlone = SETS.includes(`${path[depth]}`) && round < MOST_ROUNDS;
      const omitted = path.slice(0, depth + (goesAlone ? 2 : 1));
      remove(value, omitted);
      omissions.push({ field: fieldAt(omitted), fault: faultOf(issue) });
    }
  }
}

function libraryFault(problem: object): ProblemError | undefined {
  try {
    validate(problem as Problem);
    return undefined;
  } catch (error) {
    if (error instanceof ProblemError) return error;
    throw error;
  }
}

function siteFault(site: FileSite, frame: Box): ProblemError | undefined {
  const label = { width: 1, height: LIMITS.length, ...site.label };
  return libraryFault({ frame, sites: [{ ...site, label }], options: { sides: [site.side ?? "right"] } });
}

/** Takes the site's later fields one by one, each if the library accepts it beside those before. */
function usableSite(site: FileSite, at: number, frame: Box, omissions: Omission[]): FileSite {
  if (!siteFault(site, frame)) return site;
  const { portAt, route, within, orAt, alsoAt, spanTo, ...rest } = site;
  const { portY, ...label } = site.label;
  let usable: FileSite = { ...rest, label };
  // A site that is bad in itself is for the library to refuse.
  if (siteFault(usable, frame)) return site;
  const parts = [
    ...OF_SITE.map((name) => [name, { [name]: site[name] }] as const),
    ["label.portY", { label: site.label }] as const,
  ];
  for (const [name, part] of parts) {
    const fault = siteFault({ ...usable, ...part }, frame);
    if (!fault) usable = { ...usable, ...part };
    else
      omissions.push({
        field: `sites[${at}].${name}`,
        fault: new ProblemError(["sites", at, ...fault.path.slice(2)], fault.complaint, fault.code),
      });
  }
  return usable;
}

/** The file without the later fields that the library would refuse. */
export function withUsableGeometry(file: ProblemFile, omissions: Omission[]): ProblemFile {
  const usable = {
    ...file,
    sites: file.sites.map((site, at) => usableSite(site, at, file.frame ?? widestAround(site), omissions)),
  };
  for (const field of OF_PROBLEM) {
    const fault = libraryFault({ frame: widestAround({ x: 0, y: 0 }), sites: [], [field]: file[field] });
    if (!fault) continue;
    remove(usable, [field]);
    omissions.push({ field, fault });
  }
  return usable;
}

/** A canvas stands in for a missing frame, so it is of no use unless it holds the sites. */
export function withUsableCanvas(file: ProblemFile, omissions: Omission[]): ProblemFile {
  const { canvas, ...rest } = file;
  if (file.frame || !canvas || file.sites.every(({ x, y }) => contains(canvas, squareAround([x, y], 0)))) return file;
  omissions.push({ field: "canvas", fault: new ProblemError("canvas", "does not hold every site") });
  return rest;
}

/** One notice for each kind of field, however many sites have it. */
export function omissionNotices(omissions: Omission[]): string[] {
  return [...bucket(omissions, ({ field }) => field.replace(/\[\d+\]/, "")).values()].map((alike) => {
    const [{ field, fault }] = alike;
    const others = new Set(alike.map((each) => each.field)).size - 1;
    return `"${field}" is ignored${others > 0 ? `, with ${others} more like it` : ""} (${fault.message}).`;
  });
}
