export type NoteValues = Readonly<Record<string, string | number | boolean>>;

/** A caution that travels with a number. Logic reads its `code` and `values`. Only a page or a report reads `message`. */
export interface Note {
  readonly code: string;
  readonly values?: NoteValues;
  readonly message: string;
}

/** Declares a kind of caution. Its sentence is made from the values when somebody asks for it. */
export function caution<V extends NoteValues = NoteValues>(code: string, say: (values: V) => string) {
  return (values = {} as V): Note => ({
    code,
    values,
    get message() {
      return say(values);
    },
  });
}
