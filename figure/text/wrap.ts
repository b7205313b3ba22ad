/** The width of one line, in the font at hand. `start` is where the line begins in its text, whose styles may vary. */
export type LineWidth = (line: string, start: number) => number;

const IDEOGRAPH = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]`;

/** A line may end after a space or a soft hyphen, after a hyphen between letters, and before an ideograph that no bracket opens. */
const BREAK = new RegExp(
  String.raw`(?<=[ \u00AD\u200B])(?! )|(?<=\p{L}[-–—])(?=\p{L})|(?<![\p{Ps}\p{Pi}])(?=${IDEOGRAPH})`,
  "u",
);

const UNSPACED = /[\p{sc=Thai}\p{sc=Khmer}\p{sc=Lao}\p{sc=Myanmar}]/u;

/** Signs of repetition, abbreviation and punctuation, which stay with the word before them. */
const CLOSING = /[ๆฯໆຯៗ\p{P}]/u;

/** The pieces that a line may end after. In a script without spaces, only a dictionary knows the words. */
function piecesOf(paragraph: string): string[] {
  const pieces = paragraph.split(BREAK);
  if (!UNSPACED.test(paragraph)) return pieces;
  // The dictionary goes by the script. A locale is named only so that the machine's does not count.
  const segmenter = new Intl.Segmenter("en", { granularity: "word" });
  return pieces.flatMap((piece) => {
    const starts = [...segmenter.segment(piece)]
      .map(({ index }) => index)
      .filter(
        (at) => at === 0 || (UNSPACED.test(piece[at - 1]) && UNSPACED.test(piece[at]) && !CLOSING.test(piece[at])),
      );
    return starts.map((start, at) => piece.slice(start, starts[at + 1]));
  });
}

/** The lines that the text's author made. Figma writes a soft return as U+2028. */
export function ownLines(text: string): string[] {
  return text.split(/\r\n|[\n\r\u2028\u2029]/);
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

/** Where each line begins in the text that was broken into them. */
export function lineStarts(text: string, lines: readonly string[]): number[] {
  let end = 0;
  return lines.map((line) => {
    const start = Math.max(text.indexOf(line, end), end);
    end = start + line.length;
    return start;
  });
}

/** Fills each line in turn, as Figma does. A word wider than `width` gets a line to itself. */
export function wrapLines(text: string, width: number, widthOf: LineWidth): string[] {
  const starts = lineStarts(text, ownLines(text));
  return ownLines(text).flatMap((paragraph, at) => {
    let start = starts[at];
    const lines: string[] = [];
    let line = "";
    for (const word of piecesOf(paragraph)) {
      if (line !== "" && widthOf((line + word).trimEnd(), start) > width) {
        lines.push(line.trimEnd());
        start += line.length;
        line = "";
      }
      line += word;
    }
    return [...lines, line.trimEnd()];
  });
}

export function widest(lines: readonly string[], widthOf: LineWidth, text = lines.join("\n")): number {
  return Math.max(...lineStarts(text, lines).map((start, at) => widthOf(lines[at], start)));
}

/** The narrowest width that takes no more lines than `limit` does. It evens the lines out, and never cuts a word. */
export function balancedWidth(text: string, limit: number, widthOf: LineWidth): number {
  const lines = wrapLines(text, limit, widthOf);
  let width = widest(lines, widthOf, text);
  for (;;) {
    const narrower = wrapLines(text, width - 0.5, widthOf);
    const next = widest(narrower, widthOf, text);
    if (narrower.length > lines.length || next >= width) return width;
    width = next;
  }
}
