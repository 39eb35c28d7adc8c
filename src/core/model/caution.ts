/** The numbers are a caution's figures. The texts and flags say what it is about, such as which `input`. */
export type NoteValues = Readonly<Record<string, string | number | boolean>>;

/** A caution that travels with a number. Logic reads its `code` and `values`. Only a page or a report reads `message`. */
export interface Note {
  readonly code: string;
  readonly values: NoteValues;
  readonly message: string;
}

/**
 * Declares a kind of caution. Its sentence is made from the values when somebody asks for it.
 * Where several declarations share a code, give each its own `topic`, which joins the values and tells them apart.
 */
export function caution<V extends NoteValues = NoteValues>(code: string, say: (values: V) => string, topic?: string) {
  return (values = {} as V): Note => ({
    code,
    values: topic ? {topic, ...values} : values,
    get message() {
      return say(values);
    },
  });
}

/** The same caution, after the name of the part that it is about: "Baseline: …". */
export function noteAbout(name: string, note: Note): Note {
  const inner = note.values.about;
  const about = inner === undefined ? name : `${name}: ${String(inner)}`;
  return caution(note.code, () => `${name}: ${note.message}`)({...note.values, about});
}

function textOf({code, values}: Note, counts: (value: NoteValues[string]) => boolean): string {
  const entries = Object.entries(values).filter(([, value]) => counts(value));
  return JSON.stringify([code, ...entries.sort(([a], [b]) => (a < b ? -1 : 1))]);
}

/** A key that two cautions share when they have the same code and the same values. */
export const keyOf = (note: Note) => textOf(note, () => true);

/** A key that two cautions share when they differ only in their figures, such as two winds that are both too strong. */
export const kindOf = (note: Note) => textOf(note, (value) => typeof value !== "number");
