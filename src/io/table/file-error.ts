/** Why a file cannot be read. The message leaves out the file's name, which only the caller knows. */
export class FileError extends Error {
  override readonly name = "FileError";
  constructor(
    readonly reason: string,
    readonly row?: number,
    /** The command line's flags for the way forward that `reason` names. */
    readonly flags?: string,
  ) {
    super(row === undefined ? reason : `row ${row}: ${reason}`);
  }

  /** The message for a user: "wind.csv, row 7: …". */
  within(file: string): string {
    return `${file}${this.row === undefined ? ":" : ","} ${this.message}`;
  }
}
