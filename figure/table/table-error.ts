/** A file or table that cannot be read. The message is for the user, and names the row where there is one. */
export class TableError extends Error {
  override name = "TableError";
}

/** The bytes are in an encoding that has to be named. */
export class EncodingError extends TableError {}

/** The header lacks columns that a point list needs. They may be there under other names. */
export class ColumnsError extends TableError {
  readonly missing: readonly string[];

  constructor(message: string, missing: readonly string[]) {
    super(message);
    this.missing = missing;
  }
}
