import { parseArgs } from "node:util";
import { optionsOf } from "../test/support/rules.js";
import type { Suite } from "./problems/case.js";

export const PAGE_PARTS = ["waits", "paper", "around", "compare", "hard", "scale"] as const;
const PARTS = [...PAGE_PARTS, "looks", "growth", "cliffs", "sets", "reading"] as const;
export type Part = (typeof PARTS)[number];

const LAST_RELEASE = "2b60e06";

export interface Arguments {
  help: boolean;
  folder: string | undefined;
  artwork: string | undefined;
  against: string;
  parts: Part[];
  suites: string[];
  only: string;
  leastLength: boolean;
  highsSeconds: number;
  soloSeconds: number;
  commandSeconds: number;
  write: boolean;
  full: boolean;
  cpu: boolean;
}

export const USAGE = `Usage: npm run bench -- [FOLDER] [options]

  FOLDER           compare on its .jsonl suites in place of the cities, and run no other part unless asked;
                   for waits, its .csv and .json files, each on the .svg of its name; for looks, its .json files
  --part NAME      ${PARTS.join(", ")}; may be repeated
  --against REV    the commit that waits compares with (${LAST_RELEASE}); runs only that part unless asked
  --artwork FILE   for waits, the picture of the folder's files that have none
  --suite NAME     compare on this suite; may be repeated
  --least-length   leave out the cases that ask for the fewest bends
  --only TEXT      only the cases whose name holds this
  --limit SECONDS  HiGHS's time for each case (10)
  --patience SECONDS  when to give up on a large problem (60) or on a run of the command line (300)
  --write          run what docs/benchmark.md shows, or the parts named, and rewrite its tables and plot
  --full           give the paper's dynamic program the instances without constraints too; takes many minutes
  --cpu            count processor time in place of wall time, for a busy machine`;

export function parseArguments(args: string[]): Arguments {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      help: { type: "boolean", default: false },
      part: { type: "string", multiple: true },
      against: { type: "string" },
      artwork: { type: "string" },
      suite: { type: "string", multiple: true, default: [] },
      "least-length": { type: "boolean", default: false },
      only: { type: "string", default: "" },
      limit: { type: "string" },
      patience: { type: "string" },
      write: { type: "boolean", default: false },
      full: { type: "boolean", default: false },
      cpu: { type: "boolean", default: false },
    },
  });
  if (positionals.length > 1) throw new Error(`Give one folder at most, not ${positionals.join(", ")}.`);
  const narrowed = positionals.length > 0 || values.suite.length > 0;
  const usual = narrowed ? ["compare"] : values.write ? PAGE_PARTS : PARTS;
  const parts: readonly string[] = values.part ?? ((values.against ?? values.artwork) ? ["waits"] : usual);
  // Each file of a folder has a row of its own. Any other row would silently stand for fewer cases.
  const addsFiles = positionals.length > 0 && parts.every((part) => part === "waits");
  if (values.write && !addsFiles && (narrowed || values.only !== "" || values["least-length"] || values.limit)) {
    throw new Error(
      "--write fills the page's own rows, so it takes no --suite, --only, --least-length or --limit, and a folder only for --part waits.",
    );
  }
  requireKnown("part", parts, values.write ? PAGE_PARTS : PARTS);
  return {
    help: values.help,
    folder: positionals.at(0),
    artwork: values.artwork,
    against: values.against ?? LAST_RELEASE,
    parts: PARTS.filter((part) => parts.includes(part)),
    suites: values.suite,
    only: values.only,
    leastLength: values["least-length"],
    highsSeconds: seconds("limit", values.limit ?? "10"),
    soloSeconds: seconds("patience", values.patience ?? "60"),
    commandSeconds: seconds("patience", values.patience ?? "300"),
    write: values.write,
    full: values.full,
    cpu: values.cpu,
  };
}

/** The suites and cases that the arguments ask for. */
export function selected(all: readonly Suite[], { suites, only, leastLength }: Arguments): Suite[] {
  requireKnown(
    "suite",
    suites,
    all.map(({ name }) => name),
  );
  return all
    .filter(({ name }) => suites.length === 0 || suites.includes(name))
    .map(({ name, cases }) => ({
      name,
      cases: cases.filter(
        ({ name, problem }) => name.includes(only) && !(leastLength && optionsOf(problem).objective === "bends"),
      ),
    }))
    .filter(({ cases }) => cases.length > 0);
}

function requireKnown(flag: string, asked: readonly string[], known: readonly string[]): void {
  const stranger = asked.find((name) => !known.includes(name));
  if (stranger !== undefined) throw new Error(`--${flag} must be one of ${known.join(", ")}, not "${stranger}".`);
}

function seconds(flag: string, text: string): number {
  const value = Number(text);
  if (!(value > 0 && Number.isFinite(value))) throw new Error(`--${flag} must be a positive number, not "${text}".`);
  return value;
}
