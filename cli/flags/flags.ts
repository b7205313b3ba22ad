import { parseArgs, type ParseArgsConfig } from "node:util";
import { messageOf } from "../../src/explain/wording.js";
import type { Legend, Look, Style } from "../../figure/model/settings.js";
import { PATENT } from "../../figure/model/uses.js";
import { LOOKS } from "../../figure/plan/looks.js";
import type { Box, Options } from "../../src/index.js";
import { InputError } from "../input-error.js";
import { type DrawingFlags, readDrawingFlags } from "./drawing-flags.js";
import { OPTION_SWITCHES, OPTION_VALUES, readOptions } from "./option-flags.js";
import { LEGEND_VALUES, readLegend } from "./legend-flags.js";
import { isPatent, readStyle, STYLE_SWITCHES, STYLE_VALUES } from "./style-flags.js";
import { readTableFlags, type TableFlags } from "./table-flags.js";
import { asWidth, IN_PIXELS, inUnits, type Ruler, type Width } from "./units.js";
import { asBox, asColor, asSize, asText, each, given, oneOf, type Reader, type Values } from "./values.js";

export type Format = "svg" | "pdf" | "png" | "tiff" | "json";

export interface Flags extends DrawingFlags {
  input: string;
  output?: string;
  format: Format;
  /** Of the finished figure. */
  width?: Width;
  dpi?: number;
  /** The same flags, for a figure whose units are not pixels. */
  measuredBy: (ruler: Ruler) => Flags;
  /** Where the answers to a quiz go. */
  key?: string;
  /** For a PNG: its pixels to one of the drawing's. */
  scale?: number;
  artwork?: string;
  previous?: string;
  frame?: Box;
  obstacles?: Box[];
  encoding?: string;
  table: TableFlags;
  look?: Look | "auto";
  options: Options;
  style: Partial<Style>;
  legend: Partial<Legend>;
  renumber?: "round" | "reading" | "names" | "rows";
  fonts: string[];
  fontSize?: number;
  color?: string;
  /** A colour, or "none". */
  background?: string;
  quiet: boolean;
}

type Config = NonNullable<ParseArgsConfig["options"]>;

function flagsOf(names: string[], config: Config[string]): Config {
  return Object.fromEntries(names.map((name) => [name, config]));
}

const SWITCHES = [...OPTION_SWITCHES, ...STYLE_SWITCHES].flatMap((name) => [name, `no-${name}`]);

const FLAGS: Config = {
  ...flagsOf([...OPTION_VALUES, ...STYLE_VALUES, ...LEGEND_VALUES], { type: "string" }),
  ...flagsOf(["frame", "encoding", "scale", "previous", "unit", "origin", "look", "renumber"], { type: "string" }),
  ...flagsOf(["font-size", "color", "background"], { type: "string" }),
  ...flagsOf(["candidates", "columns", "obstacle", "font"], { type: "string", multiple: true }),
  ...flagsOf([...SWITCHES, "json", "merge", "markup", "boxes", "y-up", "y-down"], { type: "boolean" }),
  output: { type: "string", short: "o" },
  key: { type: "string" },
  width: { type: "string" },
  dpi: { type: "string" },
  list: { type: "boolean" },
  lang: { type: "string" },
  translate: { type: "string" },
  artwork: { type: "string", short: "a" },
  quiet: { type: "boolean", short: "q" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
};

const SEE_HELP = "See boundary-labels --help.";

export function readFlags(args: string[]): Flags | "help" | "version" {
  const { values, positionals } = parse(args);
  if (values.help) return "help";
  if (values.version) return "version";
  if (positionals.length !== 1) {
    const named = positionals.length > 0 ? `, not ${positionals.length} (${positionals.join(", ")})` : "";
    throw new InputError(`Name one problem file or table${named}, or - for standard input. ${SEE_HELP}`);
  }
  if (positionals[0] === "-" && values.artwork === "-") {
    throw new InputError("Standard input cannot be both the problem and the artwork.");
  }
  return flagsFrom(values, positionals[0], IN_PIXELS);
}

function flagsFrom(typed: Values, input: string, ruler: Ruler): Flags {
  const values = inUnits(typed, ruler);
  const output = values.output === "-" ? undefined : given(values, "output", asText);
  const format = formatOf(output ?? "", values.json === true);
  refuseSizeConflicts(values, format);
  const patent = isPatent(values) ? PATENT : undefined;
  return {
    input,
    ...readDrawingFlags(values, input),
    measuredBy: (other) => flagsFrom(typed, input, other),
    width: given(values, "width", asWidth),
    dpi: given(values, "dpi", asSize),
    key: given(values, "key", asKeyFile),
    output,
    format,
    scale: given(values, "scale", asSize),
    artwork: given(values, "artwork", asText),
    previous: given(values, "previous", asText),
    frame: given(values, "frame", asBox),
    obstacles: each(values, "obstacle", asBox),
    encoding: given(values, "encoding", asEncoding),
    table: readTableFlags(values),
    look: given(values, "look", oneOf("auto", ...LOOKS.map(({ id }) => id))) ?? (patent && "outline"),
    options: { ...(patent && { leader: patent.leader }), ...readOptions(values) },
    style: readStyle(values),
    legend: readLegend(values),
    renumber: given(values, "renumber", oneOf("round", "reading", "names", "rows")),
    fonts: each(values, "font", asText) ?? [],
    fontSize: given(values, "font-size", asSize),
    color: given(values, "color", asColor) ?? patent?.style.color,
    background: given(values, "background", (flag, text) =>
      /^(none|transparent)$/i.test(text) ? "none" : asColor(flag, text),
    ),
    quiet: values.quiet === true,
  };
}

function parse(args: string[]): { values: Values; positionals: string[] } {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    const [cause] = messageOf(error).split(/\. To specify a positional/);
    throw new InputError(`${cause.replace(/\.?$/, ".")} ${SEE_HELP}`);
  }
}

function refuseSizeConflicts({ scale, dpi, width, previous }: Values, format: Format): void {
  if (scale !== undefined && format !== "png" && format !== "tiff")
    throw new InputError("--scale is for an output named .png or .tif.");
  if (scale !== undefined && dpi !== undefined) throw new InputError("Choose one of --scale and --dpi.");
  if (width !== undefined && previous !== undefined) throw new InputError("Choose one of --width and --previous.");
}

/** The format of a drawing with this name. */
export function drawnAs(path: string): Exclude<Format, "json"> {
  return /\.png$/i.test(path) ? "png" : /\.tiff?$/i.test(path) ? "tiff" : /\.pdf$/i.test(path) ? "pdf" : "svg";
}

/** Refuses a name that promises another format than the one that will be written. */
function formatOf(path: string, json: boolean): Format {
  const misleading = json ? /\.(svg|png|pdf|tiff?)$/i : /\.(json|svgz|jpe?g|eps|webp|gif|avif|bmp)$/i;
  if (!misleading.test(path)) return json ? "json" : drawnAs(path);
  throw new InputError(
    `The output is ${json ? "JSON with" : "SVG, PDF, PNG or TIFF without"} --json, so it cannot be named ${path}.`,
  );
}

const asKeyFile: Reader<string> = (_flag, path) => {
  if (/\.(svg|pdf|png|tiff?|csv)$/i.test(path)) return path;
  throw new InputError(`--key names a file that ends in .svg, .pdf, .png, .tif or .csv, not "${path}".`);
};

const asEncoding: Reader<string> = (_flag, name) => {
  try {
    return new TextDecoder(name).encoding;
  } catch {
    throw new InputError(`--encoding "${name}" is unknown. Try windows-1250, windows-1251, gbk, shift_jis or euc-kr.`);
  }
};
