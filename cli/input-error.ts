/** A fault in the flags or the files, which the user can mend. */
export class InputError extends Error {
  override name = "InputError";
}
