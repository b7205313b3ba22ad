/** The one error that malformed input raises. Its message names the field and the value. */
export class ProblemError extends Error {
  override readonly name = "ProblemError";
  /** The path of the field at fault, such as `sites[2].label.width`. */
  readonly field: string;

  constructor(field: string, complaint: string) {
    super(`${field}: ${complaint}`);
    this.field = field;
  }
}

/** A value as a message shows it: quoted if it is text, and cut short. */
export function shown(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === "object" && value !== null) return "an object";
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
}
