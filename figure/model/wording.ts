// What a term says, wherever it is: placed, waiting, or among the panel's edits.
import { carriedOver, isEmphasised, normalised, plainText, type Run } from "../text/runs.js";

export type Field = [column: string, value: string];

export interface Wording {
  /** The name, as plain text. */
  text: string;
  /** The name again, where any of it is emphasised. */
  runs?: Run[];
  /** What stands beneath the name in a style of its own: the Latin, or a note's body. */
  detail?: Run[];
  /** Its number in a parts list, such as "10" or "12a". */
  number?: string;
  /** The further columns that its table had. They are kept and never drawn. */
  fields?: Field[];
}

/** The name as runs. Runs that spell another name lend it their styles. */
export function nameRuns({ text, runs }: Wording): Run[] {
  if (!runs) return normalised([{ text }]);
  return plainText(runs) === text ? normalised(runs) : carriedOver(runs, text);
}

/** Just the wording, without what is empty or plain, so that equal wordings are equal data. */
export function wordingOf(wording: Wording): Wording {
  const { text, number, fields = [] } = wording;
  const [runs, detail] = [nameRuns(wording), normalised(wording.detail ?? [])];
  return {
    text,
    ...(runs.some(isEmphasised) && { runs }),
    ...(plainText(detail).trim() !== "" && { detail }),
    ...(number && { number }),
    ...(fields.length > 0 && { fields }),
  };
}

export function isSameWording(a: Wording, b: Wording): boolean {
  return JSON.stringify(wordingOf(a)) === JSON.stringify(wordingOf(b));
}

/** What `change` leaves out stays. An empty list takes the detail or the fields away, and plain runs the emphasis. */
export function reworded<Worded extends Wording>(worded: Worded, change: Wording): Worded {
  const { runs, detail, number, fields, ...rest } = worded;
  const next = {
    text: change.text,
    runs: change.runs ?? runs,
    detail: change.detail ?? detail,
    number: change.number ?? number,
    fields: change.fields ?? fields,
  };
  return { ...rest, ...wordingOf(next) } as Worded;
}
