// Where users wait, in the working tree and in an earlier commit: the command line, the panel and large figures.
import path from "node:path";
import { LOOKS } from "../../figure/plan/looks.js";
import type { Arguments } from "../arguments.js";
import { buildOf, workingBuild, type Build } from "../builds.js";
import { table } from "../format.js";
import { runCommand, runProbe } from "../launch.js";
import { HEADS } from "../page.js";
import type { FigureRun } from "../probe-process.js";
import { picturedIn } from "../problems/folder.js";
import { ovalTables } from "../problems/ovals.js";
import { drawingIn, subjects } from "../problems/subjects.js";
import type { OurRun } from "../runs.js";
import { commandRow, growthCells, panelRows, type Pair } from "../waits.js";
import { announce, complain, type Section } from "./section.js";

/** Set by main.ts, which removes the scratch folder afterwards. */
declare const PROJECT_ROOT: string, SCRATCH: string;

const WARM_UP = 24;
const TENFOLD = [
  [20, 200],
  [50, 500],
];

// Each is built once, and only if a case needs it.
let earlier: Build | undefined;
let working: Build | undefined;

function today(): Build {
  return (working ??= workingBuild(PROJECT_ROOT));
}

function builds({ against }: Arguments): Pair<Build> {
  if (!earlier) announce(`Building ${against}`);
  return [(earlier ??= buildOf(PROJECT_ROOT, against, path.join(SCRATCH, "against"))), today()];
}

export function waitsPart(args: Arguments): Section | undefined {
  const isSeeded = args.folder === undefined;
  const rows = {
    commands: commands(args),
    panel: isSeeded ? panel(args) : [],
    growth: isSeeded ? growthInLooks(args) : [],
  };
  const names = (Object.keys(rows) as (keyof typeof rows)[]).filter((name) => rows[name].length > 0);
  if (names.length === 0) return undefined;
  const tables = names.map((name) => table(HEADS[name], rows[name]));
  return { text: [`## Waits: ${args.against}→now`, ...tables].join("\n\n"), rows };
}

function commands(args: Arguments): string[][] {
  const figures = args.folder === undefined ? ovalTables(SCRATCH) : picturedIn(args.folder, args.artwork);
  return figures
    .filter(({ name }) => name.includes(args.only))
    .map((figure) => {
      const pair = builds(args);
      announce(figure.name);
      const [before, now] = pair.map((build) => runCommand(build, figure, args.commandSeconds));
      return commandRow(figure.name, [before, now]);
    });
}

function panel(args: Arguments): string[][] {
  if (!subjects().some(({ name }) => name.includes(args.only))) return [];
  const [before, now] = builds(args);
  announce("The panel's figures");
  const job = { figures: args.only };
  return panelRows([runProbe<FigureRun>(before, job), checked(runProbe<FigureRun>(now, job))]);
}

/** Only the working tree is run: this ratio needs no other build, and the last release would take very long. */
function growthInLooks(args: Arguments): string[][] {
  return LOOKS.filter(({ id }) => `growth-${id}`.includes(args.only)).map(({ id, name }) => {
    announce(`growth-${id}`);
    const jobs = TENFOLD.map((sizes) => ({
      warmUp: drawingIn(id, WARM_UP),
      cases: sizes.map((size) => drawingIn(id, size)),
    }));
    return [name, ...jobs.flatMap((job) => growthCells(checked(runProbe(today(), job, args.soloSeconds))))];
  });
}

function checked<Result extends OurRun>(runs: Result[]): Result[] {
  complain(runs.flatMap(({ faults }) => faults));
  return runs;
}
