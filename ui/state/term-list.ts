import { fileName } from "../../figure/file/write.js";
import type { Figure } from "../../figure/model/figure.js";
import type { Settings } from "../../figure/model/settings.js";
import { nameRuns } from "../../figure/model/wording.js";
import { constraintsOfTerms } from "../../figure/table/constraints.js";
import type { TermRow } from "../../figure/table/read-terms.js";
import { writeTerms } from "../../figure/table/write-terms.js";
import { isEqual } from "./history.js";

/** The labels with every column that they have, and an empty one for new wording. */
export function termList(
  figure: Figure,
  { groups, orders, waiting = [] }: Settings,
  delimiter: "," | "\t" = ",",
): { name: string; text: string } {
  const sequences = orders
    .filter(({ enabled }) => enabled)
    .map(({ steps }) => steps.flatMap((step) => ("label" in step ? [step.label] : [])));
  const entries = [...figure.terms, ...waiting]
    .filter(({ text }) => text.trim() !== "")
    .map(({ key, text, runs, detail, number, fields }, row): TermRow & { key: string } => ({
      key,
      row,
      label: text,
      runs: runs && nameRuns({ text, runs }),
      detail,
      number,
      fields,
      groups: groups.filter(({ enabled, members }) => enabled && members.includes(key)).map(({ name }) => name),
      order: sequences.map((keys) => keys.indexOf(key) + 1).find((place) => place > 0) ?? null,
    }));
  // One column of numbers cannot express every set of orders, so it is written only if it reads back as the same
  // orders.
  const isFaithful = constraintsOfTerms(entries).orders.every(({ steps }) =>
    sequences.some((keys) =>
      isEqual(
        keys.map((key) => [key]),
        steps,
      ),
    ),
  );
  const text = writeTerms(isFaithful ? entries : entries.map((entry) => ({ ...entry, order: null })), delimiter);
  return { name: fileName(figure.boundary.name, "csv"), text };
}
