// Readers of what a flag may hold. Each names the flag when it refuses.
import { readColor } from "../../figure/css-color.js";
import { listed } from "../../src/explain/wording.js";
import type { Box } from "../../src/index.js";
import { LIMITS } from "../../src/problem/limits.js";
import { InputError } from "../input-error.js";

/** The flags as they were typed. */
export type Values = Record<string, string | boolean | (string | boolean)[] | undefined>;

export type Reader<Value> = (flag: string, text: string) => Value;

export function given<Value>(values: Values, flag: string, read: Reader<Value>): Value | undefined {
  const text = values[flag];
  return typeof text === "string" ? read(flag, text) : undefined;
}

/** A flag that may be given several times. */
export function each<Value>(values: Values, flag: string, read: Reader<Value>): Value[] | undefined {
  const texts = values[flag];
  return Array.isArray(texts) ? texts.map((text) => read(flag, String(text))) : undefined;
}

/** `--NAME` and `--no-NAME`. */
export function switched(values: Values, flag: string): boolean | undefined {
  const [on, off] = [values[flag], values[`no-${flag}`]];
  if (on && off) throw new InputError(`Choose one of --${flag} and --no-${flag}.`);
  return on ? true : off ? false : undefined;
}

/** Leaves out what was not given, so that spreading the rest overrides nothing by accident. */
export function onlyGiven<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

export const asText: Reader<string> = (_flag, text) => text;

export const asNumber: Reader<number> = (flag, text) => {
  const value = text.trim() === "" ? NaN : Number(text.replace(/(?<=\d)px$/, ""));
  if (!Number.isFinite(value)) throw new InputError(`--${flag} needs a number, not "${text}".`);
  return value;
};

export const asLength: Reader<number> = (flag, text) => {
  const value = asNumber(flag, text);
  if (value < 0 || value > LIMITS.length)
    throw new InputError(`--${flag} must be from 0 to ${LIMITS.length}, not ${text}.`);
  return value;
};

export const asSize: Reader<number> = (flag, text) => {
  if (asNumber(flag, text) <= 0) throw new InputError(`--${flag} must be above 0, not ${text}.`);
  return asLength(flag, text);
};

export const asBox: Reader<Box> = (flag, text) => {
  const numbers = text.split(/[x×,]/i).map((part) => asNumber(flag, part));
  const [x, y, width, height] = numbers.length === 2 ? [0, 0, ...numbers] : numbers;
  if (numbers.length <= 4 && width > 0 && height > 0) return { x, y, width, height };
  throw new InputError(`--${flag} must be WIDTHxHEIGHT or X,Y,WIDTH,HEIGHT with a size above 0, not "${text}".`);
};

/** `currentColor` is passed on as it is, for a drawing that takes the colour of the page it is put in. */
export const asColor: Reader<string> = (flag, text) => {
  const color = /^currentcolor$/i.test(text) ? "currentColor" : readColor(text);
  if (color === undefined)
    throw new InputError(`--${flag} must be a colour such as black or "#1e1e1e", not "${text}".`);
  return color;
};

export function oneOf<const Word extends string>(...words: Word[]): Reader<Word> {
  return (flag, text) => {
    const word = words.find((each) => each === text.toLowerCase().replace(" ", "-"));
    if (word === undefined)
      throw new InputError(`--${flag} must be one of ${listed(words, String, 20)}, not "${text}".`);
    return word;
  };
}
