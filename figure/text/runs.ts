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

const WORDS = /[\p{L}\p{M}\p{N}]+|[^]/gu;

/** New words in the old ones' styles. A word that stays keeps its own, and the rest get what all the old text shared. */
export function carriedOver(runs: readonly Run[], text: string): Run[] {
  const inked = runs.filter((run) => run.text.trim() !== "");
  const isAll = (style: "bold" | "italic"): boolean => inked.length > 0 && inked.every((run) => run[style]);
  const shared = { bold: isAll("bold"), italic: isAll("italic") };
  const old = plainText(runs);
  const known = new Map<string, Run[][]>();
  let at = 0;
  for (const word of old.match(WORDS) ?? []) {
    known.set(word, [...(known.get(word) ?? []), sliceRuns(runs, at, (at += word.length))]);
  }
  const words = (text.match(WORDS) ?? []).map(
    (word) => (word.trim() === "" ? undefined : known.get(word)?.shift()) ?? word,
  );
  return normalised(
    words.flatMap((word, place): Run[] => {
      if (typeof word !== "string") return word;
      // A space between two words of one style has that style too.
      const [before, after] = [words[place - 1], words[place + 1]];
      const isWithin = word === " " && Array.isArray(before) && Array.isArray(after);
      const last = isWithin ? before[before.length - 1] : undefined;
      return [{ ...(isWithin && last && isAlike(last, after[0]) ? last : shared), text: word }];
    }),
  );
}
