// Tables go to standard output as Markdown, progress and faults to standard error.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArguments, PAGE_PARTS, USAGE, type Arguments, type Part } from "./arguments.js";
import { countProcessorTime } from "./clock.js";
import { rewritten, rowsOn, type Rows } from "./page.js";
import { cliffsPart, growthPart, hardPart, scalePart } from "./parts/alone.js";
import { aroundPart, looksPart } from "./parts/around.js";
import { comparePart } from "./parts/compare.js";
import { paperPart } from "./parts/paper.js";
import { readingPart } from "./parts/reading.js";
import type { Section } from "./parts/section.js";
import { setsPart } from "./parts/sets.js";
import { waitsPart } from "./parts/waits.js";

/** Set by main.ts, since the bundle runs from another folder. */
declare const PROJECT_ROOT: string;

const PAGE = path.join(PROJECT_ROOT, "docs/benchmark.md");

const RUN: Record<Part, (args: Arguments) => Section | Promise<Section> | undefined> = {
  waits: waitsPart,
  paper: paperPart,
  compare: comparePart,
  around: aroundPart,
  looks: looksPart,
  scale: scalePart,
  hard: hardPart,
  growth: growthPart,
  cliffs: cliffsPart,
  sets: setsPart,
  reading: readingPart,
};

async function main(args: Arguments): Promise<void> {
  if (args.help) return console.log(USAGE);
  if (args.cpu) countProcessorTime();
  const machine = `${args.cpu ? "Processor" : "Wall"} time on ${hardware()} The earlier commit is ${args.against}.`;
  console.log(machine);
  // Read first, so that a page that cannot take the results is known before they are measured.
  const isWhole = args.parts.length === PAGE_PARTS.length;
  const kept = args.write && !isWhole ? rowsOn(fs.readFileSync(PAGE, "utf8"), machine) : {};
  const sections: Section[] = [];
  for (const part of args.parts) {
    const section = await RUN[part](args);
    if (!section) continue;
    console.log(`\n${section.text}`);
    sections.push(section);
  }
  if (sections.length === 0) throw new Error("No case matches.");
  if (args.write) write(kept, sections, machine);
}

function write(kept: Rows, sections: readonly Section[], machine: string): void {
  if (process.exitCode) return console.error("A result was wrong, so the page is left as it was.");
  const rows = [kept, ...sections.flatMap((section) => section.rows ?? [])];
  fs.writeFileSync(PAGE, rewritten(fs.readFileSync(PAGE, "utf8"), rows, machine));
  for (const { plot } of sections) if (plot) fs.writeFileSync(path.join(PROJECT_ROOT, "docs/benchmark.svg"), plot);
}

function hardware(): string {
  const memory = Math.round(os.totalmem() / 2 ** 30);
  const cores = `${os.availableParallelism()} cores`;
  return `${os.cpus().at(0)?.model ?? os.arch()}, ${cores}, ${memory} GiB, ${os.type()}, Node ${process.versions.node}.`;
}

try {
  await main(parseArguments(process.argv.slice(2)));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
