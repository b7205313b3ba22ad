// A term's number is text that belongs to the user: "10", "12a", "B3", "iv". Once given, it changes only on request.
import { bucket } from "../bucket.js";
import type { Wording } from "./wording.js";

export const NUMERALS = ["1", "A", "a", "i"] as const;

/** 10, 12, 14 is `{ numerals: "1", start: 10, step: 2 }`, and C, D, E is `{ numerals: "A", start: 3, step: 1 }`. */
export interface Sequence {
  numerals: (typeof NUMERALS)[number];
  start: number;
  step: number;
}

export const COUNTING: Sequence = { numerals: "1", start: 1, step: 1 };

/** The most that a sequence may start at or step by. */
export const HIGHEST = 9999;

type Numbered = Pick<Wording, "number">;

const ROMAN = { m: 1000, cm: 900, d: 500, cd: 400, c: 100, xc: 90, l: 50, xl: 40, x: 10, ix: 9, v: 5, iv: 4, i: 1 };

function roman(value: number): string {
  const [sign, worth] = Object.entries(ROMAN).find(([, each]) => each <= value) ?? ["", 0];
  return worth === 0 ? "" : sign + roman(value - worth);
}

/** After z comes aa, as in a spreadsheet. */
function letters(value: number): string {
  return value < 1 ? "" : letters(Math.floor((value - 1) / 26)) + String.fromCharCode(97 + ((value - 1) % 26));
}

function written(value: number, numerals: Sequence["numerals"]): string {
  if (numerals === "1" || value < 1) return `${value}`;
  if (numerals === "i") return roman(value);
  return numerals === "A" ? letters(value).toUpperCase() : letters(value);
}

/** What a number is worth, if it is written in these numerals. */
export function valueIn(number: string, numerals: Sequence["numerals"]): number | undefined {
  if (numerals === "1") return /^\d{1,9}$/.test(number) ? Number(number) : undefined;
  const signs = number.toLowerCase().match(numerals === "i" ? /c[md]|x[cl]|i[xv]|[mdclxvi]/g : /[a-z]/g) ?? [];
  const value =
    numerals === "i"
      ? signs.reduce((sum, sign) => sum + ROMAN[sign as keyof typeof ROMAN], 0)
      : signs.slice(0, 3).reduce((sum, sign) => 26 * sum + sign.charCodeAt(0) - 96, 0);
  return value > 0 && written(value, numerals) === number ? value : undefined;
}

/** The number at a place of the sequence, counted from 0. */
export function numberAt({ numerals, start, step }: Sequence, at: number): string {
  return written(start + at * step, numerals);
}

/** The numerals that all these are written in. A lone "c" or "d" is a letter, so Roman ones need an i, v or x. */
function numeralsOf(numbers: readonly string[]): Sequence["numerals"] | undefined {
  const fits = (numerals: Sequence["numerals"]): boolean => numbers.every((each) => valueIn(each, numerals));
  if (numbers.some((each) => /[ivx]/.test(each)) && fits("i")) return "i";
  return NUMERALS.find(fits);
}

/** Digits go by their value and letters by their count first: 2, 10, 12, 12a, B3, B10, AA. */
function compareNumbers(a: string, b: string): number {
  const [ours, theirs] = [a, b].map((number) => number.toLowerCase().match(/\d+|[^\d\s.]+/g) ?? []);
  for (let at = 0; at < Math.min(ours.length, theirs.length); at++) {
    const [p, q] = [ours[at], theirs[at]];
    const [isDigits, areDigits] = [p, q].map((part) => /\d/.test(part));
    if (isDigits !== areDigits) return isDigits ? -1 : 1;
    const difference = isDigits ? Number(p) - Number(q) : p.length - q.length || Number(p > q) - Number(p < q);
    if (difference !== 0) return difference;
  }
  return ours.length - theirs.length || Number(a > b) - Number(a < b);
}

/** Those without a number come last. It knows ix from a word, since it sees the whole list. */
export function inNumberOrder<Item>(items: readonly Item[], numberOf: (item: Item) => string | undefined): Item[] {
  const isRoman = numeralsOf(items.flatMap((item) => numberOf(item) || [])) === "i";
  const plain = (number: string): string => (isRoman ? `${valueIn(number, "i")}` : number);
  return [...items].sort((one, other) => {
    const [a, b] = [numberOf(one), numberOf(other)];
    return a && b ? compareNumbers(plain(a), plain(b)) : Number(!a) - Number(!b);
  });
}

/** Parts lists count in tens or fives, and patents in twos, to leave room. */
const ROUND_STEPS = [10, 5, 2];

/**
 * The next free numbers. They go on from the highest that is taken, in its manner, and never fill a gap: 50 after
 * 10, 20, 40, and B4 after B3. `sequence` says how to begin, and how to go on while the numbers are in its numerals.
 */
export function nextNumbers(taken: readonly string[], count: number, sequence?: Sequence): string[] {
  const from = (start: number, step: number, write: (value: number) => string): string[] =>
    Array.from({ length: count }, (_, at) => write(start + at * step));
  const distinct = [...new Set(taken)];
  if (distinct.length === 0) return from(0, 1, (at) => numberAt(sequence ?? COUNTING, at));
  const isAsked = sequence && distinct.every((each) => valueIn(each, sequence.numerals) !== undefined);
  const numerals = isAsked ? sequence.numerals : numeralsOf(distinct);
  if (numerals && numerals !== "1") {
    const step = isAsked ? sequence.step : 1;
    const highest = Math.max(...distinct.map((each) => valueIn(each, numerals) ?? 0));
    return from(highest + step, step, (value) => written(value, numerals));
  }
  const parts = distinct.flatMap((each) => {
    const [, prefix, digits] = /^(.*?)(\d{1,9})\D*$/.exec(each) ?? [];
    return digits ? { prefix, digits, value: Number(digits) } : [];
  });
  if (parts.length === 0) return from(1, 1, String);
  const [series] = [...bucket(parts, ({ prefix }) => prefix).values()].sort((a, b) => b.length - a.length);
  const { prefix, digits, value } = series.reduce((a, b) => (b.value > a.value ? b : a));
  const round = ROUND_STEPS.find((step) => series.length > 1 && series.every((each) => each.value % step === 0));
  const step = (isAsked ? sequence.step : round) ?? 1;
  return from(value + step, step, (next) => prefix + `${next}`.padStart(digits.length, "0"));
}

/** Each keeps its number. Those that have none take the next free ones, in this order, and pass over the `reserved`. */
export function withNumbers<Item extends Numbered>(
  items: readonly Item[],
  sequence?: Sequence,
  alsoTaken: readonly string[] = [],
  reserved: readonly string[] = [],
): (Item & { number: string })[] {
  const taken = items.flatMap(({ number }) => number || []);
  const free = nextNumbers([...taken, ...alsoTaken], items.length - taken.length + reserved.length, sequence)
    .filter((number) => !reserved.includes(number))
    .reverse();
  return items.map((item) => ({ ...item, number: item.number || (free.pop() ?? "") }));
}

/** What makes terms one part, at several places: one number and one name. A term without a number is its own. */
export function partsOf<Item extends Wording>(items: readonly Item[]): Item[][] {
  return [...bucket(items, (item) => (item.number ? `${item.number}\n${plainName(item)}` : item)).values()];
}

function plainName({ text }: Wording): string {
  return text.trim().replace(/\s+/g, " ");
}

/** A sentence for each number that stands for different names. */
export function numberClashes(terms: readonly Wording[]): string[] {
  const parts = partsOf(terms.filter(({ number }) => number)).map(([first]) => first);
  return [...bucket(parts, ({ number }) => number)]
    .filter(([, named]) => named.length > 1)
    .map(
      ([number, named]) => `Number ${number} is given to ${named.map((each) => `“${plainName(each)}”`).join(" and ")}.`,
    );
}
