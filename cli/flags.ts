import { parseArgs } from "node:util";
import type { Box, Options } from "../src/index.js";
import { InputError, messageOf } from "./input-error.js";
import { OPTION_FLAGS, readNumber, readOptions } from "./option-flags.js";

export interface Flags {
  input: string;
  output?: string;
  artwork?: string;
  json: boolean;
  frame?: Box;
  encoding?: string;
  /** Only the options that were given. */
  options: Options;
  font?: string;
  fontSize?: number;
  headings: boolean;
  color: string;
  background: string;
  halo: boolean;
  quiet: boolean;
}

const FLAGS = {
  ...OPTION_FLAGS,
  output: { type: "string", short: "o" },
  artwork: { type: "string", short: "a" },
  json: { type: "boolean", default: false },
  frame: { type: "string" },
  encoding: { type: "string" },
  font: { type: "string" },
  "font-size": { type: "string" },
  headings: { type: "boolean", default: false },
  color: { type: "string", default: "#1e1e1e" },
  background: { type: "string", default: "white" },
  "no-halo": { type: "boolean", default: false },
  quiet: { type: "boolean", short: "q", default: false },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const SEE_HELP = "See boundary-labels --help.";

export function readFlags(args: string[]): Flags | "help" | "version" {
  const { values, positionals } = parse(args);
  if (values.help) return "help";
  if (values.version) return "version";
  if (positionals.length !== 1) {
    const given = positionals.length > 0 ? `, not ${positionals.length} (${positionals.join(", ")})` : "";
    throw new InputError(`Name one problem file or table${given}, or - for standard input. ${SEE_HELP}`);
  }
  if (positionals[0] === "-" && values.artwork === "-") {
    throw new InputError("Standard input cannot be both the problem and the artwork.");
  }
  return {
    input: positionals[0],
    output: values.output === "-" ? undefined : ifGiven(values.output, (path) => checkOutput(path, values.json)),
    artwork: values.artwork,
    json: values.json,
    frame: ifGiven(values.frame, readFrame),
    encoding: ifGiven(values.encoding, readEncoding),
    options: readOptions(values),
    font: values.font,
    fontSize: ifGiven(values["font-size"], readFontSize),
    headings: values.headings,
    color: checkColor("color", values.color),
    background: checkColor("background", values.background),
    halo: !values["no-halo"],
    quiet: values.quiet,
  };
}

function parse(args: string[]): ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    const [cause] = messageOf(error).split(/\. To specify a positional/);
    throw new InputError(`${cause.replace(/\.?$/, ".")} ${SEE_HELP}`);
  }
}

function ifGiven<Value>(text: string | undefined, read: (text: string) => Value): Value | undefined {
  return text === undefined ? undefined : read(text);
}

/** Refuses a name that promises another format than the one that will be written. */
function checkOutput(path: string, json: boolean): string {
  const misleading = json ? /\.svg$/i : /\.(json|png|jpe?g|pdf|eps|tiff?|webp)$/i;
  if (!misleading.test(path)) return path;
  throw new InputError(`The output is ${json ? "JSON with" : "SVG without"} --json, so it cannot be named ${path}.`);
}

function readFrame(text: string): Box {
  const numbers = text.split(/[x×,]/i).map((part) => readNumber("frame", part));
  const [x, y, width, height] = numbers.length === 2 ? [0, 0, ...numbers] : numbers;
  if (numbers.length <= 4 && width > 0 && height > 0) return { x, y, width, height };
  throw new InputError(`--frame must be WIDTHxHEIGHT or X,Y,WIDTH,HEIGHT with a size above 0, not "${text}".`);
}

function readEncoding(name: string): string {
  try {
    return new TextDecoder(name).encoding;
  } catch {
    throw new InputError(`--encoding "${name}" is unknown. Try windows-1250, windows-1251, gbk, shift_jis or euc-kr.`);
  }
}

function readFontSize(text: string): number {
  const size = readNumber("font-size", text);
  if (size <= 0) throw new InputError(`--font-size must be above 0, not ${text}.`);
  return size;
}

function checkColor(flag: string, text: string): string {
  if (/^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(?![a-f]+$)[a-z]+|(rgb|hsl)a?\([\d\s.,%/]+\))$/i.test(text)) return text;
  throw new InputError(`--${flag} must be a colour such as black or "#1e1e1e", not "${text}".`);
}
