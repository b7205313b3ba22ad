// The library's options as flags, and back. Which values are allowed is for the library to say.
import type { Options } from "../src/index.js";
import { InputError } from "./input-error.js";

export const OPTION_FLAGS = {
  sides: { type: "string" },
  objective: { type: "string" },
  leader: { type: "string" },
  strict: { type: "boolean" },
  "no-strict": { type: "boolean" },
  gap: { type: "string" },
  clearance: { type: "string" },
  margin: { type: "string" },
  overhang: { type: "string" },
  candidates: { type: "string", multiple: true },
} as const;

type Values = Partial<
  Record<"sides" | "objective" | "leader" | "gap" | "clearance" | "margin" | "overhang", string> &
    Record<"strict" | "no-strict", boolean> & { candidates: string[] }
>;

export function readOptions(values: Values): Options {
  if (values.strict && values["no-strict"]) throw new InputError("Choose one of --strict and --no-strict.");
  const options: Partial<Record<keyof Options, unknown>> = {};
  if (values.sides !== undefined) options.sides = values.sides.toLowerCase().split(/[\s,+-]+/);
  if (values.strict || values["no-strict"]) options.strict = values.strict === true;
  if (values.candidates) options.candidates = Object.fromEntries(values.candidates.flatMap(readCandidates));
  for (const name of ["objective", "leader"] as const) {
    if (values[name] !== undefined) options[name] = values[name];
  }
  for (const name of ["gap", "clearance", "margin", "overhang"] as const) {
    const text = values[name];
    if (text !== undefined) options[name] = name === "overhang" && text === "auto" ? text : readNumber(name, text);
  }
  return options as Options;
}

export function readNumber(flag: string, text: string): number {
  const value = text.trim() === "" ? NaN : Number(text.replace(/(?<=\d)px$/, ""));
  if (!Number.isFinite(value)) throw new InputError(`--${flag} needs a number, not "${text}".`);
  return value;
}

function readCandidates(text: string): [side: string, ports: number[]][] {
  if (text === "none") return [];
  const match = /^(\w+)=(.+)$/.exec(text);
  if (!match) throw new InputError(`--candidates must be like right=20,60,100, or none, not "${text}".`);
  return [[match[1], match[2].split(",").map((port) => readNumber("candidates", port))]];
}

/** The flags that set these options. */
export function writeOptions({ strict, candidates, ...plain }: Options): string {
  const flags = Object.entries(plain).map(([name, value]) => `--${name} ${String(value)}`);
  if (strict !== undefined) flags.push(strict ? "--strict" : "--no-strict");
  if (candidates) {
    const lists = Object.entries(candidates).map(([side, ports]) => `${side}=${ports.join(",")}`);
    flags.push(...(lists.length > 0 ? lists : ["none"]).map((list) => `--candidates ${list}`));
  }
  return flags.join(" ");
}
