// The font, size and colour that the settings give the labels.
import type { Figure, Term } from "./figure.js";
import type { ChosenType, Settings, Typography } from "./settings.js";

export const TYPE_FIELDS = ["family", "size", "color"] as const;

/** The line height follows the size. */
function inType(usual: Typography, type: ChosenType): Typography {
  const { family = usual.family, size = usual.size, color = usual.color } = type;
  const lineHeight =
    size === usual.size ? usual.lineHeight : Math.round((100 * usual.lineHeight * size) / usual.size) / 100;
  return { ...usual, family, size, lineHeight, color };
}

/**
 * A choice that the label has already been given is not given again, so what the user has done to it since then stays.
 * One that is withdrawn gives way to the label's own type.
 */
function retyped(term: Term, { family, size, color }: ChosenType): Term {
  const { retyped: before, ...label } = term.label;
  if (label.kind === "object") return term;
  const { typography } = label;
  const given = before?.chosen ?? {};
  // Text in a missing font can be coloured, but not set again.
  const chosen = label.editable ? { family, size, color } : { ...given, color };
  const changed = TYPE_FIELDS.filter((field) => chosen[field] !== given[field]);
  if (changed.length === 0) return term;
  const fieldsOf = (fields: readonly (keyof ChosenType)[], from: (field: keyof ChosenType) => unknown): ChosenType =>
    Object.fromEntries(fields.map((field) => [field, from(field)]));
  const taken = TYPE_FIELDS.filter((field) => given[field] !== undefined);
  const own = inType(
    typography,
    fieldsOf(taken, (field) => before?.own[field]),
  );
  const next = inType(
    typography,
    fieldsOf(changed, (field) => chosen[field] ?? own[field]),
  );
  const keepsSize = next.family === typography.family && next.size === typography.size;
  const { titleHeight, ...unmeasured } = { ...label, size: null };
  const isChosen = TYPE_FIELDS.some((field) => chosen[field] !== undefined);
  return {
    ...term,
    label: { ...(keepsSize ? label : unmeasured), typography: next, ...(isChosen && { retyped: { chosen, own } }) },
  };
}

/** The figure with its labels as Apply will set them. */
export function withType(
  figure: Figure,
  { style: { type = {} }, colors = [] }: Pick<Settings, "style" | "colors">,
): Figure {
  const colorOf = new Map(colors.map(({ label, color }) => [label, color]));
  return {
    ...figure,
    ...(figure.typography && { typography: inType(figure.typography, type) }),
    terms: figure.terms.map((term) => retyped(term, { ...type, color: colorOf.get(term.key) ?? type.color })),
  };
}
