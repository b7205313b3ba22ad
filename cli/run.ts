import { createRequire } from "node:module";
import { resolve } from "node:path";
import { fieldAt, type FieldPath, ProblemError } from "../src/problem/error.js";
import { sourceName, print, refuseToOverwrite, writeWhole } from "./files.js";
import { type Flags, readFlags } from "./flags/flags.js";
import { flagOf } from "./flags/option-flags.js";
import { type Fonts, fontsWith } from "./font.js";
import { missingCharacters } from "./fonts/missing.js";
import { HELP } from "./help.js";
import { InputError } from "./input-error.js";
import { load, type Loaded } from "./input/load.js";
import { keyOf } from "./output/key.js";
import { layoutJson } from "./output/layout-json.js";
import { overflowOf, svgOf } from "./output/page.js";
import { type Meter, meterOn } from "./output/progress.js";
import { adviceOn, faultLines, spillLines } from "./output/report.js";
import { type Labeled, labelFigure } from "./solve.js";

const EXIT = { done: 0, noLayout: 1, badInput: 2, bug: 70 };

/** The advice may do this share of the work that the layout took. */
const ADVICE_SHARE = 0.5;

/** Runs the command, and returns its exit status. */
export async function run(args: string[]): Promise<number> {
  // Notices are printed before an error too, because a wrong guess about the input often causes the error.
  const notices: string[] = [];
  try {
    const flags = readFlags(args);
    if (typeof flags !== "object") {
      await print(flags === "help" ? HELP : `${version()}\n`);
      return EXIT.done;
    }
    const meter = meterOn(process.stderr.isTTY && !flags.quiet ? process.stderr : undefined);
    return await label(flags, meter, notices).finally(meter.clear);
  } catch (error) {
    if (error instanceof InputError) {
      say([...notices, error.message]);
      return EXIT.badInput;
    }
    // Left uncaught it would exit with 1, which a build would take for "no layout".
    console.error("boundary-labels has a bug. Please report it with the input file.\n", error);
    return EXIT.bug;
  }
}

async function label(flags: Flags, meter: Meter, notices: string[]): Promise<number> {
  if (flags.output !== undefined) await refuseToOverwrite(flags.output, [flags.input, flags.artwork, flags.font]);
  if (flags.key !== undefined) {
    await refuseToOverwrite(flags.key, [flags.input, flags.artwork, flags.font]);
    if (flags.output !== undefined && resolve(flags.output) === resolve(flags.key)) {
      throw new InputError("The quiz and its key need a file each.");
    }
  }
  const loaded = await (flags.isDrawing ? (await import("./drawing/run.js")).runDrawing : load)(flags, notices);
  if (loaded === undefined) {
    if (!flags.quiet) say(notices);
    return EXIT.done;
  }
  const fonts = await fontsWith(loaded.font);
  const labeled = await labelFigure(loaded, flags, fonts.measure, meter, notices).catch((error: unknown) => {
    throw error instanceof ProblemError ? inputErrorFor(error, loaded, flags) : error;
  });
  meter.clear();
  const { status } = labeled.layout;
  const found = status !== "infeasible" && status !== "unknown";

  // Without a layout, JSON still tells a script why; but no file is replaced by it.
  if (found || (flags.format === "json" && flags.output === undefined)) {
    const content = await render(labeled, loaded, fonts, flags, notices);
    await (flags.output === undefined ? print(content) : writeWhole(flags.output, content));
  }
  if (found && flags.key !== undefined) {
    const paper = { artwork: loaded.artwork, fonts, isClear: flags.background === "none" };
    await writeWhole(flags.key, await keyOf(flags.key, labeled, paper, flags.scale));
  }
  // Even a quiet run says that a picture has boxes for letters.
  if (found && !(flags.quiet && ["svg", "json"].includes(flags.format))) say(missingCharacters(labeled.drawing, fonts));
  if (found && flags.quiet) return EXIT.done;
  say([...notices, ...faultLines(labeled), ...spillLines(labeled)]);
  const advice = adviceOn(labeled, { steps: ADVICE_SHARE * meter.steps(), ...meter.watch("Looking for fixes") });
  meter.clear();
  say(advice);
  return found ? EXIT.done : EXIT.noLayout;
}

async function render(
  labeled: Labeled,
  { artwork, pixelsPerUnit }: Loaded,
  fonts: Fonts,
  flags: Flags,
  notices: string[],
): Promise<string | Buffer> {
  if (flags.format === "json") return layoutJson(labeled.layout);
  notices.push(...overflowOf(labeled, fonts));
  const paper = { artwork, fonts, pixelsPerUnit, isClear: flags.background === "none" };
  if (flags.format === "svg") return svgOf(labeled, paper);
  return (await import("./output/png.js")).pngOf(labeled, paper, flags.scale, notices);
}

/** Names the field at fault as the user gave it: as a flag, a row of a table, or a field of a file. */
function inputErrorFor(error: ProblemError, { rows }: Loaded, flags: Flags): InputError {
  const flagAt = ([section, key]: FieldPath): string | undefined =>
    section === "options" && typeof key === "string" && key in flags.options ? `--${flagOf(key)}` : undefined;
  const cellAt = ([section, key, ...rest]: FieldPath): string | undefined =>
    rows && section === "sites" && typeof key === "number" ? `Row ${rows[key]}: ${fieldAt(rest)}` : undefined;
  const message = error.messageWith((path) => flagAt(path) ?? cellAt(path) ?? fieldAt(path));
  if (flagAt(error.path)) return new InputError(message);
  const source = error.path[0] === "previous" ? (flags.previous ?? flags.input) : flags.input;
  const hint =
    rows && error.code === "outside-frame" ? ". For other coordinates, see --unit, --origin and --y-up." : "";
  return new InputError(`${sourceName(source)}: ${message}${hint}`);
}

function version(): string {
  return (createRequire(import.meta.url)("../package.json") as { version: string }).version;
}

/** Messages quote the user's text, whose control characters a terminal would obey. */
function say(lines: string[]): void {
  for (const line of lines) process.stderr.write(`${line.replace(/\p{Cc}/gu, " ")}\n`);
}
