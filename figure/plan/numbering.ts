// In which order the terms of a figure get their numbers.
import type { Box } from "../../src/problem/types.js";
import { centre } from "../geometry.js";
import type { Figure, Term } from "../model/figure.js";
import { inNumberOrder, numberAt, partsOf, type Sequence, withNumbers } from "../model/numbers.js";
import type { Key } from "../model/settings.js";
import { screenshotWords } from "./obstacles.js";
import type { Setup } from "./setup.js";

/** A screenshot, or a design in which most anchors are controls. */
export function isScreen(figure: Figure): boolean {
  const controls = figure.terms.filter(({ anchor }) => anchor.kind === "layer" && !anchor.inside?.length);
  return screenshotWords(figure).length > 0 || 2 * controls.length > figure.terms.length;
}

/** Line by line, and each from the left. Two anchors share a line if each is level with the middle of the other. */
export function inReadingOrder(terms: readonly Term[]): Term[] {
  const isLevel = ({ anchor: { box }, label }: Term, other: Term): boolean =>
    Math.abs(centre(box)[1] - centre(other.anchor.box)[1]) <= Math.max(box.height, label.typography.lineHeight) / 2;
  const lines: Term[][] = [];
  for (const term of [...terms].sort((a, b) => a.anchor.box.y - b.anchor.box.y)) {
    const line = lines.find(([first]) => isLevel(first, term) && isLevel(term, first));
    if (line) line.push(term);
    else lines.push([term]);
  }
  return lines.flatMap((line) => line.sort((a, b) => a.anchor.box.x - b.anchor.box.x));
}

/** Round the middle of the frame, from its top left corner. */
export function clockwise<Item>(items: readonly Item[], boxOf: (item: Item) => Box, frame: Box): Item[] {
  const [middleX, middleY] = centre(frame);
  const angleOf = (item: Item): number => {
    const [x, y] = centre(boxOf(item));
    const [dx, dy] = [(x - middleX) / frame.width, (y - middleY) / frame.height];
    return Math.atan2(dy - dx, dx + dy);
  };
  return [...items].sort((a, b) => angleOf(a) - angleOf(b));
}

export function inNameOrder(terms: readonly Term[]): Term[] {
  const alphabet = new Intl.Collator("en", { numeric: true, sensitivity: "base" });
  return [...terms].sort((a, b) => alphabet.compare(a.text.trim(), b.text.trim()));
}

/** The terms, each with a number. Where every name is itself a number, a second one would only mislead. */
export function numberTerms({ figure, style, look }: Setup, terms: readonly Term[]): (Term & { number: string })[] {
  const areNumbers = look !== undefined && terms.every(({ text }) => /^\d{1,4}[a-z]?$/.test(text));
  const own = areNumbers ? terms.map((term) => ({ ...term, number: term.number ?? term.text })) : terms;
  return withNumbers(own, style.numbering, [], figure.reservedNumbers);
}

/** New numbers for terms in this order. The places of one part still share theirs. */
export function renumbered(terms: readonly Term[], sequence: Sequence): Map<Key, string> {
  return new Map(partsOf(terms).flatMap((part, at) => part.map(({ key }) => [key, numberAt(sequence, at)] as const)));
}

/** The order in which numbers read best. A part that has several places has none in it. */
export function numberSequence(terms: readonly Term[]): Key[] {
  const single = partsOf(terms).flatMap((part) => (part.length === 1 && part[0].number ? part : []));
  return inNumberOrder(single, ({ number }) => number).map(({ key }) => key);
}
