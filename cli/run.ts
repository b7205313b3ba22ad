import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { Solved } from "../figure/plan/lay-out.js";
import { fieldAt, type FieldPath, ProblemError } from "../src/problem/error.js";
import { sourceName, print, refuseToOverwrite, writeWhole } from "./files.js";
import { type Flags, readFlags } from "./flags/flags.js";
import { flagOf } from "./flags/option-flags.js";
import { fontsWith } from "./font.js";
import { missingCharacters } from "./fonts/missing.js";
import { HELP } from "./help.js";
import { InputError } from "./input-error.js";
import { inLanguage } from "./language.js";
import { load, type Loaded } from "./input/load.js";
import { onPaper } from "./input/paper-size.js";
import { keyOf } from "./output/key.js";
import { layoutJson } from "./output/layout-json.js";
import { overflowOf } from "./output/page.js";
import { type Meter, meterOn } from "./output/progress.js";
import { render } from "./output/render.js";
import { adviceOn, faultLines, spillLines } from "./output/report.js";
import { sizeNotices, tooWide } from "./output/size-report.js";
import { type Race, raceOn } from "./race.js";
import { labelFigure } from "./solve.js";

const EXIT = { done: 0, noLayout: 1, badInput: 2, bug: 70 };

/**
 * The advice may do this share of the work that the layout took. A rule that gives way to its price is a lesser fault,
 * and a fix for it takes a whole search to try, so that alone is worth no wait.
 */
function adviceShare({ problem, layout }: Solved): number {
  const isSound = layout.labels.length > 0 && layout.clashes.length === 0;
  return isSound && problem.options?.breakPrice !== undefined ? 0 : 0.5;
}

/** Runs the command, and returns its exit status. `program` is the file that other threads may run. */
export async function run(args: string[], program?: URL): Promise<number> {
  // Notices are printed before an error too, because a wrong guess about the input often causes the error.
  const notices: string[] = [];
  try {
    const flags = readFlags(args);
    if (typeof flags !== "object") {
      await print(flags === "help" ? HELP : `${version()}\n`);
      return EXIT.done;
    }
    const meter = meterOn(process.stderr.isTTY && !flags.quiet ? process.stderr : undefined);
    return await label(flags, meter, raceOn(meter, program), notices).finally(meter.clear);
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

async function label(flags: Flags, meter: Meter, race: Race, notices: string[]): Promise<number> {
  if (flags.output !== undefined) await refuseToOverwrite(flags.output, [flags.input, flags.artwork, ...flags.fonts]);
  if (flags.key !== undefined) {
    await refuseToOverwrite(flags.key, [flags.input, flags.artwork, ...flags.fonts]);
    if (flags.output !== undefined && resolve(flags.output) === resolve(flags.key)) {
      throw new InputError("The quiz and its key need a file each.");
    }
  }
  const read = await (flags.isDrawing ? (await import("./drawing/run.js")).runDrawing : load)(flags, notices);
  if (read === undefined) {
    if (!flags.quiet) say(notices);
    return EXIT.done;
  }
  return layOutAndWrite(read, flags, meter, race, notices).catch((error: unknown) => {
    throw error instanceof ProblemError ? inputErrorFor(error, read, flags) : error;
  });
}

async function layOutAndWrite(
  read: Loaded,
  given: Flags,
  meter: Meter,
  race: Race,
  notices: string[],
): Promise<number> {
  const fonts = await fontsWith(read.font);
  const inOneLanguage = { ...read, artwork: inLanguage(read.artwork, given.language, notices) };
  const [loaded, flags] = onPaper(inOneLanguage, given, fonts.measure);
  const labeled = await labelFigure(loaded, flags, fonts.measure, race, notices);
  meter.clear();
  const refusal = tooWide(labeled, loaded, flags);
  if (refusal !== undefined) {
    say([...notices, refusal]);
    return EXIT.noLayout;
  }
  const { status } = labeled.layout;
  const found = status !== "infeasible" && status !== "unknown";

  const { artwork, pixelsPerUnit, resolution } = loaded;
  const { format, scale, dpi, width } = flags;
  const unit = width?.unit ?? (resolution ? "mm" : undefined);
  const paper = { artwork, fonts, pixelsPerUnit, unit, scale, dpi, isClear: flags.background === "none" };
  // The key is made first, so that a fault in it leaves no quiz without one.
  const key = found && flags.key !== undefined ? await keyOf(flags.key, labeled, paper) : undefined;
  // Without a layout, JSON still tells a script why; but no file is replaced by it.
  if (found || (format === "json" && flags.output === undefined)) {
    if (format !== "json") notices.push(...overflowOf(labeled, fonts), ...sizeNotices(labeled, loaded, flags));
    const content = format === "json" ? layoutJson(labeled.layout) : await render(format, labeled, paper, notices);
    await (flags.output === undefined ? print(content) : writeWhole(flags.output, content));
  }
  if (key !== undefined && flags.key !== undefined) await writeWhole(flags.key, key);
  // Even a quiet run says that a picture has boxes for letters.
  if (found && !(flags.quiet && ["svg", "json"].includes(format))) say(missingCharacters(labeled.drawing, fonts));
  if (found && flags.quiet) return EXIT.done;
  say([...notices, ...faultLines(labeled), ...spillLines(labeled)]);
  const advice = adviceOn(labeled, {
    steps: adviceShare(labeled) * meter.steps(),
    ...meter.watch("Looking for fixes"),
  });
  meter.clear();
  say(advice);
  return found ? EXIT.done : EXIT.noLayout;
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
