import {Float64, Table, tableToIPC, vectorFromArray, type Vector} from "apache-arrow";
import {isKey} from "../core/model/value.js";

type Flat<R> = {readonly [K in keyof R]: string | number | boolean | null};

const KEY = ":key";

/** Rows as an Arrow file. A column with notation keys becomes numbers with nulls, and a second column `NAME:key`. */
export function rowsToArrow<R extends Flat<R>>(rows: readonly R[]): Uint8Array {
  const columns: Record<string, Vector> = {};
  for (const name of Object.keys(rows[0] ?? {})) {
    const values: unknown[] = rows.map((row) => row[name as keyof R]);
    if (values.every((value) => value === null || typeof value === "number" || isKey(value))) {
      const numbers = values.map((value) => (isKey(value) ? null : value));
      const keys = values.map((value) => (isKey(value) ? value : null));
      columns[name] = vectorFromArray(numbers, new Float64());
      if (keys.some(Boolean)) columns[name + KEY] = vectorFromArray(keys);
    } else {
      columns[name] = vectorFromArray(values);
    }
  }
  return tableToIPC(new Table(columns), "file");
}
