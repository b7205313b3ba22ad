// The library's options as flags, and back. Which values are allowed is for the library to say.
import type { Options } from "../../src/index.js";
import { InputError } from "../input-error.js";
import { asBox, asNumber, asText, each, given, onlyGiven, type Reader, switched, type Values } from "./values.js";

const READERS: Partial<Record<keyof Options, Reader<unknown>>> = {
  sides: (_flag, text) =>
    text
      .toLowerCase()
      .replace(/^all$/, "left,right,top,bottom")
      .split(/[\s,+-]+/),
  objective: asText,
  leader: asText,
  boundary: asText,
  gap: asNumber,
  clearance: asNumber,
  margin: asNumber,
  overhang: (flag, text) => (text === "auto" ? text : asNumber(flag, text)),
  rows: asNumber,
  breakPrice: asNumber,
  ordersAcrossSides: asText,
  page: asBox,
};

const SWITCHES = ["strict", "rotate", "exhaustive", "nearSides"];

export const OPTION_SWITCHES = SWITCHES.map(flagOf);
export const OPTION_VALUES = Object.keys(READERS).map(flagOf);

/** "breakPrice" is "break-price". */
export function flagOf(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** Only the options that were given. */
export function readOptions(values: Values): Options {
  const candidates = each(values, "candidates", readCandidates);
  return onlyGiven({
    ...Object.fromEntries(Object.entries(READERS).map(([name, read]) => [name, given(values, flagOf(name), read)])),
    ...Object.fromEntries(SWITCHES.map((name) => [name, switched(values, flagOf(name))])),
    candidates: candidates && Object.fromEntries(candidates.flat()),
  });
}

function readCandidates(flag: string, text: string): [side: string, ports: number[]][] {
  if (text === "none") return [];
  const match = /^(\w+)=(.+)$/.exec(text);
  if (!match) throw new InputError(`--candidates must be like right=20,60,100, or none, not "${text}".`);
  return [[match[1], match[2].split(",").map((port) => asNumber(flag, port))]];
}

/** The flags that set these options. */
export function writeOptions({ candidates, page, sheet, ...simple }: Options): string {
  const flags = Object.entries(simple).map(([name, value]) =>
    typeof value === "boolean" ? `--${value ? "" : "no-"}${flagOf(name)}` : `--${flagOf(name)} ${String(value)}`,
  );
  if (page) flags.push(`--page=${page.x},${page.y},${page.width},${page.height}`);
  if (candidates) {
    const lists = Object.entries(candidates).map(([side, ports]) => `${side}=${ports.join(",")}`);
    flags.push(...(lists.length > 0 ? lists : ["none"]).map((list) => `--candidates ${list}`));
  }
  return flags.join(" ");
}
