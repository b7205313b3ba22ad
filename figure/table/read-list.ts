// A list as people type it and word processors copy it: a term a line, perhaps with bullets, numbers and indents.
import { cleanText } from "./names.js";
import { type TermRow, unguarded } from "./read-terms.js";

export interface ListLine {
  /** From 1. */
  row: number;
  indent: number;
  text: string;
}

/** Word's own bullets come as letters of a symbol font, in Unicode's private area. */
const BULLETS = "•◦▪▫■□●○‣⁃·➢➤►✓\uF020-\uF0FF";
/** What a word processor puts before a tab. Before a space, a letter is part of the term, as in "A. carotis". */
const TABBED_MARK = new RegExp(
  String.raw`^([ \t]*)([-*–o§Ø${BULLETS}]|\(?(\d{1,3}|[a-z]|[ivx]{2,5})[.)]|\d{1,3}(\.\d{1,3})+\.?) *\t`,
  "i",
);
const TYPED_MARK = new RegExp(String.raw`^([-*–] |[${BULLETS}]|\d{1,3}[.)] |\(?[a-z\d]\) ) *(?=\S)`);
/** A line, or several if a spreadsheet has put quotes round them. */
const LINE = /^(?:"[^"]*(?:""[^"]*)*"$|[^\n]*)(?:\n|$)/gm;

/** The text without a word processor's bullets and numbers, whose tabs would pass for those of a table. */
export function withoutTabbedMarks(text: string): string {
  const lines = text.split("\n");
  const tabbed = lines.filter((line) => /\S *\t/.test(line));
  const isMarked = 2 * tabbed.filter((line) => TABBED_MARK.test(line)).length > tabbed.length;
  return isMarked ? lines.map((line) => line.replace(TABBED_MARK, "$1")).join("\n") : text;
}

/** The lines that hold something. */
export function listLines(text: string): ListLine[] {
  return (text.match(LINE) ?? [])
    .map((line, index) => ({
      row: index + 1,
      indent: line.replaceAll("\t", "    ").search(/\S/),
      text: cleanText(line),
    }))
    .filter(({ text }) => text !== "");
}

/** A mark that only some lines have is part of their names, as in "- 5 V". A first line may be a title without one. */
export function withoutTypedMarks(lines: ListLine[]): ListLine[] {
  const outermost = Math.min(...lines.map(({ indent }) => indent));
  const inner = lines.filter(({ indent }) => indent > outermost);
  const marked = inner.length > 0 ? inner : lines.slice(lines.length > 2 ? 1 : 0);
  if (!marked.every(({ text }) => TYPED_MARK.test(text))) return lines;
  return lines.map((line) => ({ ...line, text: line.text.replace(TYPED_MARK, "") }));
}

export function termOfLine({ row, text }: Omit<ListLine, "indent">): TermRow {
  const quoted = /^"([^"]*(?:""[^"]*)*)"$/.exec(text)?.[1].replaceAll('""', '"');
  return { row, label: unguarded(quoted || text), groups: [], order: null };
}

/** A line with others indented below it names their group. */
export function termsOfOutline(lines: ListLine[]): TermRow[] {
  let above: ListLine[] = [];
  return lines.flatMap((line, at) => {
    above = above.filter(({ indent }) => indent < line.indent);
    const groups = above.map(({ text }) => text.replace(/:$/, ""));
    above.push(line);
    return (lines.at(at + 1)?.indent ?? 0) > line.indent ? [] : { ...termOfLine(line), groups };
  });
}
