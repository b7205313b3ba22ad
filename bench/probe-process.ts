// Does the job on standard input, and prints a line of JSON for each result. This file is also built inside the commit
// to compare with, so it may import only what the last release has, and thumbnails.ts.
import fs from "node:fs";
import { LOOKS } from "../figure/plan/looks.js";
import { now } from "./clock.js";
import { drag, type Step } from "./drag.js";
import { warmUp } from "./parts/warm-up.js";
import type { Case } from "./problems/case.js";
import { planIn, subjects, subjectSuites } from "./problems/subjects.js";
import { runOurs, type OurRun } from "./runs.js";
import { drawThumbnail } from "./thumbnails.js";

/** The figures whose name holds a text, or problems to solve after a warm-up on another. */
export type Job = { figures: string } | { warmUp: Case; cases: Case[] };

export interface FigureRun extends OurRun {
  thumbnailsMs: number;
  steps: Step[];
}

const print = (result: OurRun | FigureRun): void => console.log(JSON.stringify(result));

const job = JSON.parse(fs.readFileSync(0, "utf8")) as Job;
if ("cases" in job) {
  runOurs(job.warmUp);
  for (const term of job.cases) print(runOurs(term));
} else {
  warmUp();
  for (const subject of subjects().filter(({ name }) => name.includes(job.figures))) {
    const [term] = subjectSuites([subject])[0].cases;
    const run = runOurs(term);
    const steps = drag(term, run.labels);
    const began = now();
    for (const { id } of LOOKS) drawThumbnail(planIn(subject, id));
    print({ ...run, thumbnailsMs: now() - began, steps });
  }
}
