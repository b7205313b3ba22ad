import { HIGHEST, type Sequence, valueIn } from "../../figure/model/numbers.js";
import { InputError } from "../input-error.js";
import type { Reader } from "./values.js";

/** The first number, and perhaps a step: "10,2", "A", "i". The letters i, v and x are taken for Roman numerals. */
export const asSequence: Reader<Sequence> = (flag, text) => {
  const [first, by = "1", ...more] = text.split(",").map((part) => part.trim());
  const numerals = /^[ivx]+$/.test(first) ? "i" : /^[a-z]/.test(first) ? "a" : /^[A-Z]/.test(first) ? "A" : "1";
  const [start, step] = [valueIn(first, numerals), valueIn(by, "1")];
  if (start !== undefined && step && more.length === 0 && Math.max(start, step) <= HIGHEST)
    return { numerals, start, step };
  throw new InputError(
    `--${flag} must be a start and perhaps a step, up to ${HIGHEST}, as 10,2 or A or i; not "${text}".`,
  );
};
