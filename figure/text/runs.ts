// Text in which stretches are bold, italic, lowered or raised.

/** What a run adds to the type that its text is set in. */
export interface Emphasis {
  bold?: boolean;
  italic?: boolean;
  script?: "sub" | "sup";
}

export interface Run extends Emphasis {
  text: string;
}

export function plainText(runs: readonly Run[] = []): string {
  return runs.map(({ text }) => text).join("");
}

export function isEmphasised({ bold, italic, script }: Emphasis): boolean {
  return Boolean(bold || italic || script);
}

function isAlike(a: Emphasis, b: Emphasis): boolean {
  return !a.bold === !b.bold && !a.italic === !b.italic && a.script === b.script;
}

/** The one way to write these runs: none is empty, neighbours differ, and what is off is left out. */
export function normalised(runs: readonly Run[]): Run[] {
  const merged: Run[] = [];
  for (const { text, bold, italic, script } of runs) {
    if (text === "") continue;
    const run = { text, ...(bold && { bold }), ...(italic && { italic }), ...(script && { script }) };
    const last = merged[merged.length - 1] as Run | undefined;
    if (last && isAlike(last, run)) last.text += text;
    else merged.push(run);
  }
  return merged;
}

export function isSameRuns(a: readonly Run[] = [], b: readonly Run[] = []): boolean {
  return JSON.stringify(normalised(a)) === JSON.stringify(normalised(b));
}

/** The runs between two places in their plain text. */
export function sliceRuns(runs: readonly Run[], start: number, end = Infinity): Run[] {
  let at = 0;
  return normalised(
    runs.map((run) => {
      const text = run.text.slice(Math.max(start - at, 0), Math.max(end - at, 0));
      at += run.text.length;
      return { ...run, text };
    }),
  );
}

export function trimRuns(runs: readonly Run[]): Run[] {
  const text = plainText(runs);
  return sliceRuns(runs, text.length - text.trimStart().length, text.trimEnd().length);
}

/** A word, or any other single character. */
// Figma's sandbox may not know Unicode's classes, so a word is all that is neither space nor common punctuation.
const TOKEN = /[^\s!-/:-@[-`{-~«»\u2010-\u2027\u3001\u3002]+|[^]/gu;

function split(runs: readonly Run[], pieces: readonly string[], between = 0): Run[][] {
  let at = -between;
  return pieces.map(({ length }) => sliceRuns(runs, (at += between), (at += length)));
}

/** The weight and slant that all of these have. */
function sharedBy(runs: readonly Run[]): Emphasis {
  const inked = runs.filter(({ text }) => text.trim() !== "");
  const isAll = (style: "bold" | "italic"): boolean => inked.length > 0 && inked.every((run) => run[style]);
  return { bold: isAll("bold"), italic: isAll("italic") };
}

function sharedLength(a: readonly string[], b: readonly string[]): number {
  const length = a.findIndex((token, at) => token !== b[at]);
  return length === -1 ? a.length : length;
}

function carriedInLine(runs: readonly Run[], line: string): Run[] {
  const [before, after] = [plainText(runs), line].map((text): string[] => text.match(TOKEN) ?? []);
  const styled = split(runs, before);
  const head = sharedLength(before, after);
  const tail = sharedLength(before.slice(head).reverse(), after.slice(head).reverse());
  const [removed, added] = [styled.slice(head, before.length - tail), after.slice(head, after.length - tail)];
  const shared = sharedBy(removed.length > 0 ? removed.flat() : runs);
  const kept = added.map((token) => (token === " " ? undefined : removed.find((old) => plainText(old) === token)));
  const isWordForWord = removed.length === added.length && !kept.some((old, at) => old && old !== removed[at]);
  const middle = added.flatMap((text, at) => kept[at] ?? { ...(isWordForWord ? sharedBy(removed[at]) : shared), text });
  return [...styled.slice(0, head).flat(), ...middle, ...styled.slice(before.length - tail).flat()];
}

/** New words in the old ones' styles, line by line. A word that stays keeps its own, and a new one gets that of the words it replaces. */
export function carriedOver(runs: readonly Run[], text: string): Run[] {
  const old = split(runs, plainText(runs).split("\n"), 1);
  const lines = text.split("\n");
  return normalised(
    lines.flatMap((line, at) => [
      ...carriedInLine(old[Math.min(at, old.length - 1)], line),
      { text: at < lines.length - 1 ? "\n" : "" },
    ]),
  );
}
