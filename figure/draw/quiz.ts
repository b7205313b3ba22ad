// What a quiz must not show, and the answers that go with it.
import { type Drawing, isPath, isText } from "../model/drawing.js";
import type { Key } from "../model/settings.js";

/** The number that is drawn for each term. */
export function numbersIn(drawing: Drawing): Map<Key | null, string> {
  const numbers = drawing.filter(isText).filter(({ role }) => role === "number");
  return new Map(numbers.map(({ owner, lines }) => [owner, lines.join(" ")]));
}

/** A group's name is often an answer or half of one, so its heading goes. Lines are named by their numbers. */
export function withoutAnswers(drawing: Drawing): Drawing {
  const numbers = numbersIn(drawing);
  return drawing
    .filter(({ role }) => role !== "heading" && role !== "bracket")
    .map((mark) => (isPath(mark) ? { ...mark, name: numbers.get(mark.owner) ?? "" } : mark));
}
