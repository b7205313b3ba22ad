/** The keys that lead to a field, such as `["sites", 2, "label", "width"]`. */
export type FieldPath = readonly (string | number)[];

/** A path as messages write it: `sites[2].label.width`. */
export function fieldAt(path: FieldPath): string {
  return path.map((key, at) => (typeof key === "number" ? `[${key}]` : at === 0 ? key : `.${key}`)).join("");
}

/** What is wrong with a field. One that mentions another field is a function, which is told how to name it. */
export type Complaint = string | ((nameOf: (path: FieldPath) => string) => string);

function worded(complaint: Complaint, nameOf: (path: FieldPath) => string): string {
  return typeof complaint === "string" ? complaint : complaint(nameOf);
}

/** The one error that malformed input raises. Its message names the field and the value. */
export class ProblemError extends Error {
  override readonly name = "ProblemError";
  /** The path of the field at fault, such as `sites[2].label.width`. */
  readonly field: string;
  /** The same path as a list of keys, for a program that names fields in its own way. */
  readonly path: FieldPath;
  readonly complaint: Complaint;
  /** Marks a point that lies outside the frame, which often means that it is in other units. */
  readonly code?: "outside-frame";

  constructor(field: string | FieldPath, complaint: Complaint, code?: "outside-frame") {
    const path = typeof field === "string" ? [field] : field;
    super(`${fieldAt(path)}: ${worded(complaint, fieldAt)}`);
    this.field = fieldAt(path);
    this.path = path;
    this.complaint = complaint;
    this.code = code;
  }

  /** The message, with every field in it named by `nameOf`. */
  messageWith(nameOf: (path: FieldPath) => string): string {
    return `${nameOf(this.path)}: ${worded(this.complaint, nameOf)}`;
  }
}

/** A value as a message shows it: quoted if it is text, and cut short. */
export function shown(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === "object" && value !== null) return "an object";
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
}
