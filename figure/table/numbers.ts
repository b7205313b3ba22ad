export type DecimalMark = "." | ",";

/** How numbers are spelled, by their decimal mark. The other mark, a space or an apostrophe may part thousands. */
const SPELLING: Record<DecimalMark, RegExp> = {
  ".": /^[+-]?((\d+|[1-9]\d{0,2}([, '’]\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i,
  ",": /^[+-]?((\d+|[1-9]\d{0,2}([. '’]\d{3})+)(,\d*)?|,\d+)(e[+-]?\d+)?$/i,
};

export function numberWith(cell: string, mark: DecimalMark): number | undefined {
  const text = cell.normalize("NFKC").replace("−", "-");
  if (!SPELLING[mark].test(text)) return undefined;
  const value = Number(text.replace(mark === "." ? /[, '’]/g : /[. '’]/g, "").replace(",", "."));
  return Number.isFinite(value) ? value : undefined;
}

export function isNumber(cell: string): boolean {
  return (numberWith(cell, ".") ?? numberWith(cell, ",")) !== undefined;
}
