import {FileError} from "./file-error.js";

export interface Question {
  /** The command line's flag for the answer. */
  readonly name: string;
  readonly text: string;
  /** Labels by answer. */
  readonly options: Readonly<Record<string, string>>;
}

/** A file that can be read in more than one way. Ask the user, and read it again with the answer. */
export class Ambiguity extends FileError {
  constructor(
    readonly question: Question,
    row?: number,
  ) {
    super(question.text, row);
  }
}
