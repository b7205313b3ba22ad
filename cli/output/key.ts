// The answers to a quiz, as a second file.
import { numbersIn } from "../../figure/draw/quiz.js";
import { writeKey } from "../../figure/table/write-key.js";
import type { Labeled } from "../solve.js";
import { type Paper, svgOf } from "./page.js";

/** A table, or the quiz's own layout with the list of its answers. */
export async function keyOf(
  path: string,
  labeled: Labeled,
  paper: Paper,
  scale: number | undefined,
): Promise<string | Buffer> {
  if (/\.csv$/i.test(path)) return writeKey(labeled.plan.figure.terms, numbersIn(labeled.drawing));
  const key = { ...labeled, ...labeled.asKey() };
  return /\.png$/i.test(path) ? (await import("./png.js")).pngOf(key, paper, scale, []) : svgOf(key, paper);
}
