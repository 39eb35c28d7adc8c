import type {Column} from "../../table/mapping.js";
import type {Row} from "../../table/read.js";
import type {Mining} from "../words/phrases.js";

export interface Placed extends Column {
  readonly index: number;
}

/** What a row says of one facility in one year. */
export interface Entry {
  readonly row: Row;
  /** By role. */
  readonly columns: ReadonlyMap<string, Placed>;
  /** The columns that tell mines of one name apart, the surest first. */
  readonly identifiers: readonly Placed[];
  /** What a heading, a title or a name says, for a row that has no cell for it. */
  readonly year?: number;
  readonly type?: Mining;
  /** Of the amounts, from a heading over a group of rows. */
  readonly unit?: string;
}

export const cellOf = ({row, columns}: Entry, role: string) => row.cells[columns.get(role)?.index ?? -1] ?? "";
