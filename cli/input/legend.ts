// Lays --legend and --legend-columns over a style.
import type { Figure } from "../../figure/model/figure.js";
import type { Style } from "../../figure/model/settings.js";
import { columnNamed, fieldNames } from "../../figure/plan/presentations/legend-rows.js";
import type { Flags } from "../flags/flags.js";
import { InputError } from "../input-error.js";

/** A column that `--columns` gave a role can be asked for by its own name, and is headed by that. */
export function legendStyle({ terms }: Figure, { legend: own }: Partial<Style>, flags: Flags): Partial<Style> {
  const { legend, table } = flags;
  if (Object.keys(legend).length === 0) return {};
  if (!legend.columns) return { legend: { place: "auto", ...own, ...legend } };
  const fields = fieldNames(terms);
  const roles = Object.entries(table.columns?.mapping ?? {}).filter(
    ([role, name]) => columnNamed(role, []) && name !== "#",
  );
  const asked = legend.columns.map((name) => {
    const mapped = roles.find(([, column]) => column.toLowerCase() === name.toLowerCase());
    if (mapped || columnNamed(name, fields)) return mapped?.join("=") ?? name;
    const known = ["number", "name", "detail", ...fields].map((each) => `"${each}"`).join(", ");
    throw new InputError(`--legend-columns names "${name}", which the terms do not have. They have ${known}.`);
  });
  const showsOf = (name: string): unknown => columnNamed(name, fields)?.shows;
  const first = ["number", "label"]
    .flatMap((wanted) => roles.find(([role]) => showsOf(role) === showsOf(wanted))?.join("=") ?? [])
    .filter((name) => !asked.some((each) => showsOf(each) === showsOf(name)));
  return { legend: { place: "auto", ...own, ...legend, columns: [...first, ...asked] } };
}
