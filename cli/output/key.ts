// The answers to a quiz, as a second file.
import { numbersIn } from "../../figure/draw/quiz.js";
import { writeKey } from "../../figure/table/write-key.js";
import { drawnAs } from "../flags/flags.js";
import type { Labeled } from "../solve.js";
import type { Paper } from "./page.js";
import { render } from "./render.js";

/** A table, or the quiz's own layout with the list of its answers. */
export async function keyOf(path: string, labeled: Labeled, paper: Paper): Promise<string | Buffer> {
  if (/\.csv$/i.test(path)) return writeKey(labeled.plan.figure.terms, numbersIn(labeled.drawing));
  const key = { ...labeled, ...labeled.asKey() };
  return render(drawnAs(path), key, paper, []);
}
