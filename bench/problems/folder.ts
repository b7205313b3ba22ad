import fs from "node:fs";
import path from "node:path";
import * as v from "valibot";
import type { Problem } from "../../src/problem/types.js";
import type { Case, Suite } from "./case.js";

// The solver checks the problem itself.
const problem = v.custom<Problem>((value) => typeof value === "object" && value !== null);
const CASE = v.pipe(v.string(), v.parseJson(), v.object({ name: v.string(), problem }));

/** A suite for each `.jsonl` file in the folder, a case for each line. */
export function folderSuites(folder: string): Suite[] {
  const files = fs.readdirSync(folder).filter((file) => file.endsWith(".jsonl"));
  if (files.length === 0) throw new Error(`${folder} holds no .jsonl file.`);
  return files.sort().map((file) => ({ name: path.basename(file, ".jsonl"), cases: casesIn(path.join(folder, file)) }));
}

/** A table or a problem file, with its picture. */
export interface Pictured {
  name: string;
  file: string;
  artwork: string;
  /** In place of `--look auto`. */
  flags?: string[];
}

/** Each `.csv` and `.json` file in the folder, on the `.svg` of its name or else on `artwork`. Others are left out. */
export function picturedIn(folder: string, artwork?: string): Pictured[] {
  const files = fs.readdirSync(folder).filter((file) => /\.(csv|json)$/.test(file));
  const found = files.sort().flatMap((file) => {
    const own = path.join(folder, `${path.parse(file).name}.svg`);
    const picture = fs.existsSync(own) ? own : artwork;
    const name = `${path.basename(path.resolve(folder))}/${file}`;
    return picture === undefined ? [] : [{ name, file: path.join(folder, file), artwork: picture }];
  });
  if (found.length === 0) throw new Error(`${folder} holds no .csv or .json file beside an .svg of the same name.`);
  return found;
}

function casesIn(file: string): Case[] {
  const lines = fs.readFileSync(file, "utf8").split("\n");
  return lines.flatMap((line, i) => {
    if (line.trim() === "") return [];
    const parsed = v.safeParse(CASE, line.trim());
    if (!parsed.success) throw new Error(`${file}, line ${i + 1}: expected JSON with a "name" and a "problem".`);
    return [parsed.output];
  });
}
