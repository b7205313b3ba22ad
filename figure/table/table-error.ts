/** A file or table that cannot be read. The message is for the user, and names the row where there is one. */
export class TableError extends Error {
  override name = "TableError";
}

/** The bytes are in an encoding that has to be named. */
export class EncodingError extends TableError {}
