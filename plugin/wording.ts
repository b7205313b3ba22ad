import { listed, messageOf } from "../src/explain/wording.js";

const MOST_NAMES = 4;
const NAME_LENGTH = 30;

function quoted(name: string): string {
  const letters = [...name.replace(/\s+/g, " ").trim()];
  return `“${letters.slice(0, NAME_LENGTH).join("")}${letters.length > NAME_LENGTH ? "…" : ""}”`;
}

export function quote(names: readonly string[]): string {
  return listed(names, quoted, MOST_NAMES);
}

/** A notice about some layers, or none if there are none. */
export function notice(reason: string, names: readonly string[]): string[] {
  return names.length === 0 ? [] : [`${reason}: ${quote(names)}.`];
}

/** An error whose message was written for the user. */
export class Refusal extends Error {}

/** Figma throws strings as well as errors. */
export function causeOf(error: unknown): string {
  const cause = messageOf(error);
  return /[.!?]$/.test(cause) ? cause : `${cause}.`;
}
