import { createRequire } from "node:module";
import { ProblemError, solve, type Layout } from "../src/index.js";
import { nameOf, print, refuseToOverwrite, writeWhole } from "./files.js";
import { readFlags, type Flags } from "./flags.js";
import { HELP } from "./help.js";
import { InputError } from "./input-error.js";
import { layoutJson } from "./layout-json.js";
import { load, type Loaded } from "./load.js";
import { reportOn } from "./report.js";
import { drawSvg } from "./svg.js";

const EXIT = { done: 0, noLayout: 1, badInput: 2, bug: 70 };

/** Runs the command, and returns its exit status. */
export async function run(args: string[]): Promise<number> {
  try {
    const flags = readFlags(args);
    if (typeof flags === "object") return await label(flags);
    await print(flags === "help" ? HELP : `${version()}\n`);
    return EXIT.done;
  } catch (error) {
    if (error instanceof InputError) {
      say([error.message]);
      return EXIT.badInput;
    }
    // Left uncaught it would exit with 1, which a build would take for "no layout".
    console.error("boundary-labels has a bug. Please report it with the input file.\n", error);
    return EXIT.bug;
  }
}

async function label(flags: Flags): Promise<number> {
  if (flags.output !== undefined) await refuseToOverwrite(flags.output, [flags.input, flags.artwork, flags.font]);
  const loaded = await load(flags);
  const layout = solveLoaded(loaded, flags);
  const found = layout.status !== "infeasible" && layout.status !== "unknown";

  // Without a layout, JSON still tells a script why; but no file is replaced by it.
  if (found || (flags.json && flags.output === undefined)) {
    const text = flags.json ? layoutJson(layout) : drawSvg(loaded.figure, layout, flags);
    await (flags.output === undefined ? print(text) : writeWhole(flags.output, text));
  }
  if (!found || !flags.quiet) say([...loaded.notices, ...reportOn(loaded.figure.problem, layout)]);
  return found ? EXIT.done : EXIT.noLayout;
}

/** The library names a fault by its field. The user knows it by its flag, its row or its file. */
function solveLoaded({ figure, rows }: Loaded, flags: Flags): Layout {
  try {
    return solve(figure.problem);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const message = error.message
      .replace(/options\.(\w+)[^\s:]*/, (field, name: string) => (name in flags.options ? `--${name}` : field))
      .replace(/^sites\[(\d+)\]\./, (field, site: string) => (rows ? `Row ${rows[Number(site)]}: ` : field));
    throw new InputError(message.startsWith("--") ? message : `${nameOf(flags.input)}: ${message}`);
  }
}

function version(): string {
  return (createRequire(import.meta.url)("../package.json") as { version: string }).version;
}

/** Messages quote the user's text, whose control characters a terminal would obey. */
function say(lines: string[]): void {
  for (const line of lines) process.stderr.write(`${line.replace(/\p{Cc}/gu, " ")}\n`);
}
