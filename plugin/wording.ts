/** "1 label", "3 labels". */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

const NAMES_SHOWN = 3;
const NAME_LENGTH = 30;

/** Quotes a few names and counts the rest. */
export function quote(names: readonly string[]): string {
  const shown = names.slice(0, NAMES_SHOWN).map((name) => {
    const letters = [...name.replace(/\s+/g, " ").trim()];
    return `“${letters.slice(0, NAME_LENGTH).join("")}${letters.length > NAME_LENGTH ? "…" : ""}”`;
  });
  if (names.length > NAMES_SHOWN) shown.push(`${names.length - NAMES_SHOWN} more`);
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown[shown.length - 1]}` : shown.join("");
}

/** A notice about some layers, or none if there are none. */
export function notice(reason: string, names: readonly string[]): string[] {
  return names.length === 0 ? [] : [`${reason}: ${quote(names)}.`];
}

/** An error whose message was written for the user. */
export class Refusal extends Error {}

/** Figma throws strings as well as errors. */
export function causeOf(error: unknown): string {
  const cause = error instanceof Error ? error.message : String(error);
  return /[.!?]$/.test(cause) ? cause : `${cause}.`;
}
