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

function casesIn(file: string): Case[] {
  const lines = fs.readFileSync(file, "utf8").split("\n");
  return lines.flatMap((line, i) => {
    if (line.trim() === "") return [];
    const parsed = v.safeParse(CASE, line.trim());
    if (!parsed.success) throw new Error(`${file}, line ${i + 1}: expected JSON with a "name" and a "problem".`);
    return [parsed.output];
  });
}
