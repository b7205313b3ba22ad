// Emphasis as it is typed in a cell: <i>, <b>, <sub>, <sup> and Markdown's stars. Anything else is text.
import { type Emphasis, isEmphasised, normalised, type Run, trimRuns } from "../text/runs.js";

const MARKS: Record<string, Emphasis> = {
  i: { italic: true },
  b: { bold: true },
  sub: { script: "sub" },
  sup: { script: "sup" },
  "*": { italic: true },
  "**": { bold: true },
  "***": { bold: true, italic: true },
};

/** An escaped sign, a tag or some stars. Splitting by it leaves these at the odd places. */
const TOKEN = /(\\[\\*<]|<\/?(?:i|b|sub|sup)>|\*+)/i;

/** For each token that opens or closes a stretch, its mark. One without a partner is text, as in "5 * 3". */
function pairedMarks(tokens: string[]): Map<number, { mark: string; change: 1 | -1 }> {
  const paired: ReturnType<typeof pairedMarks> = new Map();
  const open = new Map(Object.keys(MARKS).map((mark): [string, number[]] => [mark, []]));
  for (let at = 1; at < tokens.length; at += 2) {
    const token = tokens[at];
    const mark = token.replace(/^<\/?|>$/g, "").toLowerCase();
    const starts = open.get(mark);
    if (!starts) continue;
    // Stars hug their words.
    const [before, after] = [tokens[at - 1] || (tokens[at - 2] ?? ""), tokens[at + 1] || (tokens[at + 2] ?? "")];
    const [opens, closes] =
      mark === token ? [/^\S/.test(after), /\S$/.test(before)] : [token[1] !== "/", token[1] === "/"];
    const start = closes ? starts.pop() : undefined;
    if (start !== undefined) paired.set(start, { mark, change: 1 }).set(at, { mark, change: -1 });
    else if (opens) starts.push(at);
  }
  return paired;
}

export function readMarkup(cell: string): Run[] {
  const tokens = cell.split(TOKEN);
  const paired = pairedMarks(tokens);
  const depths = new Map<string, number>();
  const runs = tokens.flatMap((token, at): Run[] => {
    const pair = paired.get(at);
    if (pair) {
      depths.set(pair.mark, (depths.get(pair.mark) ?? 0) + pair.change);
      return [];
    }
    const text = at % 2 === 1 ? token.replace(/^\\/, "") : token;
    return [[...depths].reduce<Run>((run, [mark, depth]) => (depth > 0 ? { ...run, ...MARKS[mark] } : run), { text })];
  });
  return trimRuns(runs);
}

export function hasMarkup(cell: string): boolean {
  return /[<*]/.test(cell) && readMarkup(cell).some(isEmphasised);
}

export function writeMarkup(runs: readonly Run[]): string {
  return normalised(runs)
    .map(({ text, bold, italic, script }) =>
      [script, italic && "i", bold && "b"].reduce<string>(
        (inner, tag) => (tag ? `<${tag}>${inner}</${tag}>` : inner),
        text.replace(/[\\*<]/g, "\\$&"),
      ),
    )
    .join("");
}
