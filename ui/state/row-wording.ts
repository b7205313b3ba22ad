// What the rows of a table add to the labels that they name: emphasis, a detail, a number and further columns.
import { bucket } from "../../figure/bucket.js";
import type { Key } from "../../figure/model/settings.js";
import type { Wording } from "../../figure/model/wording.js";
import { labelFinder } from "../../figure/table/match-terms.js";
import type { TermRow } from "../../figure/table/read-terms.js";
import { isEmphasised, plainText, type Run } from "../../figure/text/runs.js";
import { oneLine } from "../../figure/text/wrap.js";

/** Rows of one name are different terms if they differ in this. */
export function particularsOf({ number = "", detail, fields = [] }: Omit<Wording, "text">): string {
  return JSON.stringify([number, oneLine(plainText(detail)), fields.map(([, value]) => value).sort()]);
}

/** A table that has lost its styles, as a CSV file has, takes none away. */
function isPlainCopy(runs: Run[], of: Run[] | undefined): boolean {
  return !runs.some(isEmphasised) && oneLine(plainText(runs)) === oneLine(plainText(of));
}

/** An empty cell changes nothing. */
function changeOf({ runs, detail, number, fields }: TermRow, now: Wording): Partial<Wording> {
  return {
    ...(runs && { runs }),
    ...(detail && !isPlainCopy(detail, now.detail) && { detail }),
    ...(number && { number }),
    ...(fields && { fields: [...new Map([...(now.fields ?? []), ...fields])] }),
  };
}

/** Among namesakes, a row goes to the label that agrees with it, else to one of its number, else to the next in turn. */
export function wordingOfRows(rows: TermRow[], labels: ({ key: Key } & Wording)[]): Map<Key, Partial<Wording>> {
  const bearersOf = labelFinder(labels);
  const changes = new Map<Key, Partial<Wording>>();
  for (const namesakes of bucket(rows, ({ label }) => bearersOf(label)?.[0].key).values()) {
    const bearers = bearersOf(namesakes[0].label) ?? [];
    const left = new Set(namesakes);
    const agreements: ((row: TermRow, label: Wording) => boolean)[] = [
      (row, label) => particularsOf(row) === particularsOf(label),
      (row, label) => row.number !== undefined && row.number === label.number,
      () => true,
    ];
    const isOneTerm = new Set(namesakes.map(particularsOf)).size === 1;
    for (const agrees of agreements) {
      for (const label of bearers.filter(({ key }) => !changes.has(key))) {
        const row = isOneTerm ? namesakes[0] : [...left].find((each) => agrees(each, label));
        if (!row) continue;
        left.delete(row);
        changes.set(label.key, changeOf(row, label));
      }
    }
  }
  return changes;
}
